#include "gen/areas/module/forms.h"

#include "gen/base/progress.h"
#include "runtime/key_table.h"

/* Entries that agree at this many points are taken to be equal. */
enum { REFERENCE_POINTS = 3, MOST_REFERENCE_TRIES = 8 };

void form_sampler_init(form_sampler *sampler, const lift_task *task, specialization *map) {
  *sampler = (form_sampler){.task = task, .map = map};
  scalar_images_init(&sampler->images, task->family->values, task->family->value_count, map);
}

void form_sampler_clear(form_sampler *sampler) {
  scalar_images_clear(&sampler->images);
}

static bool take_step(uint64_t *image, const field_matrix *rows, basis_step step,
                      form_sampler *sampler) {
  const finite_field *field = &sampler->map->field.scalars;
  const module_matrix *g = &sampler->task->module->matrices[step.generator];
  for (size_t j = 0; j < rows->columns; j++) {
    uint64_t factor = field_matrix_get(rows, step.parent, j), x;
    for (size_t k = g->row_starts[j]; factor && k < g->row_starts[j + 1]; k++) {
      if (!scalar_images_get(&x, &sampler->images, g->entries[k].value)) return false;
      uint64_t *sum = &image[g->entries[k].column];
      *sum = finite_field_add(*sum, finite_field_multiply(factor, x, field), field);
    }
  }
  return true;
}

/* Repeats the model's spinning with the sparse matrices, which needs few of their entries. */
static bool span_by_steps(field_span *forms, form_sampler *sampler) {
  const finite_head *model = sampler->task->model;
  const loaded_field *field = &sampler->map->field;
  field_matrix rows;
  field_matrix_init(&rows, model->forms.basis.rows, model->forms.basis.columns, field);
  field_matrix_set(&rows, 0, model->seed_column, 1);
  uint64_t *image = allocate(rows.columns, sizeof *image);
  bool is_defined = true;
  for (size_t i = 1; i < rows.rows && is_defined; i++) {
    memset(image, 0, rows.columns * sizeof *image);
    is_defined = take_step(image, &rows, model->steps[i], sampler);
    field_matrix_set_row(&rows, i, image);
  }
  field_span_init(forms, rows.columns, field);
  if (is_defined) field_span_add(forms, &rows, NULL, field);
  free(image);
  field_matrix_clear(&rows);
  return is_defined;
}

/* A point where the MeatAxe gives up counts as bad. */
static bool span_by_meataxe(field_span *forms, form_sampler *sampler) {
  const lift_task *task = sampler->task;
  const loaded_field *field = &sampler->map->field;
  finite_module dual;
  composition found;
  context ignored = context_branch(task->ctx);
  if (!exact_module_init_specialized(&dual, task->module, task->family->generator_count,
                                     &sampler->images))
    return false;
  uint64_t seed = random_word(task->stream);
  bool ok;
  if (task->model->is_absolutely_simple) {
    ok = module_init_simple_submodule(forms, &dual, seed, field, &ignored);
  } else {
    ok = composition_init(&found, &dual, seed, field, &ignored);
    ok = ok && module_init_socle(forms, NULL, &dual, &found, field, &ignored);
    composition_clear(&found);
  }
  finite_module_clear(&dual);
  return ok;
}

/* False, with nothing to clear, unless the pivots are the model's. */
static bool sample_forms(field_span *forms, form_sampler *sampler, const uint64_t *point) {
  const field_span *model = &sampler->task->model->forms;
  *forms = (field_span){0};
  if (!progress_advance(sampler->task->ctx, 0)) return false;
  specialization_set_point(sampler->map, point);
  bool ok =
      sampler->task->model->steps ? span_by_steps(forms, sampler) : span_by_meataxe(forms, sampler);
  if (ok) field_span_sort(forms);
  ok = ok && forms->basis.rows == model->basis.rows &&
       memcmp(forms->pivots, model->pivots, model->basis.rows * sizeof *model->pivots) == 0;
  if (!ok) field_span_clear(forms);
  return ok;
}

static void number_entries(module_entry **places, exact_quotient *quotient,
                           const field_span *references, size_t count) {
  key_table seen;
  size_t capacity = 0;
  key_table_init(&seen, REFERENCE_POINTS * sizeof(uint64_t));
  for (size_t i = 0; i < quotient->dimension; i++)
    for (size_t j = quotient->pivots[i] + 1; j < references->basis.columns; j++) {
      uint64_t key[REFERENCE_POINTS] = {0}, any = 0;
      for (size_t r = 0; r < count; r++)
        any |= key[r] = field_matrix_get(&references[r].basis, i, j);
      if (!any) continue;
      size_t number = key_table_insert(&seen, key, NULL);
      module_matrix_append(&quotient->tails, i, j, number);
      *places = grow(*places, &capacity, number + 1, sizeof **places);
      (*places)[number] = quotient->tails.entries[quotient->tails.count - 1];
    }
  module_matrix_index(&quotient->tails, quotient->dimension);
  quotient->value_count = seen.count;
  key_table_clear(&seen);
}

bool form_sampler_find_functions(module_entry **places, exact_quotient *quotient,
                                 form_sampler *sampler) {
  size_t variables = sampler->map->variables, count = 0;
  size_t wanted = variables ? REFERENCE_POINTS : 1;
  field_span references[REFERENCE_POINTS];
  uint64_t *point = allocate(variables, sizeof *point);
  for (int tries = 0; count < wanted && tries < MOST_REFERENCE_TRIES; tries++) {
    for (size_t j = 0; j < variables; j++)
      point[j] = random_below(sampler->task->stream, sampler->map->field.scalars.order);
    count += sample_forms(&references[count], sampler, point);
  }
  *places = NULL;
  if (count == wanted) number_entries(places, quotient, references, count);
  for (size_t r = 0; r < count; r++) field_span_clear(&references[r]);
  free(point);
  return count == wanted;
}

static bool evaluate(uint64_t *values, const uint64_t *point, void *closure) {
  form_sampler *sampler = closure;
  field_span forms;
  if (!sample_forms(&forms, sampler, point)) return false;
  for (size_t f = 0; f < sampler->count; f++)
    values[f] = field_matrix_get(&forms.basis, sampler->places[f].row, sampler->places[f].column);
  field_span_clear(&forms);
  return true;
}

black_box form_sampler_box(form_sampler *sampler) {
  return (black_box){sampler->map->variables, sampler->count,       evaluate, sampler,
                     &sampler->map->field,    sampler->task->stream};
}
