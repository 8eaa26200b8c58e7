/* The inner loops, as calls to vector primitives. */
#pragma once

#include "runtime/vector/field/primitives.h"
#include "templates/field/scalar.h"

const field_primitives *primitives;

static uint64_t multiply_words(uint64_t a, uint64_t b) {
  return field_multiply((field_element)a, (field_element)b);
}

static uint64_t invert_word(uint64_t a) {
  return field_invert((field_element)a);
}

static const field_constants this_field = {
    .order = FIELD_ORDER,
    .characteristic = FIELD_CHARACTERISTIC,
    .word_over_p = UINT64_MAX / FIELD_CHARACTERISTIC,
    .degree = FIELD_DEGREE,
    .modulus = field_modulus,
    .multiply = multiply_words,
    .invert = invert_word,
#if FIELD_HAS_LOGARITHMS
    .logarithms = field_logarithms,
    .powers = field_powers,
#endif
#if FIELD_IS_PRIME && FIELD_ORDER > 256
    .prime_inverse = FIELD_PRIME_INVERSE,
#elif FIELD_IS_PRIME && FIELD_ORDER > 2 && FIELD_ORDER < 64
    .products = field_products,
#elif !FIELD_IS_PRIME && !FIELD_IS_BINARY && FIELD_ORDER < 256
    .products = field_products,
    .spreads = FIELD_SPREADS,
    .spread_order = FIELD_SPREAD_ORDER,
    .spread = field_spread,
    .fold = field_fold,
#elif !FIELD_IS_PRIME && FIELD_IS_BINARY
    .modulus_bits = FIELD_MODULUS_BITS,
#if FIELD_ORDER <= 256
    .nibble_products = field_nibble_products,
    .bit_matrices = field_bit_matrices,
#endif
#endif
};

#define matrix_scale(matrix, scalar) primitives->scale(matrix, scalar, &this_field)
#define matrix_add_multiple(target, addend, scalar) \
  primitives->add_multiple(target, addend, scalar, &this_field)
#define reduce_few_rows(e, first, end) primitives->reduce_few_rows(e, first, end, &this_field)
#define run_product(task) primitives->run_product(task, &this_field)
#define gather_columns primitives->gather_columns
#define erase_columns primitives->erase_columns
#define sort_rows primitives->sort_rows

static inline void matrix_product(field_matrix *c, const field_matrix *a, const field_matrix *b,
                                  product_mode mode) {
  primitives->product(c, a, b, mode, &this_field);
}
