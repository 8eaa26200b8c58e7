#include "tests/algebra/exact/samples.h"

void sample_cyclotomic(cyclotomic *x, random_stream *random, const cyclotomic_field *field) {
  fmpq_poly_zero(x);
  for (uint64_t terms = random_below(random, 5); terms > 0; terms--)
    fmpq_poly_set_coeff_si(x, (slong)random_below(random, 2 * field->order),
                           (slong)random_below(random, 9) - 4);
  fmpq_poly_scalar_div_ui(x, x, 1 + random_below(random, 3));
  cyclotomic_set_polynomial(x, x, field);
}

static void sample_polynomial(scalar *x, random_stream *random, const scalar_field *field) {
  const scalar_field *constants = scalar_field_constants(field);
  scalar constant;
  scalar_init(&constant, constants);
  scalar_set_integer(x, 0, field);
  for (uint64_t terms = 1 + random_below(random, 3); terms > 0; terms--) {
    slong exponents[4];
    for (size_t j = 0; j < COUNT_OF(exponents); j++) exponents[j] = (slong)random_below(random, 3);
    if (field->characteristic)
      constant.element = random_below(random, field->finite.order);
    else
      sample_cyclotomic(&constant.number, random, &field->numbers);
    scalar_add_term(x, &constant, exponents, field);
  }
  scalar_clear(&constant, constants);
}

void sample_scalar(scalar *x, random_stream *random, const scalar_field *field) {
  scalar denominator;
  scalar_init(&denominator, field);
  sample_polynomial(x, random, field);
  sample_polynomial(&denominator, random, field);
  if (!scalar_is_zero(&denominator, field)) scalar_divide(x, x, &denominator, field);
  scalar_clear(&denominator, field);
}

void sample_field(scalar_field *field, const char *items) {
  arena memory = {0};
  const expression *list;
  context ctx = test_context();
  assert_true(expression_parse_list(&list, &memory, items, (place){0}, &ctx));
  assert_true(scalar_field_init_trees(field, list->operands, list->count, &ctx));
  arena_clear(&memory);
}
