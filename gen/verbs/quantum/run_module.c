/* module and rmatrix. */
#include <ctype.h>

#include "gen/areas/quantum/page.h"
#include "gen/areas/quantum/rmatrix.h"
#include "gen/verbs/quantum/quantum_verbs.h"
#include "templates/quantum/show_coefficient.h"

typedef struct {
  page out;
  coefficient_writer writer;
  pbw_term *sorted;
  size_t capacity;
} matrix_writer;

/* How a basis is written for people: v3, or with an inner dimension, v[1,3] for a tensor. */
typedef struct {
  const char *name;
  size_t inner;
} basis_name;

static void write_vector(page *p, basis_name basis, size_t index) {
  if (!basis.inner)
    page_symbol(p, basis.name, index);
  else
    buffer_printf(&p->text, p->is_latex ? "%s_{%zu,%zu}" : "%s[%zu,%zu]", basis.name,
                  index / basis.inner + 1, index % basis.inner + 1);
}

static int compare_rows(const void *left, const void *right) {
  pbw_monomial a = ((const pbw_term *)left)->monomial, b = ((const pbw_term *)right)->monomial;
  return (a > b) - (a < b);
}

/* For people, a column that is not zero is an equation that begins with the operator's name. */
static void write_column(matrix_writer *w, const char *map, size_t index, pbw_sum column,
                         basis_name from, basis_name to) {
  page *p = &w->out;
  if (column.count == 0) return;
  w->sorted = grow(w->sorted, &w->capacity, column.count, sizeof *w->sorted);
  memcpy(w->sorted, column.terms, column.count * sizeof *w->sorted);
  qsort(w->sorted, column.count, sizeof *w->sorted, compare_rows);
  size_t written = 0;
  for (const pbw_term *t = w->sorted; t < w->sorted + column.count; t++) {
    fraction entry = shown_value(&w->writer, (fraction){t->c, LAURENT_ONE}, 0);
    if (!entry.numerator) continue;
    if (!p->is_for_people) {
      page_open_list(p, NULL);
      page_integer(p, NULL, t->monomial + INT64_C(1));
      page_integer(p, NULL, (int64_t)index + 1);
      page_key(p, NULL);
      show_value(&p->text, &w->writer, entry);
      page_close_list(p);
      continue;
    }
    if (written == 0) {
      page_open_formula(p);
      buffer_puts(&p->text, map);
      write_vector(p, from, index);
      buffer_puts(&p->text, " = ");
    }
    show_summand(&p->text, &w->writer, entry, written++ == 0, true);
    write_vector(p, to, t->monomial);
  }
  if (written > 0) page_close_formula(p);
}

static void write_generators(matrix_writer *w, const quantum_module *module, const char *name,
                             const char *key, const pbw_sum *columns) {
  page *p = &w->out;
  basis_name basis = {name, 0};
  page_open_list(p, key);
  if (module->dimension > 1)
    page_heading(p, "Simple root vectors %c, where they are not zero", tolower(*key));
  for (int i = 0; i < module->system->rank; i++) {
    char map[32];
    snprintf(map, sizeof map, p->is_latex ? "%c_{%d} " : "%c%d ", tolower(*key), i + 1);
    page_open_list(p, NULL);
    for (size_t a = 0; a < module->dimension; a++)
      write_column(w, map, a, *columns++, basis, basis);
    page_close_list(p);
  }
  page_close_list(p);
}

static void write_basis_vector(page *p, const quantum_module *module, const char *name, size_t a) {
  const basis_label *label = &module->labels[a];
  page_open_formula(p);
  page_symbol(p, name, a);
  if (a > 0) {
    buffer_puts(&p->text, " = ");
    page_symbol(p, "f", (size_t)label->node);
    if (label->power > 1) buffer_printf(&p->text, p->is_latex ? "^{(%d)}" : "^(%d)", label->power);
    buffer_putc(&p->text, ' ');
    page_symbol(p, name, (size_t)label->origin);
  }
  buffer_puts(&p->text, p->is_latex ? "$ of weight $" : " of weight ");
  print_tuple(&p->text, module_weight(module, a), (size_t)module->system->rank, 0);
  page_close_formula(p);
}

