/* The algebra as a ring for the evaluator. The context is the kernel. */
#include <inttypes.h>

#include "gen/algebra/exact/scalar_size.h"
#include "gen/areas/cherednik/algebra/algebra_kernel.h"
#include "gen/io/read/limits.h"

static bool evaluate(algebra_value *x, algebra_kernel *s, const expression *tree, context *ctx);

static const scalar_field *field_of(const algebra_kernel *s) {
  return &s->plan.space.field;
}

void algebra_value_clear(algebra_value *x, const algebra_kernel *s) {
  if (x->numerator) s->running.operations()->release(x->numerator);
  if (x->denominator) scalar_vector_free(x->denominator, 1, field_of(s));
  *x = (algebra_value){0};
}

static bool set_numerator(algebra_value *x, struct element *numerator, algebra_kernel *s,
                          context *ctx) {
  if (x->numerator) s->running.operations()->release(x->numerator);
  x->numerator = numerator;
  return work_goes_on(&s->running.budget, ctx);
}

/* A polynomial in the parameters, times a monomial and a group element. */
static struct element *new_term(algebra_kernel *s, const scalar *coefficient,
                                const uint32_t *monomial, uint32_t g) {
  entry_table table;
  arena memory = {0};
  entry_table_init(&table, field_of(s), s->plan.space.group->rank);
  entry_table_add(&table, 0, coefficient, g, monomial);
  for (size_t i = 0; i < table.count; i++)
    for (size_t v = 0; v < entry_table_variables(&table); v++)
      if (table.entries[i].exponents[v] > s->most_degree) s->running.budget.stop = STOP_DEGREE;
  struct element *x = s->running.operations()->from_entries(
      s->running.h, number_ring_format(&memory, &s->ring, &table),
      s->running.budget.stop ? 0 : table.count);
  arena_clear(&memory);
  entry_table_clear(&table);
  return x;
}

/* x = a g, for any scalar of the field. */
static bool set_scalar(algebra_value *x, const scalar *a, uint32_t g, algebra_kernel *s,
                       context *ctx) {
  algebra_value_clear(x, s);
  scalar *denominator = scalar_vector_new(1, field_of(s));
  scalar_get_part(denominator, a, SCALAR_DENOMINATOR, field_of(s));
  if (scalar_is_one(denominator, field_of(s)))
    scalar_vector_free(denominator, 1, field_of(s));
  else
    x->denominator = denominator;
  return set_numerator(x, new_term(s, a, NULL, g), s, ctx);
}

/* The variable, from 0, times g. A negative variable stands for 1. */
static bool set_generator(algebra_value *x, int64_t variable, uint32_t g, algebra_kernel *s,
                          context *ctx) {
  algebra_value_clear(x, s);
  return set_numerator(x, s->running.operations()->monomial(s->running.h, (int)variable, g), s,
                       ctx);
}

static void init(void *x, void *closure) {
  (void)closure;
  *(algebra_value *)x = (algebra_value){0};
}

static void clear(void *x, void *closure) {
  algebra_value_clear(x, closure);
}

static bool set_rational(void *x, const fmpq_t number, void *closure, context *ctx) {
  algebra_kernel *s = closure;
  const fmpz *above = fmpq_numref(number), *below = fmpq_denref(number);
  if (fmpz_bits(above) <= 60 && fmpz_bits(below) <= (field_of(s)->characteristic ? 1 : 60)) {
    algebra_value_clear(x, s);
    return set_numerator(
        x, s->running.operations()->fraction(s->running.h, fmpz_get_si(above), fmpz_get_si(below)),
        s, ctx);
  }
  scalar a;
  scalar_init(&a, field_of(s));
  bool ok = scalar_set_rational(&a, number, field_of(s))
                ? set_scalar(x, &a, 0, s, ctx)
                : fail(ctx, STATUS_INPUT, "the characteristic divides this denominator");
  scalar_clear(&a, field_of(s));
  return ok;
}

static void algebra_value_join_denominators(algebra_value *x, const algebra_value *y,
                                            const algebra_kernel *s) {
  if (!y->denominator) return;
  if (!x->denominator) {
    x->denominator = scalar_vector_new(1, field_of(s));
    scalar_set_integer(x->denominator, 1, field_of(s));
  }
  scalar_multiply(x->denominator, x->denominator, y->denominator, field_of(s));
}

static bool check_denominators(const algebra_value *x, const algebra_value *y,
                               const algebra_kernel *s, context *ctx) {
  return !x->denominator || !y->denominator ||
         scalar_check_product(x->denominator, y->denominator, field_of(s), ctx);
}

