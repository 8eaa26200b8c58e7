#include "gen/areas/nichols/groupoid/question.h"

#include "gen/base/progress.h"
#include "gen/base/stage.h"
#include "gen/compiler/emit/program.h"
#include "gen/io/report/formats.h"

const limit groupoid_size_limit = {"groupoid-size", 30000000, INT32_MAX,
                                   "objects of a groupoid, times the entries that each one has"};

const limit hilbert_degree_limit = {"hilbert-degree", 100000, INT32_MAX - 1,
                                    "degree of a Hilbert series' last coefficient"};

enum { USUAL_DEGREE = 10, ENTRIES_OF_A_SMALL_OBJECT = 100 };

static const struct {
  const char *verb, *constant, *subject;
} QUESTIONS[] = {[ASK_ROOTS] = {"roots", "ASK_ROOTS", "root system"},
                 [ASK_LYNDON] = {"lyndon", "ASK_LYNDON", "Lyndon words"},
                 [ASK_GROUPOID] = {"groupoid", "ASK_GROUPOID", "Weyl groupoid"}};

result_notation notation_of_request(const request *req) {
  static const result_notation NOTATIONS[] = {
      [FORMAT_TEXT] = NOTATION_TEXT,   [FORMAT_JSON] = NOTATION_JSON, [FORMAT_GAP] = NOTATION_GAP,
      [FORMAT_LATEX] = NOTATION_LATEX, [FORMAT_DOT] = NOTATION_DOT,   [FORMAT_SVG] = NOTATION_SVG};
  return NOTATIONS[req->out->format];
}

void emit_result_notation(source *code, const request *req) {
  static const char *const NAMES[] = {"TEXT", "JSON", "GAP", "LATEX", "DOT", "SVG"};
  source_line(code, "#define NOTATION NOTATION_%s", NAMES[notation_of_request(req)]);
}

bool groupoid_question_read(groupoid_question *asked, const request *req, const groupoid_plan *plan,
                            context *ctx) {
  *asked = (groupoid_question){.rank = plan->rank, .start = plan->start};
  while (strcmp(QUESTIONS[asked->kind].verb, req->verb->name) != 0) asked->kind++;
  size_t entries = (size_t)label_count(plan->rank) * (2 + (size_t)plan->coordinates);
  asked->most_objects =
      limit_value(ctx, &groupoid_size_limit) / FLINT_MAX(entries, ENTRIES_OF_A_SMALL_OBJECT);
  if (req->out->format == FORMAT_SVG && plan->rank != 2)
    return fail(
        ctx, STATUS_INPUT,
        "--format svg draws root systems of rank 2, but the rank is %d; the verb `groupoid` "
        "draws any rank with --format dot",
        plan->rank);
  int64_t degree = USUAL_DEGREE;
  if (!request_integer(&degree, req, "degree", 0, INT64_MAX, ctx)) return false;
  if ((uint64_t)degree > limit_value(ctx, &hilbert_degree_limit))
    return fail_limit(ctx, &hilbert_degree_limit, "--degree is %lld", (long long)degree);
  asked->degree = (int)degree;
  return true;
}

/* A symbol is raised to a power or multiplied, so a sum needs parentheses. */
static char *spell_symbol(const char *plain, result_notation notation) {
  buffer text = {0};
  bool is_sum = strpbrk(plain, "+-");
  if (is_sum) buffer_putc(&text, '(');
  if (notation == NOTATION_LATEX)
    print_latex_coefficient(&text, plain);
  else if (notation == NOTATION_DOT || notation == NOTATION_SVG)
    print_xml_escaped(&text, plain);
  else
    buffer_puts(&text, plain);
  if (is_sum) buffer_putc(&text, ')');
  return buffer_string(&text);
}

/* GAP must declare the parameters, so there the symbols are the members of a list. */
void plan_writer_init(plan_writer *out, const request *req, const groupoid_plan *plan,
                      question_kind kind) {
  *out = (plan_writer){.symbols = allocate((size_t)plan->coordinates, sizeof *out->symbols)};
  result_notation notation = notation_of_request(req);
  bool is_listed = notation == NOTATION_GAP && plan->field->parameter_count > 0;
  value *list = value_list();
  out->symbols[0] = duplicate_string("");
  for (int t = 1; t < plan->coordinates; t++) {
    char *plain = scalar_string(&plan->symbols[t - 1], plan->field), member[24];
    snprintf(member, sizeof member, "g[%d]", t);
    value_push(list, value_coefficient(plain));
    out->symbols[t] = spell_symbol(is_listed ? member : plain, notation);
    free(plain);
  }
  /* This last member tells GAP the field of the indeterminates. */
  if (plan->is_super && plan->modulus)
    value_push(list, value_printf(VALUE_COEFFICIENT, "Z(%lld)^0", (long long)plan->modulus));
  if (is_listed && kind == ASK_GROUPOID) print_gap(&out->gap_symbols, list);
  value_free(list);
  out->w = (writer){.out = &out->text,
                    .notation = notation,
                    .is_super = plan->is_super,
                    .coordinates = plan->coordinates,
                    .modulus = plan->modulus,
                    .symbols = (const char *const *)out->symbols,
                    .gap_symbols = buffer_string(&out->gap_symbols)};
}

