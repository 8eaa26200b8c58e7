/* The algebra as a ring for the evaluator. Its elements are fractions, and its closure is a
   calculator. An operation that the budget stops is reported by `work_goes_on`. */
#pragma once

#include "runtime/expression/evaluate.h"
#include "templates/cherednik/algebra/calculator.h"

static inline algebra *algebra_of(const evaluation *e) {
  return ((const calculator *)e->closure)->h;
}

static bool work_goes_on(evaluation *e) {
  if (!algebra_of(e)->budget->stop) return true;
  if (e->failure->status) return false;
  evaluation_refuse(e, e->node,
                    "this is past a limit of the program; emit it again with a higher --limit");
  e->failure->status = LINE_PAST_LIMIT;
  return false;
}

static void ring_clear(evaluation *e, void *x) {
  (void)e;
  fraction_clear(x);
}

static bool ring_set_integer(evaluation *e, void *result, const char *digits) {
  (void)e;
  fraction *x = result;
  integer number[DEGREE] = {integer_read(&digits)};
  x->numerator = number_element(number, 1);
  return true;
}

/* Where the Conway polynomial is not known, only the host finds the roots in the prime field. */
static bool ring_set_root(evaluation *e, void *result, uint64_t order, uint64_t exponent) {
  calculator *c = e->closure;
  fraction *x = result;
  integer number[DEGREE] = {0};
  if (number_set_root(number, order, &FIELD)) {
    if (exponent != 1) number_power(number, exponent, &FIELD);
    x->numerator = number_element(number, 1);
    return true;
  }
  if (CHARACTERISTIC == 0 || !c->host) return false;
  char text[64];
  snprintf(text, sizeof text, "E(%llu)^%llu", (unsigned long long)order,
           (unsigned long long)exponent);
  ask_host(c, x, text);
  normalize_fraction(c->h, x);
  return true;
}

/* The letter of a name such as x1, y2, g1 or s12, or else 0. */
static char indexed_letter(const char *name, int64_t *index) {
  const char prefix[] = {*name, '\0'};
  bool is_letter = *name == 'x' || *name == 'y' || *name == 'g' || *name == 's';
  return is_letter && text_is_indexed(name, prefix, index) ? *name : 0;
}

static bool set_indexed(evaluation *e, element *x, char letter, int64_t index) {
  int count = RANK;
  if (letter == 'g') count = GENERATORS;
  if (letter == 's') count = REFLECTIONS;
  if (index < 1 || index > count)
    return evaluation_refuse(e, e->node, "there is no %s; the last is %c%d", e->node->text, letter,
                             count);
  if (letter == 's')
    *x = variable_times_group(algebra_of(e), -1, REFLECTION[index]);
  else if (letter == 'g')
    *x = algebra_generator(algebra_of(e), 2 * RANK + (int)index - 1);
  else
    *x = algebra_generator(algebra_of(e), (letter == 'y' ? RANK : 0) + (int)index - 1);
  return true;
}

static bool ring_atom(evaluation *e, void *result, const expression *node) {
  const calculator *c = e->closure;
  fraction *x = result;
  if (node->kind != EXPRESSION_NAME) return false;
  int64_t index;
  char letter = indexed_letter(node->text, &index);
  if (letter) return set_indexed(e, &x->numerator, letter, index);
  size_t position = find_name(c, node->text);
  if (position != SIZE_MAX) {
    *x = fraction_copy(&c->values[position].value);
    return true;
  }
  if (CHARACTERISTIC > 0 && DEGREE > 1 && expression_is_name(node, "modulus_root")) {
    integer theta[DEGREE] = {1};
    number_shift(theta, &FIELD);
    x->numerator = number_element(theta, 1);
    return true;
  }
  return evaluation_refuse(
      e, node, "unknown name %.60s; the algebra has x1, y1, g1, s1, eu, t, %s and the like",
      node->text, VALUE_NAMES[FIRST_COORDINATE]);
}

/* If the two denominators have the ratio p / q in lowest terms, then a common one is q times x's.
 */
static void add_fraction(calculator *c, fraction *x, fraction *y) {
  algebra *h = c->h;
  fraction ratio = {denominator_of(x), element_copy(&y->denominator)};
  bring_to_lowest_terms(c, &ratio);
  multiply_by_denominator(h, &x->numerator, &ratio.denominator);
  multiply_by_denominator(h, &y->numerator, &ratio.numerator);
  divide_by_denominator(h, x, &ratio.denominator);
  element_replace(&x->numerator, element_combine(h->budget, &x->numerator, &y->numerator, 1));
  fraction_clear(&ratio);
}

