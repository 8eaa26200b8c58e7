/* Conductors, changes of field and printing, all through the Zumbroich basis. */
#include "gen/algebra/exact/zumbroich.h"

#include <flint/fmpz.h>

#include "runtime/ring/spell_cyclotomic.h"

static integer integer_from_flint(const fmpz_t a) {
  if (!COEFF_IS_MPZ(*a) && IS_SMALL(*a)) return *a;
  integer x = 0;
  fmpz_get_mpz(integer_widen(&x), a);
  integer_shrink(&x);
  return x;
}

/* The numerator as a sum of n-th roots of unity, in an array to free(). */
static integer *numerator_of(const cyclotomic *a, size_t n) {
  integer *c = allocate_zeroed(n, sizeof *c);
  for (slong i = 0; i < a->length; i++) c[i] = integer_from_flint(a->coeffs + i);
  return c;
}

void zumbroich_init(zumbroich_form *form, const cyclotomic *a, const cyclotomic_field *field) {
  size_t n = a->length > 1 ? field->order : 1;
  integer *c = numerator_of(a, n);
  form->order = zumbroich_rewrite(c, n);
  fmpq_poly_init2(form->sum, (slong)form->order);
  for (size_t i = 0; i < form->order; i++) {
    if (IS_SMALL(c[i]))
      fmpz_set_si(form->sum->coeffs + i, c[i]);
    else
      fmpz_set_mpz(form->sum->coeffs + i, big_part(c[i]));
    integer_clear(c + i);
  }
  free(c);
  fmpz_set(form->sum->den, a->den);
  _fmpq_poly_set_length(form->sum, (slong)form->order);
  _fmpq_poly_normalise(form->sum);
}

void zumbroich_clear(zumbroich_form *form) {
  fmpq_poly_clear(form->sum);
}

ulong cyclotomic_conductor(const cyclotomic *a, const cyclotomic_field *field) {
  zumbroich_form form;
  zumbroich_init(&form, a, field);
  zumbroich_clear(&form);
  return form.order;
}

/* The value of a polynomial at E(order), for an order that divides the field's. */
static void set_value(cyclotomic *x, const fmpq_poly_t sum, ulong order,
                      const cyclotomic_field *field) {
  slong step = (slong)(field->order / order);
  fmpq_poly_t spread;
  fmpq_poly_init(spread);
  for (slong i = sum->length; i-- > 0;)
    if (!fmpz_is_zero(sum->coeffs + i)) fmpq_poly_set_coeff_fmpz(spread, i * step, sum->coeffs + i);
  fmpq_poly_scalar_div_fmpz(spread, spread, sum->den);
  cyclotomic_set_polynomial(x, spread, field);
  fmpq_poly_clear(spread);
}

bool cyclotomic_convert(cyclotomic *x, const cyclotomic_field *to, const cyclotomic *a,
                        const cyclotomic_field *from) {
  if (to->order % from->order == 0) {
    set_value(x, a, from->order, to);
    return true;
  }
  zumbroich_form form;
  zumbroich_init(&form, a, from);
  bool fits = to->order % form.order == 0;
  if (fits) set_value(x, form.sum, form.order, to);
  zumbroich_clear(&form);
  return fits;
}

void cyclotomic_print(buffer *out, const cyclotomic *a, const cyclotomic_field *field) {
  size_t n = a->length > 1 ? field->order : 1;
  integer *c = numerator_of(a, n), denominator = integer_from_flint(a->den);
  spell_cyclotomic(out, c, n, denominator);
  integer_clear(&denominator);
  free(c);
}
