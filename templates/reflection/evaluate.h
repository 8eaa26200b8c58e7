/* The values of expressions: integers, E(n) or Z(q), the variables, + - * ^ and division by
   integers. After a failure nothing more is evaluated, and the results are to be cleared. */
#pragma once

#include "runtime/parse.h"
#include "templates/reflection/polynomial.h"

typedef struct {
  const action_limits *limits;
  line_failure failure;
} evaluator;

static bool refuse(evaluator *e, size_t column, int status, const char *cause) {
  if (e->failure.status) return false;
  e->failure.status = status;
  e->failure.column = column;
  snprintf(e->failure.cause, sizeof e->failure.cause, "%s", cause);
  return false;
}

static bool refuse_size(evaluator *e, size_t column, size_t most, const char *what,
                        const char *name) {
  char cause[sizeof e->failure.cause];
  snprintf(cause, sizeof cause, "%s is past the limit of %zu; raise it with --limit %s=N", what,
           most, name);
  return refuse(e, column, 3, cause);
}

static bool degree_fits(evaluator *e, size_t column, uint64_t degree) {
  size_t most = e->limits->most_degree;
  return degree <= most ||
         refuse_size(e, column, most, "a degree or exponent", "polynomial-degree");
}

static bool terms_fit(evaluator *e, size_t column, size_t count) {
  size_t most = e->limits->most_terms;
  return count <= most || refuse_size(e, column, most, "the number of terms", "polynomial-terms");
}

/* Of a text of digits alone. False for any other, and past 64 bits. */
static bool read_count(uint64_t *count, const char *digits) {
  const char *at = digits;
  for (*count = 0; *at >= '0' && *at <= '9' && *count <= (UINT64_MAX - 9) / 10; at++)
    *count = 10 * *count + (uint64_t)(*at - '0');
  return at > digits && !*at;
}

static bool evaluate_count(evaluator *e, uint64_t *count, const syntax_node *node) {
  *count = 0;
  if (node->kind != NODE_NUMBER) return refuse(e, node->column, 2, "expected a whole number");
  return read_count(count, node->text) ||
         refuse(e, node->column, 2, "this number is too large here");
}

/* How often a factor occurs above the line, or below it. */
typedef struct {
  uint64_t count;
  bool is_below;
} multiplicity;

static bool evaluate_exponent(evaluator *e, multiplicity *exponent, const syntax_node *node) {
  exponent->is_below = node->kind == NODE_NEGATIVE;
  return evaluate_count(e, &exponent->count, exponent->is_below ? node->operands : node);
}

static uint64_t exponent_modulo(multiplicity exponent, uint64_t period) {
  uint64_t residue = exponent.count % period;
  return exponent.is_below && residue ? period - residue : residue;
}

/* How large an expression could be, before any cancellation. */
typedef struct {
  uint64_t degree;
  uint64_t power; /* the greatest product of nested exponents */
} extent;

/* term * rest / denominator, so that a plain term needs no polynomial. */
typedef struct {
  term term;
  integer denominator;
  polynomial rest; /* 1 as long as it has no array of terms */
  extent size;
} product;

static const term ONE = {{{0}}, {1}};

static const polynomial *rest_of(const product *x) {
  static const polynomial UNIT = {(term *)&ONE, 1, 1};
  return x->rest.terms ? &x->rest : &UNIT;
}

static void scale_term(product *x, integer factor) {
  for (int k = 0; k < DEGREE; k++) integer_multiply(x->term.number + k, factor);
}

static void take_integer(evaluator *e, product *x, const syntax_node *node, multiplicity times) {
  const char *digits = node->text;
  integer n = integer_read(&digits);
  if (CHARACTERISTIC) integer_reduce(&n, CHARACTERISTIC);
  if (times.is_below && n == 0) refuse(e, node->column, 2, "division by zero");
  if (CHARACTERISTIC && times.is_below && n != 0)
    n = least_residue(invert_mod(positive_residue(n), CHARACTERISTIC));
  for (; times.count > 0 && !e->failure.status; times.count--) {
    if (times.is_below && !CHARACTERISTIC)
      integer_multiply(&x->denominator, n);
    else
      scale_term(x, n);
  }
  integer_clear(&n);
}

