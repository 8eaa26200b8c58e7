/* One step of the MeatAxe: a proper submodule, or a proof that there is none. */
#pragma once

#include "gen/algebra/field/polynomial.h"
#include "gen/areas/module/module.h"
#include "gen/base/limit.h"

extern const limit meataxe_attempt_limit;

/* On a simple module, polynomial(word) has a kernel whose dimension is the polynomial's degree. */
typedef struct {
  algebra_word word;
  field_polynomial polynomial; /* irreducible */
} norton_witness;

/* The module is not zero. If it is simple, the submodule is zero and the witness is made; clear its
   polynomial, and the submodule, in either case. Fails only at the limit on attempts, or if it is
   cancelled. */
bool module_split(field_span *submodule, norton_witness *witness, const finite_module *module,
                  random_stream *stream, const loaded_field *field, context *ctx);

/* The submodule that the first few rows generate. False, with nothing to clear, if that is zero or
   the whole module. */
bool module_find_proper_span(field_span *span, const finite_module *module,
                             const field_matrix *rows, const loaded_field *field);

/* Whether the submodule or its quotient is a small part of the whole. */
bool module_cut_is_uneven(const field_span *submodule);

/* Tries for a submodule of nearer half the dimension, at about the cost of one attempt. */
void module_even_out_cut(field_span *submodule, const finite_module *module, random_stream *stream,
                         const loaded_field *field);

/* A basis of the kernel of polynomial(word) on any module. */
void norton_witness_init_kernel(field_matrix *basis, const norton_witness *witness,
                                const finite_module *module, const loaded_field *field);

/* f(theta)^n, for some n that is at least the multiplicity. Its kernel is the primary component. */
void field_factor_init_power(field_matrix *power, const field_factor *factor,
                             const field_matrix *theta, const loaded_field *field);
