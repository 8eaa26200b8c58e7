#include "tests/algebra/field/oracle.h"

#include <flint/fq_nmod_mat.h>
#include <flint/fq_nmod_poly.h>
#include <flint/fq_nmod_poly_factor.h>
#include <flint/nmod_mat.h>
#include <inttypes.h>

#include "gen/algebra/exact/finite_flint.h"
#include "gen/algebra/field/code.h"
#include "gen/algebra/field/polynomial.h"
#include "runtime/memory.h"
#include "tests/support/support.h"

typedef struct {
  const loaded_field *field;
  fq_nmod_ctx_t flint;
  random_stream stream;
} trial;

void load_test_field(loaded_field *field, uint64_t p, int degree, backend compiler,
                     vector_path vectors) {
  context ctx = test_context();
  finite_field scalars;
  ctx.jit = (jit_options){compiler, vectors, false};
  if (!finite_field_init(&scalars, p, degree, &ctx) || !field_load(field, &scalars, &ctx))
    fail_msg("GF(%" PRIu64 "^%d): %s", p, degree, ctx.message);
  finite_field_clear(&scalars);
}

static field_matrix random_matrix(size_t rows, size_t columns, trial *t) {
  field_matrix matrix;
  field_matrix_init(&matrix, rows, columns, t->field);
  field_matrix_randomize(&matrix, &t->stream, t->field);
  return matrix;
}

void init_low_rank(field_matrix *matrix, size_t rows, size_t columns, size_t rank,
                   random_stream *stream, const loaded_field *field) {
  field_matrix left, right;
  field_matrix_init(&left, rows, rank, field);
  field_matrix_init(&right, rank, columns, field);
  field_matrix_randomize(&left, stream, field);
  field_matrix_randomize(&right, stream, field);
  /* Early rows of low rank, which start late, put the pivots out of order. */
  for (size_t i = 0; i < rows / 2; i++)
    for (size_t k = 0; k < rank / 2; k++) field_matrix_set(&left, i, k, 0);
  for (size_t k = 0; k < rank; k++)
    for (size_t j = 0; j < columns; j++)
      if (j < k || j % 37 == 5) field_matrix_set(&right, k, j, 0);
  field_matrix_init_product(matrix, &left, &right, field);
  field_matrix_clear(&right);
  field_matrix_clear(&left);
}

static void init_flint(fq_nmod_mat_t copy, const field_matrix *matrix, const trial *t) {
  fq_nmod_mat_init(copy, (slong)matrix->rows, (slong)matrix->columns, t->flint);
  for (size_t i = 0; i < matrix->rows; i++)
    for (size_t j = 0; j < matrix->columns; j++)
      finite_field_to_flint(fq_nmod_mat_entry(copy, (slong)i, (slong)j),
                            field_matrix_get(matrix, i, j), &t->field->scalars);
}

static field_matrix take_flint(fq_nmod_mat_t matrix, const trial *t) {
  field_matrix copy;
  field_matrix_init(&copy, (size_t)matrix->r, (size_t)matrix->c, t->field);
  for (slong i = 0; i < matrix->r; i++)
    for (slong j = 0; j < matrix->c; j++)
      field_matrix_set(
          &copy, (size_t)i, (size_t)j,
          finite_field_from_flint(fq_nmod_mat_entry(matrix, i, j), &t->field->scalars));
  fq_nmod_mat_clear(matrix, t->flint);
  return copy;
}

/* This compares the padding too. */
static void assert_same(const field_matrix *found, const field_matrix *expected, const char *what,
                        const trial *t) {
  if (!field_matrix_equal(found, expected))
    fail_msg("GF(%" PRIu64 "): the %zu x %zu %s is wrong", t->field->scalars.order, found->rows,
             found->columns, what);
}

static field_matrix flint_product(const field_matrix *a, const field_matrix *b, const trial *t) {
  fq_nmod_mat_t left, right, product;
  init_flint(left, a, t);
  init_flint(right, b, t);
  fq_nmod_mat_init(product, left->r, right->c, t->flint);
  if (a->rows && a->columns && b->columns) fq_nmod_mat_mul(product, left, right, t->flint);
  fq_nmod_mat_clear(right, t->flint);
  fq_nmod_mat_clear(left, t->flint);
  return take_flint(product, t);
}

