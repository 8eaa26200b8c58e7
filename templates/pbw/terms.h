/* Linear combinations of numbered things. A sum is built on a stack: note `count`, push terms, and
   then collect or keep all that lies above the mark. Sums may be built inside one another.

   Coefficients are words that need no freeing, in which zero is 0. Before this file, define the
   type pbw_ring, the word PBW_ONE, pbw_ring_add and pbw_ring_multiply, which take a pointer to the
   ring and two words, and pbw_ring_bytes, the memory that a ring holds. */
#pragma once

#include <stdbool.h>

#include "runtime/arena.h"
#include "runtime/pair_table.h"
#include "templates/pbw/sample.h"

typedef uint32_t pbw_monomial;

typedef struct {
  uint64_t monomial; /* a pbw_monomial, or a pair of such numbers */
  uint64_t c;
} pbw_term;

/* Distinct monomials with coefficients that are not zero, in no order. It lasts as its stack does.
 */
typedef struct {
  const pbw_term *terms;
  size_t count;
} pbw_sum;

typedef struct {
  pbw_ring *ring; /* borrowed */
  pbw_term *terms;
  size_t count, capacity;
  hash_index places; /* of the terms, while they are collected */
  arena memory;
  size_t bytes; /* that have been kept */
} term_stack;

static inline void term_stack_init(term_stack *stack, pbw_ring *ring) {
  memset(stack, 0, sizeof *stack);
  stack->ring = ring;
}

static inline void term_stack_clear(term_stack *stack) {
  free(stack->terms);
  hash_index_clear(&stack->places);
  arena_clear(&stack->memory);
}

static inline void push_term(term_stack *stack, uint64_t monomial, uint64_t c) {
  if (stack->count == stack->capacity)
    stack->terms = grow(stack->terms, &stack->capacity, stack->count + 64, sizeof *stack->terms);
  pbw_term *top = &stack->terms[stack->count++];
  top->monomial = monomial;
  top->c = c;
}

static inline void push_multiple(term_stack *stack, uint64_t c, pbw_sum sum) {
  for (const pbw_term *t = sum.terms, *end = sum.count ? t + sum.count : t; t < end; t++)
    push_term(stack, t->monomial, pbw_ring_multiply(stack->ring, c, t->c));
}

/* Adds up like terms above the mark, and drops those that vanish. The hash table is only as large
   as this sum, so that it stays in the cache. */
static inline void collect_terms(term_stack *stack, size_t mark) {
  if (stack->count == mark) return;
  pbw_term *first = stack->terms + mark, *end = stack->terms + stack->count, *kept = first;
  hash_index_reset(&stack->places, 3 * (stack->count - mark));
  const hash_index places = stack->places;
  for (pbw_term *t = first; t < end; t++) {
    uint64_t monomial = t->monomial;
    size_t at;
    HASH_INDEX_FIND(at, places, HASH_WORD(monomial),
                    first[places.slots[at] - 1].monomial == monomial);
    if (places.slots[at]) {
      pbw_term *like = first + places.slots[at] - 1;
      like->c = pbw_ring_add(stack->ring, like->c, t->c);
    } else {
      kept->monomial = monomial;
      kept->c = t->c;
      places.slots[at] = (uint32_t)(++kept - first);
    }
  }
  end = kept;
  kept = first;
  /* tcc would copy a whole term with a call. */
  for (pbw_term *t = first; t < end; t++) {
    if (!t->c) continue;
    kept->monomial = t->monomial;
    kept++->c = t->c;
  }
  stack->count = (size_t)(kept - stack->terms);
}

/* Keeps a long sum short while it is built. `settled` starts at 0. */
static inline void tidy_terms(term_stack *stack, size_t mark, size_t *settled) {
  if (stack->count - mark < 4 * *settled + (1 << 14)) return;
  collect_terms(stack, mark);
  *settled = stack->count - mark;
}

/* Collects the terms above the mark, and moves them off the stack. */
static inline pbw_sum keep_terms(term_stack *stack, size_t mark) {
  collect_terms(stack, mark);
  pbw_sum sum = {NULL, stack->count - mark};
  size_t size = sum.count * sizeof *sum.terms;
  if (size) sum.terms = memcpy(arena_allocate(&stack->memory, size, 1), stack->terms + mark, size);
  stack->bytes += size;
  stack->count = mark;
  return sum;
}

static inline pbw_sum keep_term(term_stack *stack, uint64_t monomial, uint64_t c) {
  push_term(stack, monomial, c);
  return keep_terms(stack, stack->count - 1);
}

/* For qsort, by the numbers of the monomials. */
static inline int compare_term_numbers(const void *left, const void *right) {
  uint64_t a = ((const pbw_term *)left)->monomial, b = ((const pbw_term *)right)->monomial;
  return (a > b) - (a < b);
}

/* a x + b y */
static inline pbw_sum combine_sums(term_stack *stack, uint64_t a, pbw_sum x, uint64_t b,
                                   pbw_sum y) {
  size_t mark = stack->count;
  push_multiple(stack, a, x);
  push_multiple(stack, b, y);
  return keep_terms(stack, mark);
}

static inline pbw_sum scale_sum(term_stack *stack, uint64_t a, pbw_sum x) {
  size_t mark = stack->count;
  push_multiple(stack, a, x);
  return keep_terms(stack, mark);
}
