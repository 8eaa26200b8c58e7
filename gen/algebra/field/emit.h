/* Puts one finite field into a kernel or a standalone program, with its constants folded in. The
   code needs only libc. Call one of these, once for a source. A template that uses the field is
   linted by including templates/field/sample.h, and then templates/field/scalar.h or
   templates/field/algebra.h, from its own sample.h. */
#pragma once

#include "gen/algebra/exact/finite_field.h"
#include "gen/compiler/emit/source.h"

/* Defines FIELD_CHARACTERISTIC, FIELD_DEGREE, FIELD_ORDER, field_modulus[FIELD_DEGREE + 1], the
   narrowest unsigned type field_element, and on it field_add, field_subtract, field_negate,
   field_multiply, field_invert, field_power and field_from_integer. Elements are numbered as in
   finite_field.h. */
void field_emit_scalars(source *code, const finite_field *field);

/* The same, with the matrices of templates/field/interface.h and the products, echelon forms,
   kernels and spinning that templates/field/algebra.h lists. */
void field_emit_algebra(source *code, const finite_field *field);
