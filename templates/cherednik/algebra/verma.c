/* The kernel for baby Verma modules. */
#include "runtime/piece.h"
#include "templates/cherednik/algebra/print.h"
#include "templates/cherednik/algebra/verma_check.h"

/* Some columns of one matrix. Each has the rows of its entries, each followed by its text. */
typedef struct {
  element *matrix;
  size_t first;
  buffer *texts;
} printed_columns;

/* A column has one degree, so descending monomials are ascending rows. */
PIECE void print_column(const verma_module *m, size_t position, void *closure) {
  const printed_columns *printed = closure;
  element *column = &printed->matrix[position];
  buffer entries = {0};
  sort_for_printing(column);
  for (size_t start = 0; start < column->count;) {
    size_t row = position_of(m, column->terms[start].key);
    element coefficient = coefficient_at(column, start);
    start += coefficient.count;
    buffer_append(&entries, &row, sizeof row);
    print_scalar(&entries, &m->spellers[m->worker], &coefficient, UNIT_KEY);
    buffer_putc(&entries, '\0');
  }
  printed->texts[position - printed->first] = entries;
}

static bool visit_column(const buffer *entries, size_t position, entry_visitor visitor,
                         void *closure) {
  for (size_t row, at = 0; at < entries->length; at += strlen(entries->data + at) + 1) {
    memcpy(&row, entries->data + at, sizeof row);
    at += sizeof row;
    if (!visitor(closure, row, position, entries->data + at)) return false;
  }
  return true;
}

static bool visit_matrix(const verma_module *m, size_t matrix, entry_visitor visitor,
                         void *closure) {
  size_t size = batch_size(m);
  printed_columns printed = {matrix_of(m, (int)matrix), 0, allocate_zeroed(size, sizeof(buffer))};
  bool ok = true;
  for (; ok && printed.first < m->dimension; printed.first += size) {
    size_t end = printed.first + size < m->dimension ? printed.first + size : m->dimension;
    run_steps(m, print_column, printed.first, end, &printed, 0);
    ok = !m->h->budget->stop;
    for (size_t position = printed.first; position < end; position++) {
      buffer *entries = &printed.texts[position - printed.first];
      ok = ok && visit_column(entries, position, visitor, closure);
      buffer_clear(entries);
    }
  }
  free(printed.texts);
  return ok;
}

/* The terms of one entry differ only in their parameters. */
static size_t count_entries(const verma_module *m, size_t matrix) {
  size_t count = 0, *last_column = allocate_zeroed(m->dimension, sizeof *last_column);
  for (size_t position = 0; position < m->dimension; position++) {
    const element *column = &matrix_of(m, (int)matrix)[position];
    for (size_t i = 0; i < column->count; i++) {
      size_t *last = &last_column[position_of(m, column->terms[i].key)];
      count += *last != position + 1;
      *last = position + 1;
    }
  }
  free(last_column);
  return count;
}

const kernel_operations *cherednik_operations(void);

const kernel_operations *cherednik_operations(void) {
  static const kernel_operations OPERATIONS = {.algebra_new = algebra_new,
                                               .algebra_free = algebra_free,
                                               .module_new = module_new,
                                               .module_free = module_free,
                                               .check = check_module,
                                               .visit_matrix = visit_matrix,
                                               .count_entries = count_entries};
  return &OPERATIONS;
}
