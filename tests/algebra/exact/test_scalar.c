#include "gen/algebra/exact/lift.h"
#include "gen/algebra/exact/scalar_matrix.h"
#include "runtime/modular.h"
#include "tests/algebra/exact/samples.h"

static const char *const fields[] = {"1",           "E(12)",         "q",       "x, y, z",
                                     "E(3), x",     "E(5), x, y",    "E(8), a", "Z(7)",
                                     "Z(2), x",     "Z(9), x, y",    "Z(3,11)", "Z(2^4)",
                                     "Z(65537), x", "Z(2), x, y, z", "E(19), x"};

typedef void property(scalar *v, random_stream *random, const scalar_field *field);

/* v[0], v[1] and v[2] are random, and three more are scratch. */
static void identities_hold_on_samples(void **state) {
  for (size_t i = 0; i < COUNT_OF(fields); i++) {
    scalar_field field;
    sample_field(&field, fields[i]);
    scalar *v = scalar_vector_new(6, &field);
    random_stream random = random_start(4, i);
    for (int round = 0; round < 15; round++) {
      for (int j = 0; j < 3; j++) sample_scalar(&v[j], &random, &field);
      (*(property **)*state)(v, &random, &field);
    }
    scalar_vector_free(v, 6, &field);
    scalar_field_clear(&field);
  }
}

/* Equality compares the parts, so these fail unless every result is in lowest terms. */
static void check_axioms(scalar *v, random_stream *random, const scalar_field *field) {
  scalar_add(&v[3], &v[0], &v[1], field);
  scalar_multiply(&v[3], &v[3], &v[2], field);
  scalar_multiply(&v[4], &v[2], &v[0], field);
  scalar_add_product(&v[4], &v[1], &v[2], field);
  assert_true(scalar_equal(&v[3], &v[4], field));
  assert_int_equal(scalar_hash(&v[3], field), scalar_hash(&v[4], field));
  if (scalar_is_zero(&v[2], field)) return;
  scalar_divide(&v[3], &v[3], &v[2], field);
  scalar_subtract(&v[3], &v[3], &v[1], field);
  assert_true(scalar_equal(&v[3], &v[0], field));
  slong n = (slong)random_below(random, 4);
  scalar_power(&v[3], &v[2], n, field);
  scalar_power(&v[4], &v[2], 1 - n, field);
  scalar_multiply(&v[3], &v[3], &v[4], field);
  assert_true(scalar_equal(&v[3], &v[2], field));
}

static void check_printing(scalar *v, random_stream *random, const scalar_field *field) {
  scalar_field same = *field;
  same.prints_residues = random_below(random, 2);
  for (int i = 0; i < 3; i++) {
    char *text = scalar_string(&v[i], &same);
    context ctx = test_context();
    assert_true(scalar_parse(&v[3], text, (place){0}, field, &ctx));
    assert_true(scalar_equal(&v[3], &v[i], field));
    free(text);
  }
}

/* Reducing modulo p is the same as mapping to GF(p), and respects products. */
static void check_images(scalar *v, random_stream *random, const scalar_field *field) {
  assert_true(scalar_map(&v[3], field, &v[0], field, NULL));
  assert_true(scalar_equal(&v[3], &v[0], field));
  if (field->characteristic) return;
  split_prime at = split_prime_below(1 << 30, field->numbers.order);
  char name[40];
  snprintf(name, sizeof name, "Z(%lu)", (ulong)at.prime);
  scalar_field residues;
  sample_field(&residues, name);
  uint64_t point[3], images[3];
  scalar values[3], image;
  for (int j = 0; j < 3; j++) values[j].element = point[j] = random_below(random, at.prime);
  scalar_multiply(&v[2], &v[0], &v[1], field);
  for (int i = 0; i < 3; i++) {
    assert_true(scalar_reduce(&images[i], &v[i], at.prime, at.root, point, field));
    assert_true(scalar_map(&image, &residues, &v[i], field, values));
    assert_int_equal(image.element, images[i]);
  }
  assert_int_equal(images[2], multiply_mod(images[0], images[1], at.prime));
  scalar_field_clear(&residues);
}

static void assert_same_value(const char *text, const char *other, const scalar_field *field) {
  scalar *v = scalar_vector_new(2, field);
  context ctx = test_context();
  assert_true(scalar_parse(&v[0], text, (place){0}, field, &ctx));
  assert_true(scalar_parse(&v[1], other, (place){0}, field, &ctx));
  assert_true(scalar_equal(&v[0], &v[1], field));
  scalar_vector_free(v, 2, field);
}

/* With 0+ in its brackets, a power is evaluated step by step. */
static void short_forms_have_their_general_values(void **state) {
  (void)state;
  static const char *const homes[] = {"E(105), x", "E(420), x", "Z(211), x", "Z(2^12), x"};
  for (size_t i = 0; i < COUNT_OF(homes); i++) {
    scalar_field field;
    sample_field(&field, homes[i]);
    assert_same_value("x^3-x^-5+x^0", "x*x*x-(0+x)^-5+1", &field);
    assert_same_value("2/11-E(105)^104+3/13*E(35)^-2-E(7)*E(15)^31",
                      "2/11-1/(0+E(105))+3/13/(0+E(35))^2-E(0+7)*E(0+15)", &field);
    if (field.characteristic != 2) assert_same_value("E(210)^7+E(2)", "E(0+30)-1", &field);
    assert_same_value("E(3)+E(3)^2+1", "0", &field);
    scalar_field_clear(&field);
  }
}

