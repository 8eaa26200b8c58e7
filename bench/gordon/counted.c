/* weylc's own search for the generic simple modules of a group, on cc's code. The linker's --wrap
   puts these functions between it and the finite fields. It prints the multiply-adds that it asked
   of the kernels, and then the dimensions of the modules. */
#include <inttypes.h>
#include <stdio.h>

#include "gen/algebra/field/echelon.h"
#include "gen/areas/cherednik/gordon/schedule.h"

#define WRAPPER(name) __asm__("__wrap_" #name)
#define ORIGINAL(name) __asm__("__real_" #name)

static double multiply_adds;

void count_product(field_matrix *product, const field_matrix *a, const field_matrix *b,
                   const loaded_field *field) WRAPPER(field_matrix_init_product);
void count_multiple(field_matrix *target, const field_matrix *addend, uint64_t factor,
                    const loaded_field *field) WRAPPER(field_matrix_add_multiple);
size_t count_echelon(field_matrix *matrix, size_t *pivots, const loaded_field *field)
    WRAPPER(field_matrix_echelon);
void count_kernel(field_matrix *basis, const field_matrix *matrix, const loaded_field *field)
    WRAPPER(field_matrix_init_left_kernel);

__typeof__(count_product) find_product ORIGINAL(field_matrix_init_product);
__typeof__(count_multiple) add_multiple ORIGINAL(field_matrix_add_multiple);
__typeof__(count_echelon) find_echelon ORIGINAL(field_matrix_echelon);
__typeof__(count_kernel) find_kernel ORIGINAL(field_matrix_init_left_kernel);

void count_product(field_matrix *product, const field_matrix *a, const field_matrix *b,
                   const loaded_field *field) {
  multiply_adds += (double)(a->rows * b->rows * b->columns);
  find_product(product, a, b, field);
}

void count_multiple(field_matrix *target, const field_matrix *addend, uint64_t factor,
                    const loaded_field *field) {
  multiply_adds += (double)(addend->rows * addend->columns);
  add_multiple(target, addend, factor, field);
}

/* Pivot i updates the other rows, to the right of itself. */
static void count_elimination(size_t rank, size_t rows, size_t columns) {
  multiply_adds += (double)(rank * rows) * ((double)columns - (double)rank / 2);
}

size_t count_echelon(field_matrix *matrix, size_t *pivots, const loaded_field *field) {
  size_t rank = find_echelon(matrix, pivots, field);
  count_elimination(rank, matrix->rows, matrix->columns);
  return rank;
}

void count_kernel(field_matrix *basis, const field_matrix *matrix, const loaded_field *field) {
  find_kernel(basis, matrix, field);
  count_elimination(matrix->rows - basis->rows, matrix->columns, matrix->rows);
}

static void print_dimension(const graded_class *simple, const gordon_setup *setup) {
  int64_t dimension = 0;
  for (size_t i = 0; i < setup->count; i++)
    dimension += graded_total(simple, i) * (int64_t)setup->characters[i].degree;
  printf("%" PRId64 "\n", dimension);
}

int main(int argc, char **argv) {
  if (argc != 2) return 2;
  gordon_setup setup;
  context ctx;
  context_init(&ctx);
  ctx.threads = 1;
  ctx.jit.backend = BACKEND_CC;
  gordon_job job = {.group = argv[1], .choice = {.t = "0"}, .seed = 1};
  bool ok = gordon_setup_init(&setup, &job, (checkpoint_choice){0}, &ctx);
  graded_class *simples = allocate_zeroed(setup.count, sizeof *simples);
  ok = ok && schedule_modules(simples, &setup, &setup.base, true, &ctx);
  if (ok) printf("%.0f\n", multiply_adds);
  for (size_t i = 0; ok && i < setup.count; i++) print_dimension(simples + i, &setup);
  if (!ok) fprintf(stderr, "%s\n", ctx.message);
  graded_array_free(simples, setup.count);
  gordon_setup_clear(&setup);
  return !ok;
}