static bool ring_add(evaluation *e, void *summands, size_t count) {
  fraction *terms = summands, total = {ZERO, ZERO};
  size_t expected = 0;
  for (size_t i = 0; i < count; i++)
    if (terms[i].numerator.count > expected) expected = terms[i].numerator.count;
  sum s = sum_start(algebra_of(e)->budget, expected + count);
  for (size_t i = 0; i < count; i++)
    if (terms[i].denominator.count == 0) sum_add_signed(&s, &terms[i].numerator, 1, UNIT_KEY);
  total.numerator = sum_finish(&s);
  for (size_t i = 0; i < count; i++)
    if (terms[i].denominator.count > 0) add_fraction(e->closure, &total, &terms[i]);
  fraction_clear(&terms[0]);
  terms[0] = total;
  return true;
}

static bool ring_negate(evaluation *e, void *operand) {
  element *x = &((fraction *)operand)->numerator;
  element_replace(x, element_combine(algebra_of(e)->budget, &ZERO, x, -1));
  return true;
}

static bool ring_multiply(evaluation *e, void *left, void *right) {
  algebra *h = algebra_of(e);
  fraction *x = left, *y = right;
  element_replace(&x->numerator, product(h, &x->numerator, &y->numerator));
  if (y->denominator.count > 0) divide_by_denominator(h, x, &y->denominator);
  return true;
}

static bool ring_commutator(evaluation *e, void *left, void *right, void *twist) {
  algebra *h = algebra_of(e);
  fraction *x = left, *y = right;
  if (twist) return false;
  element_replace(&x->numerator, commutator(h, &x->numerator, &y->numerator));
  divide_by_denominator(h, x, &y->denominator);
  return true;
}

static bool ring_power(evaluation *e, void *base, uint64_t n) {
  algebra *h = algebra_of(e);
  fraction *x = base;
  if ((x->denominator.count > 0 || has_variables(&x->numerator)) && !exponent_fits(e, n))
    return false;
  element_replace(&x->numerator, power(h, &x->numerator, n));
  if (x->denominator.count > 0) element_replace(&x->denominator, power(h, &x->denominator, n));
  return true;
}

static bool ring_is_zero(evaluation *e, const void *x) {
  (void)e;
  return ((const fraction *)x)->numerator.count == 0;
}

static void set_group_parts(element *a, uint32_t g) {
  for (size_t i = 0; i < a->count; i++) a->terms[i].key = with_group(a->terms[i].key, g);
}

static bool ring_invert(evaluation *e, void *operand) {
  fraction *x = operand;
  uint32_t g = GROUP_OF(x->numerator.terms[0].key);
  for (const term *at = x->numerator.terms; at != TERMS_END(&x->numerator); at++)
    if (!keys_equal(key_without(at->key, PARAMETER_MASK), with_group(UNIT_KEY, g))) return false;
  if (x->denominator.count == 0 && !has_variables(&x->numerator)) {
    element_replace(&x->numerator, leading_inverse(algebra_of(e), &x->numerator));
  } else {
    fraction inverse = {denominator_of(x), x->numerator};
    element_clear(&x->denominator);
    set_group_parts(&inverse.denominator, 0);
    bring_to_lowest_terms(e->closure, &inverse);
    *x = inverse;
  }
  set_group_parts(&x->numerator, INVERSE[g]);
  return true;
}

static const expression_ring ALGEBRA_RING = {.size = sizeof(fraction),
                                             .clear = ring_clear,
                                             .set_integer = ring_set_integer,
                                             .set_root = ring_set_root,
                                             .atom = ring_atom,
                                             .add = ring_add,
                                             .longest_sum = 256,
                                             .negate = ring_negate,
                                             .multiply = ring_multiply,
                                             .power = ring_power,
                                             .is_zero = ring_is_zero,
                                             .invert = ring_invert,
                                             .commutator = ring_commutator,
                                             .goes_on = work_goes_on,
                                             .atoms = "an element of the algebra",
                                             .units = "a scalar times a group element"};

static evaluation evaluation_start(calculator *c, line_failure *failure) {
  evaluation e = {.ring = &ALGEBRA_RING,
                  .closure = c,
                  .failure = failure,
                  .characteristic = CHARACTERISTIC,
                  .most_exponent = c->h->budget->most_exponent,
                  .quote = c->host ? c->host->quote : NULL};
  return e;
}