static void large_fields_read_what_they_print(void **state) {
  (void)state;
  scalar_field field;
  sample_field(&field, "E(15015)");
  scalar *v = scalar_vector_new(2, &field);
  context ctx = test_context();
  assert_true(scalar_parse(&v[0], "1/(1-E(15015)^2)", (place){0}, &field, &ctx));
  char *text = scalar_string(&v[0], &field);
  buffer product = {0};
  buffer_printf(&product, "(%s)*(1-E(15015)^2)", text);
  assert_same_value(product.data, "1", &field);
  assert_same_value("7/(3+E(3))", "3+E(3)^2", &field);
  buffer_clear(&product);
  free(text);
  scalar_vector_free(v, 2, &field);
  scalar_field_clear(&field);
}

static void sample_matrix(scalar_matrix *m, size_t rows, size_t columns, const scalar *v,
                          random_stream *random, const scalar_field *field) {
  scalar_matrix_init(m, rows, columns, field);
  for (size_t i = 0; i < rows * columns; i++) {
    uint64_t choice = random_below(random, 5);
    if (choice < 2)
      scalar_get_part(m->entries + i, &v[choice], SCALAR_NUMERATOR, field);
    else
      scalar_set_integer(m->entries + i, (slong)choice - 3, field);
  }
}

static void check_square_matrices(scalar *v, random_stream *random, const scalar_field *field) {
  size_t n = field->parameter_count ? 2 : 1 + random_below(random, 5);
  scalar_matrix a, b, product, inverse, identity;
  sample_matrix(&a, n, n, v, random, field);
  sample_matrix(&b, n, n, v, random, field);
  scalar_matrix_init_product(&product, &a, &b, field);
  scalar_matrix_determinant(&v[3], &a, field);
  scalar_matrix_determinant(&v[4], &b, field);
  scalar_matrix_determinant(&v[5], &product, field);
  scalar_multiply(&v[4], &v[3], &v[4], field);
  assert_true(scalar_equal(&v[4], &v[5], field));
  scalar_matrix_clear(&product, field);
  bool is_regular = scalar_matrix_init_inverse(&inverse, &a, field);
  assert_int_equal(is_regular, !scalar_is_zero(&v[3], field));
  if (is_regular) {
    scalar_matrix_init_product(&product, &a, &inverse, field);
    scalar_matrix_init_identity(&identity, n, field);
    assert_true(scalar_matrix_equal(&product, &identity, field));
    scalar_matrix_clear(&product, field), scalar_matrix_clear(&identity, field);
    scalar_matrix_clear(&inverse, field);
  }
  scalar_matrix_clear(&a, field), scalar_matrix_clear(&b, field);
}

static void check_kernel(scalar *v, random_stream *random, const scalar_field *field) {
  scalar_matrix a, kernel, columns, product;
  sample_matrix(&a, 2, 1 + random_below(random, 4), v, random, field);
  scalar_matrix_init_kernel(&kernel, &a, field);
  scalar_matrix_init_transpose(&columns, &kernel, field);
  scalar_matrix_init_product(&product, &a, &columns, field);
  assert_int_equal(scalar_matrix_echelon(&product, NULL, field), 0);
  assert_int_equal(
      scalar_matrix_echelon(&kernel, NULL, field) + scalar_matrix_echelon(&a, NULL, field),
      a.columns);
  scalar_matrix_clear(&a, field), scalar_matrix_clear(&kernel, field);
  scalar_matrix_clear(&columns, field), scalar_matrix_clear(&product, field);
}

/* The value in the least field, or the error. */
static void evaluate_text(buffer *out, failure_kind *status, const char *text) {
  arena memory = {0};
  const expression *tree;
  scalar_field field;
  context ctx = test_context();
  bool ok = expression_parse(&tree, &memory, text, (place){"in", 1, 1}, &ctx) &&
            scalar_field_init_trees(&field, &tree, 1, &ctx);
  if (ok) {
    scalar x;
    scalar_init(&x, &field);
    ok = scalar_evaluate(&x, tree, &field, &ctx);
    if (ok) scalar_print(out, &x, &field);
    scalar_clear(&x, &field);
    scalar_field_clear(&field);
  }
  *status = ok ? STATUS_OK : ctx.status;
  if (!ok) buffer_puts(out, ctx.message);
  arena_clear(&memory);
}