static void write_module(matrix_writer *w, const quantum_module *module, const char *name) {
  page *p = &w->out;
  page_heading(p, "Basis of a simple module of %s, of dimension %zu", p->setup->name.data,
               module->dimension);
  for (size_t a = 0; p->is_for_people && a < module->dimension; a++)
    write_basis_vector(p, module, name, a);
  page_integer(p, "dimension", (int64_t)module->dimension);
  page_open_list(p, "weights");
  for (size_t a = 0; a < module->dimension; a++)
    page_integers(p, NULL, module_weight(module, a), (size_t)module->system->rank, 0);
  page_close_list(p);
  page_open_list(p, "basis");
  for (size_t a = 0; a < module->dimension; a++) {
    const basis_label *label = &module->labels[a];
    page_integers(p, NULL, (int[]){label->node + 1, label->power, label->origin + 1}, a ? 3 : 0, 0);
  }
  page_close_list(p);
  write_generators(w, module, name, "E", module->raising);
  write_generators(w, module, name, "F", module->lowering);
}

static void write_braiding(matrix_writer *w, const quantum_module *v, const quantum_module *second,
                           const pbw_sum *columns) {
  page *p = &w->out;
  if (second != v) {
    page_open_record(p, "second");
    write_module(w, second, "w");
    page_close_record(p);
  }
  basis_name from = {second == v ? "v" : "vw", second->dimension},
             to = {second == v ? "v" : "wv", v->dimension};
  page_heading(p, "Braiding");
  page_open_list(p, "R");
  for (size_t k = 0; k < v->dimension * second->dimension; k++)
    write_column(w, "R ", k, columns[k], from, to);
  page_close_list(p);
}

/* `second` and `columns` are NULL for a module alone. */
static bool report_module(const quantum_setup *setup, laurent_ring *ring, const quantum_module *v,
                          const quantum_module *second, const pbw_sum *columns, context *ctx) {
  matrix_writer w = {0};
  coefficient_writer_init(&w.writer, ring, &setup->q, setup->shown);
  page_begin(&w.out, setup);
  write_module(&w, v, "v");
  if (columns) write_braiding(&w, v, second, columns);
  line_failure failure = {0};
  check_poles(&w.writer, &failure);
  coefficient_writer_clear(&w.writer);
  free(w.sorted);
  return page_finish(&w.out, &failure, ctx);
}

static bool run_modules(const request *req, bool braids, context *ctx) {
  quantum_setup setup;
  if (!quantum_setup_read(&setup, req, NULL, ctx)) return false;
  laurent_ring ring;
  term_stack stack;
  laurent_ring_init(&ring, limit_value(ctx, &quantum_memory_limit));
  term_stack_init(&stack, &ring);
  quantum_module v = {0}, other = {0}, *w = request_option(req, "second-weight") ? &other : &v;
  pbw_sum *columns = NULL;

  bool ok = quantum_module_read(&v, &setup.system, req, "--weight", ctx) &&
            (w == &v || quantum_module_read(w, &setup.system, req, "--second-weight", ctx)) &&
            (!braids || check_rmatrix_size(&v, w, ctx)) && quantum_module_build(&v, &stack, ctx) &&
            (w == &v || quantum_module_build(w, &stack, ctx)) &&
            (!braids || rmatrix_build(&columns, &v, w, &stack, ctx)) &&
            report_module(&setup, &ring, &v, w, columns, ctx);

  free(columns);
  quantum_module_clear(&other);
  quantum_module_clear(&v);
  term_stack_clear(&stack);
  laurent_ring_clear(&ring);
  quantum_setup_clear(&setup);
  return ok;
}

bool run_quantum_module(const request *req, context *ctx) {
  return run_modules(req, false, ctx);
}

bool run_quantum_rmatrix(const request *req, context *ctx) {
  return run_modules(req, true, ctx);
}
