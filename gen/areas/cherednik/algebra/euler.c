#include "gen/areas/cherednik/algebra/euler.h"

#include <flint/fmpz.h>

#include "gen/base/progress.h"
#include "gen/io/read/string_table.h"

/* det(s) / (det(s) - 1) c(s) = det(s) C_s */
void euler_coefficient(scalar *x, const parameter_space *space, size_t class_index) {
  const scalar *br = space->values + 1 + FORM_BR * space->group->class_count;
  scalar_multiply(x, &space->determinants[class_index], br + class_index, &space->field);
}

/* The scalar by which the sum of a class of reflections acts. It is an algebraic integer, so it can
   be reduced modulo any prime. */
static void class_sum_value(scalar *x, const parameter_space *space, const character_table *table,
                            size_t character, size_t class_index) {
  const scalar_field *home = &space->group->field;
  scalar *sum = scalar_vector_new(2, home), *factor = sum + 1;
  size_t column = conjugacy_class_of_reflections(&table->classes, class_index);
  character_value_scalar(sum, table, character, column);
  scalar_set_integer(factor, (slong)space->group->classes[class_index].count, home);
  scalar_multiply(sum, sum, factor, home);
  scalar_set_integer(factor, (slong)table->characters[character].degree, home);
  scalar_divide(sum, sum, factor, home);
  scalar_map(x, &space->field, sum, home, NULL);
  scalar_vector_free(sum, 2, home);
}

void euler_families_init(euler_families *families, const parameter_space *space,
                         const character_table *table) {
  const scalar_field *field = &space->field;
  scalar *values = scalar_vector_new(table->count, field);
  scalar *coefficient = scalar_vector_new(2, field), *sum = coefficient + 1;
  for (size_t j = 0; j < space->group->class_count; j++) {
    euler_coefficient(coefficient, space, j);
    for (size_t i = 0; i < table->count; i++) {
      class_sum_value(sum, space, table, i, j);
      scalar_add_product(&values[i], coefficient, sum, field);
    }
  }
  scalar_vector_free(coefficient, 2, field);

  *families = (euler_families){.space = space,
                               .character_count = table->count,
                               .values = values,
                               .family_of = allocate(table->count, sizeof(size_t)),
                               .first = allocate(table->count, sizeof(size_t))};
  for (size_t i = 0; i < table->count; i++) {
    size_t f = 0;
    while (f < families->count && !scalar_equal(&values[i], &values[families->first[f]], field))
      f++;
    if (f == families->count) families->first[families->count++] = i;
    families->family_of[i] = f;
  }
}

void euler_families_clear(euler_families *families) {
  scalar_vector_free(families->values, families->character_count, &families->space->field);
  free(families->family_of);
  free(families->first);
}

/* Scales the coefficients of an affine form so that the first is 1, and then clears the
   denominators if all are rational. False if the form is constant. */
static bool normalize(scalar *form, size_t parameters, const scalar_field *constants) {
  size_t lead = 0;
  while (lead < parameters && scalar_is_zero(&form[lead], constants)) lead++;
  if (lead == parameters) return false;
  scalar factor;
  fmpq_t entry, common;
  scalar_init(&factor, constants);
  fmpq_init(entry);
  fmpq_init(common);
  fmpq_one(common);
  scalar_invert(&factor, &form[lead], constants);
  bool is_rational = true;
  for (size_t j = lead; j <= parameters; j++) {
    scalar_multiply(&form[j], &form[j], &factor, constants);
    is_rational = is_rational && scalar_get_rational(entry, &form[j], constants);
    if (is_rational) fmpz_lcm(fmpq_numref(common), fmpq_numref(common), fmpq_denref(entry));
  }
  scalar_set_rational(&factor, common, constants);
  for (size_t j = lead; is_rational && j <= parameters; j++)
    scalar_multiply(&form[j], &form[j], &factor, constants);
  fmpq_clear(entry);
  fmpq_clear(common);
  scalar_clear(&factor, constants);
  return true;
}

static char *form_string(const scalar *form, const scalar_field *field) {
  slong *exponents = allocate_zeroed(field->parameter_count + 1, sizeof *exponents);
  scalar sum;
  scalar_init(&sum, field);
  for (size_t j = 0; j <= field->parameter_count; j++) {
    if (scalar_is_zero(&form[j], scalar_field_constants(field))) continue;
    exponents[j] = 1;
    scalar_add_term(&sum, &form[j], exponents, field);
    exponents[j] = 0;
  }
  char *text = scalar_string(&sum, field);
  scalar_clear(&sum, field);
  free(exponents);
  return text;
}

static int compare_forms(const void *a, const void *b) {
  const char *first = *(char *const *)a, *second = *(char *const *)b;
  size_t m = strlen(first), n = strlen(second);
  return m == n ? strcmp(first, second) : m < n ? -1 : 1;
}

bool euler_hyperplanes_find(euler_hyperplanes *hyperplanes, const euler_families *families,
                            context *ctx) {
  const scalar_field *field = &families->space->field, *constants = scalar_field_constants(field);
  size_t width = field->parameter_count + 1, count = families->count;
  scalar *values = scalar_vector_new((count + 1) * width, constants);
  scalar *difference = values + count * width;
  string_table forms = {0};
  progress_begin(ctx, "pairs of families", (double)count * (double)(count - 1) / 2);
  bool ok = true;
  for (size_t a = 0; ok && a < count; a++) {
    affine_coefficients(values + a * width, &families->values[families->first[a]], field);
    for (size_t b = 0; b < a; b++) {
      for (size_t j = 0; j < width; j++)
        scalar_subtract(&difference[j], &values[a * width + j], &values[b * width + j], constants);
      if (!normalize(difference, field->parameter_count, constants)) continue;
      char *text = form_string(difference, field);
      string_table_insert(&forms, text, NULL);
      free(text);
    }
    ok = progress_advance(ctx, (double)a);
  }
  progress_end(ctx);
  scalar_vector_free(values, (count + 1) * width, constants);

  hyperplanes->count = ok ? forms.count : 0;
  hyperplanes->forms = allocate(hyperplanes->count, sizeof *hyperplanes->forms);
  for (size_t i = 0; i < hyperplanes->count; i++)
    hyperplanes->forms[i] = duplicate_string(forms.strings[i]);
  qsort(hyperplanes->forms, hyperplanes->count, sizeof *hyperplanes->forms, compare_forms);
  string_table_clear(&forms);
  return ok || context_goes_on(ctx);
}

void euler_hyperplanes_clear(euler_hyperplanes *hyperplanes) {
  for (size_t i = 0; i < hyperplanes->count; i++) free(hyperplanes->forms[i]);
  free(hyperplanes->forms);
}
