/* The kernels' ring and printer, in runtime/ring/, against FLINT's arithmetic and GAP's output. */
#include "gen/algebra/exact/kernel_field.h"
#include "runtime/ring/invert.h"
#include "runtime/ring/spell_latex.h"
#include "runtime/ring/spell_number.h"
#include "tests/algebra/exact/samples.h"

/* Some coefficients are zero, and for 80 bits the others are big. It is not zero. */
static integer *random_number(random_stream *random, int bits, const number_field *field) {
  integer *x = number_new(field);
  while (number_is_zero(x, field)) {
    for (size_t k = 0; k < field->degree; k++) {
      x[k] = random_below(random, 3) ? (integer)random_below(random, 7) - 3 : 0;
      for (int done = 0; done < bits; done += 20)
        integer_multiply(x + k, 1 + (integer)random_below(random, 1 << 20));
    }
    number_tidy(x, field);
  }
  return x;
}

/* As a polynomial in `theta`, without the printer under test. */
static void print_plainly(buffer *out, const integer *a, integer denominator, const char *theta,
                          const number_field *field) {
  buffer_puts(out, "(0");
  for (size_t k = 0; k < field->degree; k++) {
    buffer_putc(out, integer_sign(a[k]) < 0 ? '-' : '+');
    integer_print_magnitude(out, a[k]);
    buffer_printf(out, "*(%s)^%zu", theta, k);
  }
  buffer_puts(out, ")/");
  integer_print_magnitude(out, denominator);
}

typedef struct {
  buffer script, expected;
  random_stream random;
} comparison;

static void expect(comparison *c, number_speller *speller, const integer *x, integer denominator) {
  size_t start = c->expected.length;
  spell_number(&c->expected, speller, x, denominator);
  for (int again = 0; again < 2; again++)
    assert_string_equal(number_spelling(speller, x, denominator).text, c->expected.data + start);
  buffer_putc(&c->expected, '\n');
}

/* GAP is to print a, a b and 1/a as we do. */
static void compare_in_field(comparison *c, const number_field *field, const char *theta) {
  number_speller speller;
  number_speller_init(&speller, field);
  for (int round = 0; round < 6; round++) {
    int bits = round == 0 && field->degree <= 16 ? 80 : 0;
    integer *a = random_number(&c->random, bits, field), *b = random_number(&c->random, 80, field);
    integer denominator = field->characteristic ? 1 : 1 + (integer)random_below(&c->random, 6);
    if (round == 1) number_set_theta_power(a, random_below(&c->random, field->order), field);
    if (round == 2 && !field->characteristic && !field->embedding) {
      number_set_theta_power(a, 6 * random_below(&c->random, field->order), field);
      a[0] += 2;
    }
    buffer_puts(&c->script, "a := ");
    print_plainly(&c->script, a, denominator, theta, field);
    buffer_puts(&c->script, ";; b := ");
    print_plainly(&c->script, b, 1, theta, field);
    buffer_puts(&c->script, ";; Print(a, \"\\n\", a * b, \"\\n\", 1 / a, \"\\n\");\n");
    expect(c, &speller, a, denominator);
    number_multiply(b, a, field);
    expect(c, &speller, b, denominator);
    number_invert(a, &denominator, field);
    expect(c, &speller, a, denominator);
    integer_clear(&denominator);
    number_free(a, field);
    number_free(b, field);
  }
  number_speller_clear(&speller);
}

static void numbers_print_exactly_as_in_gap(void **state) {
  (void)state;
  comparison c = {.random = random_start(11, 0)};
  buffer_puts(&c.script, "SetPrintFormattingStatus(\"*stdout*\", false);\n");
  static const uint64_t orders[] = {1,  2,  3,  4,  5,  6,  7,  8,  9,  10, 12, 15, 16, 18,
                                    20, 21, 24, 25, 27, 30, 32, 36, 45, 50, 60, 63, 72, 105};
  char theta[32];
  for (size_t i = 0; i < COUNT_OF(orders); i++) {
    number_field field;
    int64_t *modulus = number_field_init_cyclotomic(&field, orders[i]);
    snprintf(theta, sizeof theta, "E(%d)", (int)orders[i]);
    compare_in_field(&c, &field, theta);
    free(modulus);
  }
  static const char *const generators[] = {"Z(2)",  "Z(3)",   "Z(101)", "Z(65521)",
                                           "Z(64)", "Z(3^4)", "Z(2^16)"};
  for (size_t i = 0; i < COUNT_OF(generators); i++) {
    scalar_field scalars;
    number_field field;
    sample_field(&scalars, generators[i]);
    number_field_init(&field, &scalars);
    compare_in_field(&c, &field, generators[i]);
    number_field_clear(&field);
    scalar_field_clear(&scalars);
  }
  static const int64_t modulus[] = {-1, -2, 1};
  static const int64_t embedding[3][7] = {{1}, {0, 1, 0, 0, 0, 0, 1}, {2, 0, 1, 0, 0, 1, 0}};
  compare_in_field(&c, &(number_field){0, 3, modulus, 7, (const int64_t *)embedding},
                   "E(7)+E(7)^6");
  write_file("gap", gap_output(c.script.data));
  write_file("ours", c.expected.data);
  assert_string_equal(output_of("diff gap ours | head -c 900 || true"), "");
  buffer_clear(&c.script);
  buffer_clear(&c.expected);
}

