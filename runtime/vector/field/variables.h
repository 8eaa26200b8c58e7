/* Stands in for a kernel's prelude, so that loops.h serves every field of one kind up to
   FIELD_ORDER_BOUND. */
#pragma once

#include "runtime/modular.h"
#include "runtime/vector/field/digit_sums.h"
#include "runtime/vector/field/primitives.h"

/* Each primitive begins by copying its argument here. Nothing points to the copy, so the compiler
   knows that no store to a matrix changes it, and keeps the constants in registers. */
static _Thread_local field_constants current;

#define FIELD_IS_VARIABLE 1
#define FIELD_HAS_LOGARITHMS (!FIELD_IS_PRIME && FIELD_ORDER_BOUND <= 1 << 16)
#define FIELD_ORDER current.order
#define FIELD_CHARACTERISTIC current.characteristic
#define FIELD_DEGREE current.degree
#define FIELD_PRIME_INVERSE current.prime_inverse
#define FIELD_WORD_OVER_P current.word_over_p
#define FIELD_MODULUS_BITS current.modulus_bits
#define FIELD_SPREADS (current.spreads == 1 ? 1 : 2)
#define FIELD_SPREAD_ORDER current.spread_order
#define field_modulus current.modulus
#define field_logarithms ((const field_element *)current.logarithms)
#define field_powers ((const field_element *)current.powers)
#define field_products current.products
#define field_nibble_products current.nibble_products
#define field_spread current.spread
#define field_fold current.fold
#define field_bit_matrices current.bit_matrices

#if FIELD_ORDER_BOUND <= 1 << 8
typedef uint8_t field_element;
#elif FIELD_ORDER_BOUND <= 1 << 16
typedef uint16_t field_element;
#elif FIELD_ORDER_BOUND <= 1ULL << 32
typedef uint32_t field_element;
#else
typedef uint64_t field_element;
#endif

#if FIELD_HAS_LOGARITHMS
#include "runtime/vector/field/logarithms.h"
#else
static inline field_element field_multiply(field_element a, field_element b) {
  if (!FIELD_IS_PRIME) return (field_element)current.multiply(a, b);
  if (sizeof a < 8) return (field_element)((uint64_t)a * b % FIELD_CHARACTERISTIC);
  return (field_element)multiply_mod(a, b, FIELD_CHARACTERISTIC);
}
#endif

#if FIELD_IS_BINARY || !FIELD_HAS_LOGARITHMS
static inline field_element field_add(field_element a, field_element b) {
  if (FIELD_IS_BINARY) return a ^ b;
  if (FIELD_IS_PRIME) return (field_element)add_mod(a, b, FIELD_CHARACTERISTIC);
  return (field_element)add_digits(a, b, FIELD_CHARACTERISTIC);
}

static inline field_element field_negate(field_element a) {
  if (FIELD_IS_BINARY) return a;
  if (FIELD_IS_PRIME) return (field_element)subtract_mod(0, a, FIELD_CHARACTERISTIC);
  return (field_element)negate_digits(a, FIELD_CHARACTERISTIC);
}
#endif

static inline field_element field_subtract(field_element a, field_element b) {
  return field_add(a, field_negate(b));
}

static inline field_element field_invert(field_element a) {
  return (field_element)current.invert(a);
}