static bool multiply(void *product, const void *factor, void *closure, context *ctx) {
  algebra_kernel *s = closure;
  algebra_value *x = product;
  const algebra_value *y = factor;
  if (!check_denominators(x, y, s, ctx)) return false;
  algebra_value_join_denominators(x, y, s);
  return set_numerator(
      x, s->running.operations()->multiply(s->running.h, x->numerator, y->numerator), s, ctx);
}

static bool power(void *base, uint64_t n, void *closure, context *ctx) {
  algebra_kernel *s = closure;
  algebra_value *x = base, raised = {0};
  if (n > limit_value(ctx, &exponent_limit) &&
      (x->denominator || s->running.operations()->has_variables(x->numerator)))
    return fail_limit(ctx, &exponent_limit, "the exponent is %" PRIu64, n);
  bool ok =
      set_numerator(&raised, s->running.operations()->power(s->running.h, x->numerator, n), s, ctx);
  for (uint64_t i = 0; ok && x->denominator && i < n; i++) {
    ok = check_denominators(&raised, x, s, ctx);
    if (ok) algebra_value_join_denominators(&raised, x, s);
  }
  algebra_value_clear(x, s);
  *x = raised;
  return ok;
}

/* The numerator of a over the common denominator. */
static struct element *expand(algebra_kernel *s, const algebra_value *a, const scalar *common) {
  scalar quotient;
  scalar_init(&quotient, field_of(s));
  scalar_set(&quotient, common, field_of(s));
  if (a->denominator) scalar_divide(&quotient, &quotient, a->denominator, field_of(s));
  struct element *factor = new_term(s, &quotient, NULL, 0);
  struct element *expanded = s->running.operations()->multiply(s->running.h, factor, a->numerator);
  s->running.operations()->release(factor);
  scalar_clear(&quotient, field_of(s));
  return expanded;
}

static bool add(void *total, const void *summand, void *closure, context *ctx) {
  algebra_kernel *s = closure;
  algebra_value *x = total;
  const algebra_value *y = summand;
  if (!x->denominator && !y->denominator)
    return set_numerator(
        x, s->running.operations()->combine(s->running.h, x->numerator, y->numerator, 1), s, ctx);
  if (!check_denominators(x, y, s, ctx)) return false;
  algebra_value result = {0};
  algebra_value_join_denominators(&result, x, s);
  algebra_value_join_denominators(&result, y, s);
  if (x->denominator && y->denominator) {
    scalar shared;
    scalar_init(&shared, field_of(s));
    scalar_gcd(&shared, x->denominator, y->denominator, field_of(s));
    scalar_divide(result.denominator, result.denominator, &shared, field_of(s));
    scalar_clear(&shared, field_of(s));
  }
  struct element *first = expand(s, x, result.denominator),
                 *second = expand(s, y, result.denominator);
  result.numerator = s->running.operations()->combine(s->running.h, first, second, 1);
  s->running.operations()->release(first);
  s->running.operations()->release(second);
  algebra_value_clear(x, s);
  *x = result;
  return work_goes_on(&s->running.budget, ctx);
}

static void negate(void *number, void *closure) {
  algebra_kernel *s = closure;
  algebra_value *x = number;
  struct element *negative = s->running.operations()->combine(s->running.h, NULL, x->numerator, -1);
  s->running.operations()->release(x->numerator);
  x->numerator = negative;
}

/* Divides each coefficient on its way to another visitor. */
typedef struct {
  const scalar_field *field;
  const scalar *denominator;
  term_visitor visitor;
  void *closure;
  bool ok;
  context *ctx;
} divider;

static bool divide_term(void *closure, const uint32_t *exponents, uint32_t g, const char *text) {
  divider *d = closure;
  scalar coefficient;
  scalar_init(&coefficient, d->field);
  d->ok = d->ok && scalar_parse(&coefficient, text, (place){0}, d->field, d->ctx);
  if (d->ok) {
    scalar_divide(&coefficient, &coefficient, d->denominator, d->field);
    char *quotient = scalar_string(&coefficient, d->field);
    d->visitor(d->closure, exponents, g, quotient);
    free(quotient);
  }
  scalar_clear(&coefficient, d->field);
  return d->ok;
}

static bool visit(algebra_kernel *s, const algebra_value *x, term_visitor visitor, void *closure,
                  context *ctx) {
  divider d = {field_of(s), x->denominator, visitor, closure, true, ctx};
  if (x->denominator)
    s->running.operations()->visit(s->running.h, x->numerator, divide_term, &d);
  else
    s->running.operations()->visit(s->running.h, x->numerator, visitor, closure);
  return d.ok && work_goes_on(&s->running.budget, ctx);
}

/* What is seen of an element that should be a scalar times a group element. */
typedef struct {
  size_t rank, terms;
  bool has_variables;
  uint32_t g;
  buffer coefficient;
} unit_candidate;

