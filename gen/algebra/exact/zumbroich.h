/* A cyclotomic number in GAP's form: in the Zumbroich basis of its least cyclotomic field. That
   basis is integral, and the number lies in a subfield exactly if its coefficients show a simple
   pattern. */
#pragma once

#include "gen/algebra/exact/cyclotomic.h"

/* The sum of the coefficients of `sum` times the powers of E(order). */
typedef struct {
  ulong order;
  fmpq_poly_t sum;
} zumbroich_form;

void zumbroich_init(zumbroich_form *form, const cyclotomic *a, const cyclotomic_field *field);
void zumbroich_clear(zumbroich_form *form);
