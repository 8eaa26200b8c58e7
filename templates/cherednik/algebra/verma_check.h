/* An exact check of all the relations, by products of the module's matrices. It uses none of the
   rows from which they were made, but for the action of reflections on single variables.

   The relations with an x in them are tested on every basis vector, and the module is checked to be
   generated from degree 0 by the x. The two sides of any other relation then differ by an operator
   that commutes with the x, which is zero if it kills degree 0. There the relations of the group
   and the invariants are tested, and the y act as zero. So the products of two dense matrices, in
   [y, y'] = 0 and g y = g(y) g, are not needed for the proof. They are tried on random vectors. */
#pragma once

#include "runtime/piece.h"
#include "runtime/random.h"
#include "templates/cherednik/algebra/verma.h"

typedef struct {
  const verma_module *m;
  element *reflected; /* [position * (REFLECTIONS + 1) + s], kept for two degrees */
  const char *failure;
} module_check;

/* Notes a failure unless the sum, which is then spent, is zero. */
static void expect_zero(module_check *check, sum *s, const char *relation) {
  element x = sum_finish(s);
  if (x.count > 0 && !check->failure) check->failure = relation;
  element_clear(&x);
}

static void sum_negate(sum *s) {
  for (size_t i = 0; i < s->table.count; i++)
    for (int k = 0; k < DEGREE; k++) integer_multiply(&s->table.terms[i].number[k], -1);
}

/* A B v - B A v, where images[k] is matrix k applied to v. */
static sum start_commutator(const verma_module *m, int a, int b, const element *images) {
  sum s = sum_start(m->h->budget, images[a].count);
  sum_add_image(&s, m, matrix_of(m, b), &images[a]);
  sum_negate(&s);
  sum_add_image(&s, m, matrix_of(m, a), &images[b]);
  return s;
}

/* Adds a linear form in the variables, with values[v] for variable v. */
static void sum_add_form(sum *s, const element *form, const element *values) {
  for (const term *at = form->terms; at != TERMS_END(form); at++) {
    multiplier by = {at->number, form->denominator, UNIT_KEY, NULL};
    sum_add(s, &values[last_variable(at->key)], &by);
  }
}

/* The RANK variables z from `first` on commute, and g z = g(z) g. */
static void check_side(module_check *check, int first, const element *images) {
  const verma_module *m = check->m;
  for (int v = first; v < first + RANK; v++) {
    for (int w = first; w < v; w++) {
      sum s = start_commutator(m, v, w, images);
      expect_zero(check, &s, first ? "[y, y'] = 0" : "[x, x'] = 0");
    }
  }
  for (int i = 0; i < GENERATORS; i++) {
    element after[2 * RANK];
    for (int v = first; v < first + RANK; v++)
      after[v] = apply(m, matrix_of(m, v), &images[2 * RANK + i]);
    for (int v = first; v < first + RANK; v++) {
      sum s = sum_start(m->h->budget, after[v].count);
      sum_add_form(&s, &m->h->actions[i * 2 * RANK + v], after);
      sum_negate(&s);
      sum_add_image(&s, m, matrix_of(m, 2 * RANK + i), &images[v]);
      expect_zero(check, &s, first ? "g y = g(y) g" : "g x = g(x) g");
    }
    for (int v = first; v < first + RANK; v++) element_clear(&after[v]);
  }
}

static void check_random_vector(module_check *check, size_t first, size_t end) {
  const verma_module *m = check->m;
  random_stream stream = random_start(0, first);
  element unit = monomial_element(UNIT_KEY), images[MATRIX_COUNT];
  sum s = sum_start(m->h->budget, end - first);
  for (size_t position = first; position < end; position++)
    sum_add_signed(&s, &unit, (int)random_below(&stream, 1 << 16), key_at(m, position));
  element v = sum_finish(&s);
  for (int k = 0; k < MATRIX_COUNT; k++) images[k] = apply(m, matrix_of(m, k), &v);
  check_side(check, RANK, images);
  for (int k = 0; k < MATRIX_COUNT; k++) element_clear(&images[k]);
  element_clear(&v);
  element_clear(&unit);
}

static void expect_equal(module_check *check, const element *a, const element *b,
                         const char *relation) {
  if (!elements_equal(check->m->h->budget, a, b) && !check->failure) check->failure = relation;
}

