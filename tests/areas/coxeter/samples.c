#include "tests/areas/coxeter/samples.h"

#include "runtime/buffer.h"
#include "tests/support/support.h"

enum { MOST_NODES = 24 };

/* An entry 0 of `bonds` stands for the bond 2. */
static void write_matrix(const char *name, int bonds[MOST_NODES][MOST_NODES], int rank) {
  buffer text = {0};
  for (int s = 0; s < rank; s++)
    for (int t = 0; t < rank; t++) {
      int bond = s < t ? bonds[s][t] : bonds[t][s];
      buffer_printf(&text, "%d%c", s == t ? 1 : bond ? bond : 2, t + 1 < rank ? ' ' : '\n');
    }
  write_file(name, text.data);
  buffer_clear(&text);
}

void write_random_group(const char *name, random_stream *stream, int rank, int largest_bond) {
  int bonds[MOST_NODES][MOST_NODES] = {{0}}, extra = (int)random_below(stream, 3);
  for (int edge = 1; edge < rank + extra; edge++) {
    int t = edge < rank ? edge : 1 + (int)random_below(stream, (uint64_t)rank - 1);
    int s = random_below(stream, 2) ? t - 1 : (int)random_below(stream, (uint64_t)t);
    int bond = random_below(stream, 2) ? 3 : 1 + (int)random_below(stream, (uint64_t)largest_bond);
    bonds[s][t] = bond == 1 ? -1 : bond;
  }
  write_matrix(name, bonds, rank);
}

void write_random_words(const char *name, random_stream *stream, int rank, int count, int longest) {
  buffer text = {0};
  for (int k = 0; k < count; k++) {
    for (uint64_t left = random_below(stream, (uint64_t)longest); left > 0; left--)
      buffer_printf(&text, left > 1 ? "%d " : "%d", 1 + (int)random_below(stream, (uint64_t)rank));
    buffer_putc(&text, '\n');
  }
  write_file(name, text.data);
  buffer_clear(&text);
}

void write_howlett_group(const char *name) {
  static const int PARENT[23] = {0,  0,  1,  2, 2,  4,  3,  6,  7,  8,  8, 8,
                                 11, 12, 13, 7, 15, 16, 17, 18, 19, 20, 21};
  int bonds[MOST_NODES][MOST_NODES] = {{0}};
  for (int node = 2; node <= 22; node++) bonds[PARENT[node] - 1][node - 1] = node == 2 ? 5 : 3;
  write_matrix(name, bonds, 22);
}

void assert_hand_over(const char *arguments) {
  write_file("copier",
             "#!/bin/bash\n"
             "if [ -e $KEPT ]; then echo > $KEPT.copied; exec cp $KEPT \"${@: -2:1}\"; fi\n"
             "cc \"$@\" && cp \"${@: -2:1}\" $KEPT\n");
  output_of(
      "chmod +x copier && rm -rf kept kept.copied first second &&"
      " export CC=$PWD/copier KEPT=$PWD/kept && run() { weylc %s --threads 1 \"$@\" | cksum; } &&"
      " XDG_CACHE_HOME=$PWD/first run --backend cc > expected &&"
      " XDG_CACHE_HOME=$PWD/second run | cmp - expected && test -e kept.copied",
      arguments);
}
