#include "gen/areas/cherednik/algebra/equations.h"

void scalar_field_init_over(scalar_field *field, const scalar_field *constants,
                            char *const *parameters, size_t count) {
  const char *const *names = (const char *const *)parameters;
  if (constants->characteristic)
    scalar_field_init_finite(field, &constants->finite, names, count);
  else
    scalar_field_init_cyclotomic(field, constants->numbers.order, names, count);
}

static void push(equation_list *list, const expression *tree) {
  list->trees = grow(list->trees, &list->capacity, list->count + 1, sizeof *list->trees);
  list->trees[list->count++] = tree;
}

static bool parse_t(equation_list *list, const char *text, context *ctx) {
  if (!text || strcmp(text, "generic") == 0) return true;
  place start = {"--t", 1, 1};
  const expression *sides[2] = {
      expression_new(&list->memory, EXPRESSION_NAME, start, "t", NULL, 0)};
  if (!expression_parse(&sides[1], &list->memory, text, start, ctx)) return false;
  push(list, expression_new(&list->memory, EXPRESSION_EQUATION, start, NULL, sides, 2));
  return true;
}

/* A paper's c_1 and k_1_2 are c1 and k1_2. The tree is new, so it may be changed. */
static void join_subscripts(const expression *tree) {
  const char *name = tree->kind == EXPRESSION_NAME ? tree->text : "";
  if (*name && strchr("cCk", *name) && name[1] == '_' && name[2] >= '0' && name[2] <= '9')
    memmove((char *)name + 1, name + 2, strlen(name + 1));
  for (size_t i = 0; i < tree->count; i++) join_subscripts(tree->operands[i]);
}

static bool parse_part(equation_list *list, const char *text, size_t from, size_t to,
                       context *ctx) {
  char *part = arena_allocate(&list->memory, to - from + 1, 1);
  memcpy(part, text + from, to - from);
  part[to - from] = 0;
  const expression *items;
  if (!expression_parse_list(&items, &list->memory, part, (place){"--where", 1, 1 + from}, ctx))
    return false;
  join_subscripts(items);
  for (size_t i = 0; i < items->count; i++) push(list, items->operands[i]);
  return true;
}

/* A chain a=b=c is read as the overlapping parts a=b and b=c. */
static bool parse_where(equation_list *list, const char *text, context *ctx) {
  if (!text) return true;
  size_t from = 0, right_side = 0;
  for (size_t at = 0; text[at]; at++) {
    if (text[at] == '_' && text[at + 1] == '{') at += strcspn(text + at, "}=") - 1; /* k_{1,2} */
    if (strchr(",;\n", text[at])) right_side = 0;
    if (text[at] != '=') continue;
    if (right_side > 0 && right_side < at) {
      if (!parse_part(list, text, from, at, ctx)) return false;
      from = right_side;
    }
    right_side = at + 1;
  }
  return parse_part(list, text, from, strlen(text), ctx);
}

bool equation_list_parse(equation_list *list, const parameter_choice *choice, context *ctx) {
  *list = (equation_list){0};
  return parse_t(list, choice->t, ctx) && parse_where(list, choice->where, ctx) &&
         parse_where(list, choice->equation, ctx);
}

void equation_list_clear(equation_list *list) {
  arena_clear(&list->memory);
  free(list->trees);
}

bool affine_coefficients(scalar *coefficients, const scalar *a, const scalar_field *field) {
  const scalar_field *constants = scalar_field_constants(field);
  size_t count = field->parameter_count;
  scalar denominator;
  scalar_init(&denominator, field);
  scalar_get_part(&denominator, a, SCALAR_DENOMINATOR, field);
  bool is_affine = scalar_is_one(&denominator, field);
  scalar_clear(&denominator, field);

  for (size_t j = 0; j <= count; j++) scalar_set_integer(&coefficients[j], 0, constants);
  scalar_terms terms;
  scalar_terms_init(&terms, a, SCALAR_NUMERATOR, field);
  for (size_t i = 0; i < terms.count; i++) {
    size_t variable = count;
    for (size_t j = 0; j < count; j++) {
      ulong exponent = terms.exponents[i * count + j];
      if (exponent > 1 || (exponent && variable < count)) is_affine = false;
      if (exponent) variable = j;
    }
    scalar_set(&coefficients[variable], &terms.coefficients[i], constants);
  }
  scalar_terms_clear(&terms, field);
  return is_affine;
}

