/* Dense matrices whose entries are either exact or in a finite field with generated kernels, so
   that one recursion gives both the probable answers and the proved ones.

   A function with `init` in its name makes its first argument. A zeroed struct is an empty matrix.
 */
#pragma once

#include "gen/algebra/exact/scalar_matrix.h"
#include "gen/algebra/field/field.h"

/* Both are borrowed. `kernels` is the same field as `scalars`, or NULL to work exactly. */
typedef struct {
  const scalar_field *scalars;
  const loaded_field *kernels;
} arithmetic;

typedef struct {
  size_t rows, columns;
  union {
    field_matrix finite;
    scalar_matrix exact;
  };
} dense;

void dense_init(dense *m, size_t rows, size_t columns, const arithmetic *field); /* to zero */
void dense_init_identity(dense *m, size_t size, const arithmetic *field);
void dense_clear(dense *m, const arithmetic *field);

/* Clears m and moves the other matrix into it. */
void dense_replace(dense *m, dense *other, const arithmetic *field);

/* An array of empty matrices, and its release with whatever it has come to hold. */
dense *dense_array_new(size_t count);
void dense_array_free(dense *array, size_t count, const arithmetic *field);

void dense_get(scalar *x, const dense *m, size_t i, size_t j, const arithmetic *field);
void dense_set(dense *m, size_t i, size_t j, const scalar *x, const arithmetic *field);
bool dense_is_zero(const dense *m, const arithmetic *field);
bool dense_equal(const dense *a, const dense *b, const arithmetic *field);

typedef struct {
  size_t row, column, rows, columns;
} window;

static inline window dense_whole(const dense *m) {
  return (window){0, 0, m->rows, m->columns};
}

static inline window dense_row(const dense *m, size_t row) {
  return (window){row, 0, 1, m->columns};
}

/* Copies a window of `from` so that its corner lands at (row, column). */
void dense_paste(dense *m, size_t row, size_t column, const dense *from, window part,
                 const arithmetic *field);
void dense_init_window(dense *m, const dense *from, window part, const arithmetic *field);
void dense_init_columns(dense *m, const dense *from, const size_t *columns, size_t count,
                        const arithmetic *field);

/* The same entries, read row after row, with this many in a row. It clears `from`. */
void dense_init_reshaped(dense *m, dense *from, size_t columns, const arithmetic *field);
void dense_init_transpose(dense *m, const dense *a, const arithmetic *field);

/* m += factor a, and m += x times the identity. */
void dense_add_multiple(dense *m, const dense *a, const scalar *factor, const arithmetic *field);
void dense_add_scalar(dense *m, const scalar *x, const arithmetic *field);
void dense_subtract(dense *m, const dense *a, const arithmetic *field);

void dense_init_product(dense *m, const dense *a, const dense *b, const arithmetic *field);
void dense_init_kronecker(dense *m, const dense *a, const dense *b, const arithmetic *field);

/* Reduced row echelon form. Returns the rank. `pivots` is NULL or gets the pivot columns. */
size_t dense_echelon(dense *m, size_t *pivots, const arithmetic *field);

/* Whether the rank is at least this. It may overwrite the matrix. */
bool dense_has_rank(dense *m, size_t rank, const arithmetic *field);

/* The rows of m are a basis of the v with v a = 0. */
void dense_init_left_kernel(dense *m, const dense *a, const arithmetic *field);

/* The eigenvectors in the span of some rows, given those rows' images, which it overwrites. */
void dense_init_eigenspace(dense *m, const dense *rows, dense *images, const scalar *eigenvalue,
                           const arithmetic *field);

/* False, with m left empty, if a is singular. */
bool dense_init_inverse(dense *m, const dense *a, const arithmetic *field);

/* Factors `product` as left right, through a space whose dimension is its rank: `left` gets its
   first independent columns, and `right` its echelon form. Unless it is NULL, `pivots` gets those
   columns. */
size_t dense_init_factors(dense *left, dense *right, size_t *pivots, const dense *product,
                          const arithmetic *field);
