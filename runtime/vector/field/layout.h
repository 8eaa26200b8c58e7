/* How this field's rows lie in memory, and the widest unit that the machine moves them in. */
#pragma once

#include "runtime/field_storage.h"
#include "runtime/isa.h"
#include "runtime/modular.h"
#include "runtime/vector/field/tasks.h"

#define ENTRY_BITS (FIELD_ORDER_BOUND == 2 ? 1 : 8 * (int)sizeof(field_element))
#define LINE_COLUMNS (8 * FIELD_LINE / ENTRY_BITS)

#ifdef __TINYC__
#define ALWAYS_INLINE static inline
#define NEVER_INLINE static
#define PREFETCH(address) (void)0
#define MAY_ALIAS
#else
#define ALWAYS_INLINE static inline __attribute__((always_inline))
#define NEVER_INLINE static __attribute__((noinline, unused))
#define PREFETCH(address) __builtin_prefetch(address)
#define MAY_ALIAS __attribute__((may_alias))
#endif

/* With a sanitizer's checks, unrolled loops would take several times as long to compile. */
#if defined(__TINYC__) || defined(__SANITIZE_ADDRESS__)
#define UNROLLED
#else
#define UNROLLED _Pragma("GCC unroll 16")
#endif

/* The kernel is compiled with -O1, which takes two thirds of the time and costs only the product:
   gcc then fails to keep its sums in registers. */
#if defined(__OPTIMIZE__) && !defined(__clang__) && !defined(__SANITIZE_ADDRESS__)
#define FULLY_OPTIMIZED NEVER_INLINE __attribute__((optimize("O2"), flatten))
#else
#define FULLY_OPTIMIZED NEVER_INLINE
#endif

/* The fields whose arithmetic fits the lanes of a vector register. */
#define HAS_VECTORS (ISA_AVX2 && FIELD_PRIME_BITS <= 52)

#define IS_WIDE_ODD_EXTENSION (!FIELD_IS_PRIME && !FIELD_IS_BINARY && FIELD_ORDER_BOUND > 256)

#if HAS_VECTORS
#include "runtime/vector/field/vector.h"
#else
typedef uint64_t MAY_ALIAS vector;
#endif

#define VECTOR_COLUMNS (8 * (int)sizeof(vector) / ENTRY_BITS)

/* How many vectors hold this many entries. */
static inline size_t vectors_for(size_t columns) {
  return (columns + VECTOR_COLUMNS - 1) / VECTOR_COLUMNS;
}

static inline field_element row_entry(const void *row, size_t column) {
#if FIELD_ORDER_BOUND == 2
  return ((const uint8_t *)row)[column / 8] >> column % 8 & 1;
#else
  return ((const field_element *)row)[column];
#endif
}

#if !FIELD_IS_BINARY && FIELD_ORDER_BOUND < (FIELD_IS_PRIME ? 64 : 256)
/* The scalar times each element. */
static inline const uint8_t *products_with(field_element scalar) {
  return (const uint8_t *)field_products + scalar * field_row_size(FIELD_ORDER, 8);
}
#endif

static inline size_t smaller(size_t a, size_t b) {
  return a < b ? a : b;
}
