/* Numbers in an expression: decimals, and the small fractions in which exponents are worked out. */
#pragma once

#include "runtime/buffer.h"
#include "runtime/expression/ring.h"

/* A fraction with more digits than this was rounded from something else, such as 1/3. */
enum { MOST_DECIMAL_DIGITS = 6, MOST_DECIMAL_EXPONENT = 400 };

/* Writes digits / 10^places in lowest terms, so that 0.5 has a meaning in characteristic 5. */
static inline void reduce_decimal(buffer *numerator, buffer *denominator, long places) {
  int64_t n = strtoll(numerator->data, NULL, 10), cofactor = 1;
  for (int prime = 2; prime <= 5; prime += 3)
    for (; places > 0 && n % prime == 0; places--, n /= prime) cofactor *= 10 / prime;
  numerator->length = 0;
  buffer_put_integer(numerator, n);
  buffer_put_integer(denominator, cofactor);
  for (; places > 0; places--) buffer_putc(denominator, '0');
}

/* The digits of a number such as 2.50e-1. The denominator stays empty if it is 1. */
static inline bool read_decimal(evaluation *e, buffer *numerator, buffer *denominator,
                                const expression *node) {
  const char *text = node->text;
  size_t whole = strspn(text, "0123456789"), end = strcspn(text, "eE");
  size_t decimals = end > whole ? end - whole - 1 : 0;
  long exponent = text[end] ? strtol(text + end + 1, NULL, 10) : 0;
  if (exponent > MOST_DECIMAL_EXPONENT || exponent < -MOST_DECIMAL_EXPONENT)
    return evaluation_refuse(e, node, "the exponent of %.48s is out of range", text);
  buffer_putc(numerator, '0');
  buffer_append(numerator, text, whole);
  buffer_append(numerator, text + end - decimals, decimals);
  exponent -= (long)decimals;
  for (; numerator->length > 1 && numerator->data[numerator->length - 1] == '0'; exponent++)
    numerator->length--;
  size_t significant = numerator->length - strspn(buffer_string(numerator), "0");
  if (exponent < 0 && significant > MOST_DECIMAL_DIGITS)
    return evaluation_refuse(e, node, "%.48s looks rounded; give it exactly, as in 1/3 or Sqrt(2)",
                             text);
  if (exponent < 0 && significant > 0) reduce_decimal(numerator, denominator, -exponent);
  for (; exponent > 0; exponent--) buffer_putc(numerator, '0');
  return true;
}

/* In lowest terms, with a positive denominator. Both parts are below 2^63 in size. */
typedef struct {
  int64_t numerator, denominator;
} small_fraction;

/* The closure of these operations is a flag, which they set when a number is too large. */
static inline bool fraction_overflows(evaluation *e) {
  *(bool *)e->closure = true;
  return evaluation_refuse(e, e->node, "this number is too large here: it must be below 2^63");
}

/* x = x a + b */
static inline bool fraction_scale(evaluation *e, int64_t *x, int64_t a, int64_t b) {
  if (a != 0 && llabs(*x) > (INT64_MAX - llabs(b)) / llabs(a)) return fraction_overflows(e);
  *x = *x * a + b;
  return true;
}

static inline bool fraction_reduce(small_fraction *x) {
  int64_t divisor = x->denominator;
  for (int64_t rest = llabs(x->numerator); rest != 0;) {
    int64_t next = divisor % rest;
    divisor = rest;
    rest = next;
  }
  x->numerator /= divisor;
  x->denominator /= divisor;
  return true;
}

static inline bool fraction_set(evaluation *e, void *number, const char *digits) {
  small_fraction *x = number;
  x->denominator = 1;
  for (; *digits; digits++)
    if (!fraction_scale(e, &x->numerator, 10, *digits - '0')) return false;
  return true;
}

static inline bool fraction_add(evaluation *e, void *terms, size_t count) {
  small_fraction *x = terms, *y = x + count - 1;
  return fraction_scale(e, &y->numerator, x->denominator, 0) &&
         fraction_scale(e, &x->numerator, y->denominator, y->numerator) &&
         fraction_scale(e, &x->denominator, y->denominator, 0) && fraction_reduce(x);
}

static inline bool fraction_multiply(evaluation *e, void *product, void *factor) {
  small_fraction *x = product, *y = factor;
  return fraction_scale(e, &x->numerator, y->numerator, 0) &&
         fraction_scale(e, &x->denominator, y->denominator, 0) && fraction_reduce(x);
}

static inline bool fraction_negate(evaluation *e, void *number) {
  return fraction_scale(e, &((small_fraction *)number)->numerator, -1, 0);
}

static inline bool fraction_invert(evaluation *e, void *number) {
  small_fraction *x = number;
  int64_t numerator = x->numerator;
  x->numerator = numerator < 0 ? -x->denominator : x->denominator;
  x->denominator = llabs(numerator);
  return numerator != 0 || evaluation_refuse(e, e->node, "division by zero");
}

/* Past 64 factors, a power has overflowed or repeats. */
static inline bool fraction_power(evaluation *e, void *number, uint64_t n) {
  small_fraction *x = number, base = *x;
  x->numerator = x->denominator = 1;
  for (n = n > 64 ? 64 + n % 2 : n; n > 0; n--)
    if (!fraction_multiply(e, x, &base)) return false;
  return true;
}

static const expression_ring SMALL_FRACTIONS = {.size = sizeof(small_fraction),
                                                .set_integer = fraction_set,
                                                .add = fraction_add,
                                                .negate = fraction_negate,
                                                .multiply = fraction_multiply,
                                                .power = fraction_power,
                                                .invert = fraction_invert,
                                                .atoms = "a number"};
