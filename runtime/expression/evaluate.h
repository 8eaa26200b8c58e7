/* The value of a syntax tree in any ring of ring.h:

     evaluation e = {.ring = &RING, .closure = algebra, .failure = failure};
     element x = {0};
     if (evaluate(&e, &x, tree)) ...

   The result must be a new element, and is fit to clear after a failure too. */
#pragma once

#include "runtime/expression/constants.h"

static inline bool evaluate_small_fraction(evaluation *e, small_fraction *x, const expression *node,
                                           bool *is_too_large) {
  evaluation inner = *e;
  inner.ring = &SMALL_FRACTIONS;
  inner.closure = is_too_large;
  *is_too_large = false;
  x->numerator = 0;
  if (evaluate(&inner, x, node)) return true;
  e->node = inner.node;
  return false;
}

static inline bool read_integer_node(evaluation *e, int64_t *n, const expression *node,
                                     bool is_exponent) {
  if (expression_is_digits(node, n)) return true;
  small_fraction x;
  bool is_too_large, ok = evaluate_small_fraction(e, &x, node, &is_too_large);
  *n = ok ? x.numerator : 0;
  if (ok)
    return x.denominator == 1 ||
           evaluation_expect(e, node, is_exponent ? "an integer as the exponent" : "an integer");
  if (!is_too_large || !is_exponent) return false;
  e->failure->status = 0;
  e->node = node;
  return line_refuse_limit(e->failure, node->where.column, "exponent", exponent_bound(e),
                           "the exponent is 2^63 or more");
}

/* An order, index or exponent, which is an integer in every characteristic. */
static inline bool evaluate_integer(evaluation *e, int64_t *n, const expression *node) {
  return read_integer_node(e, n, node, false);
}

static inline bool evaluate_exponent(evaluation *e, int64_t *n, const expression *node) {
  return read_integer_node(e, n, node, true);
}

static inline bool evaluate_inverse(evaluation *e, void *x, const expression *node) {
  const expression_ring *ring = e->ring;
  e->node = node;
  if (!ring->invert) return evaluation_refuse(e, node, "division is not possible here");
  if (ring->is_zero && ring->is_zero(e, x)) return evaluation_refuse(e, node, "division by zero");
  return operation_worked(e, ring->invert(e, x)) ||
         evaluation_refuse(e, node, "only %s can be inverted",
                           ring->units ? ring->units : "a scalar");
}

static inline bool divide_by_digits(evaluation *e, void *x, const char *digits,
                                    const expression *node) {
  ring_elements divisor;
  void *y = ring_elements_init(&divisor, e, 1);
  e->node = node;
  bool ok = operation_worked(e, e->ring->set_integer(e, y, digits)) &&
            evaluate_inverse(e, y, node) && operation_worked(e, e->ring->multiply(e, x, y));
  ring_elements_clear(&divisor, e);
  return ok;
}

static inline bool evaluate_number(evaluation *e, void *x, const expression *node) {
  const char *end = node->text;
  while (*end >= '0' && *end <= '9') end++;
  if (!*end) return operation_worked(e, e->ring->set_integer(e, x, node->text));
  buffer numerator = {0}, denominator = {0};
  bool ok = read_decimal(e, &numerator, &denominator, node) &&
            operation_worked(e, e->ring->set_integer(e, x, numerator.data)) &&
            (!denominator.data || divide_by_digits(e, x, denominator.data, node));
  buffer_clear(&numerator);
  buffer_clear(&denominator);
  return ok;
}

static inline bool evaluate_sum(evaluation *e, void *x, const expression *const *terms,
                                size_t count) {
  if (count == 1) return evaluate(e, x, terms[0]);
  bool is_flat = count <= e->ring->longest_sum, ok = true;
  size_t parts = is_flat ? count : 2, half = count / 2, size = e->ring->size;
  ring_elements summands;
  char *first = ring_elements_init(&summands, e, parts);
  for (size_t i = 0; is_flat && ok && i < count; i++) ok = evaluate(e, first + i * size, terms[i]);
  if (!is_flat)
    ok = evaluate_sum(e, first, terms, half) &&
         evaluate_sum(e, first + size, terms + half, count - half);
  if (ok) {
    e->node = terms[is_flat ? 0 : half];
    ok = operation_worked(e, e->ring->add(e, first, parts));
  }
  ring_move(e, x, first);
  ring_elements_clear(&summands, e);
  return ok;
}

/* The factors are still evaluated from the left, so that the first mistake is the one reported. */
static inline bool evaluate_from_right(evaluation *e, void *x, const expression *node) {
  size_t size = e->ring->size;
  ring_elements factors;
  char *first = ring_elements_init(&factors, e, node->count);
  bool ok = true;
  for (size_t i = 0; ok && i < node->count; i++)
    ok = evaluate(e, first + i * size, node->operands[i]);
  for (size_t i = node->count - 1; ok && i > 0; i--) {
    e->node = node;
    ok = operation_worked(e, e->ring->multiply(e, first + (i - 1) * size, first + i * size));
    if (e->ring->clear) e->ring->clear(e, first + i * size);
    factors.count = i;
  }
  ring_move(e, x, first);
  ring_elements_clear(&factors, e);
  return ok;
}

