/* The baby Verma module K[x]_G (x) W. A vector is an element whose keys have a standard monomial,
   and in place of a group part the number of a basis vector of W. A matrix is an array of columns.
 */
#pragma once

#include "runtime/piece.h"
#include "templates/cherednik/algebra/verma_rows.h"

static inline size_t position_of(const verma_module *m, packed key) {
  return table_find(&m->monomials, key_part(key, X_MASK)) * m->width + GROUP_OF(key);
}

static inline packed key_at(const verma_module *m, size_t position) {
  return with_group(m->monomials.terms[position / m->width].key, (uint32_t)(position % m->width));
}

static inline element *matrix_of(const verma_module *m, int number) {
  return m->columns + (size_t)number * m->dimension;
}

static void sum_add_image(sum *s, const verma_module *m, const element *matrix, const element *v) {
  for (const term *at = v->terms; at != TERMS_END(v); at++) {
    multiplier by = {at->number, v->denominator, key_part(at->key, PARAMETER_MASK), NULL};
    sum_add(s, &matrix[position_of(m, at->key)], &by);
  }
}

static element apply(const verma_module *m, const element *matrix, const element *v) {
  sum s = sum_start(m->h->budget, v->count);
  sum_add_image(&s, m, matrix, v);
  return sum_finish(&s);
}

static bool elements_equal(work_budget *budget, const element *a, const element *b) {
  element difference = element_combine(budget, a, b, -1);
  bool are_equal = difference.count == 0;
  element_clear(&difference);
  return are_equal;
}

/* Extends the generators' matrices to the group. They are a representation exactly if this agrees
   along every edge of the Cayley graph. */
static bool extend_to_group(verma_module *m, const element *generators) {
  size_t width = m->width;
  m->lowest = allocate(ORDER * width, sizeof *m->lowest);
  for (size_t k = 0; k < width; k++) m->lowest[k] = monomial_element(key_at(m, k));
  for (size_t at = width; at < ORDER * width; at++)
    m->lowest[at] = apply(m, m->lowest + PARENT[at / width] * width,
                          &generators[LETTER[at / width] * width + at % width]);
  bool agrees = true;
  for (size_t at = 0; agrees && at < ORDER * width; at++) {
    for (int i = 0; agrees && i < GENERATORS; i++) {
      element moved = apply(m, generators + i * width, &m->lowest[at]);
      agrees = elements_equal(m->h->budget, &moved,
                              &m->lowest[LEFT[at / width][i] * width + at % width]);
      element_clear(&moved);
    }
  }
  return agrees;
}

static element tensor(const verma_module *m, const element *polynomial, const element *w) {
  sum s = sum_start(m->h->budget, polynomial->count * w->count);
  sum_add_product(&s, polynomial, w);
  return sum_finish(&s);
}

/* y_i (f (x) w) = [y_i, f] (1 (x) w), since y_i kills W. These rows are the paper's X-table. */
static element lowered(const verma_module *m, int i, packed monomial, size_t k) {
  const element *row = bracket(m->h, i, monomial);
  sum s = sum_start(m->h->budget, 0);
  for (const term *at = row->terms; at != TERMS_END(row); at++) {
    multiplier by = {at->number, row->denominator, with_group(at->key, 0), NULL};
    sum_add(&s, &m->lowest[REFLECTION[GROUP_OF(at->key)] * m->width + k], &by);
  }
  return sum_finish(&s);
}

PIECE void fill_columns(const verma_module *m, size_t position, void *closure) {
  (void)closure;
  packed monomial = with_group(key_at(m, position), 0);
  size_t k = position % m->width;
  for (int i = 0; i < RANK; i++) {
    matrix_of(m, i)[position] =
        tensor(m, image(m->h, 0, times_variable(monomial, i, 1)), &m->lowest[k]);
    matrix_of(m, RANK + i)[position] = lowered(m, i, monomial, k);
  }
  for (int i = 0; i < GENERATORS; i++)
    matrix_of(m, 2 * RANK + i)[position] =
        tensor(m, image(m->h, LEFT[0][i], monomial), &m->lowest[LEFT[0][i] * m->width + k]);
}

static void module_free(verma_module *m) {
  elements_free(m->lowest, ORDER * m->width);
  if (m->columns) elements_free(m->columns, MATRIX_COUNT * m->dimension);
  table_clear(&m->monomials);
  for (int i = 0; i < m->threads; i++) number_speller_clear(&m->spellers[i]);
  free(m->spellers);
  free(m);
}

static verma_module *module_new(algebra *h, const table_entry *entries, size_t count, size_t width,
                                int threads) {
  verma_module *m = allocate_zeroed(1, sizeof *m);
  m->h = h;
  m->threads = threads;
  m->spellers = allocate((size_t)threads, sizeof *m->spellers);
  for (int i = 0; i < threads; i++) number_speller_init(&m->spellers[i], &FIELD);
  m->width = width;
  m->monomials = standard_monomials(h, 0);
  m->dimension = m->monomials.count * width;
  element *generators = elements_load(h->budget, GENERATORS * width, entries, count);
  bool is_representation = extend_to_group(m, generators);
  elements_free(generators, GENERATORS * width);
  if (!is_representation) {
    module_free(m);
    return NULL;
  }
  m->columns = allocate_zeroed(MATRIX_COUNT * m->dimension, sizeof *m->columns);
  find_module_rows(m);
  for (size_t first = 0, end; first < m->dimension; first = end) {
    end = end_of_degree(m, first / width) * width;
    run_steps(m, fill_columns, first, end, NULL, (double)(end - first));
  }
  return m;
}
