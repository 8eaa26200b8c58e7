/* A Lie algebra over a finite field, in a basis of weight vectors of a split toral subalgebra H.
   The bracket of two weight spaces lies in a third, so that it costs a few scalar operations.
   Space 0 has weight 0, and its first `rank` basis vectors are the given basis of H. */
#pragma once

#include "gen/areas/lie/algebra.h"

enum { NO_SPACE = -1, LARGEST_SPACE = 96 };

/* It owns its arrays, and borrows the field. */
typedef struct {
  const loaded_field *field;
  size_t dimension, rank;
  int space_count;
  size_t *starts;     /* space s has the basis vectors from starts[s] to before starts[s + 1] */
  key_table weights;  /* of each space: the values on the basis of H */
  field_matrix basis; /* in the algebra's own coordinates */

  int *sums;           /* for each two spaces, that of the sum of their weights, or NO_SPACE */
  size_t *offsets;     /* for each two basis vectors, where `constants` has their bracket */
  uint64_t *constants; /* coordinates in the space of the sum */
} graded_algebra;

/* A vector of one weight space, in that space's coordinates. NO_SPACE holds only zero. */
typedef struct {
  int space;
  uint64_t entries[LARGEST_SPACE];
} graded_vector;

/* The rows of `cartan` are independent and commute. Fails unless they act diagonalizably. */
bool graded_algebra_init(graded_algebra *graded, const lie_algebra *algebra,
                         const dense_matrix *cartan, context *ctx);
void graded_algebra_clear(graded_algebra *graded);

/* Sets the weights, the starts and the basis, for graded_algebra_init. */
bool graded_algebra_decompose(graded_algebra *graded, const dense_matrix *actions, context *ctx);

static inline size_t graded_size(const graded_algebra *graded, int space) {
  return space == NO_SPACE ? 0 : graded->starts[space + 1] - graded->starts[space];
}

static inline const uint64_t *graded_weight(const graded_algebra *graded, int space) {
  return key_table_key(&graded->weights, (size_t)space);
}

/* The space of the negative weight, or NO_SPACE. */
int graded_opposite(const graded_algebra *graded, int space);

/* The weight of a space, at the part in H of a vector of space 0. */
uint64_t graded_weight_at(const graded_algebra *graded, int space, const graded_vector *h);

/* Sets a third vector to [x, y], and returns whether that is not zero. */
bool graded_bracket(graded_vector *bracket, const graded_algebra *graded, const graded_vector *x,
                    const graded_vector *y);

/* target += factor * addend, in one space. */
void graded_add_multiple(graded_vector *target, const graded_algebra *graded,
                         const graded_vector *addend, uint64_t factor);
void graded_scale(graded_vector *x, const graded_algebra *graded, uint64_t factor);

/* The first coordinate that is not zero, or 0. */
uint64_t graded_leading_entry(const graded_algebra *graded, const graded_vector *x);
