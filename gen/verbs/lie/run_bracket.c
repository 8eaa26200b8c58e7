#include <inttypes.h>

#include "gen/areas/lie/bracket_plan.h"
#include "gen/areas/lie/emit.h"
#include "gen/verbs/lie/lie_verbs.h"
#include "gen/verbs/stream.h"

/* cc needs about a kilobyte of memory for each. */
const limit program_constants_limit = {"program-constants", 2000000, 0,
                                       "structure constants in a saved bracket program"};

/* In GAP an element of GF(p^k) is its row of digits times the column of the powers of t. */
static void emit_gap_notation(source *code, const ground_field *field) {
  const finite_field *scalars = &field->finite.scalars;
  buffer ending = {0};
  buffer_puts(&ending, scalars->degree > 1 ? "]*[" : field->characteristic ? "]*" : "]");
  uint64_t power = 1;
  for (int i = 0; i < scalars->degree; i++, power *= scalars->characteristic) {
    if (i > 0) buffer_putc(&ending, ',');
    finite_field_print(&ending, power, scalars);
  }
  buffer_puts(&ending, scalars->degree > 1 ? "]);\n" : ");\n");
  emit_string(code, "LINE_END", ending.data);
  buffer_clear(&ending);
}

static void emit_notation(source *code, const ground_field *field, output_format format) {
  static const struct {
    const char *start, *separator, *end;
  } LAYOUTS[] = {[FORMAT_TEXT] = {"", "' '", "\n"},
                 [FORMAT_JSON] = {"[", "','", "]\n"},
                 [FORMAT_GAP] = {"Add(result, [", "','", NULL},
                 [FORMAT_LATEX] = {"\\[(", "','", ")\\]\n"}};
  emit_string(code, "LINE_START", LAYOUTS[format].start);
  source_line(code, "#define SEPARATOR %s", LAYOUTS[format].separator);
  if (format == FORMAT_GAP)
    emit_gap_notation(code, field);
  else
    emit_string(code, "LINE_END", LAYOUTS[format].end);
  source_define(code, "WRITES_JSON", format == FORMAT_JSON);
  source_define(code, "WRITES_GAP", format == FORMAT_GAP);
}

static void emit_coordinate(source *code, const bracket_plan *plan, size_t k, uint64_t prime) {
  source_open(code, "static word coordinate_%zu(const word *x, const word *y)", k);
  source_line(code, "word sum = {0};");
  bool is_zero = true;
  for (const bracket_term *term = plan->terms; term < plan->terms + plan->count; term++) {
    if (term->k != k) continue;
    bool is_negative = plan->product_bits && prime && (uint64_t)term->constant > prime / 2;
    source_line(code, "ADD_TERM(%" PRId64 ", %d, %d);",
                is_negative ? term->constant - (int64_t)prime : term->constant, term->i, term->j);
    is_zero = false;
  }
  if (is_zero) source_line(code, "(void)x, (void)y;");
  source_line(code, "return sum;");
  source_close(code, "");
}

/* A function for each coordinate, called through a table, keeps cc's time linear. */
static void emit_unrolled(source *code, const bracket_plan *plan, const lie_algebra *algebra) {
  source_define(code, "IS_UNROLLED", plan->is_unrolled);
  source_define(code, "IS_DENSE", plan->is_dense);
  source_define(code, "PRODUCT_BITS", plan->product_bits);
  uint64_t p = algebra->field.characteristic;
  source_define(code, "SUMS_ARE_SHORT",
                p && plan->product_bits >= 32 + 2 * (int)FLINT_BIT_COUNT(p));
  emit_string(code, "DENOMINATOR", plan->denominator);
  if (!plan->is_unrolled) return;
  code->optimization = "-O1";
  source_include(code, "templates/lie/term.h");
  for (size_t k = 0; k < algebra->dimension; k++)
    emit_coordinate(code, plan, k, algebra->field.characteristic);
  source_open(code, "static const coordinate_function coordinates[DIMENSION] =");
  for (size_t k = 0; k < algebra->dimension; k++) source_line(code, "coordinate_%zu,", k);
  source_close(code, ";");
}

static bool save_program_TO_REPLACE(source *code, const request *req, const bracket_plan *plan,
                                    const lie_algebra *algebra, context *ctx) {
  source_include(code, "templates/lie/interface.h");
  source_define(code, "TERM_COUNT", (int64_t)plan->count);
  source_open(code, "static const bracket_term own_terms[TERM_COUNT + 1] =");
  for (const bracket_term *term = plan->terms; term < plan->terms + plan->count; term++)
    source_line(code, "{%d, %d, %d, %d, %" PRId64 "},", term->i, term->j, term->k, term->is_large,
                term->constant);
  source_line(code, "{0, 0, 0, 0, 0},");
  source_close(code, ";");
  source_open(code, "static const char *const own_large_constants[] =");
  for (size_t i = 0; i < plan->large_count; i++) source_line(code, "\"%s\",", plan->large[i]);
  source_line(code, "NULL,");
  source_close(code, ";");
  source_include(code, "templates/lie/bracket_main.c");
  return save_lie_program(
      code, req, algebra, "Brackets in",
      "Each argument, or else each line of standard input, is two vectors with ; "
      "between.\nRun with --verify to check the code against the table, and the "
      "Jacobi identity.",
      ctx);
}

static bool answer_lines_TO_REPLACE(source *code, const request *req, const bracket_plan *plan,
                                    context *ctx) {
  bracket_table table = {plan->terms, plan->count, (const char *const *)plan->large, plan->pairs};
  source_include(code, "templates/lie/bracket.c");
  line_kernel job = {code, "answer_brackets", &table};
  return stream_lines(req, &job, ctx);
}

static bool check_program_size(const lie_algebra *algebra, context *ctx) {
  size_t count = count_constants(algebra);
  return count <= limit_value(ctx, &program_constants_limit) ||
         fail_limit(ctx, &program_constants_limit, "the table has %zu constants", count);
}

bool run_lie_bracket(const request *req, context *ctx) {
  lie_algebra algebra;
  if (!request_object(&algebra, req, ctx)) return false;
  random_stream stream = random_start(ctx->seed, 0);
  bool ok = (is_type_name(req->object) || lie_algebra_test_jacobi(&algebra, &stream, ctx)) &&
            (!req->emit || check_program_size(&algebra, ctx));
  if (ok) {
    bracket_plan plan;
    source code;
    bracket_plan_init(&plan, &algebra, req->emit != NULL);
    source_init(&code, ctx);
    emit_ground(&code, &algebra, plan.is_dense);
    emit_notation(&code, &algebra.field, req->out->format);
    emit_unrolled(&code, &plan, &algebra);
    /* That stops cc if it is at work on the field's kernel, and lets it start on this one. */
    if (!req->emit) lie_algebra_clear(&algebra);
    ok = req->emit ? save_program_TO_REPLACE(&code, req, &plan, &algebra, ctx)
                   : answer_lines_TO_REPLACE(&code, req, &plan, ctx);
    source_clear(&code);
    bracket_plan_clear(&plan);
  }
  lie_algebra_clear(&algebra);
  return ok;
}
