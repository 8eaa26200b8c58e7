/* Scalars in GAP syntax. A denominator of one term becomes negative exponents. */
#include "gen/algebra/exact/scalar.h"
#include "runtime/ring/spell_sum.h"

static void print_constant(buffer *out, const scalar *a, const scalar_field *field) {
  if (!field->characteristic)
    cyclotomic_print(out, &a->number, &field->numbers);
  else if (field->prints_residues && a->element < field->characteristic)
    buffer_put_integer(out, (int64_t)a->element);
  else
    finite_field_print(out, a->element, &field->finite);
}

/* Appends the terms, each divided by the monomial with the exponents `divisor`, or NULL for 1. */
static void print_terms(buffer *out, const scalar_terms *terms, const ulong *divisor,
                        const scalar_field *field) {
  buffer constant = {0}, monomial = {0};
  for (size_t i = 0; i < terms->count; i++) {
    const ulong *exponents = terms->exponents + i * field->parameter_count;
    constant.length = monomial.length = 0;
    for (size_t j = 0; j < field->parameter_count; j++)
      spell_power(&monomial, 0, field->parameters[j], 0,
                  (slong)exponents[j] - (divisor ? (slong)divisor[j] : 0));
    print_constant(&constant, &terms->coefficients[i], field);
    spell_term(out, spelling_of(constant.data),
               (i == 0 ? TERM_IS_FIRST : 0) | (monomial.length ? TERM_HAS_MONOMIAL : 0));
    buffer_append(out, monomial.data, monomial.length);
  }
  buffer_clear(&constant);
  buffer_clear(&monomial);
}

static void print_quotient(buffer *out, const scalar_terms *numerator,
                           const scalar_terms *denominator, const scalar_field *field) {
  buffer dividend = {0}, divisor = {0};
  print_terms(&dividend, numerator, NULL, field);
  print_terms(&divisor, denominator, NULL, field);
  spell_quotient(out, spelling_of(dividend.data), spelling_of(divisor.data));
  buffer_clear(&dividend);
  buffer_clear(&divisor);
}

void scalar_print(buffer *out, const scalar *a, const scalar_field *field) {
  if (!field->constants) {
    print_constant(out, a, field);
    return;
  }
  scalar_terms numerator, denominator;
  scalar_terms_init(&numerator, a, SCALAR_NUMERATOR, field);
  scalar_terms_init(&denominator, a, SCALAR_DENOMINATOR, field);
  if (numerator.count == 0) {
    scalar zero;
    scalar_init(&zero, field->constants);
    print_constant(out, &zero, field);
    scalar_clear(&zero, field->constants);
  } else if (denominator.count == 1) {
    print_terms(out, &numerator, denominator.exponents, field);
  } else {
    print_quotient(out, &numerator, &denominator, field);
  }
  scalar_terms_clear(&numerator, field);
  scalar_terms_clear(&denominator, field);
}

char *scalar_string(const scalar *a, const scalar_field *field) {
  buffer text = {0};
  scalar_print(&text, a, field);
  return buffer_string(&text);
}
