#include "gen/areas/cherednik/gordon/twists.h"

void twist_table_init(twist_table *twists, const character_table *table) {
  size_t count = table->count, linear = 0;
  while (linear < count && table->characters[linear].degree == 1) linear++;
  *twists = (twist_table){.table = table,
                          .linear_count = linear,
                          .products = allocate(linear * count, sizeof(size_t)),
                          .conjugates = allocate(count, sizeof(size_t))};
  for (size_t i = 0; i < count; i++) twists->conjugates[i] = character_galois(table, i, -1);
  for (size_t k = 0; k < linear * count; k++)
    twists->products[k] = character_twist(table, k % count, k / count);
}

void twist_table_clear(twist_table *twists) {
  if (!twists->table) return;
  for (size_t i = 0; i < twists->texts.count; i++) free(twists->spans[i].twists);
  free(twists->spans);
  free(twists->products);
  free(twists->conjugates);
  string_table_clear(&twists->texts);
}

static size_t inverse_class(const reflection_group *group, size_t j) {
  const reflection_orbit *orbit = group->orbits + group->classes[j].orbit;
  return orbit->first_class + orbit->order - 1 - group->classes[j].power;
}

/* A row for each free parameter and one for the constant term, a column for each class. */
static void init_twisted_forms(scalar_matrix *forms, const character_table *table,
                               const parameter_space *space, size_t linear, bool is_mirrored) {
  const reflection_group *group = space->group;
  const scalar_field *constants = scalar_field_constants(&space->field);
  size_t width = space->field.parameter_count + 1;
  scalar_matrix_init(forms, width, group->class_count, constants);
  scalar *form = scalar_vector_new(width + 1, constants), *factor = form + width, exact;
  scalar_init(&exact, &group->field);
  for (size_t j = 0; j < group->class_count; j++) {
    character_value_scalar(&exact, table, linear,
                           conjugacy_class_of_reflections(&table->classes, j));
    scalar_map(factor, constants, &exact, &group->field, NULL);
    affine_coefficients(form, space->c + (is_mirrored ? inverse_class(group, j) : j),
                        &space->field);
    for (size_t i = 0; i < width; i++)
      scalar_multiply(scalar_matrix_at(forms, i, j), form + i, factor, constants);
  }
  scalar_clear(&exact, &group->field);
  scalar_vector_free(form, width + 1, constants);
}

static char *span_text(const character_table *table, const parameter_space *space, size_t linear,
                       bool is_mirrored) {
  if (space->field.parameter_count == space->group->class_count) return duplicate_string("generic");
  const scalar_field *constants = scalar_field_constants(&space->field);
  scalar_matrix forms;
  init_twisted_forms(&forms, table, space, linear, is_mirrored);
  size_t rank = scalar_matrix_echelon(&forms, NULL, constants);
  buffer text = {0};
  buffer_puts(&text, "span");
  for (size_t k = 0; k < rank * forms.columns; k++) {
    buffer_putc(&text, k % forms.columns ? ',' : ';');
    scalar_print(&text, forms.entries + k, constants);
  }
  scalar_matrix_clear(&forms, constants);
  return text.data;
}

/* Takes over the text. */
static size_t span_number(twist_table *twists, char *text) {
  bool is_new;
  size_t number = string_table_insert(&twists->texts, text, &is_new);
  free(text);
  twists->spans = grow(twists->spans, &twists->capacity, number + 1, sizeof(twisted_span));
  if (is_new) twists->spans[number] = (twisted_span){0};
  return number;
}

const twisted_span *twist_table_find_mirror(const twist_table *twists,
                                            const parameter_space *space) {
  char *text = span_text(twists->table, space, 0, true);
  size_t number = string_table_find(&twists->texts, text);
  free(text);
  return number == KEY_ABSENT ? NULL : twists->spans + number;
}

const twisted_span *twist_table_find(twist_table *twists, const parameter_space *space) {
  size_t first = span_number(twists, span_text(twists->table, space, 0, false));
  if (twists->spans[first].count > 0) return twists->spans + first;
  for (size_t linear = 0; linear < twists->linear_count; linear++) {
    size_t number =
        linear ? span_number(twists, span_text(twists->table, space, linear, false)) : first;
    twisted_span *span = twists->spans + number;
    span->orbit = twists->orbit_count;
    span->first_span = twists->texts.strings[first];
    span->twists = reallocate(span->twists, span->count + 1, sizeof *span->twists);
    span->twists[span->count++] = linear;
  }
  twists->orbit_count++;
  return twists->spans + first;
}

const size_t *twist_to_least(const twist_table *twists, const twisted_span *span,
                             size_t character) {
  const size_t *best = NULL;
  for (size_t i = 0; i < span->count; i++) {
    const size_t *images = twist_images(twists, span, i);
    if (!best || images[character] < best[character]) best = images;
  }
  return best;
}
