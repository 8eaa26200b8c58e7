#include "gen/areas/cherednik/gordon/answer.h"

#include "gen/areas/cherednik/gordon/partition.h"

void answer_init(answer *found, const gordon_setup *setup) {
  *found = (answer){setup, allocate_zeroed(setup->count, sizeof(graded_class)),
                    allocate_zeroed(setup->count, sizeof(graded_class)),
                    allocate(setup->count, sizeof(size_t)), allocate(setup->count, sizeof(bool))};
}

void answer_clear(answer *found) {
  graded_array_free(found->simples, found->setup->count);
  graded_array_free(found->rows, found->setup->count);
  free(found->family_of);
  free(found->is_listed);
}

static void join_families(answer *found, size_t a, size_t b) {
  size_t kept = FLINT_MIN(found->family_of[a], found->family_of[b]);
  size_t lost = FLINT_MAX(found->family_of[a], found->family_of[b]);
  for (size_t i = 0; kept != lost && i < found->setup->count; i++)
    if (found->family_of[i] == lost) found->family_of[i] = kept;
}

/* Bonnafé and Rouquier: in characteristic 0 the rows of a family are in the ratio of the degrees.
   And the Euler element, which is central, has one value on a family. */
static bool obeys_theorems(const answer *found, const locus *part, size_t character) {
  const gordon_setup *setup = found->setup;
  size_t first = found->family_of[character];
  for (size_t i = 0; i < setup->count; i++)
    if (graded_total(found->rows + character, i) * (int64_t)setup->characters[first].degree !=
        graded_total(found->rows + first, i) * (int64_t)setup->characters[character].degree)
      return false;
  return part->euler.family_of[first] == part->euler.family_of[character];
}

bool answer_decompose(answer *found, const locus *part, context *ctx) {
  const gordon_setup *setup = found->setup;
  for (size_t i = 0; i < setup->count; i++) found->family_of[i] = i;
  size_t wrong = setup->count;
  for (size_t i = 0; wrong == setup->count && i < setup->count; i++) {
    if (found->simples[i].degrees == 0) continue;
    graded_class verma;
    gordon_setup_init_verma(&verma, setup, i);
    if (!graded_init_decomposition(found->rows + i, &verma, found->simples)) wrong = i;
    graded_clear(&verma);
    for (size_t j = 0; j < setup->count; j++)
      if (graded_total(found->rows + i, j) > 0) join_families(found, i, j);
  }
  for (size_t i = 0; wrong == setup->count && !setup->finite && i < setup->count; i++)
    if (found->simples[i].degrees > 0 && !obeys_theorems(found, part, i)) wrong = i;
  if (wrong < setup->count)
    return fail(ctx, STATUS_FAILED,
                "the simple modules do not add up to the Verma module of %s; try another --seed",
                setup->characters[wrong].label);
  for (size_t i = 0; i < setup->count; i++)
    found->is_listed[i] = setup->finite && setup->chosen < setup->count
                              ? found->family_of[i] == found->family_of[setup->chosen]
                              : part->is_wanted[i];
  return true;
}

static value *label_value(const gordon_setup *setup, size_t character) {
  return value_string(setup->characters[character].label);
}

static value *simple_value(const answer *found, size_t character) {
  const gordon_setup *setup = found->setup;
  const graded_class *simple = found->simples + character;
  value *record = value_record(), *poincare = value_list();
  int64_t dimension = 0;
  for (size_t d = 0; d < simple->degrees; d++) {
    int64_t size = 0;
    for (size_t i = 0; i < setup->count; i++)
      size += *graded_at(simple, d, i) * (int64_t)setup->characters[i].degree;
    value_push(poincare, value_integer(size));
    dimension += size;
  }
  value_set(record, "label", label_value(setup, character));
  value_set(record, "degree", value_integer((int64_t)setup->characters[character].degree));
  value_set(record, "b", value_integer((int64_t)setup->characters[character].b));
  value_set(record, "dimension", value_integer(dimension));
  value_set(record, "poincare", poincare);
  return record;
}

/* The listed characters with each value of `part_of`, in the order of their first members. */
static value *parts_value(const answer *found, const size_t *part_of) {
  size_t count = found->setup->count;
  value *parts = value_list();
  bool *is_placed = allocate_zeroed(count, sizeof(bool));
  for (size_t first = 0; first < count; first++) {
    if (!found->is_listed[first] || is_placed[first]) continue;
    value *part = value_push(parts, value_list());
    for (size_t i = first; i < count; i++) {
      if (!found->is_listed[i] || part_of[i] != part_of[first]) continue;
      value_push(part, label_value(found->setup, i));
      is_placed[i] = true;
    }
  }
  free(is_placed);
  return parts;
}