static inline bool evaluate_product(evaluation *e, void *x, const expression *node) {
  if (e->ring->multiplies_from_right) return evaluate_from_right(e, x, node);
  bool ok = evaluate(e, x, node->operands[0]);
  for (size_t i = 1; ok && i < node->count; i++) {
    ring_elements factor;
    ok = evaluate(e, ring_elements_init(&factor, e, 1), node->operands[i]);
    if (ok) {
      e->node = node->operands[i];
      ok = operation_worked(e, e->ring->multiply(e, x, factor.first));
    }
    ring_elements_clear(&factor, e);
  }
  return ok;
}

/* In an algebra, n products with the small base cost less than squaring large elements. */
static inline bool multiply_repeatedly(evaluation *e, void *x, uint64_t n) {
  if (!exponent_fits(e, n)) return false;
  ring_elements base;
  ring_move(e, ring_elements_init(&base, e, 1), x);
  bool ok = e->ring->set_integer(e, x, "1");
  for (; ok && n > 0; n--) ok = operation_worked(e, e->ring->multiply(e, x, base.first));
  ring_elements_clear(&base, e);
  return ok;
}

static inline bool evaluate_power(evaluation *e, void *x, const expression *node) {
  const expression_ring *ring = e->ring;
  const expression *base = node->operands[0];
  int64_t n;
  if (base->kind == EXPRESSION_CALL && ring->set_root && is_root_call(base) &&
      !(ring->claims && ring->claims(e, base)))
    return evaluate_exponent(e, &n, node->operands[1]) && evaluate_root(e, x, base, n);
  if (!evaluate(e, x, base) || !evaluate_exponent(e, &n, node->operands[1])) return false;
  if (n < 0 && !evaluate_inverse(e, x, node)) return false;
  uint64_t size = (uint64_t)(n < 0 ? -n : n);
  e->node = node;
  return size == 1 ||
         operation_worked(e, (ring->power ? ring->power : multiply_repeatedly)(e, x, size));
}

static inline bool evaluate_commutator(evaluation *e, void *x, const expression *list,
                                       const expression *subscript) {
  const char *usual = e->ring->usual_twist;
  if (subscript && usual && !subscript->parenthesized && expression_is_name(subscript, usual))
    subscript = NULL;
  ring_elements others;
  char *y = ring_elements_init(&others, e, 2), *twist = subscript ? y + e->ring->size : NULL;
  bool ok = evaluate(e, x, list->operands[0]) && evaluate(e, y, list->operands[1]) &&
            (!subscript || evaluate(e, twist, subscript));
  if (ok) {
    e->node = list;
    ok = operation_worked(e, e->ring->commutator(e, x, y, twist)) ||
         evaluation_refuse(e, subscript ? subscript : list, "this commutator has no meaning");
  }
  ring_elements_clear(&others, e);
  return ok;
}

static inline bool evaluate_atom(evaluation *e, void *x, const expression *node) {
  e->node = node;
  if (operation_worked(e, e->ring->atom && e->ring->atom(e, x, node))) return true;
  bool is_list = node->kind == EXPRESSION_LIST || node->kind == EXPRESSION_SUBSCRIPT;
  if (is_list && e->ring->commutator)
    return evaluation_refuse(e, node, "a commutator has two entries, as in [a, b]");
  return evaluation_expect(e, node, e->ring->atoms ? e->ring->atoms : "an element");
}

static inline bool evaluate_bracket(evaluation *e, void *x, const expression *node) {
  const expression *list = node->kind == EXPRESSION_SUBSCRIPT ? node->operands[0] : node;
  if (!e->ring->commutator || list->kind != EXPRESSION_LIST || list->count != 2)
    return evaluate_atom(e, x, node);
  return evaluate_commutator(e, x, list, list == node ? NULL : node->operands[1]);
}

static inline bool evaluate(evaluation *e, void *x, const expression *node) {
  const expression_ring *ring = e->ring;
  expression_kind kind = node->kind;
  e->node = node;
  if (kind == EXPRESSION_NAME || (ring->claims && ring->claims(e, node)))
    return evaluate_atom(e, x, node);
  if (kind == EXPRESSION_NUMBER) return evaluate_number(e, x, node);
  if (kind == EXPRESSION_POWER) return evaluate_power(e, x, node);
  if (kind == EXPRESSION_PRODUCT) return evaluate_product(e, x, node);
  if (kind == EXPRESSION_SUM) return evaluate_sum(e, x, node->operands, node->count);
  if (kind == EXPRESSION_RECIPROCAL)
    return evaluate(e, x, node->operands[0]) && evaluate_inverse(e, x, node);
  if (kind == EXPRESSION_NEGATIVE) {
    if (!evaluate(e, x, node->operands[0])) return false;
    e->node = node;
    return operation_worked(e, ring->negate(e, x));
  }
  if (kind != EXPRESSION_CALL) return evaluate_bracket(e, x, node);
  if (ring->set_root && evaluate_constant(e, x, node)) return true;
  return !e->failure->status && evaluate_atom(e, x, node);
}
