#include "gen/areas/cherednik/algebra/multiply.h"

#include "gen/areas/cherednik/algebra/algebra_kernel.h"
#include "gen/areas/cherednik/algebra/limits.h"
#include "gen/areas/cherednik/algebra/terms.h"
#include "gen/base/progress.h"
#include "templates/cherednik/algebra/line.h"

/* Few questions go past this degree, and with it most groups of rank 3 fit a key in one word. */
enum { FIRST_DEGREE = 63 };

typedef struct {
  algebra_group group;
  multiply_options options;
  arena strings; /* those of the options */
  algebra_kernel *kernel;

  /* A new kernel works the definitions out again. */
  buffer definitions;        /* their lines, each with a NUL after it */
  field_needs defined_needs; /* the numbers in them */
} algebra_service;

/* Reads the group, and settles the options. */
static bool read_group(algebra_group *group, multiply_options *options, const char *object,
                       context *ctx) {
  parameter_choice *choice = &options->parameters;
  if (options->is_poisson && choice->t && strcmp(choice->t, "0") != 0)
    return fail(ctx, STATUS_INPUT, "--t: the Poisson bracket is defined at t = 0");
  if (options->is_poisson) choice->t = NULL; /* the bracket is a derivative in t */
  if (!algebra_group_read(group, object, options->is_restricted ? choice : NULL, ctx)) return false;
  if (algebra_group_find_ideals(group, options->is_restricted ? 2 : 0, ctx)) return true;
  algebra_group_clear(group);
  return false;
}

static bool parse_part(const expression **tree, arena *memory, const char *line, const char *part,
                       place start, context *ctx) {
  if (!part) return true;
  start.column += (size_t)(part - line);
  return expression_parse(tree, memory, part, start, ctx);
}

static char *copy_string(arena *memory, const char *text) {
  return text ? memcpy(arena_allocate(memory, strlen(text) + 1, 1), text, strlen(text)) : NULL;
}

/* A blank line leaves the question without a first expression. */
static bool parse_question(question *q, arena *memory, const algebra_service *s, const char *text,
                           place start, context *ctx) {
  char *line = copy_string(memory, text);
  line_parts parts = split_line(line);
  *q = (question){0};
  if (!parts.name && !parts.second && !parts.first[strspn(parts.first, " \t")]) return true;
  if ((parts.second != NULL) != (s->options.is_poisson && !parts.name))
    return fail_at(ctx, start, "%s", parts.second ? EXPECTED_ONE : EXPECTED_TWO);
  if (!parse_part(&q->name, memory, line, parts.name, start, ctx)) return false;
  if (q->name && q->name->kind != EXPRESSION_NAME)
    return fail_unknown(ctx, q->name, "a name before :=");
  return parse_part(&q->first, memory, line, parts.first, start, ctx) &&
         parse_part(&q->second, memory, line, parts.second, start, ctx);
}

static bool repeat_definitions(algebra_kernel *fresh, const algebra_service *s, context *ctx) {
  bool ok = true;
  for (size_t at = 0; ok && at < s->definitions.length;
       at += strlen(s->definitions.data + at) + 1) {
    arena memory = {0};
    question q;
    ok = parse_question(&q, &memory, s, s->definitions.data + at, (place){0}, ctx) &&
         algebra_kernel_answer(fresh, &q, NULL, NULL, ctx);
    arena_clear(&memory);
  }
  return ok;
}

/* The old kernel stays unless the new one is ready. */
static bool replace_kernel(algebra_service *s, const field_needs *needs, size_t least_degree,
                           context *ctx) {
  parameter_choice choice = s->options.parameters;
  choice.root_order = needs->root_order;
  choice.degree = needs->degree;
  algebra_kernel *fresh =
      algebra_kernel_new(&s->group, &choice, s->options.is_poisson, least_degree, ctx);
  if (!fresh || !repeat_definitions(fresh, s, ctx)) {
    algebra_kernel_free(fresh);
    return false;
  }
  algebra_kernel_free(s->kernel);
  s->kernel = fresh;
  return true;
}

static bool is_any_name(const expression *node, void *closure) {
  (void)closure;
  return node->kind == EXPRESSION_NAME;
}

static bool add_needs(field_needs *needs, const algebra_service *s, const expression *tree,
                      context *ctx) {
  if (!tree) return true;
  if (!field_needs_add(needs, tree, ctx)) return false;
  return needs->characteristic == s->defined_needs.characteristic ||
         fail_at(ctx, tree->where,
                 "this has elements of a finite field, but the algebra has characteristic 0; "
                 "use --field");
}

static bool write_answer(algebra_service *s, buffer *out, const question *q, context *ctx) {
  size_t start = out->length;
  element_writer writer;
  element_writer_begin(&writer, out, &s->kernel->plan, s->options.format);
  progress_begin(ctx, "products of terms", 0);
  bool ok = algebra_kernel_answer(s->kernel, q, element_writer_add, &writer, ctx);
  progress_end(ctx);
  element_writer_end(&writer);
  if (!ok) out->length = start;
  return ok;
}