static value *decomposition_value(const answer *found, bool is_graded) {
  value *matrix = value_list();
  for (size_t i = 0; i < found->setup->count; i++) {
    if (!found->is_listed[i]) continue;
    value *row = value_push(matrix, value_list());
    for (size_t j = 0; j < found->setup->count; j++)
      if (found->is_listed[j])
        value_push(row, is_graded ? graded_polynomial(found->rows + i, j)
                                  : value_integer(graded_total(found->rows + i, j)));
  }
  return matrix;
}

static void describe_space(value *result, const gordon_setup *setup) {
  const parameter_space *space = &setup->base.space;
  value_set(result, "group", value_string(setup->group_text));
  value_set(result, "order", value_big(setup->group.order));
  value_set(result, "characteristic", value_big_unsigned(space->field.characteristic));
  value *parameters = value_set(result, "parameters", value_list());
  for (size_t j = 0; j < space->field.parameter_count; j++)
    value_push(parameters, value_string(space->field.parameters[j]));
  buffer equations = {0};
  parameter_space_print(&equations, space);
  value_set(result, "where", value_string(equations.data));
  buffer_clear(&equations);
}

value *answer_value(const answer *found) {
  const gordon_setup *setup = found->setup;
  value *result = value_record();
  describe_space(result, setup);
  value *characters = value_set(result, "characters", value_list());
  value *simples = value_set(result, "simples", value_list());
  for (size_t i = 0; i < setup->count; i++) {
    value_push(characters, label_value(setup, i));
    if (!found->is_listed[i]) continue;
    value *record = value_push(simples, simple_value(found, i));
    if (setup->job.is_brief) continue;
    value *character = value_set(record, "graded_character", value_list());
    for (size_t j = 0; j < setup->count; j++)
      value_push(character, graded_polynomial(found->simples + i, j));
  }
  value_set(result, "decomposition", decomposition_value(found, false));
  if (!setup->job.is_brief)
    value_set(result, "graded_decomposition", decomposition_value(found, true));
  value_set(result, "families", parts_value(found, found->family_of));
  value_set(result, "family_kind", value_string(setup->finite ? "Verma" : "Calogero-Moser"));
  if (!setup->finite)
    value_set(result, "euler_families", parts_value(found, setup->base.euler.family_of));
  return result;
}

/* The first pair, if there is one, that is together under `finer` and apart under `coarser`. */
static value *separated_pair(const answer *found, const size_t *finer, const size_t *coarser) {
  value *pair = value_list();
  for (size_t i = 0; i < found->setup->count; i++)
    for (size_t j = 0; found->is_listed[i] && j < found->setup->count; j++) {
      if (finer[i] != finer[j] || coarser[i] == coarser[j]) continue;
      value_push(pair, label_value(found->setup, i));
      value_push(pair, label_value(found->setup, j));
      return pair;
    }
  return pair;
}

bool answer_compare(value *result, const answer *found, const value *partition, context *ctx) {
  size_t *part_of = allocate(found->setup->count, sizeof *part_of);
  bool ok = partition_number(part_of, partition, found->setup->count) ||
            fail(ctx, STATUS_INPUT, "the partition in the shards' heading is not of this group");
  if (ok) {
    value *apart = separated_pair(found, part_of, found->family_of);
    value *together = separated_pair(found, found->family_of, part_of);
    value *comparison = value_set(result, "comparison", value_record());
    value_set(comparison, "refines", value_bool(apart->count == 0));
    value_set(comparison, "equal", value_bool(apart->count + together->count == 0));
    value_set(comparison, "only_in_one_part", apart);
    value_set(comparison, "only_in_one_family", together);
  }
  free(part_of);
  return ok;
}

value *answer_hyperplane_value(const answer *found, const answer *generic, const char *equation) {
  size_t count = found->setup->count;
  size_t *sizes = allocate_zeroed(count, sizeof *sizes);
  bool is_exceptional = false;
  for (size_t i = 0; i < count; i++) {
    sizes[found->family_of[i]]++;
    if (found->is_listed[i] && found->family_of[i] != generic->family_of[i])
      is_exceptional |= generic->is_listed[i] || generic->is_listed[found->family_of[i]];
  }
  value *record = value_record();
  value_set(record, "equation", value_printf(VALUE_STRING, "%s=0", equation));
  value_set(record, "exceptional", value_bool(is_exceptional));
  value_set(record, "families", parts_value(found, found->family_of));
  value *simples = found->setup->job.is_brief ? NULL : value_set(record, "simples", value_list());
  for (size_t i = 0; simples && i < count; i++)
    if (found->is_listed[i] && sizes[found->family_of[i]] > 1)
      value_push(simples, simple_value(found, i));
  free(sizes);
  return record;
}
