/* Checks the baked module against the defining relations, and the baked R-matrix against the
   module. Entry i DIMENSION + a of RAISING and LOWERING is column a of E_i and F_i, with the row as
   each term's one letter. BASIS has i, n and b for each vector F_i^(n) vb after the first. */
#pragma once

#include "templates/quantum/braid_action.h"
#include "templates/quantum/verdict.h"

static inline int half_length(int i) {
  return FORM[i * RANK + i] / 2;
}

/* (alpha_i, weight of va) */
static inline int weight_pairing(uint32_t a, int i) {
  return WEIGHTS[a * RANK + (uint32_t)i] * half_length(i);
}

static inline bool table_is_sound(const pbw_table *table, size_t entries, int letters) {
  for (size_t e = 0; e < entries; e++) {
    uint32_t start = table->starts[e], end = table->starts[e + 1];
    if (end < start || (end - start) % (uint32_t)(2 + letters)) return false;
    for (const int32_t *term = table->numbers + start; term < table->numbers + end;
         term += 2 + letters) {
      if (term[0] < 0 || (size_t)term[0] >= BRAIDING.coefficient_count || term[1] != letters)
        return false;
      for (int k = 0; k < letters; k++)
        if (term[2 + k] < 0 || term[2 + k] >= DIMENSION) return false;
    }
  }
  return true;
}

/* Each E_i and F_i moves weights by alpha_i, and charges by (2 rho, alpha_i). */
static inline bool moves_weights(const pbw_table *table, int sign) {
  for (int e = 0; e < RANK * DIMENSION; e++)
    for (uint32_t at = table->starts[e]; at < table->starts[e + 1]; at += 3) {
      int i = e / DIMENSION, from = e % DIMENSION, to = table->numbers[at + 2];
      if (BRAIDING.charges[to] - BRAIDING.charges[from] != 2 * sign * half_length(i)) return false;
      for (int j = 0; j < RANK; j++)
        if (weight_pairing((uint32_t)to, j) - weight_pairing((uint32_t)from, j) !=
            sign * FORM[i * RANK + j])
          return false;
    }
  return true;
}

static inline bool verify_weights(void) {
  int64_t total = 0;
  for (int a = 0; a < DIMENSION; a++) total += BRAIDING.charges[a];
  size_t square = (size_t)DIMENSION * DIMENSION;
  return total == 0 &&
         list_is_sound(COEFFICIENTS, sizeof COEFFICIENTS / sizeof *COEFFICIENTS,
                       BRAIDING.coefficient_count) &&
         table_is_sound(&RAISING, (size_t)RANK * DIMENSION, 1) &&
         table_is_sound(&LOWERING, (size_t)RANK * DIMENSION, 1) &&
         table_is_sound(BRAIDING.forward, square, 2) &&
         table_is_sound(BRAIDING.inverse, square, 2) && moves_weights(&RAISING, 1) &&
         moves_weights(&LOWERING, -1);
}

/* Pushes c times column a, with each row r at first + r unit. */
static inline void push_column(braid_action *action, const pbw_table *table, int i, uint32_t a,
                               laurent c, uint32_t first, uint32_t unit) {
  const uint32_t *start = &table->starts[(uint32_t)i * DIMENSION + a];
  for (const int32_t *term = table->numbers + start[0]; term < table->numbers + start[1]; term += 3)
    push_term(&action->stack, first + (uint32_t)term[2] * unit,
              laurent_multiply(&action->ring, c, action->coefficients[term[0]]));
}

/* Applies E_i or F_i to the stack's vector of V, or through the coproduct to one of V (x) V. */
static inline void apply_generator(braid_action *action, const pbw_table *table, int i,
                                   bool is_tensor) {
  term_stack *stack = &action->stack;
  pbw_sum old = keep_terms(stack, 0);
  for (size_t t = 0; t < old.count; t++) {
    uint32_t a = old.terms[t].monomial / DIMENSION, b = old.terms[t].monomial % DIMENSION;
    laurent c = old.terms[t].c;
    int left = is_tensor && table == &RAISING ? weight_pairing(a, i) : 0;
    int right = table == &LOWERING ? -weight_pairing(b, i) : 0;
    push_column(action, table, i, b, laurent_shift(&action->ring, c, left), a * DIMENSION, 1);
    if (is_tensor)
      push_column(action, table, i, a, laurent_shift(&action->ring, c, right), b, DIMENSION);
  }
  collect_terms(stack, 0);
}

