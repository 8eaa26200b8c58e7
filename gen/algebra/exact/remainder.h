/* Division by the cyclotomic polynomial, which is several times as fast as FLINT's general division
   because it uses that polynomial's factored form and its zeros. Within gen/algebra/exact only. */
#pragma once

#include "gen/algebra/exact/cyclotomic.h"

/* Turns a polynomial of any degree, in lowest terms or not, into its value at E(n). */
void cyclotomic_remainder(cyclotomic *x, const cyclotomic_field *field);
