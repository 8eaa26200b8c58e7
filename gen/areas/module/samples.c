#include "gen/areas/module/samples.h"

#include "gen/algebra/field/echelon.h"
#include "runtime/memory.h"

enum { BAD_POINTS_IN_A_ROW = 5 };

void sample_set_init(sample_set *samples, const black_box *box, const uint64_t *origin,
                     const uint64_t *direction) {
  *samples = (sample_set){box, origin, direction, .dimension = origin ? 1 : box->variables};
}

void sample_set_clear(sample_set *samples) {
  free(samples->points);
  free(samples->values);
}

bool sample_set_extend(sample_set *samples, size_t count) {
  if (count <= samples->count) return true;
  const black_box *box = samples->box;
  const finite_field *field = &box->field->scalars;
  samples->points = reallocate(samples->points, count, samples->dimension * sizeof(uint64_t));
  samples->values = reallocate(samples->values, count, box->count * sizeof(uint64_t));
  uint64_t *point = allocate(box->variables, sizeof *point);
  for (int bad = 0; samples->count < count && bad < BAD_POINTS_IN_A_ROW;) {
    uint64_t *t = samples->points + samples->count * samples->dimension;
    for (size_t j = 0; j < samples->dimension; j++) t[j] = random_below(box->stream, field->order);
    for (size_t j = 0; j < box->variables; j++)
      point[j] =
          samples->origin
              ? finite_field_add(samples->origin[j],
                                 finite_field_multiply(*t, samples->direction[j], field), field)
              : t[j];
    bool is_good =
        box->evaluate(samples->values + samples->count * box->count, point, box->closure);
    samples->count += is_good;
    bad = is_good ? 0 : bad + 1;
  }
  free(point);
  return samples->count == count;
}

void sample_set_init_monomials(field_matrix *matrix, const sample_set *samples, size_t rows,
                               const monomial_list *monomials) {
  const finite_field *field = &samples->box->field->scalars;
  size_t dimension = samples->dimension, width = 1;
  for (size_t k = 0; k < monomials->count * dimension; k++)
    if (monomials->exponents[k] >= width) width = monomials->exponents[k] + 1;
  uint64_t *powers = allocate(dimension * width, sizeof *powers);
  field_matrix_init(matrix, rows, monomials->count, samples->box->field);
  for (size_t i = 0; i < rows; i++) {
    for (size_t k = 0; k < dimension * width; k++)
      powers[k] = k % width ? finite_field_multiply(
                                  powers[k - 1], samples->points[i * dimension + k / width], field)
                            : 1;
    for (size_t m = 0; m < monomials->count; m++) {
      uint64_t x = 1;
      const ulong *exponents = monomials->exponents + m * dimension;
      for (size_t j = 0; j < dimension; j++)
        if (exponents[j]) x = finite_field_multiply(x, powers[j * width + exponents[j]], field);
      field_matrix_set(matrix, i, m, x);
    }
  }
  free(powers);
}

bool sample_set_fit(uint64_t *coefficients, const sample_set *samples, size_t function,
                    const field_matrix *numerator_monomials,
                    const field_matrix *denominator_monomials) {
  const loaded_field *field = samples->box->field;
  field_matrix system, solutions;
  field_matrix_init(&system, numerator_monomials->rows,
                    numerator_monomials->columns + denominator_monomials->columns, field);
  field_matrix_copy_block(&system, 0, numerator_monomials->columns, denominator_monomials, 0, 0,
                          denominator_monomials->rows, denominator_monomials->columns);
  for (size_t i = 0; i < system.rows; i++) {
    uint64_t y = samples->values[i * samples->box->count + function];
    field_matrix_scale_row(&system, i, finite_field_negate(y, &field->scalars), field);
  }
  field_matrix_copy_block(&system, 0, 0, numerator_monomials, 0, 0, numerator_monomials->rows,
                          numerator_monomials->columns);
  field_matrix_init_right_kernel(&solutions, &system, field);
  bool has_denominator = false;
  if (solutions.rows > 0) field_matrix_get_row(coefficients, &solutions, 0);
  for (size_t j = numerator_monomials->columns; solutions.rows > 0 && j < system.columns; j++)
    has_denominator = has_denominator || coefficients[j];
  field_matrix_clear(&solutions);
  field_matrix_clear(&system);
  return has_denominator;
}