static void values_print_in_gap_syntax(void **state) {
  (void)state;
  static const char *const cases[][2] = {
      {"E(9)", "-E(9)^4-E(9)^7"},
      {"E(6)", "-E(3)^2"},
      {"E(12)^4/2", "1/2*E(3)"},
      {"E(4)^3", "-E(4)"},
      {"E(5)^1000000000000000001", "E(5)"},
      {"Sqrt(5)", "E(5)-E(5)^2-E(5)^3+E(5)^4"},
      {"ER(2)", "E(8)-E(8)^3"},
      {"Sqrt(3)", "-E(12)^7+E(12)^11"},
      {"EB(7)", "E(7)+E(7)^2+E(7)^4"},
      {"EI(3)^2+Sqrt(9/4)", "-3/2"},
      {"2.50e-1", "1/4"},
      {"(q^4-1)/q^2", "q^2-q^-2"},
      {"(E(3)^2*x-1)/(x+1)", "(E(3)^2*x-1)/(x+1)"},
      {"(x^2+x+1)/(x-E(3))", "x-E(3)^2"},
      {"(x^5-y^5)/(x-E(5)*y)/(x^3*y^0)*0", "0"},
      {"(x^2+y^2)/(x+E(4)*y)/2", "1/2*x-1/2*E(4)*y"},
      {"(x+10^30*E(3))^2/(x+10^30*E(3))/x", "1+1000000000000000000000000000000*E(3)*x^-1"},
      {"Z(9)^4", "Z(3)"},
      {"Z(4)*Z(8)", "Z(2^6)^30"},
      {"-3*Z(5)^0", "Z(5)"},
      {"E(3)*One(GF(2))", "Z(2^2)"},
      {"x*One(x)+Zero(x^2+1)", "x"},
      {"7*One(5)*One(E(3))", "7"},
      {"4*One(Z(3)+Z(3))", "Z(3)^0"},
      {"(a^3+1)/(a+Z(3)^0)", "a^2+Z(3)*a+Z(3)^0"},
      {"ZmodpZObj(3,65537)/3-1", "0*Z(65537)"},
  };
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    buffer out = {0};
    failure_kind status;
    evaluate_text(&out, &status, cases[i][0]);
    assert_string_equal(out.data, cases[i][1]);
    buffer_clear(&out);
  }
}

static void bad_values_are_refused_with_their_place(void **state) {
  (void)state;
  static const struct {
    const char *text, *message;
    failure_kind status;
  } cases[] = {
      {"1/(1+E(3)+E(3)^2)", "in:1:2: division by zero", STATUS_INPUT},
      {"(x-x)^-1", "division by zero", STATUS_INPUT},
      {"Z(3)/6", "division by zero in characteristic 3", STATUS_INPUT},
      {"E(0)", "in:1:3: expected a positive order", STATUS_INPUT},
      {"Z(6)", "no field has 6 elements", STATUS_INPUT},
      {"Z(2)+Z(3)", "in:1:6: Z(3) has characteristic 3", STATUS_INPUT},
      {"E(3)*Z(3)", "no root of unity of order 3", STATUS_INPUT},
      {"x^y", "in:1:3: expected a number, but found y", STATUS_INPUT},
      {"x^(1/2)", "an integer as the exponent", STATUS_INPUT},
      {"0.70710678", "looks rounded", STATUS_INPUT},
      {"cos(x)", "but found cos(x)", STATUS_INPUT},
      {"inf", "an exact number", STATUS_INPUT},
      {"E(10^12)", "--limit root-order", STATUS_LIMIT},
      {"E(1009)*E(1013)", "in:1:9: this needs a field with E(1022117)", STATUS_LIMIT},
      {"x^(10^15)", "--limit exponent", STATUS_LIMIT},
      {"2^(2^100)", "--limit exponent", STATUS_LIMIT},
      {"2^(2^40)", "--limit scalar-size", STATUS_LIMIT},
      {"(a+b+c+d+e+f+g+h+1)^1000", "--limit scalar-size", STATUS_LIMIT},
      {"1/(2+E(9973))", "--limit scalar-size", STATUS_LIMIT},
  };
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    buffer out = {0};
    failure_kind status;
    evaluate_text(&out, &status, cases[i].text);
    assert_contains(out.data, cases[i].message);
    assert_int_equal(status, cases[i].status);
    buffer_clear(&out);
  }
}

int main(void) {
  static property *checks[] = {check_axioms, check_printing, check_images, check_square_matrices,
                               check_kernel};
  const struct CMUnitTest tests[] = {
      {"the_field_axioms_hold", identities_hold_on_samples, NULL, NULL, checks},
      {"what_is_printed_reads_back", identities_hold_on_samples, NULL, NULL, checks + 1},
      {"images_are_homomorphic", identities_hold_on_samples, NULL, NULL, checks + 2},
      {"determinants_and_inverses", identities_hold_on_samples, NULL, NULL, checks + 3},
      {"kernels_complement_the_rank", identities_hold_on_samples, NULL, NULL, checks + 4},
      cmocka_unit_test(short_forms_have_their_general_values),
      cmocka_unit_test(large_fields_read_what_they_print),
      cmocka_unit_test(values_print_in_gap_syntax),
      cmocka_unit_test(bad_values_are_refused_with_their_place),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