static void assert_spelled_as_scalar(const number_field *field, const integer *x,
                                     const scalar *expected, const scalar_field *scalars) {
  number_speller speller;
  number_speller_init(&speller, field);
  char *text = scalar_string(expected, scalars);
  assert_string_equal(number_spelling(&speller, x, 1).text, text);
  free(text);
  number_speller_clear(&speller);
}

static void roots_and_large_fields_agree_with_the_generator(void **state) {
  (void)state;
  static const char *const fields[] = {
      "1", "E(15)", "E(12)", "Z(25)", "Z(2,20)", "Z(3,11)", "Z(2305843009213693951)"};
  for (size_t i = 0; i < COUNT_OF(fields); i++) {
    scalar_field scalars;
    number_field field;
    sample_field(&scalars, fields[i]);
    number_field_init(&field, &scalars);
    integer *x = number_new(&field), one = 1;
    scalar root;
    scalar_init(&root, &scalars);
    for (uint64_t n = 1; n <= 33; n++) {
      bool exists = scalar_set_root(&root, n, 1, &scalars);
      assert_int_equal(number_set_root(x, n, &field), exists);
      if (!exists) continue;
      assert_spelled_as_scalar(&field, x, &root, &scalars);
      number_invert(x, &one, &field);
      scalar_invert(&root, &root, &scalars);
      assert_spelled_as_scalar(&field, x, &root, &scalars);
    }
    scalar_clear(&root, &scalars);
    number_free(x, &field);
    number_field_clear(&field);
    scalar_field_clear(&scalars);
  }
}

static void cyclotomic_polynomials_are_flints(void **state) {
  (void)state;
  fmpz_poly_t expected;
  fmpz_poly_init(expected);
  for (uint64_t order = 1; order < 20000; order += order < 400 ? 1 : 1155) {
    number_field field;
    int64_t *modulus = number_field_init_cyclotomic(&field, order);
    fmpz_poly_cyclotomic(expected, order);
    assert_int_equal(field.degree, fmpz_poly_degree(expected));
    for (size_t k = 0; k < field.degree; k++)
      assert_int_equal(modulus[k], fmpz_get_si(expected->coeffs + k));
    free(modulus);
  }
  fmpz_poly_clear(expected);
}

static void terms_have_the_signs_and_brackets_that_they_need(void **state) {
  (void)state;
  enum { FIRST = TERM_IS_FIRST, MONOMIAL = TERM_HAS_MONOMIAL, SPACED = TERM_IS_SPACED };
  static const struct {
    const char *coefficient;
    int position;
    const char *term;
  } cases[] = {
      {"1", FIRST | MONOMIAL, ""},
      {"-1", FIRST | MONOMIAL, "-"},
      {"-1", SPACED, " - 1"},
      {"Z(7)^0", MONOMIAL, "+"},
      {"-q^-2", MONOMIAL, "-q^-2*"},
      {"-q+1", MONOMIAL | SPACED, " + (-q+1)*"},
      {"-q+1", 0, "-q+1"},
      {"-q+1", SPACED, " + (-q+1)"},
      {"-q+1", FIRST | SPACED, "-q+1"},
      {"(q-1)/(q+1)", MONOMIAL, "+(q-1)/(q+1)*"},
  };
  buffer out = {0};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    out.length = 0;
    spell_term(&out, spelling_of(cases[i].coefficient), cases[i].position);
    assert_string_equal(out.data, cases[i].term);
  }
  integer c[] = {3, -1, integer_product(INT64_C(-10000000000), INT64_C(10000000000)), 0, 1};
  out.length = 0;
  spell_polynomial(&out, c, COUNT_OF(c), "q", -2, 2);
  assert_string_equal(out.data, "q^6-100000000000000000000*q^2-1+3*q^-2");
  integer_clear(c + 2);
  buffer_clear(&out);
}

static void text_becomes_latex(void **state) {
  (void)state;
  static const char *const cases[][2] = {
      {"-1/2*E(12)^7*k1_2^-3", "-\\tfrac{1}{2}\\,\\zeta_{12}^{7}\\,k_{1,2}^{-3}"},
      {"(q^-1+1/3)/(q+1)*E1^(2) - 2*q/(q-1)",
       "\\frac{q^{-1}+1/3}{q+1}\\,E_{1}^{(2)} - \\frac{2\\,q}{q-1}"},
      {"(x+2/3)*ab", "(x+\\tfrac{2}{3})\\,\\mathit{ab}"},
      {"2*Z(3,11)^4", "2\\,Z(3,11)^{4}"},
      {"\\input{x}/", "\\frac{?\\mathit{input}?x?}{}"},
  };
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    buffer out = {0};
    spell_latex(&out, cases[i][0]);
    assert_string_equal(out.data, cases[i][1]);
    buffer_clear(&out);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(numbers_print_exactly_as_in_gap),
      cmocka_unit_test(roots_and_large_fields_agree_with_the_generator),
      cmocka_unit_test(cyclotomic_polynomials_are_flints),
      cmocka_unit_test(terms_have_the_signs_and_brackets_that_they_need),
      cmocka_unit_test(text_becomes_latex)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
