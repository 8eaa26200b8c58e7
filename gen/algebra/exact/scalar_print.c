/* Scalars in GAP syntax. A denominator of one term becomes negative exponents. */
#include "gen/algebra/exact/scalar.h"

static void print_constant(buffer *out, const scalar *a, const scalar_field *field) {
  if (!field->characteristic)
    cyclotomic_print(out, &a->number, &field->numbers);
  else if (field->prints_residues && a->element < field->characteristic)
    buffer_put_integer(out, (int64_t)a->element);
  else
    finite_field_print(out, a->element, &field->finite);
}

static bool is_sum(const char *text) {
  return strpbrk(text + 1, "+-") != NULL;
}

/* Empty for the monomial 1. `divisor` may be NULL. */
static void print_monomial(buffer *out, const ulong *exponents, const ulong *divisor,
                           const scalar_field *field) {
  for (size_t j = 0; j < field->parameter_count; j++) {
    slong exponent = (slong)exponents[j] - (divisor ? (slong)divisor[j] : 0);
    if (exponent == 0) continue;
    buffer_printf(out, "%s%s", out->length ? "*" : "", field->parameters[j]);
    if (exponent != 1) buffer_printf(out, "^%ld", exponent);
  }
}

static void print_term(buffer *out, const scalar *coefficient, const char *monomial, bool is_first,
                       const scalar_field *field) {
  buffer constant = {0};
  print_constant(&constant, coefficient, field);
  const char *text = buffer_string(&constant);
  bool is_grouped = *monomial && is_sum(text);
  if (!is_first && (is_grouped || *text != '-')) buffer_putc(out, '+');
  if (!*monomial)
    buffer_puts(out, text);
  else if (strcmp(text, "-1") == 0)
    buffer_putc(out, '-');
  else if (!scalar_is_one(coefficient, field->constants))
    buffer_printf(out, "%s%s%s*", is_grouped ? "(" : "", text, is_grouped ? ")" : "");
  buffer_puts(out, monomial);
  buffer_clear(&constant);
}

static void print_terms(buffer *out, const scalar_terms *terms, const ulong *divisor,
                        const scalar_field *field) {
  buffer monomial = {0};
  for (size_t i = 0; i < terms->count; i++) {
    monomial.length = 0;
    print_monomial(&monomial, terms->exponents + i * field->parameter_count, divisor, field);
    print_term(out, &terms->coefficients[i], buffer_string(&monomial), i == 0, field);
  }
  buffer_clear(&monomial);
}

static void print_quotient(buffer *out, const scalar_terms *numerator,
                           const scalar_terms *denominator, const scalar_field *field) {
  buffer above = {0};
  print_terms(&above, numerator, NULL, field);
  bool is_grouped = is_sum(buffer_string(&above));
  buffer_printf(out, "%s%s%s/(", is_grouped ? "(" : "", above.data, is_grouped ? ")" : "");
  print_terms(out, denominator, NULL, field);
  buffer_putc(out, ')');
  buffer_clear(&above);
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
