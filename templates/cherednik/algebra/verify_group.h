/* The tables of the group against the generators' matrices, in plain arithmetic. */
#pragma once

#include <stdio.h>

#include "templates/cherednik/algebra/plain.h"

/* Prints one line of the verifier's report. */
static bool verdict(bool holds, const char *strength, const char *claim) {
  printf("%s: %s\n", holds ? strength : "FAILED", claim);
  return holds;
}

/* The generators' entries are constants, kept as affine functions. */
static inline const plain *generator_entry(const plain *matrices, int i, int row, int column) {
  return &matrices[((i * RANK + row) * RANK + column) * AFFINE + PARAMETERS];
}

static void apply_generator(plain *x, const plain *matrices, int i, const plain *v) {
  for (int row = 0; row < RANK; row++) {
    plain_set_fraction(&x[row], 0, 1);
    for (int column = 0; column < RANK; column++)
      plain_add_product(&x[row], generator_entry(matrices, i, row, column), &v[column]);
  }
}

/* The matrix of g, column by column, as an array of RANK^2 for plain_free. */
static plain *plain_matrix(const plain *matrices, uint32_t g) {
  plain *columns = plain_new(RANK * RANK), *moved = plain_new(RANK);
  for (int c = 0; c < RANK; c++) {
    plain_set_fraction(&columns[c * RANK + c], 1, 1);
    for (uint32_t rest = g; rest; rest = PARENT[rest]) {
      apply_generator(moved, matrices, LETTER[rest], columns + c * RANK);
      for (int row = 0; row < RANK; row++) plain_set(&columns[c * RANK + row], &moved[row]);
    }
  }
  plain_free(moved, RANK);
  return columns;
}

static uint32_t walk_word(uint32_t g, uint32_t start) {
  for (; g; g = PARENT[g]) start = LEFT[start][LETTER[g]];
  return start;
}

/* Each generator permutes the elements, each word leads to its element, and inverses cancel. */
static bool words_are_consistent(void) {
  bool ok = PARENT[0] == 0 && LETTER[0] == 0 && REFLECTION[0] == 0;
  unsigned char *arrivals = allocate_zeroed((size_t)ORDER * GENERATORS, 1);
  for (uint32_t g = 0; ok && g < ORDER; g++) {
    ok = (g == 0 || PARENT[g] < g) && LETTER[g] < GENERATORS && INVERSE[g] < ORDER;
    for (int i = 0; ok && i < GENERATORS; i++)
      ok = LEFT[g][i] < ORDER && !arrivals[(size_t)LEFT[g][i] * GENERATORS + i]++;
  }
  free(arrivals);
  for (uint32_t g = 0; ok && g < ORDER; g++) {
    size_t length = 0;
    for (uint32_t rest = g; rest; rest = PARENT[rest]) length++;
    ok = length <= LONGEST_WORD && walk_word(g, 0) == g && walk_word(g, INVERSE[g]) == 0;
  }
  for (int s = 1; s <= REFLECTIONS; s++) ok &= REFLECTION[s] < ORDER;
  return ok;
}

/* Column c of every element's matrix. False unless all paths to an element agree. */
static bool follow_edges(plain *images, const plain *matrices, int c) {
  uint32_t *queue = allocate_zeroed(ORDER, sizeof *queue);
  bool *is_reached = allocate_zeroed(ORDER, sizeof *is_reached), ok = true;
  plain *moved = plain_new(RANK);
  for (int row = 0; row < RANK; row++) plain_set_fraction(&images[row], row == c, 1);
  is_reached[0] = true;
  for (size_t at = 0, end = 1; ok && at < end; at++) {
    for (int i = 0; i < GENERATORS; i++) {
      uint32_t next = LEFT[queue[at]][i];
      apply_generator(moved, matrices, i, images + (size_t)queue[at] * RANK);
      for (int row = 0; row < RANK; row++) {
        if (!is_reached[next]) plain_set(&images[(size_t)next * RANK + row], &moved[row]);
        ok &= plain_equal(&images[(size_t)next * RANK + row], &moved[row]);
      }
      if (!is_reached[next]) queue[end++] = next;
      is_reached[next] = true;
    }
  }
  plain_free(moved, RANK);
  free(is_reached);
  free(queue);
  return ok;
}

/* The rank of a matrix, up to 2, after one more column. `first` keeps one that is not zero. */
static int raise_rank(int rank, plain *first, const plain *column) {
  int lead = 0;
  while (lead < RANK && plain_is_integer(&column[lead], 0)) lead++;
  if (lead == RANK || rank == 2) return rank;
  plain *sides = plain_new(2);
  bool is_independent = rank == 0;
  for (int row = 0; row < RANK; row++) {
    if (rank == 0) plain_set(&first[row], &column[row]);
    plain_multiply(&sides[0], &first[row], &column[lead]);
    plain_multiply(&sides[1], &first[lead], &column[row]);
    is_independent |= !plain_equal(&sides[0], &sides[1]);
  }
  plain_free(sides, 2);
  return rank + is_independent;
}

/* A reduction modulo p may have a kernel, and so more elements that look like reflections. */
static bool verify_group(const plain *matrices) {
  size_t size = (size_t)ORDER * RANK;
  plain *images = plain_new(size), *firsts = plain_new(size);
  int *ranks = allocate_zeroed(ORDER, sizeof *ranks); /* of g - 1 */
  bool ok = words_are_consistent();
  for (int c = 0; ok && c < RANK; c++) {
    ok = follow_edges(images, matrices, c);
    for (size_t g = 0; g < ORDER; g++) {
      plain_add_integer(&images[g * RANK + c], -1);
      ranks[g] = raise_rank(ranks[g], firsts + g * RANK, images + g * RANK);
    }
  }
  for (int s = 1; ok && s <= REFLECTIONS; s++) ok = ranks[REFLECTION[s]]++ == 1;
  for (size_t g = 1; !IS_REDUCTION && g < ORDER; g++) ok &= ranks[g] == 2;
  plain_free(images, size);
  plain_free(firsts, size);
  free(ranks);
  return verdict(ok, "proved",
                 IS_REDUCTION
                     ? "the matrices represent the group's table, and its reflections are such"
                     : "the tables are those of the matrix group and of all its reflections");
}
