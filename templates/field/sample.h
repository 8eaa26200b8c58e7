/* The prelude of a small field, so that the templates compile on their own: GF(5), unless a file
   of templates/field/lint has chosen another. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifndef FIELD_ORDER
#define FIELD_ORDER 5ULL
#define FIELD_CHARACTERISTIC 5ULL
#define FIELD_DEGREE 1
#endif

#define FIELD_ORDER_BOUND FIELD_ORDER
#define FIELD_DEGREE_BOUND FIELD_DEGREE
#define FIELD_IS_VARIABLE 0
#define FIELD_IS_PRIME (FIELD_DEGREE == 1)
#define FIELD_IS_BINARY (FIELD_ORDER % 2 == 0)
#define FIELD_HAS_LOGARITHMS (FIELD_ORDER <= (FIELD_DEGREE == 1 ? 256 : 65536))
#define FIELD_MODULUS_BITS 7ULL
#define FIELD_PRIME_BITS \
  (FIELD_CHARACTERISTIC > 1ULL << 32 ? 40 : FIELD_CHARACTERISTIC > 1 << 30 ? 31 : 3)
#define FIELD_RECIPROCAL 1ULL
#define FIELD_PRIME_INVERSE 1ULL
#define FIELD_SPREADS 1
#define FIELD_SPREAD_ORDER 25

#if FIELD_ORDER <= 1 << 8
typedef uint8_t field_element;
#elif FIELD_ORDER <= 1 << 16
typedef uint16_t field_element;
#elif FIELD_ORDER <= 1ULL << 32
typedef uint32_t field_element;
#else
typedef uint64_t field_element;
#endif

extern const uint64_t field_modulus[FIELD_DEGREE + 1], field_bit_matrices[];
extern const field_element field_logarithms[], field_powers[], field_small_inverses[256];
extern const uint8_t field_products[][64], field_nibble_products[][32];
extern const uint8_t field_spread[][256], field_fold[][256];
