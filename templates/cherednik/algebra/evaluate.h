/* Expressions for the standalone program: integers, E(n), Z(q), names, + - * / ^, parentheses and
   commutators [a, b]. Only a number times a group element can be inverted. */
#pragma once

#include <ctype.h>

#include "runtime/parse.h"
#include "templates/cherednik/algebra/names.h"
#include "templates/cherednik/algebra/scalars.h"

enum { LARGEST_EXPONENT = 100000 };

typedef struct {
  algebra *h;
  name_table names;
  element *values; /* of each name */
  size_t capacity;
  const char *text; /* of the expression at hand */
  int status;       /* 0, or the exit status that the first failure deserves */
  const char *cause, *place;
  line_failure syntax; /* holds the cause, if the parser found it */
} evaluator;

static element refuse(evaluator *e, const char *place, int status, const char *cause) {
  if (!e->status) e->status = status, e->cause = cause, e->place = place;
  return ZERO;
}

static element refuse_node(evaluator *e, const syntax_node *node, int status, const char *cause) {
  return refuse(e, e->text + node->column - 1, status, cause);
}

static void evaluator_define(evaluator *e, const char *name, size_t length, element value) {
  size_t known = e->names.hashes.count, i = name_number(&e->names, name, length, true);
  e->values = grow(e->values, &e->capacity, i + 1, sizeof *e->values);
  if (i < known) element_clear(&e->values[i]);
  e->values[i] = value;
}

/* The first BUILT_IN_NAMES names are the parameters and eu. */
enum { BUILT_IN_NAMES = 3 * CLASSES + 2 };

static evaluator evaluator_start(algebra *h) {
  evaluator e = {.h = h};
  name_table_init(&e.names);
  element *values = elements_load(h->budget, BUILT_IN_NAMES - 1, VALUES, VALUES_LENGTH),
          *eu = elements_load(h->budget, 1, EULER, EULER_LENGTH);
  for (int i = 0; i < BUILT_IN_NAMES - 1; i++)
    evaluator_define(&e, VALUE_NAMES[i], strlen(VALUE_NAMES[i]), reduced(h, values[i]));
  evaluator_define(&e, "eu", 2, reduced(h, *eu));
  free(values);
  free(eu);
  return e;
}

static void evaluator_clear(evaluator *e) {
  elements_free(e->values, e->names.hashes.count);
  name_table_clear(&e->names);
}

static uint64_t evaluate_count(evaluator *e, const syntax_node *node) {
  if (node->kind == NODE_NUMBER && strlen(node->text) < 20) return strtoull(node->text, NULL, 10);
  refuse_node(e, node, 2, "expected an integer of at most 19 digits");
  return 0;
}

/* The order q - 1 of Z(q), Z(p^k) or Z(p,k), or 0 if that is in no field of this characteristic. */
static uint64_t generator_order(evaluator *e, const syntax_node *argument) {
  if (argument->kind == NODE_POWER && !argument->next) argument = argument->operands;
  uint64_t base = evaluate_count(e, argument), size = base;
  uint64_t degree = argument->next ? evaluate_count(e, argument->next) : 1;
  for (; degree > 1 && base > 1 && size <= (uint64_t)(UNITS + 1) / base; degree--) size *= base;
  uint64_t prime_power = CHARACTERISTIC;
  while (CHARACTERISTIC > 0 && prime_power < size && prime_power <= (uint64_t)UNITS)
    prime_power *= CHARACTERISTIC;
  return degree == 1 && prime_power == size && size > 0 ? size - 1 : 0;
}

static element evaluate_root(evaluator *e, const syntax_node *call) {
  bool is_finite = strcmp(call->text, "Z") == 0;
  if (!is_finite && strcmp(call->text, "E") != 0) return refuse_node(e, call, 2, "unknown name");
  const syntax_node *first = call->operands;
  const syntax_node *extra = is_finite && first->next ? first->next->next : first->next;
  if (extra) return refuse_node(e, extra, 2, "this is one argument too many");
  uint64_t order = is_finite ? generator_order(e, first) : evaluate_count(e, first);
  if (order == 0 || UNITS % order) return refuse_node(e, call, 2, "this does not lie in the field");
  return root_of_unity(e->h, UNITS / order);
}

static inline size_t name_length(const char *text) {
  size_t length = 0;
  while (isalnum((unsigned char)text[length]) || text[length] == '_') length++;
  return isalpha((unsigned char)*text) ? length : 0;
}

/* Where the digits of a name such as x1, y_2, g1 or s12 begin, or NULL. */
static const char *index_of_name(const char *name, size_t length) {
  const char *digits = name + 1 + (name[1] == '_');
  size_t count = strspn(digits, "0123456789");
  return strchr("xygs", *name) && count > 0 && digits + count == name + length ? digits : NULL;
}

