/* Conductors, changes of field and printing, all through the Zumbroich basis. */
#include "gen/algebra/exact/zumbroich.h"

#include <flint/fmpz.h>
#include <flint/ulong_extras.h>

#include "gen/algebra/exact/primes.h"

/* E(n)^i is a product of roots E(q)^b over the prime powers q of n. The basis leaves out the q/p
   values of b nearest to 0, or for p = 2 the upper half. They go by 1 + E(p) + ... = 0. */
static void eliminate(fmpz *coefficients, ulong n, ulong p, ulong q) {
  ulong first = p == 2 ? q / 2 : q - (q / p - 1) / 2;
  for (ulong b = first; b < first + q / p; b++) {
    for (ulong c = 0; c < n / q; c++) {
      ulong i = (b * (n / q) + c * q) % n;
      for (ulong k = 1; k < p && !fmpz_is_zero(coefficients + i); k++) {
        fmpz *other = coefficients + (i + k * (n / p)) % n;
        fmpz_sub(other, other, coefficients + i);
      }
      fmpz_zero(coefficients + i);
    }
  }
}

/* Rewrites the number in Q(E(n/p)), if it lies there. That field's basis is part of this one,
   except that for an odd p that divides n once, each of its roots is minus a sum of p - 1. */
static bool descend(fmpz *coefficients, ulong n, ulong p) {
  bool is_spread = p > 2 && n / p % p != 0;
  for (ulong i = 0; i < n; i += p) {
    for (ulong k = 1; k < p; k++) {
      bool fits = is_spread ? fmpz_equal(coefficients + (i + k * (n / p)) % n,
                                         coefficients + (i + n / p) % n)
                            : fmpz_is_zero(coefficients + i + k);
      if (!fits) return false;
    }
  }
  for (ulong i = 0; i < n && is_spread; i += p)
    fmpz_neg(coefficients + i, coefficients + (i + n / p) % n);
  for (ulong i = 1; i < n / p; i++) fmpz_set(coefficients + i, coefficients + i * p);
  return true;
}

void zumbroich_init(zumbroich_form *form, const cyclotomic *a, const cyclotomic_field *field) {
  ulong n = a->length > 1 ? field->order : 1;
  fmpq_poly_init(form->sum);
  fmpq_poly_set(form->sum, a);
  fmpq_poly_fit_length(form->sum, (slong)n);
  form->sum->length = (slong)n;
  n_factor_t primes = prime_factors(n);
  for (int i = 0; i < primes.num; i++)
    eliminate(form->sum->coeffs, n, primes.p[i], n_pow(primes.p[i], primes.exp[i]));
  for (int i = 0; i < primes.num; i++)
    while (n % primes.p[i] == 0 && descend(form->sum->coeffs, n, primes.p[i])) n /= primes.p[i];
  form->order = n;
  _fmpq_poly_set_length(form->sum, (slong)n);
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

static void print_magnitude(buffer *out, const fmpz_t n) {
  if (!COEFF_IS_MPZ(*n)) {
    buffer_put_integer(out, labs(*n));
    return;
  }
  char *text = fmpz_get_str(NULL, 10, n);
  buffer_puts(out, text + (*text == '-'));
  flint_free(text);
}

static void print_term(buffer *out, const fmpq_t coefficient, ulong order, ulong power,
                       bool is_first) {
  bool is_negative = fmpq_sgn(coefficient) < 0, is_whole = fmpz_is_one(fmpq_denref(coefficient));
  if (is_negative || !is_first) buffer_putc(out, is_negative ? '-' : '+');
  if (power == 0 || !is_whole || !fmpz_is_pm1(fmpq_numref(coefficient))) {
    print_magnitude(out, fmpq_numref(coefficient));
    if (!is_whole) buffer_putc(out, '/'), print_magnitude(out, fmpq_denref(coefficient));
    if (power > 0) buffer_putc(out, '*');
  }
  if (power > 0)
    buffer_puts(out, "E("), buffer_put_integer(out, (int64_t)order), buffer_putc(out, ')');
  if (power > 1) buffer_putc(out, '^'), buffer_put_integer(out, (int64_t)power);
}

void cyclotomic_print(buffer *out, const cyclotomic *a, const cyclotomic_field *field) {
  fmpq_t coefficient;
  fmpq_init(coefficient);
  ulong order = 1, power = 0;
  if (cyclotomic_get_rational(coefficient, a) ||
      cyclotomic_get_root_multiple(coefficient, &order, &power, a, field)) {
    if (order % 4 == 2) {
      fmpq_neg(coefficient, coefficient);
      order /= 2;
      power = (power + order) / 2 % order;
    }
    print_term(out, coefficient, order, power, true);
  } else {
    zumbroich_form form;
    zumbroich_init(&form, a, field);
    size_t start = out->length;
    for (slong i = 0; i < form.sum->length; i++) {
      if (fmpz_is_zero(form.sum->coeffs + i)) continue;
      fmpq_poly_get_coeff_fmpq(coefficient, form.sum, i);
      print_term(out, coefficient, form.order, (ulong)i, out->length == start);
    }
    zumbroich_clear(&form);
  }
  fmpq_clear(coefficient);
}
