/* Products in U_q(g). Only x f needs the mixed relations: the rest is done in the two halves. */
#pragma once

#include "runtime/piece.h"
#include "templates/quantum/commutator.h"

static inline pbw_sum crossing(quantum_algebra *u, pbw_monomial x, pbw_monomial f);

/* m n in one half. A product that is already ordered is put in `single`. */
static inline pbw_sum half_product(pbw_algebra *half, pbw_term *single, pbw_monomial m,
                                   pbw_monomial n) {
  if (m && n && half->words[m].last > half->words[n].first) return pbw_straighten(half, m, n);
  single->monomial = pbw_concatenate(half, m, n);
  single->c = LAURENT_ONE;
  pbw_sum product = {single, 1};
  return product;
}

/* Pushes c (left.f left.K) middle (right.K right.x). */
static inline void push_enclosed(quantum_algebra *u, laurent c, const triple *left, triple middle,
                                 const triple *right) {
  int64_t twist =
      torus_pairing(u, left->torus, middle.f) + torus_pairing(u, right->torus, middle.x);
  uint32_t torus = torus_multiply(u, torus_multiply(u, left->torus, middle.torus), right->torus);
  pbw_term singles[2];
  pbw_sum lower = half_product(&u->half, &singles[0], left->f, middle.f);
  pbw_sum upper = half_product(&u->half, &singles[1], middle.x, right->x);
  push_triples(u, laurent_shift(&u->ring, c, -twist), lower, torus, upper);
}

/* Pushes c left right. */
PIECE void push_triple_product(quantum_algebra *u, laurent c, uint64_t left_number,
                               uint64_t right_number) {
  triple left = triple_of(u, left_number), right = triple_of(u, right_number);
  if (!IS_STILL_WANTED(u->half.pulse, 4, 0)) u->half.is_exhausted = true;
  if (!left.x || !right.f) {
    triple middle = {right.f, 0, left.x};
    push_enclosed(u, c, &left, middle, &right);
    return;
  }
  pbw_sum middle = crossing(u, left.x, right.f);
  for (size_t t = 0; t < middle.count; t++)
    push_enclosed(u, laurent_multiply(&u->ring, c, middle.terms[t].c), &left,
                  triple_of(u, middle.terms[t].monomial), &right);
}

/* Pushes c a b. */
static inline void push_sum_product(quantum_algebra *u, laurent c, pbw_sum a, pbw_sum b) {
  size_t mark = u->stack.count, settled = 0;
  for (size_t s = 0; s < a.count; s++) {
    laurent factor = laurent_multiply(&u->ring, c, a.terms[s].c);
    for (size_t t = 0; t < b.count && !algebra_is_exhausted(u); t++) {
      push_triple_product(u, laurent_multiply(&u->ring, factor, b.terms[t].c), a.terms[s].monomial,
                          b.terms[t].monomial);
      tidy_terms(&u->stack, mark, &settled);
    }
  }
}

/* Whether a chain with so many steps to go is worth going on with. Call it after each step. */
static inline bool may_go_on(quantum_algebra *u, forecast *memory, size_t steps_left) {
  if (is_out_of_reach(memory, algebra_bytes(u), u->ring.most_bytes, steps_left))
    u->half.is_exhausted = true;
  return !algebra_is_exhausted(u);
}

/* x f for two powers, as climb_to_product finds a product in one half. */
static inline pbw_sum climb_to_crossing(quantum_algebra *u, pbw_monomial x, pbw_monomial f,
                                        bool raises_x) {
  const pbw_sum *known = sum_table_find(&u->crossings, PAIR_KEY(x, f));
  if (known) return *known;
  pbw_word raised = u->half.words[raises_x ? x : f];
  forecast memory = {0};
  for (uint32_t e = 1;; e++) {
    pbw_monomial power = pbw_power(&u->half, raised.last, e);
    pbw_sum product = crossing(u, raises_x ? power : x, raises_x ? f : power);
    if (e == raised.exponent || !may_go_on(u, &memory, raised.exponent - e)) return product;
  }
}

