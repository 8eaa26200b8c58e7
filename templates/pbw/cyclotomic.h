/* Cyclotomic fields, as far as they are the same for both rings of coefficients. */
#pragma once

#include <gmp.h>
#include <stdbool.h>

#include "runtime/memory.h"
#include "runtime/modular.h"

/* Reduces a polynomial in t of this length by a monic divisor of t^order - 1, which is given by its
   `degree` lower coefficients. Only that many count afterwards. */
static inline void reduce_by_modulus(mpz_ptr c, size_t length, const int64_t *modulus,
                                     size_t degree, uint64_t order) {
  size_t top = length;
  for (; top > order; top--) mpz_add(c + top - 1 - order, c + top - 1 - order, c + top - 1);
  while (top-- > degree)
    for (size_t j = 0; j < degree && mpz_sgn(c + top); j++) {
      if (modulus[j] > 0) mpz_submul_ui(c + top - degree + j, c + top, (unsigned long)modulus[j]);
      if (modulus[j] < 0) mpz_addmul_ui(c + top - degree + j, c + top, (unsigned long)-modulus[j]);
    }
}

/* Q(E(order)), whose elements are words. */
typedef struct {
  void *field;
  uint64_t order, one;
  uint64_t (*multiply)(void *field, uint64_t a, uint64_t b);
  uint64_t (*conjugate)(void *field, uint64_t a, uint64_t k); /* by E(order) -> E(order)^k */
} galois_action;

/* The product of the images of a under the first `count` powers of k, by doubling. */
static inline uint64_t product_of_images(const galois_action *g, uint64_t a, uint64_t k,
                                         uint64_t count) {
  if (count == 0) return g->one;
  if (count % 2)
    return g->conjugate(g->field, g->multiply(g->field, a, product_of_images(g, a, k, count - 1)),
                        k);
  uint64_t half = product_of_images(g, a, k, count / 2);
  return g->multiply(g->field, half,
                     g->conjugate(g->field, half, power_mod(k, count / 2, g->order)));
}

/* A product of conjugates of a, whose product with a is rational. The subgroup that fixes the
   product so far grows by one automorphism at a time. */
static inline uint64_t rationalizing_factor(const galois_action *g, uint64_t a) {
  uint64_t n = g->order, factor = g->one, *group = allocate(n, sizeof *group), size = 1;
  bool *is_member = allocate_zeroed(n + 1, sizeof *is_member);
  is_member[group[0] = 1] = true;
  for (uint64_t k = n - 1; k > 1; k--) {
    if (is_member[k] || common_divisor(k, n) > 1) continue;
    uint64_t old = size;
    for (uint64_t power = k; !is_member[power]; power = power * k % n)
      for (uint64_t h = 0; h < old; h++) is_member[group[size++] = group[h] * power % n] = true;
    if (g->conjugate(g->field, a, k) == a) continue;
    uint64_t others = product_of_images(g, a, k, size / old - 1);
    factor = g->multiply(g->field, factor, others);
    a = g->multiply(g->field, a, others);
  }
  free(is_member);
  free(group);
  return factor;
}
