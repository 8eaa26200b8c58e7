#include "gen/areas/reflection/invariants/accumulator.h"
#include "tests/areas/reflection/checks.h"

static const char *const SAMPLE[] = {
    "A3",       "G4",       "G13",      "G22",    "H3",    "G24",    "G25",    "D4",
    "G(1,1,3)", "G(6,2,2)", "G(3,3,3)", "I2(12)", "G4xA1", S4_MOD_5, G4_MOD_7, GO3_3};

static void check_fixed(const fundamental_invariants *invariants, const scalar_matrix *m) {
  const scalar_field *ring = &invariants->ring;
  size_t n = m->rows;
  scalar *forms = scalar_vector_new(n + 1, ring), *image = forms + n;
  slong *exponents = allocate_zeroed(n, sizeof *exponents);
  for (size_t i = 0; i < n; exponents[i++] = 0) {
    exponents[i] = 1;
    for (size_t j = 0; j < n; j++)
      scalar_add_term(forms + j, scalar_matrix_at(m, i, j), exponents, ring);
  }
  for (size_t i = 0; i < invariants->count; i++) {
    assert_true(scalar_map(image, ring, invariants->polynomials + i, ring, forms));
    assert_true(scalar_equal(image, invariants->polynomials + i, ring));
  }
  free(exponents);
  scalar_vector_free(forms, n + 1, ring);
}

static void add_multiple(scalar *sum, const scalar *factor, const coinvariant_element *a,
                         const scalar_field *field) {
  for (size_t i = 0; i < a->count; i++)
    scalar_add_product(sum + a->monomials[i], factor, a->coefficients + i, field);
}

static coinvariant_element times_variable(const coinvariant_algebra *algebra, size_t variable,
                                          const coinvariant_element *a) {
  accumulator sum;
  coinvariant_element product;
  accumulator_init(&sum, 0, algebra->dimension, algebra->field);
  accumulator_add_product(&sum, algebra, variable, a);
  accumulator_take(&product, &sum, NULL);
  accumulator_clear(&sum);
  return product;
}

static coinvariant_element normal_form(const coinvariant_algebra *algebra, const ulong *exponents) {
  coinvariant_element x;
  coinvariant_element_init_term(&x, algebra, 0, 1);
  for (size_t i = 0; i < algebra->variables; i++)
    for (ulong k = 0; k < exponents[i]; k++) {
      coinvariant_element before = x;
      x = times_variable(algebra, i, &before);
      coinvariant_element_clear(&before, algebra);
    }
  return x;
}

static void check_vanishing(const coinvariant_algebra *algebra,
                            const fundamental_invariants *invariants, size_t index) {
  size_t n = algebra->variables;
  scalar *sum = scalar_vector_new(algebra->dimension, algebra->field);
  scalar_terms terms;
  scalar_terms_init(&terms, invariants->polynomials + index, SCALAR_NUMERATOR, &invariants->ring);
  for (size_t t = 0; t < terms.count; t++) {
    coinvariant_element monomial = normal_form(algebra, terms.exponents + t * n);
    add_multiple(sum, terms.coefficients + t, &monomial, algebra->field);
    coinvariant_element_clear(&monomial, algebra);
  }
  for (size_t i = 0; i < algebra->dimension; i++)
    assert_true(scalar_is_zero(sum + i, algebra->field));
  scalar_terms_clear(&terms, &invariants->ring);
  scalar_vector_free(sum, algebra->dimension, algebra->field);
}

/* x_i (x_j m) = x_j (x_i m) */
static void check_commutativity(const coinvariant_algebra *algebra) {
  size_t n = algebra->variables;
  for (size_t m = 0; m < algebra->dimension; m++)
    for (size_t i = 0; i < n; i++)
      for (size_t j = 0; j < i; j++) {
        coinvariant_element a = times_variable(algebra, i, coinvariant_product(algebra, j, m));
        coinvariant_element b = times_variable(algebra, j, coinvariant_product(algebra, i, m));
        assert_int_equal(a.count, b.count);
        for (size_t k = 0; k < a.count; k++) {
          assert_int_equal(a.monomials[k], b.monomials[k]);
          assert_true(scalar_equal(a.coefficients + k, b.coefficients + k, algebra->field));
        }
        coinvariant_element_clear(&a, algebra);
        coinvariant_element_clear(&b, algebra);
      }
}