/* A new field has only what this line and the definitions need, so that fields do not pile up. */
static bool answer_question(algebra_service *s, buffer *out, const question *q, context *ctx) {
  field_needs needs = s->defined_needs;
  if (!add_needs(&needs, s, q->first, ctx) || !add_needs(&needs, s, q->second, ctx)) return false;
  if (!algebra_kernel_has_numbers(s->kernel, &needs) &&
      !replace_kernel(s, &needs, s->kernel->most_degree, ctx))
    return fail_locate(ctx, q->first->where);
  bool ok = write_answer(s, out, q, ctx);
  size_t widest = limit_value(ctx, &cherednik_degree_limit);
  if (!ok && s->kernel->last_stop == STOP_DEGREE && s->kernel->most_degree < widest)
    ok = replace_kernel(s, &needs, widest, ctx) && write_answer(s, out, q, ctx);
  if (ok && q->name) s->defined_needs = needs;
  return ok;
}

static bool answer_line(void *object, int worker, buffer *out, const char *line, place where,
                        context *ctx) {
  (void)worker;
  algebra_service *s = object;
  buffer text = {0};
  arena memory = {0};
  question q;
  bool ok = element_line_as_text(&text, line, &s->group.group, where, ctx) &&
            parse_question(&q, &memory, s, buffer_string(&text), where, ctx) &&
            (!q.first || answer_question(s, out, &q, ctx));
  if (ok && q.name) buffer_append(&s->definitions, text.data, text.length + 1);
  arena_clear(&memory);
  buffer_clear(&text);
  return ok;
}

static void service_free(void *object) {
  algebra_service *s = object;
  algebra_kernel_free(s->kernel);
  buffer_clear(&s->definitions);
  arena_clear(&s->strings);
  algebra_group_clear(&s->group);
  free(s);
}

bool cherednik_service_open(line_service *service, const char *group,
                            const multiply_options *options, context *ctx) {
  algebra_service *s = allocate_zeroed(1, sizeof *s);
  s->options = *options;
  if (!read_group(&s->group, &s->options, group, ctx)) {
    free(s);
    return false;
  }
  parameter_choice *choice = &s->options.parameters;
  choice->t = copy_string(&s->strings, choice->t);
  choice->where = copy_string(&s->strings, choice->where);
  choice->equation = copy_string(&s->strings, choice->equation);
  choice->field = copy_string(&s->strings, choice->field);
  if (!replace_kernel(s, &s->defined_needs, FIRST_DEGREE, ctx)) {
    service_free(s);
    return false;
  }
  s->defined_needs = (field_needs){.characteristic = s->kernel->plan.space.field.characteristic,
                                   .is_reserved = is_any_name};
  *service = (line_service){
      .object = s, .most_workers = 1, .answer_line = answer_line, .clear = service_free};
  return true;
}

static void emit_program(source *code, const algebra_plan *plan, const number_ring *ring,
                         const multiply_options *options, const context *ctx) {
  size_t degree =
      FLINT_MAX(limit_value(ctx, &cherednik_degree_limit), 2 * algebra_plan_top_degree(plan) + 2);
  work_budget budget = work_budget_of(ctx);
  emit_algebra(code, plan, ring, degree, plan->elements->count);
  emit_definition(code, plan, ring);
  source_define(code, "IS_POISSON", options->is_poisson);
  source_define(code, "MOST_TERMS", (int64_t)budget.most_terms);
  source_define(code, "MOST_BYTES", (int64_t)FLINT_MIN(budget.most_bytes, INT64_MAX));
  emit_format(code, plan, options->format);
  source_include(code, "templates/cherednik/algebra/multiply_main.c");
}

bool cherednik_program(standalone_program *program, const char *object,
                       const multiply_options *given, context *ctx) {
  if (given->format == FORMAT_LATEX)
    return fail(ctx, STATUS_INPUT,
                "--emit: the program can write text, JSON or GAP, but not LaTeX");
  multiply_options options = *given;
  algebra_group group;
  algebra_plan plan;
  number_ring ring;
  if (!read_group(&group, &options, object, ctx)) return false;
  bool ok = plan_products(&plan, &group, &options.parameters, options.is_poisson, ctx);
  if (ok) {
    ok = algebra_plan_add_definition(&plan, ctx) &&
         number_ring_init(&ring, &plan.space.field, NULL, 0, ctx);
    if (ok) {
      ok = algebra_program_init(
          program, &plan, options.is_poisson ? "Poisson brackets in the centre of" : "Products in",
          "It answers its arguments, or else the lines of standard input. Run with --verify to "
          "check the relations and associativity.",
          ctx);
      if (ok) emit_program(&program->code, &plan, &ring, &options, ctx);
      number_ring_clear(&ring);
    }
    algebra_plan_clear(&plan);
  }
  algebra_group_clear(&group);
  return ok;
}
