/* The coefficients of rational functions whose monomials are known. */
#include "gen/algebra/field/echelon.h"
#include "gen/areas/module/samples.h"
#include "runtime/memory.h"

static size_t group_size(const function_group *group) {
  return group->denominator.count + group->count * group->numerator.count;
}

size_t function_shapes_size(const function_shapes *shapes) {
  size_t size = 0;
  for (size_t i = 0; i < shapes->count; i++) size += group_size(&shapes->groups[i]);
  return size;
}

/* Times the denominator, the values are those of polynomials. */
static bool fit_numerators(uint64_t *coefficients, const function_group *group,
                           const sample_set *samples, const field_matrix *numerator_monomials,
                           const field_matrix *denominator_monomials, const uint64_t *denominator) {
  const loaded_field *field = samples->box->field;
  field_matrix column, scales, values, numerators;
  field_matrix_init(&column, denominator_monomials->columns, 1, field);
  for (size_t k = 0; k < column.rows; k++) field_matrix_set(&column, k, 0, denominator[k]);
  field_matrix_init_product(&scales, denominator_monomials, &column, field);
  field_matrix_init(&values, numerator_monomials->rows, group->count, field);
  for (size_t i = 0; i < values.rows; i++) {
    for (size_t m = 0; m < group->count; m++)
      field_matrix_set(&values, i, m, samples->values[i * samples->box->count + group->members[m]]);
    field_matrix_scale_row(&values, i, field_matrix_get(&scales, i, 0), field);
  }
  bool fits = field_matrix_init_right_solution(&numerators, numerator_monomials, &values, field);
  for (size_t m = 0; fits && m < group->count; m++)
    for (size_t k = 0; k < numerator_monomials->columns; k++)
      *coefficients++ = field_matrix_get(&numerators, k, m);
  if (fits) field_matrix_clear(&numerators);
  field_matrix_clear(&values);
  field_matrix_clear(&scales);
  field_matrix_clear(&column);
  return fits;
}

static bool fit_group(uint64_t *coefficients, const function_group *group, sample_set *samples) {
  size_t numerator_terms = group->numerator.count, denominator_terms = group->denominator.count;
  size_t spare = numerator_terms + denominator_terms > 2 ? SPARE_SAMPLES : 0;
  size_t rows = numerator_terms + denominator_terms - 1 + spare;
  if (!numerator_terms || !denominator_terms || !sample_set_extend(samples, rows)) return false;
  field_matrix numerator_monomials, denominator_monomials;
  sample_set_init_monomials(&numerator_monomials, samples, rows, &group->numerator);
  sample_set_init_monomials(&denominator_monomials, samples, rows, &group->denominator);
  uint64_t *first = allocate(numerator_terms + denominator_terms, sizeof *first);
  bool fits = sample_set_fit(first, samples, group->members[0], &numerator_monomials,
                             &denominator_monomials);
  memcpy(coefficients, first + numerator_terms, denominator_terms * sizeof *first);
  numerator_monomials.rows = denominator_monomials.rows = numerator_terms + spare;
  fits = fits && fit_numerators(coefficients + denominator_terms, group, samples,
                                &numerator_monomials, &denominator_monomials, coefficients);
  free(first);
  field_matrix_clear(&denominator_monomials);
  field_matrix_clear(&numerator_monomials);
  return fits;
}

bool function_shapes_fit(uint64_t *coefficients, const function_shapes *shapes,
                         const black_box *box) {
  sample_set samples;
  sample_set_init(&samples, box, NULL, NULL);
  bool fits = true;
  for (size_t i = 0; fits && i < shapes->count; coefficients += group_size(&shapes->groups[i++]))
    fits = fit_group(coefficients, &shapes->groups[i], &samples);
  sample_set_clear(&samples);
  return fits;
}

/* `count` polynomials move from `from` to `to`, which is no later. Returns where they end. */
static uint64_t *trim_list(monomial_list *list, size_t variables, uint64_t *to,
                           const uint64_t *from, size_t count) {
  size_t before = list->count;
  bool *is_used = allocate_zeroed(before, sizeof *is_used);
  for (size_t k = 0; k < count * before; k++) is_used[k % before] |= from[k] != 0;
  for (size_t k = 0; k < count * before; k++)
    if (is_used[k % before]) *to++ = from[k];
  list->count = 0;
  for (size_t k = 0; k < before; k++)
    if (is_used[k])
      memmove(list->exponents + variables * list->count++, list->exponents + variables * k,
              variables * sizeof(ulong));
  free(is_used);
  return to;
}

void function_shapes_trim(function_shapes *shapes, uint64_t *coefficients) {
  const uint64_t *from = coefficients;
  for (function_group *group = shapes->groups; group < shapes->groups + shapes->count; group++) {
    const uint64_t *numerators = from + group->denominator.count, *end = from + group_size(group);
    coefficients = trim_list(&group->denominator, shapes->variables, coefficients, from, 1);
    coefficients =
        trim_list(&group->numerator, shapes->variables, coefficients, numerators, group->count);
    from = end;
  }
}