/* Scratch memory that a kernel forgets to fill then holds no element of a small field. */
static __attribute__((noinline)) void soil_stack(void) {
  volatile uint64_t junk[1 << 14];
  for (size_t i = 0; i < sizeof junk / sizeof *junk; i++) junk[i] = UINT64_MAX;
}

static void check_product(field_matrix a, field_matrix b, trial *t) {
  const finite_field *scalars = &t->field->scalars;
  field_matrix expected = flint_product(&a, &b, t), c = random_matrix(a.rows, b.columns, t), sum;
  field_matrix_init_copy(&sum, &c);
  soil_stack();
  field_operations_of(t->field)->product(&sum, &a, &b, PRODUCT_ADD);
  for (size_t i = 0; i < c.rows; i++)
    for (size_t j = 0; j < c.columns; j++)
      assert_int_equal(
          field_matrix_get(&sum, i, j),
          finite_field_add(field_matrix_get(&c, i, j), field_matrix_get(&expected, i, j), scalars));
  field_matrix_multiply_subtract(&sum, &a, &b, t->field);
  assert_same(&sum, &c, "difference", t);
  field_matrix_multiply(&c, &a, &b, t->field);
  assert_same(&c, &expected, "product", t);
  field_matrix *all[] = {&a, &b, &c, &sum, &expected};
  for (size_t i = 0; i < 5; i++) field_matrix_clear(all[i]);
}

/* Constant rows times constant columns, of the entries that make unreduced sums largest. */
static void check_extreme_sums(trial *t) {
  uint64_t q = t->field->scalars.order;
  uint64_t extremes[] = {q - 1, q / 2, q / 2 + 1, 127, 128, 32511, 32512, q - 32511, q - 32510};
  size_t count = sizeof extremes / sizeof *extremes, depth = 520;
  field_matrix a, b;
  field_matrix_init(&a, count, depth, t->field);
  for (size_t i = 0; i < count; i++)
    for (size_t k = 0; k < depth; k++) field_matrix_set(&a, i, k, extremes[i] % q);
  field_matrix_init_transpose(&b, &a);
  check_product(a, b, t);
}

static void check_row_operations(size_t columns, trial *t) {
  const finite_field *scalars = &t->field->scalars;
  for (int round = 0; round < 20; round++) {
    field_matrix x = random_matrix(2, columns, t), y;
    uint64_t c = round ? random_below(&t->stream, scalars->order) : 0;
    field_matrix_init_copy(&y, &x);
    field_matrix_add_row_multiple(&y, 0, &y, 1, c, t->field);
    field_matrix_scale_row(&y, 1, c, t->field);
    for (size_t j = 0; j < columns; j++) {
      uint64_t term = finite_field_multiply(c, field_matrix_get(&x, 1, j), scalars);
      assert_int_equal(field_matrix_get(&y, 1, j), term);
      assert_int_equal(field_matrix_get(&y, 0, j),
                       finite_field_add(field_matrix_get(&x, 0, j), term, scalars));
    }
    field_matrix_clear(&y);
    field_matrix_clear(&x);
  }
}

static size_t init_flint_echelon(field_matrix *form, const field_matrix *matrix, const trial *t) {
  field_matrix_init_copy(form, matrix);
  if (!matrix->rows || !matrix->columns) return 0;
  nmod_mat_t prime;
  nmod_mat_init(prime, (slong)form->rows, (slong)form->columns, t->field->scalars.characteristic);
  slong rank;
  if (t->field->scalars.degree == 1) {
    for (size_t i = 0; i < form->rows; i++)
      field_matrix_get_row(&nmod_mat_entry(prime, i, 0), form, i);
    rank = nmod_mat_rref(prime);
    for (size_t i = 0; i < form->rows; i++)
      field_matrix_set_row(form, i, &nmod_mat_entry(prime, i, 0));
  } else {
    fq_nmod_mat_t copy;
    init_flint(copy, matrix, t);
#if __FLINT_RELEASE >= 30100
    rank = fq_nmod_mat_rref(copy, copy, t->flint);
#else
    rank = fq_nmod_mat_rref(copy, t->flint);
#endif
    field_matrix_clear(form);
    *form = take_flint(copy, t);
  }
  nmod_mat_clear(prime);
  return (size_t)rank;
}

