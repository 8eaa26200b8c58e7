/* The verbs that answer lines: multiply and poisson. */
#include "gen/areas/cherednik/algebra/limits.h"
#include "gen/areas/cherednik/algebra/session.h"
#include "gen/areas/cherednik/algebra/terms.h"
#include "gen/base/progress.h"
#include "gen/base/stage.h"
#include "gen/io/read/lines.h"
#include "gen/verbs/cherednik/cherednik_verbs.h"
#include "templates/cherednik/algebra/line.h"

/* The expressions of a line, and the name that it defines, if any. */
typedef struct {
  const expression *name, *trees[2];
  size_t count;
} question;

static bool print_answer(session *s, const algebra_value *x, context *ctx) {
  stage_enter(ctx, STAGE_REPORT);
  element_writer writer;
  element_writer_init(&writer, &s->elements, &s->plan.space.field, s->req->out->format);
  bool ok = report_begin_lines(s->req->out, ctx) &&
            session_visit(s, x, element_writer_add, &writer, ctx) &&
            element_writer_finish(&writer, ctx);
  element_writer_clear(&writer);
  stage_enter(ctx, STAGE_RUN);
  return ok;
}

static bool check_central(session *s, const algebra_value *x, const expression *tree,
                          context *ctx) {
  int number = s->kernel.operations()->find_noncommuting(s->h, x->numerator);
  if (!work_goes_on(&s->kernel.budget, ctx)) return fail_locate(ctx, tree->where);
  if (number < 0) return true;
  int rank = (int)s->group.rank, kind = FLINT_MIN(number / rank, 2);
  return fail_at(ctx, tree->where, "%s is not central at t = 0: it does not commute with %c%d",
                 expression_quote(tree).text, "xyg"[kind], number - kind * rank + 1);
}

static bool take_bracket(session *s, algebra_value *x, const question *q, context *ctx) {
  algebra_value y = {0};
  bool ok = check_central(s, x, q->trees[0], ctx) && session_evaluate(&y, s, q->trees[1], ctx) &&
            check_central(s, &y, q->trees[1], ctx);
  if (ok) {
    struct element *bracket = s->kernel.operations()->poisson(s->h, x->numerator, y.numerator);
    s->kernel.operations()->release(x->numerator);
    x->numerator = bracket;
    algebra_value_join_denominators(x, &y, s);
    ok = work_goes_on(&s->kernel.budget, ctx) || fail_locate(ctx, q->trees[0]->where);
  }
  algebra_value_clear(&y, s);
  return ok;
}

static bool answer(session *s, void *closure, context *ctx) {
  const question *q = closure;
  if (q->name && session_reserves(s, q->name))
    return fail_at(ctx, q->name->where, "%s has a meaning in the algebra, and cannot be defined",
                   expression_quote(q->name).text);
  algebra_value x = {0};
  progress_begin(ctx, "products of terms", 0);
  bool ok =
      session_evaluate(&x, s, q->trees[0], ctx) && (q->count == 1 || take_bracket(s, &x, q, ctx));
  progress_end(ctx);
  ok = ok && print_answer(s, &x, ctx);
  if (ok && q->name) {
    s->definitions = grow(s->definitions, &s->definition_capacity, s->definition_count + 1,
                          sizeof *s->definitions);
    s->definitions[s->evaluated++] = (definition){q->name->text, q->trees[0]};
    session_define(s, q->name->text, x);
    s->definition_count++;
  } else {
    algebra_value_clear(&x, s);
  }
  return ok;
}

static bool parse_part(const expression **tree, arena *memory, const char *line, const char *part,
                       place start, context *ctx) {
  start.column += (size_t)(part - line);
  return expression_parse(tree, memory, part, start, ctx);
}

static bool parse_question(question *q, session *s, arena *memory, char *line, place start,
                           context *ctx) {
  line_parts parts = split_line(line);
  *q = (question){.count = parts.second ? 2 : 1};
  if (q->count != (s->is_poisson && !parts.name ? 2 : 1))
    return fail_at(ctx, start, "%s", q->count == 1 ? EXPECTED_TWO : EXPECTED_ONE);
  if (parts.name) {
    memory = &s->trees;
    if (!parse_part(&q->name, memory, line, parts.name, start, ctx)) return false;
    if (q->name->kind != EXPRESSION_NAME) return fail_unknown(ctx, q->name, "a name before :=");
  }
  return parse_part(&q->trees[0], memory, line, parts.first, start, ctx) &&
         (!parts.second || parse_part(&q->trees[1], memory, line, parts.second, start, ctx));
}

