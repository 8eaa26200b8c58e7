/* Moving entries, solving, spinning, changing back ends on threads, and emitted programs. */
#include "gen/algebra/field/code.h"
#include "gen/algebra/field/emit.h"
#include "gen/algebra/field/polynomial.h"
#include "gen/compiler/emit/program.h"
#include "gen/compiler/jit/successor.h"
#include "runtime/parallel.h"
#include "tests/algebra/field/oracle.h"
#include "tests/support/support.h"

/* One field for each width of entry. */
static const uint64_t PRIMES[] = {2, 5, 257, 65537, 4294967311};

static field_matrix random_matrix(size_t rows, size_t columns, random_stream *stream,
                                  const loaded_field *field) {
  field_matrix matrix;
  field_matrix_init(&matrix, rows, columns, field);
  field_matrix_randomize(&matrix, stream, field);
  return matrix;
}

static void check_moves(const loaded_field *field, random_stream *stream) {
  field_matrix a = random_matrix(70, 150, stream, field), transpose, block, reshaped, columns;
  const size_t picked[] = {149, 3, 4, 5, 63, 64, 65, 3};
  field_matrix_init_transpose(&transpose, &a);
  field_matrix_init_block(&block, &a, 2, 59, 60, 80);
  field_matrix_init_reshaped(&reshaped, &a, 100, 105);
  field_matrix_init_columns(&columns, &a, picked, 8);
  for (size_t i = 0; i < 70; i++)
    for (size_t j = 0; j < 150; j++) {
      uint64_t x = field_matrix_get(&a, i, j);
      assert_int_equal(field_matrix_get(&transpose, j, i), x);
      assert_int_equal(field_matrix_get(&reshaped, (150 * i + j) / 105, (150 * i + j) % 105), x);
      if (i >= 2 && i < 62 && j >= 59 && j < 139)
        assert_int_equal(field_matrix_get(&block, i - 2, j - 59), x);
      if (j < 8)
        assert_int_equal(field_matrix_get(&columns, i, j), field_matrix_get(&a, i, picked[j]));
    }
  field_matrix *all[] = {&a, &transpose, &block, &reshaped, &columns};
  for (size_t i = 0; i < 5; i++) field_matrix_clear(all[i]);
}

static void check_solutions(const loaded_field *field, random_stream *stream) {
  field_matrix a, x = random_matrix(9, 40, stream, field), b, found, image;
  init_low_rank(&a, 40, 40, 25, stream, field);
  assert_false(field_matrix_init_inverse(&found, &a, field));
  assert_false(field_matrix_init_left_solution(&found, &a, &x, field));
  field_matrix_init_product(&b, &x, &a, field);
  assert_true(field_matrix_init_left_solution(&found, &a, &b, field));
  field_matrix_init_product(&image, &found, &a, field);
  assert_true(field_matrix_equal(&image, &b));
  field_matrix *all[] = {&a, &x, &b, &found, &image};
  for (size_t i = 0; i < 5; i++) field_matrix_clear(all[i]);
}

/* The shift by 3 of 120 points, and a map that joins its orbits 0 and 1 in one direction. */
static void check_spinning(const loaded_field *field) {
  field_matrix generators[2], seed;
  for (int g = 0; g < 2; g++) field_matrix_init(&generators[g], 120, 120, field);
  for (size_t i = 0; i < 120; i++) field_matrix_set(&generators[0], i, (i + 3) % 120, 1);
  field_matrix_set(&generators[1], 117, 1, 1);
  for (size_t start = 0; start < 3; start++) {
    field_span span;
    field_span_init(&span, 120, field);
    field_matrix_init(&seed, 1, 120, field);
    field_matrix_set(&seed, 0, start, 1);
    field_span_add(&span, &seed, NULL, field);
    field_span_spin(&span, generators, 2, field);
    assert_int_equal(span.basis.rows, start == 0 ? 80 : 40);
    field_matrix_clear(&seed);
    field_span_clear(&span);
  }
  for (int g = 0; g < 2; g++) field_matrix_clear(&generators[g]);
}

static void every_width_moves_solves_and_spins(void **state) {
  (void)state;
  random_stream stream = random_start(1, 1);
  for (size_t i = 0; i < sizeof PRIMES / sizeof *PRIMES; i++) {
    loaded_field field;
    load_test_field(&field, PRIMES[i], 1, BACKEND_TCC, VECTORS_NONE);
    check_moves(&field, &stream);
    check_solutions(&field, &stream);
    check_spinning(&field);
    field_clear(&field);
  }
}

static void any_irreducible_modulus_serves(void **state) {
  (void)state;
  /* Neither has a primitive root: t has order 5 in GF(16), and order 4 in GF(9). */
  const int64_t moduli[][5] = {{1, 1, 1, 1, 1}, {1, 0, 1}};
  for (int i = 0; i < 2; i++) {
    context ctx = test_context();
    finite_field scalars;
    loaded_field field;
    assert_true(finite_field_init_modulus(&scalars, 2 + (uint64_t)i, moduli[i], 4 - 2 * i, &ctx));
    assert_true(field_load(&field, &scalars, &ctx));
    check_against_flint(&field, 20);
    field_clear(&field);
    finite_field_clear(&scalars);
  }
}