/* Adds the rows in two batches. The chosen ones are the pivots of the transpose. */
static void check_span(const field_matrix *matrix, const field_matrix *form, trial *t) {
  size_t cut = matrix->rows / 3, *chosen = allocate(2 * matrix->rows, sizeof *chosen);
  field_matrix top = field_matrix_rows(matrix, 0, cut), rest, transpose;
  field_span span;
  field_span_init(&span, matrix->columns, t->field);
  size_t rank = field_span_add(&span, &top, chosen, t->field);
  rank += field_span_add(&span, matrix, chosen + rank, t->field);
  field_matrix_init_copy(&rest, matrix);
  field_span_reduce(&rest, &span, t->field);
  assert_true(field_matrix_is_zero(&rest));
  field_matrix_clear(&rest);
  field_span_sort(&span);
  assert_same(&span.basis, form, "span", t);
  field_matrix_init_transpose(&transpose, matrix);
  assert_int_equal(field_matrix_echelon(&transpose, chosen + rank, t->field), rank);
  for (size_t i = 0; i < rank; i++) assert_int_equal(chosen[i], chosen[rank + i]);
  field_matrix_clear(&transpose);
  field_span_clear(&span);
  free(chosen);
}

static void check_echelon(field_matrix matrix, trial *t) {
  field_matrix form, expected, left_kernel, zero;
  size_t rank = init_flint_echelon(&expected, &matrix, t);
  size_t *pivots = allocate(rank, sizeof *pivots);
  field_matrix_init_copy(&form, &matrix);
  assert_int_equal(field_matrix_echelon(&form, pivots, t->field), rank);
  assert_same(&form, &expected, "echelon form", t);
  for (size_t i = 0; i < rank; i++)
    assert_int_equal(pivots[i], field_matrix_leading_column(&expected, i));
  form.rows = rank;
  check_span(&matrix, &form, t);

  field_matrix_init_left_kernel(&left_kernel, &matrix, t->field);
  assert_int_equal(left_kernel.rows, matrix.rows - rank);
  assert_int_equal(field_matrix_rank(&left_kernel, t->field), left_kernel.rows);
  field_matrix_init_product(&zero, &left_kernel, &matrix, t->field);
  assert_true(field_matrix_is_zero(&zero));
  field_matrix *all[] = {&matrix, &form, &expected, &left_kernel, &zero};
  for (size_t i = 0; i < 5; i++) field_matrix_clear(all[i]);
  free(pivots);
}

static void polynomial_to_flint(fq_nmod_poly_t g, const field_polynomial *f, const trial *t) {
  fq_nmod_t x;
  fq_nmod_init(x, t->flint);
  fq_nmod_poly_zero(g, t->flint);
  for (size_t i = 0; i <= f->degree; i++) {
    finite_field_to_flint(x, f->coefficients[i], &t->field->scalars);
    fq_nmod_poly_set_coeff(g, (slong)i, x, t->flint);
  }
  fq_nmod_clear(x, t->flint);
}

/* Divides `rest` by all the factors, and checks that the small ones are also found alone. */
static void check_factors(const field_polynomial *f, fq_nmod_poly_t rest, const trial *t) {
  field_factorization all, small;
  field_factorization_init(&all, f, f->degree, t->field);
  field_factorization_init(&small, f, 2, t->field);
  fq_nmod_poly_t factor;
  fq_nmod_poly_init(factor, t->flint);
  for (size_t i = 0; i < all.count; i++) {
    const field_polynomial *g = &all.factors[i].polynomial;
    polynomial_to_flint(factor, g, t);
    assert_true(fq_nmod_poly_is_irreducible(factor, t->flint));
    assert_int_equal(fq_nmod_poly_remove(rest, factor, t->flint), all.factors[i].multiplicity);
    assert_int_equal(g->degree <= 2, i < small.count);
    if (i >= small.count) continue;
    assert_int_equal(small.factors[i].multiplicity, all.factors[i].multiplicity);
    assert_memory_equal(small.factors[i].polynomial.coefficients, g->coefficients, 8 * g->degree);
  }
  assert_true(fq_nmod_poly_is_one(rest, t->flint));
  fq_nmod_poly_clear(factor, t->flint);
  field_factorization_clear(&small);
  field_factorization_clear(&all);
}

