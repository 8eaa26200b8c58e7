/* The same integer matrices in each way of keeping entries. */
#include "gen/algebra/matrix/dense.h"
#include "tests/support/support.h"

static void init_integers(dense_matrix *m, size_t rows, size_t columns, const int64_t *entries,
                          const matrix_field *field) {
  dense_init(m, rows, columns, field);
  for (size_t k = 0; k < rows * columns; k++)
    dense_put_integer(m, k / columns, k % columns, entries[k]);
}

/* Clears the matrix. */
static void assert_entries(dense_matrix *m, size_t rows, size_t columns, const int64_t *entries) {
  dense_matrix wanted;
  init_integers(&wanted, rows, columns, entries, &m->field);
  assert_true(dense_equal(m, &wanted));
  dense_subtract(&wanted, m);
  assert_true(dense_is_zero(&wanted));
  dense_clear(&wanted);
  dense_clear(m);
}

static void check_moves(const matrix_field *field) {
  dense_matrix a, b;
  init_integers(&a, 3, 2, (int64_t[]){0, 0, 0, 2, 3, -4}, field);
  assert_int_equal(dense_leading_row(&a), 1);
  assert_int_equal(dense_leading_column(&a, 1), 1);
  dense_init_transpose(&b, &a);
  assert_false(dense_equal(&a, &b));
  assert_entries(&b, 2, 3, (int64_t[]){0, 0, 3, 0, 2, -4});
  dense_init_rows(&b, &a, (size_t[]){2, 1}, 2);
  assert_entries(&b, 2, 2, (int64_t[]){3, -4, 0, 2});
  dense_init_columns(&b, &a, (size_t[]){1}, 1);
  assert_entries(&b, 3, 1, (int64_t[]){0, 2, -4});
  dense_add_row(&a, 0, &a, 2, -2);
  dense_reshape(&a, 3);
  assert_entries(&a, 2, 3, (int64_t[]){-6, 8, 0, 2, 3, -4});
}

static void check_equations(const matrix_field *field) {
  dense_matrix a, inverse, product;
  init_integers(&a, 4, 2, (int64_t[]){0, 0, 2, 4, 3, 6, 1, 7}, field);
  size_t count, *chosen = dense_independent_rows(&count, &a);
  assert_int_equal(count, 2);
  assert_memory_equal(chosen, ((size_t[]){1, 3}), 2 * sizeof *chosen);
  free(chosen);
  dense_matrix singular = dense_rows(&a, 1, 2), regular = dense_rows(&a, 2, 2);
  assert_false(dense_init_inverse(&inverse, &singular));
  assert_true(dense_init_inverse(&inverse, &regular));
  dense_init_product(&product, &regular, &inverse);
  assert_entries(&product, 2, 2, (int64_t[]){1, 0, 0, 1});
  dense_matrix top = dense_rows(&a, 0, 2);
  dense_multiply(&top, &inverse, &regular);
  assert_entries(&a, 4, 2, (int64_t[]){1, 0, 0, 1, 3, 6, 1, 7});
  dense_clear(&inverse);
}

static void every_field_gives_the_same(void **state) {
  (void)state;
  context ctx = test_context();
  ctx.jit.backend = BACKEND_TCC;
  loaded_field kernels;
  scalar_field numbers, functions;
  assert_true(field_load_prime(&kernels, 101, &ctx));
  scalar_field_init_cyclotomic(&numbers, 3, NULL, 0);
  scalar_field_init_cyclotomic(&functions, 1, (const char *[]){"x"}, 1);
  const matrix_field fields[] = {
      {0}, {.kernels = &kernels}, {.scalars = &numbers}, {.scalars = &functions}};
  for (size_t i = 0; i < sizeof fields / sizeof *fields; i++) {
    check_moves(fields + i);
    check_equations(fields + i);
  }
  scalar_field_clear(&numbers);
  scalar_field_clear(&functions);
  field_clear(&kernels);
}

/* Each product on either side of the size at which FLINT's words end. */
static void rational_products_outgrow_words(void **state) {
  (void)state;
  fmpq_t entry;
  fmpz_t wanted;
  fmpq_init(entry);
  fmpz_init(wanted);
  for (int bits = 28; bits < 34; bits++) {
    int64_t n = (INT64_C(1) << bits) - 1;
    dense_matrix a, square;
    init_integers(&a, 2, 2, (int64_t[]){n, -n, -n, n}, &(matrix_field){0});
    dense_init_product(&square, &a, &a);
    dense_get_number(entry, &square, 0, 1);
    fmpz_set_si(wanted, n);
    fmpz_mul_si(wanted, wanted, -2 * n);
    assert_true(fmpz_equal(fmpq_numref(entry), wanted));
    dense_clear(&a);
    dense_clear(&square);
  }
  fmpq_clear(entry);
  fmpz_clear(wanted);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(every_field_gives_the_same),
                                     cmocka_unit_test(rational_products_outgrow_words)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