static bool answer_line(session *s, const char *line, place start, context *ctx) {
  buffer text = {0};
  arena memory = {0};
  question q;
  bool ok = element_line_as_text(&text, line, &s->group, start, ctx) &&
            parse_question(&q, s, &memory, buffer_string(&text), start, ctx) &&
            session_run(s, q.trees, q.count, answer, &q, ctx);
  arena_clear(&memory);
  buffer_clear(&text);
  return ok;
}

static bool do_nothing(session *s, void *closure, context *ctx) {
  (void)closure;
  return work_goes_on(&s->kernel.budget, ctx);
}

static bool answer_lines_TO_REPLACE(session *s, context *ctx) {
  const request *req = s->req;
  /* Bad options are refused before any line is awaited. */
  if (!session_run(s, NULL, 0, do_nothing, NULL, ctx)) return false;
  buffer pair = {0};
  line_reader lines;
  const char *joined = s->is_poisson ? join_pair(&pair, req->arguments, req->argument_count) : NULL;
  line_reader_init(&lines, joined ? &joined : req->arguments, joined ? 1 : req->argument_count,
                   ctx);
  bool ok = true;
  while (ok && line_reader_next(&lines, ctx))
    ok = line_reader_is_blank(&lines) || answer_line(s, lines.line, lines.where, ctx);
  line_reader_clear(&lines);
  buffer_clear(&pair);
  return ok && !lines.failed;
}

static void emit_framing(source *code, const session *s) {
  output_format format = s->req->out->format;
  element_writer writer;
  element_writer_init(&writer, &s->elements, &s->plan.space.field, format);
  value *texts = value_list();
  value_push(texts, value_string(format == FORMAT_GAP ? "result := [];;\n" : ""));
  value_push(texts, value_string(buffer_string(&writer.text)));
  value_push(texts, value_string(buffer_string(&writer.closing)));
  element_writer_clear(&writer);
  work_budget budget = usual_budget();
  source_define(code, "IS_POISSON", s->is_poisson);
  source_define(code, "MOST_TERMS", (int64_t)budget.most_terms);
  source_define(code, "MOST_BYTES", (int64_t)FLINT_MIN(budget.most_bytes, INT64_MAX));
  source_define(code, "FORMAT", format);
  source_comment(code, "What is written at the start, before each answer, and after it.");
  emit_strings(code, "FRAMING", texts);
}

/* The program has the whole field, so that it can read E(n). */
static bool save_program_TO_REPLACE(session *s, context *ctx) {
  if (s->req->out->format == FORMAT_LATEX)
    return fail(ctx, STATUS_INPUT,
                "--emit: the program can write text, JSON or GAP, but not LaTeX");
  if (!session_plan(s, false, ctx)) return false;
  size_t degree = FLINT_MAX(limit_value(ctx, &cherednik_degree_limit),
                            2 * algebra_plan_top_degree(&s->plan) + 2);
  bool ok = algebra_plan_add_definition(&s->plan, ctx);
  if (ok) {
    source code;
    emit_algebra(&code, &s->plan, &s->ring, degree, s->elements.count);
    emit_definition(&code, &s->plan, &s->ring);
    emit_framing(&code, s);
    source_include(&code, "templates/cherednik/algebra/multiply_main.c");
    ok = save_algebra_program(&code, s->req, &s->plan,
                              s->is_poisson ? "Poisson brackets in the centre of" : "Products in",
                              "It answers its arguments, or else the lines of standard input. Run "
                              "with --verify to check the relations and associativity.",
                              ctx);
    source_clear(&code);
  }
  session_clear_plan(s);
  return ok;
}

static bool run_lines(const request *req, bool is_poisson, context *ctx) {
  session s;
  if (!session_init(&s, req, is_poisson, ctx)) return false;
  bool ok = req->emit ? save_program_TO_REPLACE(&s, ctx) : answer_lines_TO_REPLACE(&s, ctx);
  session_clear(&s);
  return ok;
}

bool run_cherednik_multiply(const request *req, context *ctx) {
  return run_lines(req, false, ctx);
}

bool run_cherednik_poisson(const request *req, context *ctx) {
  return run_lines(req, true, ctx);
}