static element evaluate_name(evaluator *e, const syntax_node *node) {
  size_t length = strlen(node->text);
  const char *name = node->text, *digits = index_of_name(name, length);
  if (digits) {
    unsigned long long i = strtoull(digits, NULL, 10) - 1;
    if (*name == 's' && i < REFLECTIONS) return variable_times_group(e->h, -1, REFLECTION[i + 1]);
    if (*name == 'g' && i < GENERATORS) return algebra_generator(e->h, 2 * RANK + (int)i);
    if (strchr("xy", *name) && i < RANK)
      return algebra_generator(e->h, (*name == 'y') * RANK + (int)i);
  }
  size_t i = name_number(&e->names, name, length, false);
  if (i == KEY_ABSENT) return refuse_node(e, node, 2, "unknown name");
  return element_copy(&e->values[i]);
}

static element evaluate_number(evaluator *e, const char *digits) {
  integer number[DEGREE] = {integer_read(&digits)};
  element x = number_element(e->h, number, 1);
  number_clear(number);
  return x;
}

static element evaluate(evaluator *e, const syntax_node *node);

static element evaluate_commutator(evaluator *e, const syntax_node *list) {
  const syntax_node *left = list->operands, *right = left->next;
  if (!right || right->next) return refuse_node(e, list, 2, "a commutator has two entries");
  element x = evaluate(e, left), y = evaluate(e, right);
  element_replace(&x, commutator(e->h, &x, &y));
  element_clear(&y);
  return x;
}

static element evaluate_inverse(evaluator *e, const syntax_node *node) {
  element x = evaluate(e, node);
  if (x.count == 1 && !has_variables(&x))
    invert_in_place(e->h, &x);
  else if (!e->h->budget->stop)
    refuse_node(
        e, node, 2,
        x.count ? "only a number times a group element can be inverted" : "division by zero");
  return x;
}

static element evaluate_power(evaluator *e, const syntax_node *base) {
  const syntax_node *exponent = base->next;
  bool is_negative = exponent->kind == NODE_NEGATIVE;
  element x = is_negative ? evaluate_inverse(e, base) : evaluate(e, base);
  uint64_t n = evaluate_count(e, is_negative ? exponent->operands : exponent);
  if (n > LARGEST_EXPONENT && has_variables(&x))
    refuse_node(e, base, 3, "the exponent is past the limit of this program");
  if (!e->status) element_replace(&x, power(e->h, &x, n));
  return x;
}

static element evaluate_product(evaluator *e, const syntax_node *factor) {
  element x = evaluate(e, factor);
  while ((factor = factor->next)) {
    element y = evaluate(e, factor);
    element_replace(&x, product(e->h, &x, &y));
    element_clear(&y);
  }
  return x;
}

static void add_summand(evaluator *e, sum *s, const syntax_node *node) {
  bool is_negative = node->kind == NODE_NEGATIVE;
  element x = evaluate(e, is_negative ? node->operands : node);
  sum_add_signed(s, &x, is_negative ? -1 : 1, UNIT_KEY);
  element_clear(&x);
}

/* A negative is a sum of one term. */
static element evaluate_sum(evaluator *e, const syntax_node *node) {
  sum s = sum_start(e->h->budget, 0);
  if (node->kind == NODE_NEGATIVE)
    add_summand(e, &s, node);
  else
    for (node = node->operands; node; node = node->next) add_summand(e, &s, node);
  return sum_finish(&s);
}

/* After a failure everything is zero. */
static element evaluate(evaluator *e, const syntax_node *node) {
  if (e->status) return ZERO;
  switch (node->kind) {
    case NODE_NUMBER:
      return evaluate_number(e, node->text);
    case NODE_NAME:
      return evaluate_name(e, node);
    case NODE_CALL:
      return evaluate_root(e, node);
    case NODE_LIST:
      return evaluate_commutator(e, node);
    case NODE_SUM:
    case NODE_NEGATIVE:
      return evaluate_sum(e, node);
    case NODE_PRODUCT:
      return evaluate_product(e, node->operands);
    case NODE_RECIPROCAL:
      return evaluate_inverse(e, node->operands);
    case NODE_POWER:
      return evaluate_power(e, node->operands);
    default:
      return refuse_node(e, node, 2, "a subscript has no meaning here");
  }
}

static element refuse_syntax(evaluator *e) {
  const line_failure *failure = &e->syntax;
  if (!failure->status)
    return refuse(e, e->text + strlen(e->text), 2, "expected a number, a name or a bracket");
  const char *place = e->text + failure->column - 1;
  return refuse(e, place, failure->status, failure->cause);
}

static element evaluate_text(evaluator *e, const char *text) {
  if (e->status) return ZERO;
  arena memory = {0};
  e->text = text;
  const syntax_node *tree = parse_line(&memory, text, &e->syntax);
  element x = tree ? evaluate(e, tree) : refuse_syntax(e);
  arena_clear(&memory);
  return x;
}
