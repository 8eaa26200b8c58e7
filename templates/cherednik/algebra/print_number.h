/* Coefficients in GAP's syntax, exactly as weylc prints them everywhere. */
#pragma once

#include <pthread.h>

#include "templates/cherednik/algebra/element.h"

#if IS_FINITE

static inline uint64_t residue_of(integer a) {
  return (uint64_t)(a < 0 ? a + CHARACTERISTIC : a);
}

#if PRINTS_LOGARITHMS

static inline uint32_t number_code(const integer *number) {
  uint32_t code = 0;
  for (int k = DEGREE; k-- > 0;) code = code * CHARACTERISTIC + (uint32_t)residue_of(number[k]);
  return code;
}

static uint32_t logarithms[FIELD_SIZE]; /* from 1 to q - 1 */

static void find_logarithms(void) {
  integer power[DEGREE] = {1}, previous[DEGREE];
  for (uint32_t n = 1; n < FIELD_SIZE; n++) {
    memcpy(previous, power, sizeof power);
    MULTIPLY_NUMBERS(power, previous, FIELD_GENERATOR);
    for (int k = 0; k < DEGREE; k++) integer_reduce(&power[k], CHARACTERISTIC);
    logarithms[number_code(power)] = n;
  }
}

static uint32_t logarithm(const integer *number) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, find_logarithms);
  return logarithms[number_code(number)] % (FIELD_SIZE - 1);
}

/* A power of the generator of the least subfield that has the number. */
static void print_number(buffer *out, const integer *number, integer denominator) {
  (void)denominator;
  uint32_t exponent = logarithm(number), size = CHARACTERISTIC;
  int degree = 1;
  for (; DEGREE % degree || exponent % ((FIELD_SIZE - 1) / (size - 1)); degree++)
    size *= CHARACTERISTIC;
  exponent /= (FIELD_SIZE - 1) / (size - 1);
  buffer_printf(out, degree > 1 ? "Z(%d^%d)" : "Z(%d)", (int)CHARACTERISTIC, degree);
  if (exponent != 1) buffer_printf(out, "^%u", (unsigned)exponent);
}

#else

static void print_number(buffer *out, const integer *number, integer denominator) {
  (void)denominator;
  size_t start = out->length;
  for (int k = 0; k < DEGREE; k++) {
    if (number[k] == 0) continue;
    if (out->length > start) buffer_putc(out, '+');
    if (number[k] != 1) buffer_printf(out, "%llu*", (unsigned long long)residue_of(number[k]));
    buffer_puts(out, THETA_POWER_NAMES[k]);
  }
}

#endif
#else

/* The absolute value of a / b times the root with this name, which may be 1. */
static void print_multiple(buffer *out, integer a, integer b, const char *name) {
  bool has_root = *name != '1';
  if (integer_print_fraction(out, a, b, has_root) && has_root) buffer_putc(out, '*');
  if (has_root) buffer_puts(out, name);
}

/* Whether the number is a positive multiple of the root, whose coefficient `lead` is not zero. */
static bool is_multiple_of_root(const integer *number, const int64_t *root, int lead) {
  bool is_multiple = integer_sign(number[lead]) == integer_sign(root[lead]);
  for (int k = 0; is_multiple && k < DEGREE; k++) {
    integer difference = integer_product(number[k], root[lead]);
    integer_add_product(&difference, number[lead], -root[k]);
    is_multiple = integer_sign(difference) == 0;
    integer_clear(&difference);
  }
  return is_multiple;
}

static bool print_root_multiple(buffer *out, const integer *number, integer denominator) {
  int lead = 0;
  while (lead + 1 < DEGREE && number[lead] == 0) lead++;
  for (int r = 0; r < ROOT_COUNT; r++) {
    if (!is_multiple_of_root(number, ROOTS[r], lead)) continue;
    const char *name = ROOT_NAMES[r];
    if (*name == '-') buffer_putc(out, *name++);
    integer below = integer_product(denominator, llabs(ROOTS[r][lead]));
    print_multiple(out, number[lead], below, name);
    integer_clear(&below);
    return true;
  }
  return false;
}

static void print_root_sum(buffer *out, const integer *coordinates, int first, int end,
                           integer denominator) {
  for (int b = first, printed = 0; b < end; b++) {
    int sign = integer_sign(coordinates[b - first]);
    if (sign == 0) continue;
    if (printed++ || sign < 0) buffer_putc(out, sign < 0 ? '-' : '+');
    print_multiple(out, coordinates[b - first], denominator, BASIS_NAMES[b]);
  }
}

/* The rows of a subfield are linear forms: first some that vanish exactly on it, whose names are
   empty, and then the coordinates in its Zumbroich basis. The last subfield has every number. */
static bool print_in_subfield(buffer *out, const integer *number, integer denominator, int field) {
  integer coordinates[WIDEST_BASIS] = {0};
  int first = SUBFIELD_STARTS[field], end = SUBFIELD_STARTS[field + 1];
  for (int b = first; b < end; b++) {
    integer *value = &coordinates[b - first];
    for (int k = 0; k < DEGREE; k++) integer_add_product(value, number[k], BASIS_FORMS[b][k]);
    integer_shrink(value);
    if (*BASIS_NAMES[b]) continue;
    if (*value) return integer_clear(value), false;
    first++;
  }
  print_root_sum(out, coordinates, first, end, denominator);
  for (int b = first; b < end; b++) integer_clear(&coordinates[b - first]);
  return true;
}

static void print_number(buffer *out, const integer *number, integer denominator) {
  if (print_root_multiple(out, number, denominator)) return;
  int field = 0;
  while (field < SUBFIELDS && !print_in_subfield(out, number, denominator, field)) field++;
}

#endif