/* Whether the stack holds this vector. Empties it. */
static inline bool stack_equals(braid_action *action, pbw_sum x) {
  push_multiple(&action->stack, laurent_negate(LAURENT_ONE), x);
  return keep_terms(&action->stack, 0).count == 0;
}

static inline bool verify_commutator(braid_action *action, int i, int j, uint32_t a) {
  push_term(&action->stack, a, LAURENT_ONE);
  apply_generator(action, &RAISING, i, false);
  apply_generator(action, &LOWERING, j, false);
  if (i == j)
    push_term(&action->stack, a,
              q_number(&action->ring, WEIGHTS[a * RANK + (uint32_t)i], half_length(i)));
  pbw_sum expected = keep_terms(&action->stack, 0);
  push_term(&action->stack, a, LAURENT_ONE);
  apply_generator(action, &LOWERING, j, false);
  apply_generator(action, &RAISING, i, false);
  return stack_equals(action, expected);
}

static inline bool verify_basis_vector(braid_action *action, uint32_t a) {
  int i = BASIS[3 * a], power = BASIS[3 * a + 1], origin = BASIS[3 * a + 2];
  if (i < 0 || i >= RANK || power < 1 || power > DIMENSION || origin < 0 || (uint32_t)origin >= a)
    return false;
  pbw_sum expected =
      keep_term(&action->stack, a, q_factorial(&action->ring, power, half_length(i)));
  push_term(&action->stack, (uint32_t)origin, LAURENT_ONE);
  for (int n = 0; n < power; n++) apply_generator(action, &LOWERING, i, false);
  return stack_equals(action, expected);
}

/* In finite dimension Serre's relations follow, and a module that the F's generate is simple. */
static inline bool verify_module(braid_action *action) {
  bool ok = true;
  for (uint32_t a = 0; ok && a < DIMENSION; a++) {
    ok = a == 0 || verify_basis_vector(action, a);
    for (int k = 0; ok && k < RANK * RANK; k++)
      ok = verify_commutator(action, k / RANK, k % RANK, a);
  }
  return ok;
}

static inline bool commutes_on(braid_action *action, const pbw_table *table, int i,
                               uint32_t tensor) {
  push_term(&action->stack, tensor, LAURENT_ONE);
  apply_crossing(action, 1, 2, &ALL_FACTORS);
  apply_generator(action, table, i, true);
  pbw_sum expected = keep_terms(&action->stack, 0);
  push_term(&action->stack, tensor, LAURENT_ONE);
  apply_generator(action, table, i, true);
  apply_crossing(action, 1, 2, &ALL_FACTORS);
  return stack_equals(action, expected);
}

/* Only one module map fixes v1 (x) v1 and sends each v1 (x) va to a multiple of va (x) v1. */
static inline bool verify_column(braid_action *action, uint32_t tensor) {
  for (int i = 0; i < RANK; i++)
    if (!commutes_on(action, &RAISING, i, tensor) || !commutes_on(action, &LOWERING, i, tensor))
      return false;
  pbw_sum original = keep_term(&action->stack, tensor, LAURENT_ONE);
  push_term(&action->stack, tensor, LAURENT_ONE);
  apply_crossing(action, 1, 2, &ALL_FACTORS);
  const pbw_term *image = action->stack.terms;
  if (tensor < DIMENSION && (action->stack.count != 1 || image->monomial != tensor * DIMENSION ||
                             (tensor == 0 && image->c != LAURENT_ONE)))
    return false;
  apply_crossing(action, -1, 2, &ALL_FACTORS);
  return stack_equals(action, original);
}

static inline bool verify_braiding(void) {
  if (!verdict(verify_weights(), "the E's and F's move the weights by the simple roots"))
    return false;
  braid_action action;
  braid_action_init(&action, &BRAIDING, SIZE_MAX);
  bool is_module = verdict(verify_module(&action), "the matrices are those of a simple module"),
       ok = is_module;
  for (uint32_t tensor = 0; ok && tensor < DIMENSION * DIMENSION; tensor++) {
    ok = verify_column(&action, tensor);
    arena_clear(&action.stack.memory);
  }
  braid_action_clear(&action);
  return is_module && verdict(ok, "R is its braiding, with the baked inverse; nothing was sampled");
}
