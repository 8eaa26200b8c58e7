#include "gen/areas/reflection/invariants/form_orbit.h"

#include "gen/areas/reflection/group/arrangement.h"
#include "gen/areas/reflection/invariants/invariant_steps.h"

enum { GENERAL_FORMS = 8 };

static void set_rows(scalar_matrix *forms, size_t first, const scalar *entries, size_t count,
                     const scalar_field *field) {
  for (size_t i = 0; i < count * forms->columns; i++)
    scalar_set(scalar_matrix_at(forms, first, 0) + i, entries + i, field);
}

static const scalar *moved_form(const reflection_group *group, size_t h, variable_side side) {
  return side == VARIABLES_X ? group->hyperplanes[h].coroot : group->hyperplanes[h].root;
}

/* As for fundamental weights, each is fixed by all but one reflection of a basis. */
static void weights_init(scalar_matrix *weights, const reflection_group *group,
                         variable_side side) {
  const scalar_field *field = &group->field;
  arrangement planes;
  arrangement_init(&planes, group);
  size_t *basis = allocate(group->rank, sizeof *basis), count = arrangement_basis(basis, &planes);
  arrangement_clear(&planes);
  scalar_matrix moved, mirrors, columns, cartan, inverse;
  scalar_matrix_init(&moved, count, group->rank, field);
  scalar_matrix_init(&mirrors, count, group->rank, field);
  for (size_t i = 0; i < count; i++) {
    set_rows(&moved, i, moved_form(group, basis[i], side), 1, field);
    set_rows(&mirrors, i, moved_form(group, basis[i], !side), 1, field);
  }
  scalar_matrix_init_transpose(&columns, &mirrors, field);
  scalar_matrix_init_product(&cartan, &moved, &columns, field);
  scalar_matrix_init_inverse(&inverse, &cartan, field);
  scalar_matrix_init_product(weights, &inverse, &moved, field);
  scalar_matrix *all[] = {&moved, &mirrors, &columns, &cartan, &inverse};
  for (size_t i = 0; i < sizeof all / sizeof *all; i++) scalar_matrix_clear(all[i], field);
  free(basis);
}

/* In a dihedral group, the eigenvectors of a rotation have an orbit of two lines, and all others
   have large ones. A rotation has the eigenvalues z and 1/z, whose sum is its trace. */
static void set_axis(scalar *form, const scalar_matrix *generators, const scalar_field *field) {
  scalar_matrix rotation;
  scalar_matrix_init_product(&rotation, generators, generators + 1, field);
  const scalar *entries = rotation.entries;
  scalar *z = scalar_vector_new(2, field), *other = z + 1;
  ulong roots = cyclotomic_field_roots(&field->numbers);
  for (ulong k = 1; 2 * k < roots && !scalar_is_zero(entries + 1, field); k++) {
    scalar_set_root(z, roots, (slong)k, field);
    scalar_set_root(other, roots, -(slong)k, field);
    scalar_subtract(z, z, entries, field);
    scalar_subtract(other, entries + 3, other, field);
    if (!scalar_equal(z, other, field)) continue;
    scalar_set(form, entries + 1, field);
    scalar_set(form + 1, z, field);
    break;
  }
  scalar_vector_free(z, 2, field);
  scalar_matrix_clear(&rotation, field);
}

void starting_forms_init(scalar_matrix *forms, const reflection_group *group, variable_side side) {
  const scalar_field *field = &group->field;
  size_t n = group->rank, row = 0;
  scalar_matrix weights;
  weights_init(&weights, group, side);
  scalar_matrix_init(forms, n + group->orbit_count + weights.rows + GENERAL_FORMS, n, field);
  for (; row < n; row++) scalar_set_integer(scalar_matrix_at(forms, row, row), 1, field);
  for (size_t i = 0; i < group->orbit_count; i++)
    set_rows(forms, row++, moved_form(group, group->orbits[i].first, side), 1, field);
  set_rows(forms, row, weights.entries, weights.rows, field);
  random_stream stream = random_start(0, 0);
  for (size_t i = 0; i < GENERAL_FORMS * n; i++)
    scalar_set_integer(scalar_matrix_at(forms, row + weights.rows, 0) + i,
                       1 + (slong)random_below(&stream, UINT64_C(1) << i / n), field);
  if (n == 2 && group->generator_count > 1)
    set_axis(scalar_matrix_at(forms, row + weights.rows, 0), side_generators(group, side), field);
  scalar_matrix_clear(&weights, field);
}

void form_orbit_init(form_orbit *orbit, const uint64_t *form, size_t most,
                     const reduction_mod_p *reduction, const reflection_group *group) {
  const finite_field *field = &reduction->field;
  size_t n = group->rank, width = group->generator_count;
  *orbit = (form_orbit){1, 1, allocate((most + 1) * n, sizeof(uint64_t)),
                        allocate(most + 1, sizeof(size_t)), allocate(width, sizeof(uint64_t))};
  uint64_t *line = duplicate(form, n, sizeof *line), *scales = allocate(most + 1, sizeof *scales);
  key_table lines;
  key_table_init(&lines, n * sizeof *line);
  memcpy(orbit->forms, form, n * sizeof *form);
  scales[0] = residues_normalize(line, n, field);
  key_table_insert(&lines, line, NULL);
  for (size_t g = 0; g < width; g++) orbit->factors[g] = 1;
  for (size_t step = 0; step < lines.count * width && lines.count <= most; step++) {
    uint64_t *image = orbit->forms + lines.count * n;
    residues_multiply(image, orbit->forms + step / width * n, 1,
                      reduction->entries + step % width * n * n, n, field);
    uint64_t scale = residues_normalize(memcpy(line, image, n * sizeof *line), n, field);
    bool is_new;
    size_t index = key_table_insert(&lines, line, &is_new);
    if (is_new) {
      scales[index] = scale;
      orbit->steps[index] = step;
    }
    if (scale == scales[index]) continue;
    uint64_t ratio = finite_field_multiply(scale, finite_field_invert(scales[index], field), field);
    orbit->factors[step % width] =
        finite_field_multiply(orbit->factors[step % width], ratio, field);
    ratio = finite_field_power(ratio, orbit->multiples, field);
    if (ratio != 1) orbit->multiples *= finite_field_element_order(ratio, field);
  }
  orbit->count = lines.count;
  if (lines.count > most) form_orbit_clear(orbit);
  key_table_clear(&lines);
  free(line);
  free(scales);
}

void form_orbit_clear(form_orbit *orbit) {
  free(orbit->forms);
  free(orbit->steps);
  free(orbit->factors);
  *orbit = (form_orbit){0};
}

void form_orbit_exact(scalar_matrix *forms, const form_orbit *orbit, const scalar *first,
                      const scalar_matrix *transposes, const reflection_group *group) {
  const scalar_field *field = &group->field;
  size_t n = group->rank, width = group->generator_count;
  scalar_matrix_init(forms, orbit->count, n, field);
  set_rows(forms, 0, first, 1, field);
  for (size_t i = 1; i < orbit->count; i++) {
    scalar_matrix image, before = {1, n, scalar_matrix_at(forms, orbit->steps[i] / width, 0)};
    scalar_matrix_init_product(&image, &before, &transposes[orbit->steps[i] % width], field);
    set_rows(forms, i, image.entries, 1, field);
    scalar_matrix_clear(&image, field);
  }
}