void plan_writer_clear(plan_writer *out) {
  for (int t = 0; t < out->w.coordinates; t++) free(out->symbols[t]);
  free(out->symbols);
  buffer_clear(&out->text);
  buffer_clear(&out->gap_symbols);
}

static answer_outcome answer_with_progress(writer *w, groupoid_question asked,
                                           const groupoid_kernel *compiled) {
  asked.progress = PROGRESS_TO_PASS;
  asked.functions = compiled->functions;
  progress_begin(CONTEXT_TO_PASS, "objects", 0);
  answer_outcome outcome = answer_question(w, &asked);
  progress_end(CONTEXT_TO_PASS);
  return outcome;
}

static bool explain(answer_outcome outcome, const groupoid_question *asked, context *ctx) {
  if (outcome == ANSWER_OVERFLOW) return fail_coordinate_overflow(ctx);
  if (outcome == ANSWER_TOO_MANY)
    return fail_limit(ctx, &groupoid_size_limit,
                      "the search for objects, of which an infinite root system may have "
                      "infinitely many, had room for %zu and went on",
                      asked->most_objects);
  return outcome == ANSWERED ||
         fail(ctx, STATUS_INPUT, "the root system is infinite, so it has no picture");
}

bool groupoid_question_answer(const groupoid_question *asked, const request *req,
                              const groupoid_plan *plan, context *ctx) {
  groupoid_kernel compiled;
  unsigned wanted = asked->kind == ASK_LYNDON     ? WITH_LYNDON_WORDS
                    : asked->kind == ASK_GROUPOID ? WITH_OBJECTS
                                                  : 0;
  if (!groupoid_kernel_load(&compiled, plan, wanted, ctx)) return false;
  plan_writer out;
  plan_writer_init(&out, req, plan, asked->kind);
  answer_outcome outcome = answer_with_progress(&out.w, *asked, &compiled);
  kernel_clear(&compiled.loaded);
  stage_enter(ctx, STAGE_REPORT);
  bool ok = explain(outcome, asked, ctx) && report_text(req->out, &out.text, ctx);
  plan_writer_clear(&out);
  return ok;
}

static void emit_start(source *code, const groupoid_plan *plan) {
  size_t size = (size_t)label_count(plan->rank) * plan->coordinates, count = 0, capacity = 0;
  int64_t *terms = NULL;
  for (size_t n = 0; n < size; n++) {
    if (!plan->start[n] && n > 0) continue;
    terms = grow(terms, &capacity, count + 2, sizeof *terms);
    terms[count++] = (int64_t)n;
    terms[count++] = plan->start[n];
  }
  source_comment(code,
                 "The first object's coordinates, as a position and a value. The rest are 0.");
  source_define(code, "START_TERMS", (int64_t)count / 2);
  source_table(code, INTEGER_TABLE(terms, count, 2), "static const int64_t START[START_TERMS][2]");
  free(terms);
}

static void emit_products(source *code, const product_table *products) {
  static const int64_t NONE[4] = {0};
  size_t rows = FLINT_MAX(products->count, 1);
  const int64_t *terms = products->count ? products->terms[0] : NONE;
  source_define(code, "PRODUCT_TERMS", (int64_t)products->count);
  source_define(code, "PRODUCT_WIDTH", (int64_t)products->width);
  source_table(code, ((integer_table){terms, sizeof *terms, true, 4 * rows, 4}),
               "static const int64_t PRODUCTS[%zu][4]", rows);
}

static void emit_symbols(source *code, const writer *w) {
  buffer text = {0};
  for (int t = 0; t < w->coordinates; t++) {
    buffer_puts(&text, !t ? "" : t % 8 ? ", " : ",\n    ");
    source_quote(&text, w->symbols[t]);
  }
  source_line(code, "static const char *const SYMBOLS[COORDINATES] = {%s};", text.data);
  text.length = 0;
  source_quote(&text, w->gap_symbols);
  source_line(code, "static const char GAP_SYMBOLS[] = %s;", text.data);
  buffer_clear(&text);
}

bool groupoid_question_save(source *code, const groupoid_question *asked, const request *req,
                            const groupoid_plan *plan, context *ctx) {
  emit_start(code, plan);
  emit_products(code, &asked->products);
  source_blank(code);
  source_line(code, "#define QUESTION %s", QUESTIONS[asked->kind].constant);
  emit_result_notation(code, req);
  source_define(code, "DEGREE", asked->degree);
  source_define(code, "CORANK", asked->corank);
  source_define(code, "MOST_OBJECTS", (int64_t)asked->most_objects);
  plan_writer out;
  plan_writer_init(&out, req, plan, asked->kind);
  emit_symbols(code, &out.w);
  plan_writer_clear(&out);
  source_include(code, plan->is_super ? "templates/nichols/groupoid/super_main.c"
                                      : "templates/nichols/groupoid/braiding_main.c");
  char title[128];
  snprintf(title, sizeof title, "The %s of a %s of rank %d.", QUESTIONS[asked->kind].subject,
           plan->is_super ? "contragredient Lie superalgebra" : "braiding", plan->rank);
  program_heading heading = {
      title, req->command,
      "Run with --verify to check the answer against the definitions and the root system axioms, "
      "(1.5) to (1.8) in Angiono and Vendramin, Computing finite Weyl groupoids.",
      "-lgmp -lm"};
  return PROGRAM_SAVE_TO_REPLACE(code, &heading, req->emit, ctx);
}