static bool is_above(evaluator *e, const syntax_node *node, multiplicity times) {
  return !times.is_below ||
         refuse(e, node->column, 2, "a polynomial can be divided only by a whole number");
}

static void refuse_factor(evaluator *e, const syntax_node *node) {
  refuse(e, node->column, 2,
         CHARACTERISTIC ? "expected a number, Z(q), a variable such as x1 or y1, or '('"
                        : "expected a number, E(n), a variable such as x1 or y1, or '('");
}

static void take_variable(evaluator *e, product *x, const syntax_node *node, multiplicity times) {
  const char *name = node->text;
  uint64_t index;
  if ((*name != 'x' && *name != 'y') || !read_count(&index, name + 1 + (name[1] == '_')))
    refuse_factor(e, node);
  else if (index - 1 >= RANK)
    refuse(e, node->column, 2, "there is no such variable in this dimension");
  else if (is_above(e, node, times) && degree_fits(e, node->column, x->size.degree += times.count))
    RAISE(x->term.monomial, (int)index - 1 + (*name == 'y') * RANK, times.count);
}

/* The order of E(k), or of Z(q), Z(p^k) or Z(p,k); or 0 if it is of the wrong characteristic. */
static uint64_t root_order(evaluator *e, const syntax_node *argument) {
  uint64_t base, degree = 1, size = 1;
  if (CHARACTERISTIC && argument->kind == NODE_POWER && !argument->next)
    argument = argument->operands;
  if (!evaluate_count(e, &base, argument)) return 0;
  if (CHARACTERISTIC && argument->next) evaluate_count(e, &degree, argument = argument->next);
  if (argument->next) refuse(e, argument->next->column, 2, "this is one argument too many");
  if (!CHARACTERISTIC || base < 2) return CHARACTERISTIC ? 0 : base;
  for (; degree > 0; degree--, size *= base)
    if (size > UINT64_MAX / base) return 0;
  base = 1;
  for (int k = 0; k < DEGREE && base < size; k++) base *= CHARACTERISTIC;
  return base == size ? size - 1 : 0;
}

/* The root is raised to an exponent of any size first. For odd n, the field also has
   E(2n) = -E(n)^((n+1)/2). */
static void take_root(evaluator *e, product *x, const syntax_node *call, multiplicity inner,
                      multiplicity times) {
  if (strcmp(call->text, CHARACTERISTIC ? "Z" : "E") != 0) refuse_factor(e, call);
  uint64_t n = THETA_ORDER, roots = !CHARACTERISTIC && n % 2 ? 2 * n : n;
  uint64_t order = root_order(e, call->operands);
  if (order == 0 || roots % order) {
    refuse(e, call->column, 2, "this root of unity is not in the field of the group");
    return;
  }
  uint64_t exponent =
      multiply_mod(exponent_modulo(inner, order), exponent_modulo(times, order), order) *
      (roots / order);
  if (roots > n && exponent % 2) scale_term(x, -1);
  number_rotate(x->term.number, roots > n ? exponent * ((n + 1) / 2) % n : exponent);
}

/* In characteristic 0, a power of a linear form has every monomial of its degree in the form's
   variables. Of any other power nothing is known beforehand. */
static size_t known_power_terms(const polynomial *f, extent size, uint64_t exponent) {
  double count = 1;
  for (size_t i = 1; !CHARACTERISTIC && size.degree == 1 && i < f->count; i++)
    count = count * (double)(exponent + i) / (double)i;
  return count < 1e18 ? (size_t)count : SIZE_MAX;
}

static void add_summand(evaluator *e, running_sum *sum, extent *size, const syntax_node *node);

static void take_sum(evaluator *e, product *x, const syntax_node *node, uint64_t exponent) {
  extent inner = {0, 1};
  running_sum sum;
  sum_start(&sum);
  for (const syntax_node *at = node->operands; at; at = at->next) add_summand(e, &sum, &inner, at);
  polynomial f = sum_finish(&sum);
  x->size.degree += inner.degree * exponent;
  if (inner.power * exponent > x->size.power) x->size.power = inner.power * exponent;
  if (degree_fits(e, node->column, x->size.degree) && degree_fits(e, node->column, x->size.power))
    terms_fit(e, node->column, known_power_terms(&f, inner, exponent));
  for (; exponent > 0 && !e->failure.status; exponent--) {
    polynomial rest = polynomial_product(rest_of(x), &f, e->limits->most_terms);
    polynomial_clear(&x->rest);
    x->rest = rest;
    if (!rest.terms) number_clear(x->term.number);
    terms_fit(e, node->column, rest.count);
  }
  polynomial_clear(&f);
}