/* Pushes x f, from products in which one of the two is shorter. */
static inline void push_new_crossing(quantum_algebra *u, pbw_monomial x, pbw_monomial f) {
  pbw_word upper = u->half.words[x], lower = u->half.words[f];
  pbw_monomial last_x = pbw_generator(&u->half, upper.last),
               last_f = pbw_generator(&u->half, lower.last);
  pbw_term factor = {0, LAURENT_ONE};
  pbw_sum single = {&factor, 1};
  if (x == last_x && f == last_f) {
    push_term(&u->stack, triple_number(u, f, 0, x), LAURENT_ONE);
    push_commutator(u, upper.last, lower.last);
  } else if (lower.stem) {
    factor.monomial = triple_number(u, lower.power, 0, 0);
    push_sum_product(u, LAURENT_ONE, crossing(u, x, lower.stem), single);
  } else if (upper.stem) {
    factor.monomial = triple_number(u, 0, 0, upper.stem);
    push_sum_product(u, LAURENT_ONE, single, crossing(u, upper.power, f));
  } else if (crossing(u, last_x, last_f).count == 1) {
    push_term(&u->stack, triple_number(u, f, 0, x), LAURENT_ONE);
  } else if (lower.exponent > 1) {
    factor.monomial = triple_number(u, last_f, 0, 0);
    push_sum_product(u, LAURENT_ONE, climb_to_crossing(u, x, pbw_prefix(&u->half, f), false),
                     single);
  } else {
    climb_to_crossing(u, pbw_prefix(&u->half, x), f, true);
    factor.monomial = triple_number(u, 0, 0, pbw_prefix(&u->half, x));
    push_sum_product(u, LAURENT_ONE, single, crossing(u, last_x, f));
  }
}

/* The ordered form of x f, where neither is 1. */
static inline pbw_sum crossing(quantum_algebra *u, pbw_monomial x, pbw_monomial f) {
  const pbw_sum *known = sum_table_find(&u->crossings, PAIR_KEY(x, f));
  if (known) return *known;
  size_t mark = u->stack.count;
  if (algebra_is_exhausted(u)) return keep_terms(&u->stack, mark);
  push_new_crossing(u, x, f);
  return remember_terms(&u->crossings, PAIR_KEY(x, f), &u->stack, mark);
}

static inline pbw_sum algebra_multiply(quantum_algebra *u, pbw_sum a, pbw_sum b) {
  size_t mark = u->stack.count;
  push_sum_product(u, LAURENT_ONE, a, b);
  return keep_terms(&u->stack, mark);
}

/* a b - c b a */
static inline pbw_sum algebra_commutator(quantum_algebra *u, pbw_sum a, pbw_sum b, laurent c) {
  size_t mark = u->stack.count;
  push_sum_product(u, LAURENT_ONE, a, b);
  push_sum_product(u, laurent_negate(c), b, a);
  return keep_terms(&u->stack, mark);
}

typedef enum { SIDE_F, SIDE_E } side;

/* f_k or x_k */
static inline pbw_sum algebra_generator(quantum_algebra *u, side which, int k) {
  pbw_monomial m = pbw_generator(&u->half, k);
  uint64_t number = which == SIDE_F ? triple_number(u, m, 0, 0) : triple_number(u, 0, 0, m);
  return keep_term(&u->stack, number, LAURENT_ONE);
}

/* x c / d, where d divides each coefficient of x c. */
static inline pbw_sum rescale_sum(term_stack *stack, pbw_sum x, laurent c, laurent d) {
  size_t mark = stack->count;
  push_multiple(stack, c, x);
  for (size_t t = mark; t < stack->count; t++)
    stack->terms[t].c = laurent_divide(stack->ring, stack->terms[t].c, d);
  return keep_terms(stack, mark);
}
