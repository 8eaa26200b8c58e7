/* A field's constants as kernels have them: the ring of runtime/ring/, and its prelude. */
#pragma once

#include "gen/algebra/exact/scalar.h"
#include "gen/compiler/emit/source.h"
#include "runtime/ring/field.h"

/* Describes the constants of a scalar field, with theta = E(n) or Z(q). A finite field has the
   modulus that finite_field_init gives it. */
void number_field_init(number_field *field, const scalar_field *scalars);

/* Frees the modulus and the embedding. Accepts a zeroed field. */
void number_field_clear(number_field *field);

/* Writes CHARACTERISTIC, DEGREE, MODULUS[] and the number_field FIELD. */
void emit_number_field(source *code, const number_field *field);

/* Writes MULTIPLY_NUMBERS(x, a, b), which sets x to a b in machine words and does not reduce modulo
   the characteristic. No word on the way is larger than PRODUCT_GROWTH times the largest of a times
   the largest of b, and the caller makes sure that this fits. */
void emit_unrolled_product(source *code, const number_field *field);
