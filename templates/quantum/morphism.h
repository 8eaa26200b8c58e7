/* Homomorphisms into U_q(g), given on the simple root vectors: Lusztig's T_i, their inverses, and
   the identity from the basis of another reduced word. All preserve the integral form. */
#pragma once

#include "templates/quantum/open.h"

enum { NO_NODE = -1 };

typedef struct {
  const root_geometry *source; /* borrowed */
  int node;                    /* the i of T_i, or NO_NODE for the identity */
  bool is_inverse;
  sum_table generators, monomials; /* the images that are known, for each side */
} morphism;

static inline void morphism_init(morphism *map, const root_geometry *source, int node,
                                 bool is_inverse) {
  map->source = source;
  map->node = node;
  map->is_inverse = is_inverse;
  pair_table_init(&map->generators);
  pair_table_init(&map->monomials);
}

static inline void morphism_clear(morphism *map) {
  pair_table_clear(&map->generators);
  pair_table_clear(&map->monomials);
}

static inline pbw_sum torus_element(quantum_algebra *u, uint32_t torus, laurent c) {
  return keep_term(&u->stack, triple_number(u, 0, torus, 0), c);
}

/* Jantzen, 8.14. The inverse has the same formulas with each product reversed and K inverted. */
static inline pbw_sum simple_image(quantum_algebra *u, const morphism *map, side which, int j) {
  const root_order *order = &u->roots.order;
  int i = map->node, sign = which == SIDE_E ? 1 : -1;
  pbw_sum image = algebra_generator(u, which, order->simple[j]);
  if (i == NO_NODE) return image;
  bool is_mirrored = (which == SIDE_F) != map->is_inverse;
  if (i == j) {
    pbw_sum other = algebra_generator(u, which == SIDE_E ? SIDE_F : SIDE_E, order->simple[i]);
    pbw_sum k = torus_element(u, root_torus(u, order->simple[i], is_mirrored ? -1 : 1),
                              laurent_negate(LAURENT_ONE));
    return is_mirrored ? algebra_multiply(u, k, other) : algebra_multiply(u, other, k);
  }
  pbw_sum x = algebra_generator(u, which, order->simple[i]);
  for (int m = 0, a = bond(order, i, j), d = simple_length(order, i); m < a; m++) {
    laurent c = q_power(&u->ring, sign * d * (2 * m - a));
    image = is_mirrored ? algebra_commutator(u, image, x, c) : algebra_commutator(u, x, image, c);
    image = rescale_sum(&u->stack, image, LAURENT_ONE, q_difference(&u->ring, d * (m + 1)));
  }
  return image;
}

/* The image of the source's f_k or x_k. */
static inline pbw_sum generator_image(quantum_algebra *u, morphism *map, side which, int k) {
  const pbw_sum *known = sum_table_find(&map->generators, PAIR_KEY(k + 1, which));
  if (known) return *known;
  const root_geometry *roots = map->source;
  root_recipe recipe = roots->order.recipes[k];
  pbw_sum image;
  if (recipe.multiple == 0) {
    int j = 0;
    while (roots->order.simple[j] != k) j++;
    image = simple_image(u, map, which, j);
  } else {
    laurent_ring *ring = &u->ring;
    pbw_sum left = generator_image(u, map, which, recipe.left);
    pbw_sum right = generator_image(u, map, which, recipe.right);
    laurent below = laurent_multiply(ring, q_difference(ring, roots->lengths[recipe.left]),
                                     q_difference(ring, roots->lengths[recipe.right]));
    below = laurent_multiply(ring, below, q_number(ring, recipe.multiple, 1));
    image = algebra_commutator(u, left, right,
                               q_power(ring, root_product(roots, recipe.left, recipe.right)));
    image = rescale_sum(&u->stack, image, q_difference(ring, roots->lengths[k]), below);
  }
  return sum_table_put(&map->generators, PAIR_KEY(k + 1, which), &u->stack, image);
}

static inline pbw_sum monomial_image(quantum_algebra *u, morphism *map, side which,
                                     pbw_monomial m) {
  if (!m) return keep_term(&u->stack, 0, LAURENT_ONE);
  const pbw_sum *known = sum_table_find(&map->monomials, PAIR_KEY(m, which));
  if (known) return *known;
  pbw_word word = u->half.words[m];
  pbw_sum image = monomial_image(u, map, which, word.stem);
  pbw_sum factor = generator_image(u, map, which, word.last);
  forecast memory = {0};
  for (uint32_t left = word.exponent; left > 0 && may_go_on(u, &memory, left); left--)
    image = algebra_multiply(u, image, factor);
  return sum_table_put(&map->monomials, PAIR_KEY(m, which), &u->stack, image);
}

static inline uint32_t reflected_torus(quantum_algebra *u, uint32_t torus, int i) {
  const root_order *order = &u->roots.order;
  int pairing = pair_with_root(&u->roots, torus_exponents(u, torus), order->simple[i]);
  return torus_multiply(u, torus,
                        root_torus(u, order->simple[i], -pairing / simple_length(order, i)));
}

/* For a T_i or its inverse, whose source is the algebra itself. */
static inline pbw_sum apply_automorphism(quantum_algebra *u, morphism *map, pbw_sum x) {
  size_t mark = u->stack.count, settled = 0;
  for (size_t t = 0; t < x.count; t++) {
    triple m = triple_of(u, x.terms[t].monomial);
    pbw_sum k = torus_element(u, reflected_torus(u, m.torus, map->node), LAURENT_ONE);
    pbw_sum start = algebra_multiply(u, monomial_image(u, map, SIDE_F, m.f), k);
    push_sum_product(u, x.terms[t].c, start, monomial_image(u, map, SIDE_E, m.x));
    tidy_terms(&u->stack, mark, &settled);
  }
  return keep_terms(&u->stack, mark);
}