static bool note_term(void *closure, const uint32_t *exponents, uint32_t g, const char *text) {
  unit_candidate *seen = closure;
  for (size_t v = 0; v < 2 * seen->rank; v++) seen->has_variables |= exponents[v] > 0;
  if (seen->terms++ == 0) buffer_puts(&seen->coefficient, text);
  seen->g = g;
  return true;
}

static bool invert(void *x, void *closure, context *ctx) {
  algebra_kernel *s = closure;
  unit_candidate seen = {.rank = s->plan.space.group->rank};
  scalar a;
  scalar_init(&a, field_of(s));
  bool ok = visit(s, x, note_term, &seen, ctx) &&
            (seen.terms > 0 || fail(ctx, STATUS_INPUT, "division by zero")) &&
            ((seen.terms == 1 && !seen.has_variables) ||
             fail(ctx, STATUS_INPUT, "only a scalar times a group element can be inverted")) &&
            scalar_parse(&a, seen.coefficient.data, (place){0}, field_of(s), ctx) &&
            scalar_check_inverse(&a, field_of(s), ctx);
  if (ok) scalar_invert(&a, &a, field_of(s));
  ok = ok && set_scalar(x, &a, s->plan.elements->inverses[seen.g], s, ctx);
  scalar_clear(&a, field_of(s));
  buffer_clear(&seen.coefficient);
  return ok;
}

/* The letter of a name such as x1, y2, g1 or s12, or else 0. */
static char indexed_letter(const expression *name, int64_t *index) {
  for (const char *letter = "xygs"; *letter; letter++)
    if (expression_is_indexed_name(name, (char[]){*letter, '\0'}, index)) return *letter;
  return 0;
}

static bool reserves(const algebra_kernel *s, const expression *name) {
  int64_t index;
  return indexed_letter(name, &index) || expression_is_name(name, "eu") ||
         parameter_space_find(&s->plan.space, name->text);
}

static bool set_indexed(algebra_value *x, char letter, int64_t index, const expression *name,
                        algebra_kernel *s, context *ctx) {
  const reflection_group *group = s->plan.space.group;
  size_t count = letter == 'g'   ? group->generator_count
                 : letter == 's' ? group->reflection_count
                                 : group->rank;
  if (index < 1 || (uint64_t)index > count)
    return fail_at(ctx, name->where, "there is no %s; the last is %c%zu",
                   expression_quote(name).text, letter, count);
  if (letter == 'g') return set_generator(x, -1, s->plan.elements->right[index - 1], s, ctx);
  if (letter == 's') return set_generator(x, -1, s->plan.elements->reflections[index - 1], s, ctx);
  return set_generator(x, index - 1 + (letter == 'y' ? (int64_t)group->rank : 0), 0, s, ctx);
}

static bool set_named(algebra_value *x, const expression *name, algebra_kernel *s, context *ctx) {
  const scalar *parameter = parameter_space_find(&s->plan.space, name->text);
  if (parameter) return set_scalar(x, parameter, 0, s, ctx);
  if (expression_is_name(name, "eu"))
    return set_numerator(x, s->running.operations()->euler(s->running.h), s, ctx);
  const parameter_space *space = &s->plan.space;
  return fail_at(ctx, name->where,
                 "unknown name %s; the algebra has x1, y1, g1, s1, eu, t, %s and the like",
                 expression_quote(name).text,
                 space->names[1 + space->choice.form * s->plan.space.group->class_count]);
}

static bool set_commutator(algebra_value *x, const expression *pair, algebra_kernel *s,
                           context *ctx) {
  algebra_value y = {0};
  bool ok = evaluate(x, s, pair->operands[0], ctx) && evaluate(&y, s, pair->operands[1], ctx);
  if (ok) {
    ok = check_denominators(x, &y, s, ctx);
    if (ok) algebra_value_join_denominators(x, &y, s);
    ok = ok && set_numerator(
                   x, s->running.operations()->commutator(s->running.h, x->numerator, y.numerator),
                   s, ctx);
    if (!ok) fail_locate(ctx, pair->where);
  }
  algebra_value_clear(&y, s);
  return ok;
}

static bool set_constant(algebra_value *x, const expression *node, algebra_kernel *s,
                         context *ctx) {
  if (node->kind == EXPRESSION_NAME && !expression_is_name(node, "modulus_root"))
    return set_named(x, node, s, ctx);
  scalar a;
  scalar_init(&a, field_of(s));
  bool ok = scalar_evaluate(&a, node, field_of(s), ctx) && set_scalar(x, &a, 0, s, ctx);
  scalar_clear(&a, field_of(s));
  return ok;
}

static void define(algebra_kernel *s, const char *name, algebra_value x) {
  size_t known = s->names.count, i = string_table_insert(&s->names, name, NULL);
  s->values = grow(s->values, &s->value_capacity, i + 1, sizeof *s->values);
  if (i < known) algebra_value_clear(&s->values[i], s);
  s->values[i] = x;
}