static void take_factor(evaluator *e, product *x, const syntax_node *node, multiplicity times);

static void take_power(evaluator *e, product *x, const syntax_node *base, multiplicity times) {
  multiplicity exponent;
  size_t column = base->next->column;
  if (!evaluate_exponent(e, &exponent, base->next)) return;
  if (base->kind == NODE_CALL) {
    take_root(e, x, base, exponent, times);
  } else if (degree_fits(e, column, exponent.count) &&
             degree_fits(e, column, exponent.count *= times.count)) {
    exponent.is_below ^= times.is_below;
    if (exponent.count > x->size.power) x->size.power = exponent.count;
    take_factor(e, x, base, exponent);
  }
}

/* Multiplies x by a power of the node's value. */
static void take_factor(evaluator *e, product *x, const syntax_node *node, multiplicity times) {
  static const multiplicity ONCE = {1, false};
  if (e->failure.status) return;
  switch (node->kind) {
    case NODE_NUMBER:
      take_integer(e, x, node, times);
      break;
    case NODE_NAME:
      take_variable(e, x, node, times);
      break;
    case NODE_CALL:
      take_root(e, x, node, ONCE, times);
      break;
    case NODE_SUM:
      if (is_above(e, node, times)) take_sum(e, x, node, times.count);
      break;
    case NODE_POWER:
      take_power(e, x, node->operands, times);
      break;
    case NODE_PRODUCT:
      for (node = node->operands; node; node = node->next) take_factor(e, x, node, times);
      break;
    case NODE_NEGATIVE:
      if (times.count % 2) scale_term(x, -1);
      take_factor(e, x, node->operands, times);
      break;
    case NODE_RECIPROCAL:
      times.is_below = !times.is_below;
      take_factor(e, x, node->operands, times);
      break;
    default:
      refuse_factor(e, node);
  }
}

/* A number can be long, so the stack of this recursion holds none. */
static void add_summand(evaluator *e, running_sum *sum, extent *size, const syntax_node *node) {
  static const product UNIT = {{{{0}}, {1}}, 1, {NULL, 0, 1}, {0, 1}};
  product *x = duplicate(&UNIT, 1, sizeof UNIT);
  take_factor(e, x, node, (multiplicity){1, false});
  if (!e->failure.status) sum_add(sum, &x->term, x->denominator, rest_of(x));
  if (x->size.degree > size->degree) size->degree = x->size.degree;
  if (x->size.power > size->power) size->power = x->size.power;
  number_clear(x->term.number);
  integer_clear(&x->denominator);
  polynomial_clear(&x->rest);
  free(x);
  terms_fit(e, node->column, sum->total.count);
}

/* The rest of the line. Summands are parsed one by one, since the tree of an expanded polynomial
   would take twenty times the memory of its terms. */
static polynomial read_polynomial(evaluator *e, line_parser *p) {
  extent size = {0, 1};
  running_sum sum;
  sum_start(&sum);
  while (!e->failure.status) {
    const syntax_node *summand = parse_line_product(p);
    if (summand) add_summand(e, &sum, &size, summand);
    if (p->memory->size > ARENA_FIRST_BLOCK + ARENA_ALIGNMENT) arena_clear(p->memory);
    if (next_character(p) != '+' && next_character(p) != '-') break;
  }
  if (!e->failure.status && next_character(p)) parser_expected(p, "an operator");
  return sum_finish(&sum);
}

static const action_limits NO_LIMITS = {.most_degree = UINT16_MAX, .most_terms = SIZE_MAX};

/* Of text that is part of the program. */
static polynomial polynomial_from_text(const char *text) {
  evaluator e = {.limits = &NO_LIMITS};
  arena memory = {0};
  line_parser p = {.line = text, .at = text, .memory = &memory, .failure = &e.failure};
  polynomial f = read_polynomial(&e, &p);
  arena_clear(&memory);
  return f;
}
