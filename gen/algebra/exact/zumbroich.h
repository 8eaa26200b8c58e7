/* A cyclotomic number in GAP's normal form, which runtime/ring/zumbroich.h explains. */
#pragma once

#include "gen/algebra/exact/cyclotomic.h"

/* The sum of the coefficients of `sum` times the powers of E(order). */
typedef struct {
  ulong order;
  fmpq_poly_t sum;
} zumbroich_form;

void zumbroich_init(zumbroich_form *form, const cyclotomic *a, const cyclotomic_field *field);
void zumbroich_clear(zumbroich_form *form);