/* A definition, or a constant, which is worked out only when it is first met. */
static bool set_remembered(algebra_value *x, const expression *node, algebra_kernel *s,
                           context *ctx) {
  buffer text = {0};
  if (node->kind == EXPRESSION_NAME)
    buffer_puts(&text, node->text);
  else
    expression_print(&text, node);
  algebra_value first = {0};
  bool is_known = string_table_find(&s->names, text.data) != KEY_ABSENT;
  bool ok = is_known || set_constant(&first, node, s, ctx);
  if (ok && !is_known) define(s, text.data, first);
  if (!ok) algebra_value_clear(&first, s);
  if (ok) {
    const algebra_value *known = &s->values[string_table_find(&s->names, text.data)];
    algebra_value_clear(x, s);
    algebra_value_join_denominators(x, known, s);
    ok = set_numerator(x, s->running.operations()->combine(s->running.h, NULL, known->numerator, 1),
                       s, ctx);
  }
  buffer_clear(&text);
  return ok;
}

/* Such as the /3 of 2/3, which needs no inverse in the field. */
static bool is_unit_fraction(const expression *node, void *closure) {
  int64_t below;
  return node->kind == EXPRESSION_RECIPROCAL && !field_of(closure)->characteristic &&
         expression_is_digits(node->operands[0], &below) && below > 0;
}

static bool atom(void *x, const expression *node, void *closure, context *ctx) {
  algebra_kernel *s = closure;
  int64_t number;
  if (node->kind == EXPRESSION_LIST && node->count == 2) return set_commutator(x, node, s, ctx);
  if (node->kind == EXPRESSION_RECIPROCAL && expression_is_digits(node->operands[0], &number)) {
    algebra_value_clear(x, s);
    return set_numerator(x, s->running.operations()->fraction(s->running.h, 1, number), s, ctx);
  }
  if (node->kind != EXPRESSION_CALL && node->kind != EXPRESSION_NAME)
    return fail_unknown(ctx, node, "an element of the algebra");
  char letter = indexed_letter(node, &number);
  return letter ? set_indexed(x, letter, number, node, s, ctx) : set_remembered(x, node, s, ctx);
}

static bool evaluate(algebra_value *x, algebra_kernel *s, const expression *tree, context *ctx) {
  static const ring_operations RING = {.size = sizeof(algebra_value),
                                       .init = init,
                                       .clear = clear,
                                       .set_rational = set_rational,
                                       .add = add,
                                       .multiply = multiply,
                                       .negate = negate,
                                       .invert = invert,
                                       .power = power,
                                       .atom = atom,
                                       .claims = is_unit_fraction};
  return expression_evaluate(x, tree, &RING, s, ctx) && work_goes_on(&s->running.budget, ctx);
}

static bool check_central(algebra_kernel *s, const algebra_value *x, const expression *tree,
                          context *ctx) {
  int number = s->running.operations()->find_noncommuting(s->running.h, x->numerator);
  if (!work_goes_on(&s->running.budget, ctx)) return fail_locate(ctx, tree->where);
  if (number < 0) return true;
  int rank = (int)s->plan.space.group->rank, kind = FLINT_MIN(number / rank, 2);
  return fail_at(ctx, tree->where, "%s is not central at t = 0: it does not commute with %c%d",
                 expression_quote(tree).text, "xyg"[kind], number - kind * rank + 1);
}

static bool take_bracket(algebra_kernel *s, algebra_value *x, const question *q, context *ctx) {
  algebra_value y = {0};
  bool ok = check_central(s, x, q->first, ctx) && evaluate(&y, s, q->second, ctx) &&
            check_central(s, &y, q->second, ctx);
  if (ok) {
    struct element *bracket =
        s->running.operations()->poisson(s->running.h, x->numerator, y.numerator);
    s->running.operations()->release(x->numerator);
    x->numerator = bracket;
    algebra_value_join_denominators(x, &y, s);
    ok = work_goes_on(&s->running.budget, ctx) || fail_locate(ctx, q->first->where);
  }
  algebra_value_clear(&y, s);
  return ok;
}

bool evaluate_question(algebra_kernel *s, const question *q, term_visitor visitor, void *closure,
                       context *ctx) {
  if (q->name && reserves(s, q->name))
    return fail_at(ctx, q->name->where, "%s has a meaning in the algebra, and cannot be defined",
                   expression_quote(q->name).text);
  algebra_value x = {0};
  bool ok = evaluate(&x, s, q->first, ctx) && (!q->second || take_bracket(s, &x, q, ctx)) &&
            (!visitor || visit(s, &x, visitor, closure, ctx));
  if (ok && q->name)
    define(s, q->name->text, x);
  else
    algebra_value_clear(&x, s);
  return ok;
}
