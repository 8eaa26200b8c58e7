/* Polynomials as a ring for the evaluator. The closure is the workspace. */
#pragma once

#include "runtime/ring/invert.h"
#include "templates/reflection/workspace.h"

/* term * rest / denominator, so that a plain term needs no polynomial. */
typedef struct {
  term term;
  integer denominator;
  polynomial rest; /* 1 if it has no array of terms, and otherwise it has two terms or more */

  /* How large the expression could be, before any cancellation. */
  uint64_t degree;
  uint64_t power; /* the greatest product of nested exponents, or 0 for none */
} element;

static const term ONE = {{{0}}, {1}};

static const polynomial *rest_of(const element *x) {
  static const polynomial UNIT = {(term *)&ONE, 1, 1};
  return x->rest.terms ? &x->rest : &UNIT;
}

static void element_clear(evaluation *e, void *value) {
  (void)e;
  element *x = value;
  number_clear(x->term.number, &FIELD);
  integer_clear(&x->denominator);
  if (x->rest.terms) polynomial_clear(&x->rest);
}

/* Gives the element a polynomial as its rest, and moves a single term out of it. */
static void take_rest(element *x, polynomial f) {
  x->rest = f;
  if (f.count > 1) return;
  if (f.count == 1) {
    monomial_multiply(&x->term.monomial, &f.terms->monomial);
    number_multiply(x->term.number, f.terms->number, &FIELD);
    integer_multiply(&x->denominator, f.denominator);
  } else {
    number_clear(x->term.number, &FIELD);
  }
  polynomial_clear(&x->rest);
}

static bool element_set_integer(evaluation *e, void *value, const char *digits) {
  (void)e;
  element *x = value;
  if (!text_is_digits(digits, x->term.number)) x->term.number[0] = integer_read(&digits);
  if (CHARACTERISTIC) integer_reduce(x->term.number, CHARACTERISTIC);
  x->denominator = 1;
  return true;
}

static bool element_set_root(evaluation *e, void *value, uint64_t order, uint64_t exponent) {
  (void)e;
  element *x = value;
  x->denominator = 1;
  uint64_t power =
      FIELD.order && FIELD.order % order == 0 ? FIELD.order / order * exponent : DEGREE;
  if (power < DEGREE) { /* a basis element, as is nearly every root of unity that is printed */
    x->term.number[power] = 1;
    return true;
  }
  if (!number_set_root(x->term.number, order, &FIELD)) return false;
  if (exponent != 1) number_power(x->term.number, exponent, &FIELD);
  return true;
}

/* The number of x_i or y_i among the variables, from 0. It is VARIABLES if there is no such i, and
   -1 for any other node. */
static int variable_of(const expression *node) {
  int64_t index;
  const char *name = node->text;
  if (node->kind != EXPRESSION_NAME || (*name != 'x' && *name != 'y')) return -1;
  if (!text_is_digits(name + 1 + (name[1] == '_'), &index)) return -1;
  return index < 1 || index > RANK ? VARIABLES : (int)index - 1 + (*name == 'y') * RANK;
}

static bool element_set_variable(evaluation *e, void *value, const expression *node) {
  element *x = value;
  int variable = variable_of(node);
  if (variable < 0) return false;
  if (variable == VARIABLES)
    return evaluation_refuse(e, node, "there is no such variable in this dimension");
  RAISE(x->term.monomial, variable, 1);
  x->term.number[0] = x->denominator = 1;
  x->degree = 1;
  return degree_fits(e->closure, node->where.column, 1);
}

static bool element_add(evaluation *e, void *terms, size_t count) {
  element *x = terms;
  running_sum sum;
  sum_start(&sum);
  bool ok = true;
  for (element *y = x; ok && y < x + count; y++) {
    sum_add(&sum, &y->term, y->denominator, rest_of(y));
    if (y->degree > x->degree) x->degree = y->degree;
    if (y->power > x->power) x->power = y->power;
    ok = terms_fit(e->closure, e->node->where.column, sum.total.count);
  }
  element_clear(e, x);
  x->term = ONE;
  x->denominator = 1;
  take_rest(x, sum_finish(&sum));
  return ok;
}

static bool element_negate(evaluation *e, void *value) {
  (void)e;
  number_scale(((element *)value)->term.number, -1, &FIELD);
  return true;
}

static bool element_multiply(evaluation *e, void *product, void *factor) {
  element *x = product, *y = factor;
  x->degree += y->degree;
  if (y->power > x->power) x->power = y->power;
  if (!degree_fits(e->closure, e->node->where.column, x->degree)) return false;
  monomial_multiply(&x->term.monomial, &y->term.monomial);
  if (!number_is_rational(y->term.number, &FIELD))
    number_multiply(x->term.number, y->term.number, &FIELD);
  else if (y->term.number[0] != 1)
    number_scale(x->term.number, y->term.number[0], &FIELD);
  integer_multiply(&x->denominator, y->denominator);
  if (!y->rest.terms) return true;
  if (x->rest.terms)
    return polynomial_multiply(&x->rest, &y->rest, e->closure, e->node->where.column);
  x->rest = y->rest;
  y->rest.terms = NULL;
  return true;
}

/* In characteristic 0, a power of a linear form has every monomial of its degree in the form's
   variables. Of any other power nothing is known beforehand. */
