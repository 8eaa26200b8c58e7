/* All the rows that a module's matrices are made of, found one degree at a time. Those of one
   degree need only the degree below and the normal forms, and so are found side by side. */
#pragma once

#include "runtime/piece.h"
#include "templates/cherednik/algebra/verma_steps.h"

enum { MOST_ROWS = RANK + GENERATORS + REFLECTIONS };

/* A monomial's rows are its RANK brackets, and then its images under the elements. */
typedef struct {
  uint32_t elements[GENERATORS + REFLECTIONS]; /* distinct, and the generators first */
  int generator_count, count;
  size_t first;  /* monomial */
  element *rows; /* [(monomial - first) * MOST_ROWS + row] */
} row_search;

static void add_element(row_search *search, uint32_t g) {
  for (int i = 0; i < search->count; i++)
    if (search->elements[i] == g) return;
  if (g) search->elements[search->count++] = g;
}

/* Reflections act only on the monomials from which those of the next degree are found. */
static int row_count(const verma_module *m, const row_search *search, packed monomial) {
  for (int v = last_variable(monomial); v < RANK; v++)
    if (table_find(&m->monomials, times_variable(monomial, v, 1)) != SIZE_MAX)
      return RANK + search->count;
  return RANK + search->generator_count;
}

PIECE void find_row(const verma_module *m, size_t index, void *closure) {
  const row_search *search = closure;
  packed monomial = m->monomials.terms[search->first + index / MOST_ROWS].key;
  int row = (int)(index % MOST_ROWS);
  if (row >= row_count(m, search, monomial)) return;
  search->rows[index] = row < RANK ? next_bracket(m->h, row, monomial)
                                   : next_image(m->h, search->elements[row - RANK], monomial);
}

static void find_degree(const verma_module *m, row_search *search, size_t end) {
  algebra *h = m->h;
  size_t size = (end - search->first) * MOST_ROWS;
  search->rows = allocate_zeroed(size, sizeof *search->rows);
  run_steps(m, find_row, 0, size, search, 0);
  for (size_t at = search->first; at < end; at++) {
    packed monomial = m->monomials.terms[at].key;
    const element *rows = search->rows + (at - search->first) * MOST_ROWS;
    for (int i = 0; i < RANK; i++) remember(h, &h->brackets[i], monomial, rows[i]);
    for (int i = row_count(m, search, monomial) - RANK; i-- > 0;)
      remember(h, &h->images, with_group(monomial, search->elements[i]), rows[RANK + i]);
  }
  free(search->rows);
}

/* In degrees 0 and 1, an element's row comes from those of other elements. */
static void find_first_rows(const verma_module *m, const row_search *search) {
  for (int v = -1; v < RANK; v++) {
    packed monomial = v < 0 ? UNIT_KEY : times_variable(UNIT_KEY, v, 1);
    image(m->h, 0, monomial);
    for (int i = 0; i < search->count; i++) image(m->h, search->elements[i], monomial);
    for (int i = 0; i < RANK; i++) bracket(m->h, i, monomial);
  }
}

/* The rows serve all modules of the algebra. */
static void find_module_rows(const verma_module *m) {
  algebra *h = m->h;
  if (h->has_module_rows) return;
  row_search search = {{0}, 0, 0, 0, NULL};
  for (int i = 0; i < GENERATORS; i++) add_element(&search, LEFT[0][i]);
  search.generator_count = search.count;
  for (int s = 1; s <= REFLECTIONS; s++) add_element(&search, REFLECTION[s]);
  find_first_rows(m, &search);
  for (size_t end, degree = 0; search.first < m->monomials.count && !h->budget->stop; degree++) {
    end = end_of_degree(m, search.first);
    if (degree > 1) find_degree(m, &search, end);
    for (; search.first < end; search.first++)
      for (int v = 0; v < RANK; v++)
        image(h, 0, times_variable(m->monomials.terms[search.first].key, v, 1));
  }
  h->has_module_rows = true;
}