/* Long enough that the images go on by powers of the matrix, in two cycles. A shift by 2 of 420
   points has the polynomial (x^210 - 1)^2. */
static void long_cycles_have_the_right_polynomial(void **state) {
  (void)state;
  for (uint64_t p = 2; p <= 3; p++) {
    loaded_field field;
    field_matrix shift;
    field_polynomial f;
    load_test_field(&field, p, 1, BACKEND_TCC, VECTORS_NONE);
    field_matrix_init(&shift, 420, 420, &field);
    for (size_t i = 0; i < 420; i++) field_matrix_set(&shift, i, (i + 2) % 420, 1);
    field_polynomial_init_characteristic(&f, &shift, &field);
    assert_int_equal(f.degree, 420);
    for (size_t i = 0; i <= 420; i++)
      assert_int_equal(f.coefficients[i], i == 210 ? p - 2 : i % 420 == 0);
    field_polynomial_clear(&f);
    field_matrix_clear(&shift);
    field_clear(&field);
  }
}

typedef struct {
  loaded_field field;
  field_matrix a, squares[16];
  const field_operations *codes[16];
} shared_work;

static void square(void *closure, size_t index, int worker) {
  (void)worker;
  shared_work *work = closure;
  if (index >= 8) successor_wait(work->field.code.successor);
  work->codes[index] = field_operations_of(&work->field);
  field_matrix_init_product(&work->squares[index], &work->a, &work->a, &work->field);
}

static void a_field_moves_to_cc_under_running_threads(void **state) {
  (void)state;
  shared_work work;
  context ctx = test_context();
  random_stream stream = random_start(2, 2);
  ctx.jit = (jit_options){.bypass_cache = true};
  assert_true(field_load_prime(&work.field, 17, &ctx));
  const field_operations *before = field_operations_of(&work.field);
  work.a = random_matrix(130, 130, &stream, &work.field);
  parallel_for(2, 16, square, &work);
  for (size_t i = 8; i < 16; i++) assert_ptr_not_equal(work.codes[i], before);
  field_matrix_multiply(&work.squares[15], &work.a, &work.a, &work.field);
  for (size_t i = 1; i < 16; i++) assert_true(field_matrix_equal(&work.squares[i], work.squares));
  check_against_flint(&work.field, 70);
  for (size_t i = 0; i < 16; i++) field_matrix_clear(&work.squares[i]);
  field_matrix_clear(&work.a);
  field_clear(&work.field);
}

/* The Vandermonde matrix of all 27 elements has rank 27 however many powers it has. */
static void an_emitted_program_needs_only_libc(void **state) {
  (void)state;
  context ctx = test_context();
  finite_field scalars;
  source code;
  assert_true(finite_field_init(&scalars, 3, 3, &ctx));
  source_init(&code, &ctx);
  field_emit_algebra(&code, &scalars);
  source_open(&code, "int main(void)");
  source_line(&code, "field_matrix m = matrix_allocate(27, 40, ENTRY_BITS);");
  source_line(&code, "for (size_t k = 0; k < 27 * 40; k++)");
  source_line(&code, "  field_matrix_set(&m, k / 40, k %% 40, field_power(k / 40, k %% 40));");
  source_line(&code, "printf(\"%%zu\\n\", matrix_right_kernel(&m).rows);");
  source_close(&code, "");
  standalone_program program = {.code = code};
  buffer text = {0};
  buffer_puts(&program.title, "Ranks.");
  program_print(&text, &program, "a test");
  write_file("ranks.c", text.data);
  buffer_clear(&text);
  assert_builds_cleanly("ranks", "");
  assert_string_equal(output_of("./ranks"), "13\n");
  program_clear(&program);
  finite_field_clear(&scalars);
}

/* The bound that runtime/vector/field/tile_shorts.h rests on. Between two steps of the rough values
   the error is bilinear, so it is largest at the ends of the steps. */
static void rough_products_are_close_enough(void **state) {
  (void)state;
  int64_t ends[1024], rough[1024], previous = INT64_MIN;
  size_t count = 0;
  for (int64_t a = -32760; a <= 32760; a++) {
    int64_t value = ((a + 128 > 32767 ? 32767 : a + 128) + 65536) * 255 / 65536 - 255;
    count += value != previous ? 2 : 0;
    if (value != previous) ends[count - 2] = a;
    ends[count - 1] = a;
    rough[count - 2] = rough[count - 1] = previous = value;
  }
  assert_int_equal(count, 2 * 255);
  for (size_t i = 0; i < count; i++)
    for (size_t j = 0; j < count; j++)
      assert_true(llabs(ends[i] * ends[j] - 66051 * rough[i] * rough[j]) < 1 << 23);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_width_moves_solves_and_spins),
      cmocka_unit_test(any_irreducible_modulus_serves),
      cmocka_unit_test(long_cycles_have_the_right_polynomial),
      cmocka_unit_test(a_field_moves_to_cc_under_running_threads),
      cmocka_unit_test(an_emitted_program_needs_only_libc),
      cmocka_unit_test(rough_products_are_close_enough),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
