/* The program: it prints weylc's report, or rechecks the modules that the report rests on. */
#include <inttypes.h>
#include <stdio.h>

#include "runtime/standalone.h"
#include "templates/cherednik/gordon/verify_modules.h"

enum { TRIALS = 2 };

static void verify_report(void) {
  uint64_t checksum = UINT64_C(0xcbf29ce484222325);
  for (cursor line = REPORT; *line; line++)
    for (const char *c = *line; *c; c++)
      checksum = (checksum ^ (unsigned char)*c) * UINT64_C(0x100000001b3);
  require(checksum == REPORT_CHECKSUM, "the report is as weylc wrote it");
}

static void list_modules(void) {
  for (size_t first = 0; first < ROWS; first += count_degrees(first) + 1) {
    uint64_t total = 0;
    for (size_t d = 0; d < count_degrees(first); d++) total += dimension_of(first + d);
    printf("L(%s): dimension %" PRIu64 ", by degree", LABELS[lowest_vertex(first)], total);
    for (size_t d = 0; d < count_degrees(first); d++) printf(" %" PRIu64, dimension_of(first + d));
    putchar('\n');
  }
}

static void verify(void) {
  static arena lasting;
  verify_report();
  for (uint64_t trial = 0; trial < TRIALS; trial++) {
    pool = &lasting;
    choose_reduction(trial);
    verify_group();
    verify_modules();
    arena_clear(&lasting);
  }
  list_modules();
  printf(
      "sampled: the group's representations and all defining relations of the algebra, in every "
      "degree, modulo %d primes of 62 bits at random parameters and vectors\n",
      TRIALS);
  puts("proved: given those relations, each module is simple");
}

int main(int argc, char **argv) {
  if (asks_to_verify(argc, argv))
    verify();
  else if (argc == 1)
    for (cursor line = REPORT; *line; line++) fputs(*line, stdout);
  else
    return print_usage(argv[0]);
  return output_status();
}