static size_t known_power_terms(const element *x, uint64_t n) {
  double count = 1;
  for (size_t i = 1; !CHARACTERISTIC && x->degree == 1 && i < rest_of(x)->count; i++)
    count = count * (double)(n + i) / (double)i;
  return count < 1e18 ? (size_t)count : SIZE_MAX;
}

static bool element_power(evaluation *e, void *value, uint64_t n) {
  element *x = value;
  workspace *w = e->closure;
  size_t column = e->node->where.column;
  if (!degree_fits(w, column, n) || !degree_fits(w, column, x->degree * n) ||
      !degree_fits(w, column, x->power * n) || !terms_fit(w, column, known_power_terms(x, n)))
    return false;
  x->degree *= n;
  x->power = x->power ? x->power * n : n;
  for (int i = 0; i < MONOMIAL_WORDS; i++) x->term.monomial.word[i] *= n;
  if (n == 0 || memcmp(x->term.number, ONE.number, sizeof ONE.number) != 0)
    number_power(x->term.number, n, &FIELD);
  integer base = x->denominator;
  x->denominator = 1;
  for (uint64_t i = 0; base != 1 && i < n; i++) integer_multiply(&x->denominator, base);
  integer_clear(&base);
  if (!x->rest.terms) return true;
  polynomial power = {duplicate(&ONE, 1, sizeof ONE), 1, 1};
  bool ok = true;
  for (; ok && n > 0; n--) ok = polynomial_multiply(&power, &x->rest, w, column);
  polynomial_clear(&x->rest);
  take_rest(x, power);
  return ok;
}

static bool element_is_zero(evaluation *e, const void *value) {
  (void)e;
  return number_is_zero(((const element *)value)->term.number, &FIELD);
}

static bool element_invert(evaluation *e, void *value) {
  (void)e;
  element *x = value;
  if (x->rest.terms || !monomial_equal(&x->term.monomial, &ONE.monomial)) return false;
  number_invert(x->term.number, &x->denominator, &FIELD);
  return true;
}

static const expression_ring POLYNOMIALS = {
    .size = sizeof(element),
    .clear = element_clear,
    .set_integer = element_set_integer,
    .set_root = element_set_root,
    .atom = element_set_variable,
    .add = element_add,
    .longest_sum = 1 << 10,
    .negate = element_negate,
    .multiply = element_multiply,
    .power = element_power,
    .is_zero = element_is_zero,
    .invert = element_invert,
    .atoms = CHARACTERISTIC ? "a number, Z(q) or a variable such as x1 or y1"
                            : "a number, E(n) or a variable such as x1 or y1",
    .units = "a number",
    .field = "the field of the group"};

/* Nearly every summand of a long polynomial is such as -12*x1^2*y3, and is read here at once. For
   any other, and for one past a limit, it returns false and leaves the work to the evaluator. */
static bool add_plain_term(running_sum *sum, const expression *node, size_t most_degree) {
  term plain = ONE;
  if (node->kind == EXPRESSION_NEGATIVE) {
    plain.number[0] = -1;
    node = node->operands[0];
  }
  if (node->kind != EXPRESSION_PRODUCT) return false;
  int64_t n;
  bool has_number = expression_is_digits(node->operands[0], &n);
  if (has_number) plain.number[0] *= n;
  uint64_t degree = 0;
  for (size_t i = has_number; i < node->count; i++) {
    const expression *factor = node->operands[i];
    bool is_power = factor->kind == EXPRESSION_POWER;
    n = 1;
    if (is_power && !expression_is_digits(factor->operands[1], &n)) return false;
    int variable = variable_of(is_power ? factor->operands[0] : factor);
    degree += (uint64_t)n;
    if (variable < 0 || variable == VARIABLES || degree > most_degree) return false;
    RAISE(plain.monomial, variable, n);
  }
  sum_add_integer(sum, &plain.monomial, plain.number[0]);
  return true;
}

static bool add_summand(running_sum *sum, const expression *node, workspace *w) {
  bool ok = add_plain_term(sum, node, w->settings->most_degree);
  if (!ok) {
    evaluation e = {&POLYNOMIALS, w, w->failure, .characteristic = CHARACTERISTIC};
    ring_elements room;
    element *x = (element *)ring_elements_init(&room, &e, 1);
    ok = w->settings->evaluate(&e, x, node);
    if (ok) sum_add(sum, &x->term, x->denominator, rest_of(x));
    ring_elements_clear(&room, &e);
  }
  return ok && terms_fit(w, node->where.column, sum->total.count);
}

/* Of text that is part of the program, which the user's limits do not concern. It is zero if the
   text has been damaged. */
static polynomial polynomial_from_text(const char *text, const workspace *w) {
  action_settings unlimited = {UINT16_MAX, SIZE_MAX, USUAL_NESTING, NULL, w->settings->evaluate};
  line_failure failure = {0};
  workspace *own = workspace_new(&unlimited);
  own->failure = &failure;
  arena memory = {0};
  place start = {0};
  const expression *tree = w->settings->parse(&memory, text, start, USUAL_NESTING, &failure);
  running_sum sum;
  sum_start(&sum);
  if (tree) add_summand(&sum, tree, own);
  arena_clear(&memory);
  workspace_free(own);
  return sum_finish(&sum);
}