static void check_polynomials(field_matrix matrix, const trial *t) {
  field_polynomial f;
  field_matrix zero;
  field_polynomial_init_characteristic(&f, &matrix, t->field);
  field_matrix_init_evaluation(&zero, &f, &matrix, t->field);
  assert_true(field_matrix_is_zero(&zero));
  fq_nmod_mat_t copy;
  fq_nmod_poly_t found, expected;
  init_flint(copy, &matrix, t);
  fq_nmod_poly_init(found, t->flint);
  fq_nmod_poly_init(expected, t->flint);
  fq_nmod_mat_charpoly(expected, copy, t->flint);
  polynomial_to_flint(found, &f, t);
  assert_true(fq_nmod_poly_equal(found, expected, t->flint));
  check_factors(&f, found, t);
  fq_nmod_poly_clear(expected, t->flint);
  fq_nmod_poly_clear(found, t->flint);
  fq_nmod_mat_clear(copy, t->flint);
  field_polynomial_clear(&f);
  field_matrix_clear(&zero);
  field_matrix_clear(&matrix);
}

/* By FLINT alone: adds the images of the echelon form until the rank stays the same. */
static field_matrix flint_spin(const field_matrix *seeds, const field_matrix generators[2],
                               const trial *t) {
  field_matrix form, all;
  size_t size = seeds->columns, rank = init_flint_echelon(&form, seeds, t);
  for (size_t before = 0; before < rank;) {
    before = form.rows = rank;
    field_matrix_init(&all, 3 * rank, size, t->field);
    field_matrix_copy_block(&all, 2 * rank, 0, &form, 0, 0, rank, size);
    for (size_t g = 0; g < 2; g++) {
      field_matrix images = flint_product(&form, &generators[g], t);
      field_matrix_copy_block(&all, g * rank, 0, &images, 0, 0, rank, size);
      field_matrix_clear(&images);
    }
    field_matrix_clear(&form);
    rank = init_flint_echelon(&form, &all, t);
    field_matrix_clear(&all);
  }
  form.rows = rank;
  return form;
}

static void check_spin(size_t size, size_t rank, size_t seed_count, trial *t) {
  field_matrix seeds = random_matrix(seed_count, size, t), generators[2];
  for (int g = 0; g < 2; g++) init_low_rank(&generators[g], size, size, rank, &t->stream, t->field);
  field_span found;
  field_span_init(&found, size, t->field);
  field_span_add(&found, &seeds, NULL, t->field);
  field_span_spin(&found, generators, 2, t->field);
  field_matrix expected = flint_spin(&seeds, generators, t);
  field_span_sort(&found);
  assert_same(&found.basis, &expected, "spun basis", t);
  field_matrix *all[] = {&seeds, &generators[0], &generators[1], &expected};
  for (size_t i = 0; i < 4; i++) field_matrix_clear(all[i]);
  field_span_clear(&found);
}

void check_against_flint(const loaded_field *field, size_t size) {
  trial t = {.field = field, .stream = random_start(field->scalars.order, size)};
  finite_field_init_flint(t.flint, &field->scalars);
  check_row_operations(131, &t);
  check_extreme_sums(&t);
  const size_t shapes[][3] = {{0, 3, 2},       {3, 0, 2},         {3, 2, 0},
                              {1, 1, 1},       {16, 16, 16},      {15, 7, 13},
                              {1, size, size}, {size, 3, 17},     {9, 8, 8},
                              {27, 31, 32},    {13, 9, 6 * size}, {size + 1, size, size - 1}};
  for (size_t i = 0; i < sizeof shapes / sizeof *shapes; i++) {
    size_t rows = shapes[i][0], depth = shapes[i][1], columns = shapes[i][2];
    field_matrix a = random_matrix(rows, depth, &t), low;
    check_product(a, random_matrix(depth, columns, &t), &t);
    check_echelon(random_matrix(rows, columns, &t), &t);
    init_low_rank(&low, rows, columns, 2 * depth / 3, &t.stream, field);
    check_echelon(low, &t);
  }
  for (size_t rank = 0; rank <= 12; rank += 6) {
    field_matrix low;
    init_low_rank(&low, 12, 12, rank, &t.stream, field);
    check_polynomials(low, &t);
    check_spin(14, rank, 1 + rank % 4, &t);
  }
  check_polynomials(random_matrix(9, 9, &t), &t);
  fq_nmod_ctx_clear(t.flint);
}
