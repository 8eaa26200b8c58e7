/* The peer: ShortLex normal forms by insertion, in general-purpose C. It finds the minimal roots in
   floating point with a hash table, as the first sketch in Casselman's Section 5 does.
   Usage: plain RANK BOND... < words     (the matrix row by row, with 0 for infinity) */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifndef COUNT_STEPS
#define COUNT_STEPS 0
#endif

enum { MOST_RANK = 32, MOST_ROOTS = 1 << 20, SLOT_BITS = 22, LONGEST_WORD = 1 << 20 };
enum { NEGATIVE = -1, LOCKED = -2 };

static int rank, root_count, *table, slots[1 << SLOT_BITS];
static unsigned long steps;
static double form[MOST_RANK][MOST_RANK], *coordinates;

static int is_same_root(const double *a, const double *b) {
  for (int s = 0; s < rank; s++)
    if (fabs(a[s] - b[s]) > 1e-6) return 0;
  return 1;
}

static int index_of(const double *root) {
  uint64_t hash = 0;
  for (int s = 0; s < rank; s++)
    hash = (hash ^ (uint64_t)(root[s] * 4096 + 0.3)) * 0xff51afd7ed558ccdU;
  size_t slot = hash >> (64 - SLOT_BITS);
  while (slots[slot] && !is_same_root(root, coordinates + (size_t)(slots[slot] - 1) * rank))
    slot = (slot + 1) % (1 << SLOT_BITS);
  if (!slots[slot]) {
    if (root_count == MOST_ROOTS) exit(3);
    memcpy(coordinates + (size_t)root_count * rank, root, rank * sizeof *root);
    slots[slot] = ++root_count;
  }
  return slots[slot] - 1;
}

static int reflect(int index, int s) {
  if (index == s) return NEGATIVE;
  double root[MOST_RANK], growth = 0;
  memcpy(root, coordinates + (size_t)index * rank, rank * sizeof *root);
  for (int t = 0; t < rank; t++) growth += form[s][t] * root[t];
  if (fabs(growth) < 1e-8) return index;
  root[s] += growth;
  return growth > 2 - 1e-8 ? LOCKED : index_of(root);
}

static void build_table(char **bonds) {
  coordinates = malloc(sizeof *coordinates * MOST_ROOTS * rank);
  table = malloc(sizeof *table * MOST_ROOTS * rank);
  for (int s = 0; s < rank; s++) {
    for (int t = 0; t < rank; t++) {
      double bond = strtod(*bonds++, NULL);
      form[s][t] = bond > 0 ? 2 * cos(M_PI / bond) : 2;
    }
    double simple[MOST_RANK] = {0};
    simple[s] = 1;
    index_of(simple);
  }
  for (int index = 0; index < root_count; index++)
    for (int s = 0; s < rank; s++) table[index * rank + s] = reflect(index, s);
}

/* Returns the new length. */
static int multiply(unsigned char *word, int length, int s) {
  int root = s, letter = s, place = length;
  for (int i = length - 1; i >= 0; i--) {
    root = table[root * rank + word[i]];
    steps += COUNT_STEPS;
    if (root == LOCKED) break;
    if (root == NEGATIVE) {
      memmove(word + i, word + i + 1, length - i - 1);
      return length - 1;
    }
    if (root < word[i]) letter = root, place = i;
  }
  memmove(word + place + 1, word + place, length - place);
  word[place] = (unsigned char)letter;
  return length + 1;
}

static void print_word(const unsigned char *word, int length) {
  for (int i = 0; i < length; i++) {
    int number = word[i] + 1;
    if (i > 0) putchar_unlocked(' ');
    if (number > 9) putchar_unlocked('0' + number / 10);
    putchar_unlocked('0' + number % 10);
  }
  putchar_unlocked('\n');
}

int main(int argc, char **argv) {
  rank = argc > 1 ? (int)strtol(argv[1], NULL, 10) : 0;
  if (rank < 1 || rank > MOST_RANK || argc != 2 + rank * rank) return 2;
  build_table(argv + 2);
  static unsigned char word[LONGEST_WORD];
  int length = 0, number = 0, lines = 0;
  for (int c; (c = getchar_unlocked()) != EOF;) {
    if (c > ' ') {
      number = 10 * number + (c - '0');
      continue;
    }
    if (number > 0) length = multiply(word, length, number - 1);
    number = 0;
    if (c == '\n' && !COUNT_STEPS) print_word(word, length);
    if (c == '\n') length = 0, lines++;
  }
  if (COUNT_STEPS) printf("%lu\n", steps);
  if (lines == 0) printf("%d\n", root_count);
  return 0;
}
