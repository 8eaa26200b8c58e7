/* Inverses and ranks of a batch, one part of its lanes at a time. Pivots lie in different rows in
   different lanes, so rows are chosen and exchanged under masks. Rows are multiplied by the pivot,
   where the textbook divides by it, since division is slow in vector lanes. */
#pragma once

#include "templates/small/entries.h"

/* Gauss-Jordan elimination in place: column k of the inverse takes the room of the column that step
   k clears. The entries are `scale` times those that division would give. */
typedef struct {
  entry_digits entries[SIZE][SIZE], scale;
  struct {
    digit mask;
    int upper, lower;
  } exchanges[SIZE * (SIZE - 1) / 2 + 1];
  int exchange_count;
} tableau;

static inline void raise_pivot(tableau *t, int k) {
  digit missing = ~nonzero_mask(t->entries[k][k]);
  for (int i = k + 1; i < SIZE && has_any_lane(missing); i++) {
    digit found = missing & nonzero_mask(t->entries[i][k]);
    for (int j = 0; j < SIZE; j++) exchange_entries(t->entries[k][j], t->entries[i][j], found);
    missing ^= found;
    t->exchanges[t->exchange_count].mask = found;
    t->exchanges[t->exchange_count].upper = k;
    t->exchanges[t->exchange_count++].lower = i;
  }
}

/* The scale gains the pivot as a factor, so it becomes zero exactly in the singular lanes. */
static inline void clear_column(tableau *t, int k) {
  entry_digits pivot, factor;
  memcpy(pivot, t->entries[k][k], sizeof pivot);
  memcpy(t->entries[k][k], t->scale, sizeof pivot);
  for (int i = 0; i < SIZE; i++) {
    if (i == k) continue;
    negate_entry(factor, t->entries[i][k]);
    memset(t->entries[i][k], 0, sizeof factor);
    for (int j = 0; j < SIZE; j++)
      combine_entries(t->entries[i][j], pivot, t->entries[i][j], factor, t->entries[k][j]);
  }
  for (int j = 0; j < SIZE; j++) multiply_entries(t->entries[k][j], t->entries[k][j], t->scale);
  multiply_entries(t->scale, t->scale, pivot);
}

static void invert_batch(digit *inverses, bool *is_singular, const digit *matrices) {
  uint8_t flags[LANES] = {0};
  for (size_t part = 0; part < PARTS; part++) {
    tableau t;
    load_part(t.entries, matrices + part, SIZE * SIZE);
    memset(t.scale, 0, sizeof t.scale);
    t.scale[0] = ONE;
    t.exchange_count = 0;
    for (int k = 0; k < SIZE; k++) {
      raise_pivot(&t, k);
      clear_column(&t, k);
    }
    /* Exchanging two rows of a matrix exchanges those columns of its inverse. */
    for (int e = t.exchange_count - 1; e >= 0; e--)
      for (int i = 0; i < SIZE; i++)
        exchange_entries(t.entries[i][t.exchanges[e].upper], t.entries[i][t.exchanges[e].lower],
                         t.exchanges[e].mask);
    count_mask(flags + part * LANES_IN_PART, ~nonzero_mask(t.scale));
    invert_entry(t.scale);
    for (size_t i = 0; i < SIZE; i++)
      for (size_t j = 0; j < SIZE; j++) {
        multiply_entries(t.entries[i][j], t.entries[i][j], t.scale);
        store_entry(inverses + part, i * SIZE + j, t.entries[i][j]);
      }
  }
  for (size_t lane = 0; lane < LANES; lane++) is_singular[lane] = flags[lane];
}

/* Clears column k from all rows with the first row that is not zero there. That row clears itself,
   so the rank falls by one. Returns the lanes that have such a row. */
static inline digit remove_column(entry_digits (*rows)[SIZE], int k) {
  entry_digits pivot_row[SIZE], factor;
  memcpy(pivot_row, rows[0], sizeof pivot_row);
  digit missing = ~nonzero_mask(pivot_row[k]);
  for (int i = 1; i < SIZE && has_any_lane(missing); i++) {
    for (int j = k; j < SIZE; j++)
      for (int d = 0; d < DEGREE; d++)
        pivot_row[j][d] ^= (pivot_row[j][d] ^ rows[i][j][d]) & missing;
    missing = ~nonzero_mask(pivot_row[k]);
  }
  /* Where the column is zero, a pivot of 1 leaves the rows as they are. */
  pivot_row[k][0] |= missing & ONE;
  for (int i = 0; i < SIZE; i++) {
    negate_entry(factor, rows[i][k]);
    for (int j = k + 1; j < SIZE; j++)
      combine_entries(rows[i][j], pivot_row[k], rows[i][j], factor, pivot_row[j]);
  }
  return ~missing;
}

static void find_ranks(uint8_t *ranks, const digit *matrices) {
  memset(ranks, 0, LANES);
  for (size_t part = 0; part < PARTS; part++) {
    entry_digits rows[SIZE][SIZE];
    load_part(rows, matrices + part, SIZE * SIZE);
    for (int k = 0; k < SIZE; k++) count_mask(ranks + part * LANES_IN_PART, remove_column(rows, k));
  }
}
