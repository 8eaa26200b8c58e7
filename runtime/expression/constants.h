/* GAP's constants, in any ring that has roots of unity: E(n), Z(q), Z(p, k), Sqrt(r), ER(n), EI(n),
   EB(n), ZmodpZObj(a, p), One(a) and Zero(a). It is a part of evaluate.h. */
#pragma once

#include "runtime/expression/numbers.h"

static inline bool evaluate(evaluation *e, void *x, const expression *node);
static inline bool evaluate_integer(evaluation *e, int64_t *n, const expression *node);
static inline bool evaluate_small_fraction(evaluation *e, small_fraction *x, const expression *node,
                                           bool *is_too_large);
static inline bool divide_by_digits(evaluation *e, void *x, const char *digits,
                                    const expression *node);

static inline bool calls_one_of(const expression *node, const char *functions, size_t count) {
  return node->kind == EXPRESSION_CALL && node->count == count &&
         is_one_of(node->text, strlen(node->text), functions);
}

static inline bool is_root_call(const expression *node) {
  return calls_one_of(node, "E Z RootOfUnity", 1) || calls_one_of(node, "Z", 2);
}

static inline bool refuse_outside_field(evaluation *e, const expression *call) {
  expression_excerpt excerpt;
  return evaluation_refuse(e, call, "%s does not lie in %s", evaluation_quote(&excerpt, e, call),
                           e->ring->field ? e->ring->field : "the field");
}

static inline bool set_root_for(evaluation *e, void *x, uint64_t order, uint64_t exponent,
                                const expression *call) {
  e->node = call;
  return operation_worked(e, e->ring->set_root(e, x, order, exponent)) ||
         refuse_outside_field(e, call);
}

/* The q of Z(q), Z(p, k) or GF(q), which must be a power of the characteristic. */
static inline bool read_field_size(evaluation *e, int64_t *size, const expression *call) {
  expression power = *call;
  power.kind = EXPRESSION_POWER;
  bool ok = evaluate_integer(e, size, call->count == 2 ? &power : call->operands[0]);
  if (e->node == &power) e->node = call;
  int64_t p = (int64_t)e->characteristic, rest = *size;
  while (p && rest > p && rest % p == 0) rest /= p;
  return ok && ((p && rest == p) || refuse_outside_field(e, call));
}

/* The exponent may have any size, since it is reduced first. */
static inline bool evaluate_root(evaluation *e, void *x, const expression *call, int64_t exponent) {
  int64_t order;
  if (*call->text == 'Z') {
    if (!read_field_size(e, &order, call)) return false;
    order--;
  } else if (!evaluate_integer(e, &order, call->operands[0]) || order <= 0) {
    return evaluation_expect(e, call->operands[0], "a positive order for the root of unity");
  }
  exponent %= order;
  return set_root_for(e, x, (uint64_t)order, (uint64_t)(exponent < 0 ? exponent + order : exponent),
                      call);
}

static inline bool set_small_integer(evaluation *e, void *x, int64_t n) {
  char digits[24];
  snprintf(digits, sizeof digits, "%lld", llabs(n));
  return operation_worked(e,
                          e->ring->set_integer(e, x, digits) && (n >= 0 || e->ring->negate(e, x)));
}

/* x = x (E(n)^(shift + 0^2) + ... + E(n)^(shift + (count - 1)^2)), with each square times `step`.
 */
static inline bool multiply_by_roots(evaluation *e, void *x, uint64_t n, uint64_t count,
                                     uint64_t shift, uint64_t step, const expression *call) {
  ring_elements pair;
  char *total = ring_elements_init(&pair, e, 2), *root = total + e->ring->size;
  bool ok = set_root_for(e, total, n, shift % n, call);
  for (uint64_t k = 1; ok && k < count; k++) {
    ring_elements next;
    ok = set_root_for(e, ring_elements_init(&next, e, 1), n, (shift + step * k * k) % n, call);
    ring_move(e, root, next.first);
    ring_elements_clear(&next, e);
    ok = ok && operation_worked(e, e->ring->add(e, total, 2));
  }
  ok = ok && operation_worked(e, e->ring->multiply(e, x, total));
  ring_elements_clear(&pair, e);
  return ok;
}

/* Gauss's sum of the E(p)^(k^2) is the square root of p if p = 1 mod 4, and i times it otherwise.
   The square root of 2 is E(8)^-1 + E(8). */
