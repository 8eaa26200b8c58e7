/* Sums that are remembered under pairs of numbers. */
#pragma once

#include "templates/pbw/terms.h"

enum { REMEMBERED_SUM_BYTES = 64 }; /* about what an entry takes, beside its terms */

/* A pair_table whose words are the addresses of sums. Each lies just after its terms, so that a
   look-up waits for memory only twice. */
typedef pair_table sum_table;

/* NULL if there is none. */
static inline const pbw_sum *sum_table_find(const sum_table *table, uint64_t key) {
  union {
    uint64_t word;
    const pbw_sum *sum;
  } found;
  found.word = pair_table_entry(table, key)->value;
  return found.sum;
}

/* The key is new, and the sum is the stack's. Returns the sum. */
static inline pbw_sum sum_table_put(sum_table *table, uint64_t key, term_stack *stack,
                                    pbw_sum sum) {
  pbw_sum *kept = arena_allocate(&stack->memory, 1, sizeof sum);
  *kept = sum;
  stack->bytes += REMEMBERED_SUM_BYTES;
  pair_table_put(table, key, (uintptr_t)kept);
  return sum;
}

/* The same for the terms above the mark. */
static inline pbw_sum remember_terms(sum_table *table, uint64_t key, term_stack *stack,
                                     size_t mark) {
  return sum_table_put(table, key, stack, keep_terms(stack, mark));
}
