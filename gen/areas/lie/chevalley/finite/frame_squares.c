/* Root vectors in characteristic 2, found by the equation ad(x)^2 = 0. For a weight vector x, that
   square acts as an element of H does, and so as a scalar on each weight space. */
#include "gen/algebra/field/polynomial.h"
#include "gen/areas/lie/chevalley/finite/frame.h"

/* A try succeeds with probability above 1/8 in a Chevalley algebra. */
enum { PAIR_TRIES = 400 };

static uint64_t square_on(const graded_algebra *graded, const graded_vector *x, int space) {
  graded_vector probe = {space, {1}}, once, twice;
  graded_bracket(&once, graded, &probe, x);
  return graded_bracket(&twice, graded, &once, x) ? twice.entries[0] : 0;
}

void make_nilpotent(graded_vector *x, const graded_algebra *graded) {
  const loaded_field *field = graded->field;
  field_matrix weights, values, h;
  field_matrix_init(&weights, graded->rank, (size_t)graded->space_count, field);
  field_matrix_init(&values, 1, (size_t)graded->space_count, field);
  for (int s = 1; s < graded->space_count; s++) {
    for (size_t k = 0; k < graded->rank; k++)
      field_matrix_set(&weights, k, s, graded_weight(graded, s)[k]);
    uint64_t root =
        finite_field_power(square_on(graded, x, s), field->scalars.order / 2, &field->scalars);
    field_matrix_set(&values, 0, s, root);
  }
  if (field_matrix_init_left_solution(&h, &weights, &values, field)) {
    for (size_t k = 0; k < graded->rank; k++) x->entries[k] ^= field_matrix_get(&h, 0, k);
    field_matrix_clear(&h);
  }
  field_matrix_clear(&weights);
  field_matrix_clear(&values);
}

/* A weight space on which [x, y] acts, or NO_SPACE. */
static int space_moved_by(const graded_algebra *graded, const graded_vector *x,
                          const graded_vector *y) {
  graded_vector h;
  if (!graded_bracket(&h, graded, x, y)) return NO_SPACE;
  for (int s = 1; s < graded->space_count; s++)
    if (graded_weight_at(graded, s, &h)) return s;
  return NO_SPACE;
}

static int space_moved_by_blocks(const graded_algebra *graded, const frame_block *left,
                                 const frame_block *right) {
  for (size_t i = 0; i < left->rows.rows; i++)
    for (size_t j = 0; j < right->rows.rows; j++) {
      graded_vector x, y;
      frame_block_row(&x, left, i);
      frame_block_row(&y, right, j);
      int space = space_moved_by(graded, &x, &y);
      if (space != NO_SPACE) return space;
    }
  return NO_SPACE;
}

static void set_random(graded_vector *x, const graded_algebra *graded, const frame_block *block,
                       random_stream *stream) {
  *x = (graded_vector){.space = block->space};
  for (size_t i = 0; i < block->rows.rows; i++) {
    graded_vector row;
    frame_block_row(&row, block, i);
    graded_add_multiple(x, graded, &row, random_below(stream, graded->field->scalars.order));
  }
}

/* Meets the quadric with a random line u + t v. False if they do not meet over the field. */
static bool set_random_singular(graded_vector *x, const graded_algebra *graded,
                                const frame_block *block, int probe, random_stream *stream) {
  const finite_field *scalars = &graded->field->scalars;
  graded_vector v, sum;
  set_random(x, graded, block, stream);
  uint64_t constant = square_on(graded, x, probe);
  if (constant == 0) return true;
  set_random(&v, graded, block, stream);
  uint64_t leading = square_on(graded, &v, probe);
  if (leading == 0) {
    *x = v;
    return true;
  }
  sum = v;
  graded_add_multiple(&sum, graded, x, 1);
  uint64_t middle = square_on(graded, &sum, probe) ^ constant ^ leading;
  uint64_t inverse = finite_field_invert(leading, scalars);
  uint64_t coefficients[] = {finite_field_multiply(constant, inverse, scalars),
                             finite_field_multiply(middle, inverse, scalars), 1};
  field_factorization roots;
  field_factorization_init(&roots, &(field_polynomial){coefficients, 2}, 1, graded->field);
  bool meets = roots.count > 0;
  if (meets) {
    const field_factor *factor = &roots.factors[random_below(stream, roots.count)];
    graded_add_multiple(x, graded, &v, factor->polynomial.coefficients[0]);
  }
  field_factorization_clear(&roots);
  return meets;
}

bool frame_choose_pair(graded_vector *x, graded_vector *y, const frame *f, size_t block,
                       size_t opposite, random_stream *stream) {
  const graded_algebra *graded = f->graded;
  int probe = space_moved_by_blocks(graded, &f->blocks[block], &f->blocks[opposite]);
  for (int tries = 0; probe != NO_SPACE && tries < PAIR_TRIES; tries++)
    if (set_random_singular(x, graded, &f->blocks[block], probe, stream) &&
        set_random_singular(y, graded, &f->blocks[opposite], probe, stream) &&
        space_moved_by(graded, x, y) != NO_SPACE)
      return true;
  return false;
}