static inline bool set_square_root(evaluation *e, void *x, int64_t square, const expression *call) {
  uint64_t rest = (uint64_t)llabs(square), outside = square != 0, quarter_turns = square < 0;
  for (uint64_t d = 2; d * d <= rest; d++)
    for (; rest % (d * d) == 0; rest /= d * d) outside *= d;
  bool has_two = rest > 0 && rest % 2 == 0, ok = set_small_integer(e, x, (int64_t)outside);
  if (has_two) rest /= 2;
  for (uint64_t p = 3; ok && rest > 1; p += 2) {
    if (p * p > rest) p = rest;
    if (rest % p) continue;
    rest /= p;
    quarter_turns += p % 4 == 3 ? 3 : 0;
    ok = multiply_by_roots(e, x, p, p, 0, 1, call);
  }
  if (!ok || has_two) return ok && multiply_by_roots(e, x, 8, 2, 2 * quarter_turns + 7, 2, call);
  if (quarter_turns % 2) return multiply_by_roots(e, x, 4, 1, quarter_turns, 0, call);
  return quarter_turns % 4 == 0 || operation_worked(e, e->ring->negate(e, x));
}

/* Sqrt(a/b) = Sqrt(ab)/b, EI(n) = Sqrt(-n), and EB(n) = (-1 + Sqrt(+-n))/2 with +-n = 1 mod 4. */
static inline bool evaluate_square_root(evaluation *e, void *x, const expression *call) {
  const expression *argument = call->operands[0];
  small_fraction square;
  bool is_too_large, is_gauss = calls_one_of(call, "EB", 1),
                     is_imaginary = calls_one_of(call, "EI", 1);
  if (!evaluate_small_fraction(e, &square, argument, &is_too_large)) return false;
  int64_t a = square.numerator, b = square.denominator;
  if ((double)llabs(a) * (double)b > 1e14)
    return evaluation_refuse(e, argument, "this is too large for a square root");
  if ((is_gauss || is_imaginary) && (a <= 0 || b != 1 || (is_gauss && a % 2 == 0)))
    return evaluation_expect(e, argument,
                             is_gauss ? "an odd positive integer" : "a positive integer");
  if (is_imaginary || (is_gauss && a % 4 == 3)) a = -a;
  ring_elements pair;
  char *root = ring_elements_init(&pair, e, 2), digits[24];
  e->node = call;
  bool ok = set_square_root(e, root, a * b, call);
  if (ok && is_gauss)
    ok = set_small_integer(e, root + e->ring->size, -1) &&
         operation_worked(e, e->ring->add(e, root, 2));
  ring_move(e, x, root);
  ring_elements_clear(&pair, e);
  snprintf(digits, sizeof digits, "%lld", is_gauss ? 2 : (long long)b);
  return ok && ((b == 1 && !is_gauss) || divide_by_digits(e, x, digits, call));
}

/* One(a) and Zero(a), of a field or of an element. */
static inline bool evaluate_unit(evaluation *e, void *x, const expression *call) {
  const expression *of = call->operands[0];
  int64_t size;
  bool ok = of->kind == EXPRESSION_NAME &&
            is_one_of(of->text, strlen(of->text), "Rationals Integers Q QQ Z ZZ");
  if (calls_one_of(of, "GF", 1) || calls_one_of(of, "GF", 2)) {
    ok = read_field_size(e, &size, of);
  } else if (!ok) {
    ring_elements unused;
    ok = evaluate(e, ring_elements_init(&unused, e, 1), of);
    ring_elements_clear(&unused, e);
  }
  return ok && set_small_integer(e, x, *call->text == 'O');
}

static inline bool evaluate_residue(evaluation *e, void *x, const expression *call) {
  int64_t residue, p;
  if (!evaluate_integer(e, &residue, call->operands[0]) ||
      !evaluate_integer(e, &p, call->operands[1]))
    return false;
  if (p <= 0 || (uint64_t)p != e->characteristic) return refuse_outside_field(e, call);
  return set_small_integer(e, x, residue);
}

/* Returns false with no failure if the call is no constant. */
static inline bool evaluate_constant(evaluation *e, void *x, const expression *call) {
  if (is_root_call(call)) return evaluate_root(e, x, call, 1);
  if (calls_one_of(call, "Sqrt sqrt ER EI EB", 1)) return evaluate_square_root(e, x, call);
  if (calls_one_of(call, "One Zero", 1)) return evaluate_unit(e, x, call);
  return calls_one_of(call, "ZmodpZObj ZmodnZObj", 2) && evaluate_residue(e, x, call);
}
