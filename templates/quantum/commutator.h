/* The commutators x_i f_j - f_j x_i. */
#pragma once

#include "templates/quantum/algebra.h"

/* The unit v_k in x_(N+k) = v_k f_k K_k. */
static inline laurent period_unit(quantum_algebra *u, int k) {
  return laurent_negate(mirror_unit(&u->ring, &u->roots, k));
}

/* Cuts a monomial on both periods into x^m, which it returns, and the rest, which is
   unit f^n K_nu. Start with n and nu at 0; the unit is multiplied in. */
static inline pbw_monomial split_periods(quantum_algebra *u, pbw_monomial whole, pbw_monomial *n,
                                         uint32_t *nu, laurent *unit) {
  pbw_word word = u->half.words[whole];
  int k = word.last - u->roots.order.count;
  if (!whole || k < 0) return whole;
  pbw_monomial m = split_periods(u, pbw_prefix(&u->half, whole), n, nu, unit);
  *unit = laurent_shift(&u->ring, laurent_multiply(&u->ring, *unit, period_unit(u, k)),
                        -pair_with_root(&u->roots, torus_exponents(u, *nu), k));
  *n = pbw_append(&u->half, *n, k);
  *nu = torus_multiply(u, *nu, root_torus(u, k, 1));
  return m;
}

/* The image of a monomial under the antiautomorphism that exchanges E_k with F_k and inverts q and
   the K_i. It sends x_k to v_k f_k, and f_k to v_k x_k. */
static inline pbw_sum reversed_monomial(quantum_algebra *u, pbw_monomial m) {
  if (!m) return keep_term(&u->half.stack, 0, LAURENT_ONE);
  const pbw_sum *known = sum_table_find(&u->reversals, m);
  if (known) return *known;
  pbw_word word = u->half.words[m];
  pbw_term last = {pbw_generator(&u->half, word.last), period_unit(u, word.last)};
  pbw_sum first = {&last, 1};
  pbw_sum reversed = pbw_multiply(&u->half, first, reversed_monomial(u, pbw_prefix(&u->half, m)));
  return sum_table_put(&u->reversals, m, &u->half.stack, reversed);
}

/* For i < j, the relation of x_(N+i) with x_j is one for f_i x_j - x_j f_i with the x's before the
   f's. Exchanging x with f makes that the ordered form of x_i f_j - f_j x_i. Its image under the
   antiautomorphism, which must be straightened, is v_i v_j (x_j f_i - f_i x_j). */
static inline void derive_commutator(quantum_algebra *u, int i, int j, bool is_reversed) {
  laurent_ring *ring = &u->ring;
  pbw_sum relation = pbw_relation(&u->half, u->roots.order.count + i, j);
  laurent scale =
      laurent_divide(ring, q_power(ring, -root_product(&u->roots, i, j)), period_unit(u, i));
  laurent units = laurent_multiply(ring, period_unit(u, i), period_unit(u, j));
  size_t mark = u->stack.count, settled = 0;
  for (size_t t = 0; t < relation.count; t++) {
    pbw_monomial whole = relation.terms[t].monomial, n = 0;
    if (u->half.words[whole].last == u->roots.order.count + i) continue;
    uint32_t nu = 0;
    laurent c = laurent_multiply(ring, scale, relation.terms[t].c);
    pbw_monomial m = split_periods(u, whole, &n, &nu, &c);
    uint32_t torus = torus_multiply(u, root_torus(u, i, 1), torus_inverse(u, nu));
    c = laurent_shift(ring, c, -torus_pairing(u, torus, n));
    if (is_reversed) {
      pbw_sum lower = reversed_monomial(u, n), upper = reversed_monomial(u, m);
      c = laurent_divide(ring, laurent_bar(ring, c), units);
      push_triples(u, c, lower, torus_inverse(u, torus), upper);
      tidy_terms(&u->stack, mark, &settled);
    } else {
      push_term(&u->stack, triple_number(u, m, torus, n), c);
    }
  }
}

static inline void push_baked_commutator(quantum_algebra *u, int i, int j) {
  int rank = u->roots.order.rank, count = u->roots.order.count;
  const pbw_table *table = u->table->mixed;
  const uint32_t *start = &table->starts[(size_t)i * (size_t)count + (size_t)j];
  const int32_t *end = table->numbers + start[1];
  for (const int32_t *term = table->numbers + start[0]; term < end; term += 2 + term[1]) {
    pbw_monomial parts[2] = {0, 0};
    for (const int32_t *letter = term + 2 + rank; letter < term + 2 + term[1]; letter++)
      parts[*letter / count] = pbw_append(&u->half, parts[*letter / count], *letter % count);
    push_term(&u->stack, triple_number(u, parts[0], torus_number(u, term + 2), parts[1]),
              u->coefficients[term[0]]);
  }
}

/* Pushes x_i f_j - f_j x_i. */
static inline void push_commutator(quantum_algebra *u, int i, int j) {
  if (u->table) {
    push_baked_commutator(u, i, j);
  } else if (i != j) {
    derive_commutator(u, i < j ? i : j, i < j ? j : i, i > j);
  } else {
    laurent c = laurent_divide(&u->ring, q_difference(&u->ring, u->roots.lengths[i]),
                               mirror_unit(&u->ring, &u->roots, i));
    push_term(&u->stack, triple_number(u, 0, root_torus(u, i, 1), 0), c);
    push_term(&u->stack, triple_number(u, 0, root_torus(u, i, -1), 0), laurent_negate(c));
  }
}