/* Once the generators are equivariant, so is each product of them: s x_j v = s(x_j) s v. */
static void reflect_basis_vector(module_check *check, size_t position) {
  const verma_module *m = check->m;
  element *images = check->reflected + position * (REFLECTIONS + 1);
  images[0] = monomial_element(key_at(m, position));
  int j = last_variable(key_at(m, position));
  if (j < 0) {
    for (int s = 1; s <= REFLECTIONS; s++)
      images[s] = element_copy(&m->lowest[REFLECTION[s] * m->width + position]);
    return;
  }
  size_t below = position_of(m, times_variable(key_at(m, position), j, -1));
  expect_equal(check, &matrix_of(m, j)[below], &images[0], "the x generate the module");
  for (int s = 1; s <= REFLECTIONS; s++) {
    const element *form = variable_image(m->h, REFLECTION[s], j);
    element raised[RANK];
    for (int v = 0; v < RANK; v++) raised[v] = ZERO;
    for (size_t i = 0; i < form->count; i++) {
      int v = last_variable(form->terms[i].key);
      raised[v] = apply(m, matrix_of(m, v), &check->reflected[below * (REFLECTIONS + 1) + s]);
    }
    sum total = sum_start(m->h->budget, raised[j].count);
    sum_add_form(&total, form, raised);
    images[s] = sum_finish(&total);
    for (int v = 0; v < RANK; v++) element_clear(&raised[v]);
  }
}

static void check_basis_vector(module_check *check, size_t position) {
  const verma_module *m = check->m;
  const element *reflected = check->reflected + position * (REFLECTIONS + 1);
  element images[MATRIX_COUNT]; /* borrowed */
  for (int k = 0; k < MATRIX_COUNT; k++) images[k] = matrix_of(m, k)[position];
  check_side(check, 0, images);
  for (int index = 0; index < RANK * RANK; index++) {
    sum s = start_commutator(m, index % RANK, RANK + index / RANK, images);
    const element *value = &m->h->commutators[index];
    for (const term *at = value->terms; at != TERMS_END(value); at++) {
      multiplier by = {at->number, value->denominator, with_group(at->key, 0), NULL};
      sum_add(&s, &reflected[GROUP_OF(at->key)], &by);
    }
    expect_zero(check, &s, "the formula for [y, x]");
  }
}

static void check_lowest_vector(module_check *check, const element *invariants, size_t k) {
  const verma_module *m = check->m;
  for (int i = 0; i < RANK; i++)
    expect_equal(check, &matrix_of(m, RANK + i)[k], &ZERO, "the y kill degree 0");
  for (int i = 0; i < GENERATORS; i++)
    expect_equal(check, &matrix_of(m, 2 * RANK + i)[k], &m->lowest[LEFT[0][i] * m->width + k],
                 "the relations of the group");
  for (const element *f = invariants; f < invariants + INVARIANT_COUNT; f++) {
    sum s = sum_start(m->h->budget, 0);
    for (const term *at = f->terms; at != TERMS_END(f); at++) {
      element v = monomial_element(key_at(m, k));
      for (int j = 0; j < RANK; j++)
        for (uint32_t n = EXPONENT_OF(at->key, j); n > 0; n--)
          element_replace(&v, apply(m, matrix_of(m, j), &v));
      multiplier by = {at->number, f->denominator, UNIT_KEY, NULL};
      sum_add(&s, &v, &by);
      element_clear(&v);
    }
    expect_zero(check, &s, "the invariants act as zero");
  }
}

/* The vectors of one degree depend only on the degree below, and are checked side by side. */
typedef struct {
  const element *invariants;
  element *reflected;
  size_t first, end;
  const char **failures; /* of each vector */
} degree_check;

PIECE void check_position(const verma_module *m, size_t position, void *closure) {
  const degree_check *shared = closure;
  module_check check = {m, shared->reflected, NULL};
  if (position < m->width) check_lowest_vector(&check, shared->invariants, position);
  reflect_basis_vector(&check, position);
  check_basis_vector(&check, position);
  if (position == shared->first) check_random_vector(&check, shared->first, shared->end);
  shared->failures[position] = check.failure;
}

static const char *check_module(const verma_module *m) {
  size_t count = m->dimension * (REFLECTIONS + 1), released = 0;
  element *invariants = elements_load(m->h->budget, INVARIANT_COUNT, INVARIANTS, INVARIANTS_LENGTH);
  degree_check shared = {invariants, allocate_zeroed(count, sizeof(element)), 0, 0,
                         allocate_zeroed(m->dimension, sizeof(char *))};
  const char *failure = NULL;
  for (; shared.first < m->dimension && !failure; shared.first = shared.end) {
    shared.end = end_of_degree(m, shared.first / m->width) * m->width;
    run_steps(m, check_position, shared.first, shared.end, &shared,
              (double)(shared.end - shared.first));
    for (size_t i = shared.first; i < shared.end && !failure; i++) failure = shared.failures[i];
    while (released < shared.first * (REFLECTIONS + 1))
      element_clear(&shared.reflected[released++]);
  }
  elements_free(invariants, INVARIANT_COUNT);
  elements_free(shared.reflected, count);
  free(shared.failures);
  return failure;
}
