/* The whole multiplication table, in the basis of divided powers. */
#include "gen/areas/quantum/page.h"
#include "gen/base/progress.h"
#include "gen/verbs/quantum/quantum_verbs.h"
#include "templates/quantum/show_element.h"

typedef struct {
  page out;
  quantum_algebra u;
  fact_list facts;
  coefficient_writer writer;
  line_failure failure;
} table_writer;

static const char *const SIDE_NAMES[] = {[SIDE_F] = "F", [SIDE_E] = "E"};

static element root_vector_element(quantum_algebra *u, side which, int k) {
  return root_element(u, &u->roots, which, k, algebra_generator(u, which, k));
}

static void write_product(table_writer *w, side left, int i, side right, int j) {
  page *p = &w->out;
  element first = root_vector_element(&w->u, left, i);
  element product = element_product(&w->u, first, root_vector_element(&w->u, right, j));
  page_open_record(p, NULL);
  page_integer(p, "left", i + 1);
  page_integer(p, "right", j + 1);
  page_key(p, "terms");
  page_open_formula(p);
  page_symbol(p, SIDE_NAMES[left], (size_t)i);
  if (p->is_for_people && !p->is_latex) buffer_putc(&p->text, '*');
  page_symbol(p, SIDE_NAMES[right], (size_t)j);
  if (p->is_for_people) buffer_puts(&p->text, " = ");
  show_element(&p->text, &w->writer, &w->facts, product);
  page_close_formula(p);
  page_close_record(p);

  if (algebra_is_exhausted(&w->u) || p->text.length > w->u.ring.most_bytes) {
    fail_memory(&w->failure);
  } else if (!check_poles(&w->writer, &w->failure)) {
    size_t length = strlen(w->failure.cause);
    snprintf(w->failure.cause + length, sizeof w->failure.cause - length, ", in %s%d*%s%d",
             SIDE_NAMES[left], i + 1, SIDE_NAMES[right], j + 1);
  }
}

static void write_part(table_writer *w, const char *key, side left, side right) {
  int count = w->u.roots.order.count;
  page_open_list(&w->out, key);
  if (count > 1 || left != right)
    page_heading(&w->out, "%s with %s", SIDE_NAMES[left], SIDE_NAMES[right]);
  for (int i = 0; i < count; i++) {
    for (int j = 0; j < (left == right ? i : count) && !w->failure.status; j++)
      write_product(w, left, i, right, j);
    progress_advance(CONTEXT_TO_PASS, left != right);
  }
  page_close_list(&w->out);
}

bool run_quantum_table(const request *req, context *ctx) {
  quantum_setup setup;
  if (!quantum_setup_read(&setup, req, "--word", ctx)) return false;
  table_writer w = {.facts = {.u = &w.u}};
  quantum_algebra_init(&w.u, &setup.order, NULL, limit_value(ctx, &quantum_memory_limit));
  coefficient_writer_init(&w.writer, &w.u.ring, &setup.q, setup.shown);
  int part = request_choice(req, "part");

  page_begin(&w.out, &setup);
  page_root_order(&w.out);
  progress_begin(ctx, "relations", setup.order.count);
  if (part == 0 || part == 1) write_part(&w, "EE", SIDE_E, SIDE_E);
  if (part == 0 || part == 2) write_part(&w, "FF", SIDE_F, SIDE_F);
  if (part == 0 || part == 3) write_part(&w, "EF", SIDE_E, SIDE_F);
  progress_end(ctx);
  bool ok = page_finish(&w.out, &w.failure, ctx);

  coefficient_writer_clear(&w.writer);
  free(w.facts.facts);
  quantum_algebra_clear(&w.u);
  quantum_setup_clear(&setup);
  return ok;
}
