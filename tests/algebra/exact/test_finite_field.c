#include "gen/algebra/exact/field_name.h"
#include "gen/algebra/exact/finite_flint.h"
#include "tests/algebra/exact/samples.h"

static void check_against_flint(const finite_field *field) {
  fq_nmod_ctx_t flint;
  fq_nmod_t x, y, z;
  finite_field_init_flint(flint, field);
  fq_nmod_init(x, flint), fq_nmod_init(y, flint), fq_nmod_init(z, flint);
  random_stream random = random_start(2, field->order);
  for (int round = 0; round < 100; round++) {
    uint64_t a = random_below(&random, field->order), b = random_below(&random, field->order);
    finite_field_to_flint(x, a, field);
    finite_field_to_flint(y, b, field);
    fq_nmod_mul(z, x, y, flint);
    assert_int_equal(finite_field_multiply(a, b, field), finite_field_from_flint(z, field));
    fq_nmod_add(z, x, y, flint);
    assert_int_equal(finite_field_add(a, b, field), finite_field_from_flint(z, field));
    fq_nmod_sub(z, x, y, flint);
    assert_int_equal(finite_field_subtract(a, b, field), finite_field_from_flint(z, field));
    assert_int_equal(finite_field_power(a, field->order, field), a);
    if (a) assert_int_equal(finite_field_multiply(a, finite_field_invert(a, field), field), 1);
  }
  if (field->generator)
    assert_int_equal(finite_field_element_order(field->generator, field), field->order - 1);
  fq_nmod_clear(x, flint), fq_nmod_clear(y, flint), fq_nmod_clear(z, flint);
  fq_nmod_ctx_clear(flint);
}

static void arithmetic_agrees_with_flint(void **state) {
  (void)state;
  static const field_name names[] = {{2, 1},
                                     {3, 1},
                                     {2, 6},
                                     {3, 3},
                                     {65521, 1},
                                     {2, 16},
                                     {2, 62},
                                     {3, 39},
                                     {257, 2},
                                     {65537, 1},
                                     {2147483647, 2},
                                     {1000003, 3},
                                     {(UINT64_C(1) << 62) - 57, 1}};
  for (size_t i = 0; i < COUNT_OF(names); i++) {
    finite_field field;
    context ctx = test_context();
    assert_true(finite_field_init(&field, names[i].characteristic, names[i].degree, &ctx));
    check_against_flint(&field);
    finite_field_clear(&field);
  }
}

static void the_default_modulus_is_conways(void **state) {
  (void)state;
  finite_field field;
  context ctx = test_context();
  assert_true(finite_field_init(&field, 3, 3, &ctx));
  assert_memory_equal(field.modulus, ((uint64_t[]){1, 2, 0, 1}), 4 * sizeof(uint64_t));
  finite_field_clear(&field);
}

/* The map to the Conway field is an isomorphism, and keeps GAP's name of each element. */
static void check_other_modulus(uint64_t p, const int64_t *modulus, int degree) {
  finite_field given, conway;
  context ctx = test_context();
  assert_true(finite_field_init_modulus(&given, p, modulus, degree, &ctx));
  assert_true(finite_field_init(&conway, p, degree, &ctx));
  check_against_flint(&given);
  random_stream random = random_start(3, p);
  for (int round = 0; round < 20; round++) {
    uint64_t a = random_below(&random, given.order), b = random_below(&random, given.order), x, y,
             z;
    assert_true(finite_field_map(&x, &conway, a, &given));
    assert_true(finite_field_map(&y, &conway, b, &given));
    assert_true(finite_field_map(&z, &conway, finite_field_multiply(a, b, &given), &given));
    assert_int_equal(z, finite_field_multiply(x, y, &conway));
    buffer first = {0}, second = {0};
    finite_field_print(&first, a, &given);
    finite_field_print(&second, x, &conway);
    assert_string_equal(first.data, second.data);
    buffer_clear(&first), buffer_clear(&second);
  }
  finite_field_clear(&given), finite_field_clear(&conway);
}

static void any_irreducible_modulus_serves(void **state) {
  (void)state;
  check_other_modulus(2, (int64_t[]){1, 1, 0, 1, 1, 0, 0, 0, 1}, 8);
  check_other_modulus(3, (int64_t[]){-1, 0, 2}, 2);
  check_other_modulus(1019, (int64_t[]){1, 0, 1}, 2);
}

static void bad_fields_are_refused(void **state) {
  (void)state;
  finite_field field;
  context ctx = test_context();
  assert_false(finite_field_init_modulus(&field, 2, (int64_t[]){1, 0, 1}, 2, &ctx));
  assert_non_null(strstr(ctx.message, "reducible"));
  assert_false(finite_field_init_modulus(&field, 3, (int64_t[]){1, 1, 3}, 2, &ctx));
  assert_non_null(strstr(ctx.message, "leading"));
  assert_false(finite_field_init(&field, 9, 1, &ctx));
  assert_non_null(strstr(ctx.message, "prime"));
  assert_false(finite_field_init(&field, 2, 63, &ctx));
  assert_non_null(strstr(ctx.message, "too large"));
}

static void fields_have_many_names(void **state) {
  (void)state;
  static const char *const cases[][2] = {
      {"Q", "Q"},
      {"0", "Q"},
      {"Rationals", "Q"},
      {"17", "GF(17)"},
      {"27", "GF(3^3)"},
      {"3^3", "GF(3^3)"},
      {"GF(3,3)", "GF(3^3)"},
      {"GF(3^3)", "GF(3^3)"},
      {"F_27", "GF(3^3)"},
      {"GF64", "GF(2^6)"},
      {"GF(6)", "--field: no field has 6 elements, as that is no prime power"},
      {"1", "--field: no field has 1 elements, as that is no prime power"},
      {"GF(2,64)", "--field: this field is too large: the order must be below 2^63"},
      {"R", "--field: expected a field such as Q, GF(5) or GF(3^3), but found R"}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    field_name name;
    context ctx = test_context();
    buffer text = {0};
    if (field_name_parse(&name, cases[i][0], (place){"--field", 0, 0}, &ctx))
      field_name_print(&text, name);
    assert_string_equal(text.data ? text.data : ctx.message, cases[i][1]);
    buffer_clear(&text);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(arithmetic_agrees_with_flint),
      cmocka_unit_test(the_default_modulus_is_conways),
      cmocka_unit_test(any_irreducible_modulus_serves),
      cmocka_unit_test(bad_fields_are_refused),
      cmocka_unit_test(fields_have_many_names),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