static void check_side(const reflection_group *group, variable_side side) {
  fundamental_invariants invariants;
  coinvariant_algebra algebra;
  context ctx = test_context();
  assert_true(fundamental_invariants_init(&invariants, group, side, &ctx));
  assert_true(coinvariant_algebra_init(&algebra, group, side, &ctx));
  for (size_t g = 0; g < group->generator_count; g++)
    check_fixed(&invariants,
                (side == VARIABLES_X ? group->dual_generators : group->generators) + g);
  for (size_t i = 0; i < invariants.count; i++) check_vanishing(&algebra, &invariants, i);
  check_commutativity(&algebra);
  if (!group->is_modular) {
    assert_memory_equal(invariants.degrees, group->degrees, group->rank * sizeof(ulong));
    assert_int_equal(algebra.dimension, fmpz_get_ui(group->order));
    assert_int_equal(algebra.top_degree, group->reflection_count);
  }
  uint32_t *exponents;
  size_t count;
  assert_true(coinvariant_basis(&exponents, &count, group, &invariants, &ctx));
  assert_int_equal(count, algebra.dimension);
  assert_memory_equal(exponents, algebra.monomials.keys, count * algebra.monomials.key_size);
  free(exponents);
  coinvariant_algebra_clear(&algebra);
  fundamental_invariants_clear(&invariants);
}

static void test_sample(void **state) {
  (void)state;
  for (size_t i = 0; i < sizeof SAMPLE / sizeof *SAMPLE; i++) {
    reflection_group group;
    read_reflection_group(&group, SAMPLE[i]);
    check_side(&group, VARIABLES_X);
    check_side(&group, VARIABLES_Y);
    reflection_group_clear(&group);
  }
  reflection_group modular;
  read_reflection_group(&modular, S5_MOD_5);
  check_side(&modular, VARIABLES_X);
  reflection_group_clear(&modular);
}

/* The first are sigma and pi of the paper's Example 3. */
static void test_known_invariants(void **state) {
  (void)state;
  assert_contains(
      output_of("weylc reflection invariants '[[[0,1],[1,0]],[[-1,0],[0,1]]]' --variables y"),
      "f1: y1^2+y2^2\n  f2: y1^2*y2^2\n");
  assert_contains(output_of("weylc reflection invariants 'G(10,5,8)'"),
                  "x1^2*x2^2*x3^2*x4^2*x5^2*x6^2*x7^2*x8^2\n");
  assert_contains(output_of("weylc reflection invariants '%s'", GO3_3), "degrees: [2, 4, 6]\n");
}

/* The kernel shares nothing with the search for invariants. */
static void test_kernel_fixes_large_invariants(void **state) {
  (void)state;
  output_of(
      "for g in G29 G33 E6; do "
      "weylc reflection invariants $g --no-basis | sed -n 's/^  f.: //p' > f && test -s f && "
      "cmp <(sed 's/^/1:/' f | weylc reflection act $g --backend tcc) "
      "<(sed 's/^/g1*g2*g3*g4:/' f | weylc reflection act $g --backend tcc) || exit; done");
}

static void test_limits(void **state) {
  (void)state;
  assert_refused(3, "--limit invariant-terms", "weylc reflection invariants E8");
  assert_refused(3, "may take the room of",
                 "weylc reflection invariants 'I2(200)' --limit invariant-terms=1000");
  assert_contains(output_of("weylc reflection invariants B8"), "--limit coinvariants");
  assert_contains(output_of("weylc reflection invariants F4 --limit coinvariant-steps=1000"),
                  "--limit coinvariant-steps");
}

/* A missing compiler stops exactly those runs that ask for it. */
static void test_finite_fields_take_the_back_end(void **state) {
  (void)state;
  static const char *const VERBS[] = {"invariants", "representations"};
  for (size_t i = 0; i < 2; i++) {
    const char *start = "XDG_CACHE_HOME=$PWD/cache CC=absent weylc reflection";
    const char *group = "'[[[0,1],[1,0]],[[Z(5),0],[0,1]]]'";
    assert_int_equal(shell("%s %s %s --backend tcc", start, VERBS[i], group).status, 0);
    assert_int_equal(shell("%s %s %s --backend cc", start, VERBS[i], group).status, 1);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(test_sample),
      cmocka_unit_test(test_known_invariants),
      cmocka_unit_test(test_kernel_fixes_large_invariants),
      cmocka_unit_test(test_limits),
      cmocka_unit_test(test_finite_fields_take_the_back_end),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