typedef struct {
  scalar *values;
  const scalar_field *field;
  size_t name_count;
  scalar_field named; /* has all the names as its parameters */
} solver;

/* The left side minus the right, in the coordinates that are still free. */
static bool evaluate_difference(scalar *x, const expression *tree, const solver *s, context *ctx) {
  bool has_sides = tree->kind == EXPRESSION_EQUATION;
  scalar *sides = scalar_vector_new(2, &s->named);
  bool ok = scalar_evaluate(&sides[0], has_sides ? tree->operands[0] : tree, &s->named, ctx) &&
            (!has_sides || scalar_evaluate(&sides[1], tree->operands[1], &s->named, ctx));
  if (ok) {
    scalar_subtract(&sides[0], &sides[0], &sides[1], &s->named);
    scalar *unused = scalar_vector_new(s->name_count + 1, s->named.constants);
    ok = affine_coefficients(unused, &sides[0], &s->named) ||
         fail_at(ctx, tree->where, "the equation %s is not linear", expression_quote(tree).text);
    scalar_vector_free(unused, s->name_count + 1, s->named.constants);
  }
  if (ok) scalar_map(x, s->field, &sides[0], &s->named, s->values);
  scalar_vector_free(sides, 2, &s->named);
  return ok;
}

/* A coordinate that stands alone on the left, as the user means it, or else the first that occurs.
   t goes last, so that it keeps its name when it can. -1 if none occurs. */
static slong choose_unknown(const scalar *coefficients, const expression *tree,
                            const scalar_field *field) {
  const expression *left = tree->kind == EXPRESSION_EQUATION ? tree->operands[0] : tree;
  slong alone = left->kind == EXPRESSION_NAME ? scalar_field_find_parameter(field, left->text) : -1;
  if (alone >= 0 && !scalar_is_zero(&coefficients[alone], field->constants)) return alone;
  for (size_t j = 1; j <= field->parameter_count; j++)
    if (!scalar_is_zero(&coefficients[j % field->parameter_count], field->constants))
      return (slong)(j % field->parameter_count);
  return -1;
}

/* Subtracts from each value the multiple of the form that takes the unknown out of it. */
static void eliminate(const solver *s, const scalar *form, size_t unknown, scalar *coefficients) {
  const scalar_field *field = s->field;
  scalar *factor = scalar_vector_new(2, field), *monic = factor + 1;
  scalar_set_constant(factor, &coefficients[unknown], field);
  scalar_divide(monic, form, factor, field);
  scalar_negate(monic, monic, field);
  for (size_t i = 0; i < s->name_count; i++) {
    affine_coefficients(coefficients, &s->values[i], field);
    scalar_set_constant(factor, &coefficients[unknown], field);
    scalar_add_product(&s->values[i], factor, monic, field);
  }
  scalar_vector_free(factor, 2, field);
}

static bool impose(const solver *s, bool *is_solved, const expression *tree, context *ctx) {
  const scalar_field *field = s->field;
  scalar form, *coefficients = scalar_vector_new(field->parameter_count + 1, field->constants);
  scalar_init(&form, field);
  bool ok = evaluate_difference(&form, tree, s, ctx);
  if (ok && !scalar_is_zero(&form, field)) {
    affine_coefficients(coefficients, &form, field);
    slong unknown = choose_unknown(coefficients, tree, field);
    ok = unknown >= 0 ||
         fail_at(ctx, tree->where, "the equations have no solution: %s cannot hold%s",
                 expression_quote(tree).text,
                 memchr(is_solved, true, field->parameter_count) ? " with those before it" : "");
    if (ok) eliminate(s, &form, (size_t)unknown, coefficients);
    if (ok) is_solved[unknown] = true;
  }
  scalar_clear(&form, field);
  scalar_vector_free(coefficients, field->parameter_count + 1, field->constants);
  return ok;
}

bool equations_solve(scalar *values, bool *is_solved, const scalar_field *field,
                     const equation_list *list, const parameter_space *space, context *ctx) {
  solver s = {.values = values, .field = field, .name_count = space->name_count};
  scalar_field_init_over(&s.named, field, space->names, space->name_count);
  bool ok = true;
  for (size_t i = 0; ok && i < list->count; i++) ok = impose(&s, is_solved, list->trees[i], ctx);
  scalar_field_clear(&s.named);
  return ok;
}
