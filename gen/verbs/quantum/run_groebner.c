/* The reduced Groebner basis of a left ideal of U^-, or normal forms modulo it. */
#include <flint/fmpz.h>

#include "gen/algebra/pbw/syntax.h"
#include "gen/areas/quantum/engine.h"
#include "gen/areas/quantum/page.h"
#include "gen/areas/quantum/weights.h"
#include "gen/io/read/lines.h"
#include "gen/verbs/quantum/quantum_verbs.h"

typedef struct {
  arena memory;
  ideal_generator *items;
  size_t count, capacity;
} generator_list;

/* The text is a list, such as F1^2, F3^2. */
static bool add_generators(generator_list *list, const char *text, place where, context *ctx) {
  const expression *items;
  size_t size = strlen(text) + 1;
  const char *kept = memcpy(arena_allocate(&list->memory, size, 1), text, size);
  if (!expression_parse_list(&items, &list->memory, kept, where, ctx)) return false;
  for (size_t i = 0; i < items->count; i++) {
    syntax_node *tree;
    if (!syntax_from_expression(&tree, &list->memory, items->operands[i], ctx)) return false;
    list->items = grow(list->items, &list->capacity, list->count + 1, sizeof *list->items);
    list->items[list->count++] = (ideal_generator){tree, where};
  }
  return true;
}

static bool add_file(generator_list *list, const char *path, context *ctx) {
  line_reader lines;
  if (!line_reader_open(&lines, path, ctx)) return false;
  bool ok = true;
  while (ok && line_reader_next(&lines, ctx))
    ok = line_reader_is_blank(&lines) || add_generators(list, lines.line, lines.where, ctx);
  line_reader_clear(&lines);
  return ok && !lines.failed;
}

/* L(lambda) is U^- modulo the left ideal of the f_i^(lambda_i + 1). */
static bool add_annihilators(generator_list *list, const root_system *system, const char *text,
                             context *ctx) {
  int *weight;
  if (!dominant_weight_read(&weight, system, text, "--weight", ctx)) return false;
  buffer powers = {0};
  for (int i = 0; i < system->rank; i++)
    buffer_printf(&powers, "%sf%d^%d", i ? "," : "", i + 1, weight[i] + 1);
  bool ok = add_generators(list, powers.data, (place){"--weight", 0, 0}, ctx);
  buffer_clear(&powers);
  free(weight);
  return ok;
}

static bool read_generators(generator_list *list, const request *req, const root_system *system,
                            context *ctx) {
  const char *weight = request_option(req, "weight"), *ideal = request_option(req, "ideal");
  const char *file = request_option(req, "ideal-file");
  if (!weight && !ideal && !file)
    return fail(ctx, STATUS_INPUT, "quantum groebner needs --ideal, --ideal-file or --weight");
  list->items = grow(NULL, &list->capacity, 1, sizeof *list->items);
  return (!weight || add_annihilators(list, system, weight, ctx)) &&
         (!ideal || add_generators(list, ideal, (place){"--ideal", 1, 1}, ctx)) &&
         (!file || add_file(list, file, ctx));
}

/* Adds to the total `times` the number of monomials in the first letters that none of the rows
   divides. As the last letter's exponent grows, the rows that matter change only at their own
   exponents. False if there are infinitely many. */
static bool count_standard(fmpz_t total, const fmpz_t times, const int32_t *const *rows,
                           size_t count, int letters) {
  for (size_t r = 0; r < count; r++) {
    int k = 0;
    while (k < letters && rows[r][k] == 0) k++;
    if (k == letters) return true;
  }
  if (letters == 0) fmpz_add(total, total, times);
  const int32_t **active = allocate_zeroed(count, sizeof *active);
  fmpz_t weight;
  fmpz_init(weight);
  bool is_finite = true;
  for (int32_t exponent = 0, next; letters > 0 && is_finite && exponent < INT32_MAX;
       exponent = next) {
    size_t active_count = 0;
    next = INT32_MAX;
    for (size_t r = 0; r < count; r++) {
      if (rows[r][letters - 1] <= exponent) active[active_count++] = rows[r];
      if (rows[r][letters - 1] > exponent && rows[r][letters - 1] < next)
        next = rows[r][letters - 1];
    }
    fmpz_t found;
    fmpz_init(found);
    fmpz_mul_ui(weight, times, (ulong)(next - exponent));
    is_finite = count_standard(found, weight, active, active_count, letters - 1) &&
                (next < INT32_MAX || fmpz_is_zero(found));
    fmpz_add(total, total, found);
    fmpz_clear(found);
  }
  fmpz_clear(weight);
  free(active);
  return is_finite;
}

static void write_dimension(page *p, const ideal_summary *basis) {
  int letters = p->setup->order.count;
  const int32_t **rows = allocate(basis->count, sizeof *rows);
  for (size_t r = 0; r < basis->count; r++) rows[r] = basis->leading + r * (size_t)letters;
  fmpz_t total, one;
  fmpz_init(total);
  fmpz_init_set_ui(one, 1);
  bool is_finite = count_standard(total, one, rows, basis->count, letters);
  char *digits = fmpz_get_str(NULL, 10, total);
  page_heading(p, "Groebner basis, with a quotient of %s dimension%s%s",
               is_finite ? "finite" : "infinite", is_finite ? " " : "", is_finite ? digits : "");
  page_key(p, "dimension");
  if (p->setup->shown == NOTATION_GAP) buffer_puts(&p->text, is_finite ? digits : "infinity");
  if (p->setup->shown == NOTATION_JSON)
    buffer_printf(&p->text, is_finite ? "\"%s\"" : "null", digits);
  flint_free(digits);
  fmpz_clear(total);
  fmpz_clear(one);
  free(rows);
}

static bool report_basis(engine *e, const quantum_setup *setup, context *ctx) {
  page p;
  page_begin(&p, setup);
  page_root_order(&p);
  write_dimension(&p, &e->basis);
  page_open_list(&p, "basis");
  for (size_t b = 0; b < e->basis.count; b++) {
    page_open_record(&p, NULL);
    page_key(&p, "terms");
    page_open_formula(&p);
    if (!engine_show_basis_element(e, &p.text, b, ctx)) {
      buffer_clear(&p.text);
      return false;
    }
    page_close_formula(&p);
    page_close_record(&p);
  }
  page_close_list(&p);
  return page_finish(&p, &(line_failure){0}, ctx);
}

bool run_quantum_groebner(const request *req, context *ctx) {
  quantum_setup setup;
  if (!quantum_setup_read(&setup, req, "--word", ctx)) return false;
  generator_list generators = {0};
  engine e;
  bool ok = read_generators(&generators, req, &setup.system, ctx) &&
            engine_open(&e, &setup, NULL, generators.items, generators.count, ctx);
  if (ok) {
    bool reduces = req->argument_count > 0 || request_flag(req, "reduce");
    if (!reduces)
      req->out->has_lines = true; /* so that no empty list of answers follows the basis */
    ok = reduces ? engine_answer_lines(&e, req, ctx) : report_basis(&e, &setup, ctx);
    engine_close(&e);
  }
  free(generators.items);
  arena_clear(&generators.memory);
  quantum_setup_clear(&setup);
  return ok;
}
