/* Products in the algebra of templates/pbw/algebra.h. Each product of two monomials is straightened
   only once. */
#pragma once

#include "runtime/piece.h"
#include "templates/pbw/monomials.h"

PIECE void push_new_product(pbw_algebra *a, pbw_monomial m, pbw_monomial n);

/* The ordered form of m n, where m's last letter exceeds n's first. */
static inline pbw_sum pbw_straighten(pbw_algebra *a, pbw_monomial m, pbw_monomial n) {
  const pbw_sum *known = sum_table_find(&a->products, PAIR_KEY(m, n));
  if (known) return *known;
  size_t mark = a->stack.count;
  if (pbw_bytes(a) > a->most_bytes || !IS_STILL_WANTED(a->pulse, 16, 0)) a->is_exhausted = true;
  if (a->is_exhausted) return keep_terms(&a->stack, mark);
  push_new_product(a, m, n);
  return remember_terms(&a->products, PAIR_KEY(m, n), &a->stack, mark);
}

/* Pushes c m n. */
static inline void pbw_push_product(pbw_algebra *a, uint64_t c, pbw_monomial m, pbw_monomial n) {
  if (m && n && a->words[m].last > a->words[n].first) {
    push_multiple(&a->stack, c, pbw_straighten(a, m, n));
  } else {
    pbw_monomial joined = pbw_concatenate(a, m, n);
    if (joined != PBW_ZERO) push_term(&a->stack, joined, c);
  }
}

/* Pushes x m, and m x. */
static inline void push_sum_times(pbw_algebra *a, pbw_sum x, pbw_monomial m) {
  for (size_t t = 0; t < x.count; t++) pbw_push_product(a, x.terms[t].c, x.terms[t].monomial, m);
}

static inline void push_times_sum(pbw_algebra *a, pbw_monomial m, pbw_sum x) {
  for (size_t t = 0; t < x.count; t++) pbw_push_product(a, x.terms[t].c, m, x.terms[t].monomial);
}

/* The ordered form of x_j x_i, for j > i. */
static inline pbw_sum pbw_relation(pbw_algebra *a, int j, int i) {
  pbw_monomial left = pbw_generator(a, j);
  return pbw_straighten(a, left, pbw_generator(a, i));
}

static inline uint64_t pbw_ring_power(pbw_ring *ring, uint64_t c, uint64_t n) {
  if (n <= 1) return n ? c : PBW_ONE;
  uint64_t half = pbw_ring_power(ring, c, n / 2), square = pbw_ring_multiply(ring, half, half);
  return n % 2 ? pbw_ring_multiply(ring, square, c) : square;
}

/* m n for two powers, by way of the lower powers of one of them, so that the recursion stays
   shallow. */
static inline pbw_sum climb_to_product(pbw_algebra *a, pbw_monomial m, pbw_monomial n,
                                       bool raises_m) {
  const pbw_sum *known = sum_table_find(&a->products, PAIR_KEY(m, n));
  if (known) return *known;
  pbw_word raised = a->words[raises_m ? m : n];
  pbw_sum product = {NULL, 0};
  forecast memory = {0};
  for (uint32_t e = 1; e <= raised.exponent && !a->is_exhausted; e++) {
    pbw_monomial power = pbw_power(a, raised.last, e);
    product = pbw_straighten(a, raises_m ? power : m, raises_m ? n : power);
    if (is_out_of_reach(&memory, pbw_bytes(a), a->most_bytes, raised.exponent - e))
      a->is_exhausted = true;
  }
  return product;
}

/* Pushes m n, for powers of two generators that are not both of the first degree. */
static inline void push_product_of_powers(pbw_algebra *a, pbw_monomial m, pbw_monomial n) {
  pbw_word left = a->words[m], right = a->words[n];
  pbw_sum relation = pbw_relation(a, left.last, right.last);
  pbw_monomial lower = pbw_generator(a, right.last);
  if (relation.count == 1 && relation.terms[0].monomial == pbw_append(a, lower, left.last)) {
    uint64_t swaps = (uint64_t)left.exponent * right.exponent;
    push_term(&a->stack, pbw_concatenate(a, n, m),
              pbw_ring_power(a->stack.ring, relation.terms[0].c, swaps));
  } else if (right.exponent > 1) {
    push_sum_times(a, climb_to_product(a, m, pbw_prefix(a, n), false), lower);
  } else {
    climb_to_product(a, pbw_prefix(a, m), n, true);
    push_times_sum(a, pbw_prefix(a, m), relation);
  }
}

PIECE void push_new_product(pbw_algebra *a, pbw_monomial m, pbw_monomial n) {
  pbw_word left = a->words[m], right = a->words[n];
  if (right.stem)
    push_sum_times(a, pbw_straighten(a, m, right.stem), right.power);
  else if (left.stem)
    push_times_sum(a, left.stem, pbw_straighten(a, left.power, n));
  else if (left.exponent > 1 || right.exponent > 1)
    push_product_of_powers(a, m, n);
  else
    a->rule(a, left.last, right.last);
}

static inline pbw_sum pbw_multiply(pbw_algebra *a, pbw_sum x, pbw_sum y) {
  size_t mark = a->stack.count, settled = 0;
  for (size_t s = 0; s < x.count && !a->is_exhausted; s++)
    for (size_t t = 0; t < y.count; t++) {
      uint64_t c = pbw_ring_multiply(a->stack.ring, x.terms[s].c, y.terms[t].c);
      pbw_push_product(a, c, x.terms[s].monomial, y.terms[t].monomial);
      tidy_terms(&a->stack, mark, &settled);
    }
  return keep_terms(&a->stack, mark);
}

/* Set `heights`, `most_bytes` and `pulse` afterwards, if there are any. At most 65,535 generators.
 */
static inline void pbw_algebra_init(pbw_algebra *a, pbw_ring *ring, pbw_rule rule, void *closure) {
  memset(a, 0, sizeof *a);
  term_stack_init(&a->stack, ring);
  a->rule = rule;
  a->closure = closure;
  a->words = allocate_zeroed(1, sizeof *a->words);
  a->word_count = a->word_capacity = 1;
  pair_table_init(&a->powers);
  pair_table_init(&a->concatenations);
  pair_table_init(&a->products);
  a->most_bytes = SIZE_MAX;
}

static inline void pbw_algebra_clear(pbw_algebra *a) {
  term_stack_clear(&a->stack);
  free(a->words);
  pair_table_clear(&a->powers);
  pair_table_clear(&a->concatenations);
  pair_table_clear(&a->products);
}
