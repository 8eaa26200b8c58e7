#include "gen/areas/reflection/characters/simple_modules.h"

#include "gen/areas/module/meataxe.h"
#include "gen/areas/reflection/limits.h"
#include "runtime/modular.h"

static void trivial_module_init(finite_module *module, const reflection_group *group,
                                const loaded_field *field) {
  finite_module_init(module, 1, group->generator_count, field);
  for (size_t g = 0; g < module->count; g++) field_matrix_set(&module->generators[g], 0, 0, 1);
}

/* The composition factors of V (x) module. */
static bool split_product(composition *found, const finite_module *module,
                          const reflection_group *group, const loaded_field *field, context *ctx) {
  size_t n = group->rank, d = module->dimension;
  finite_module product;
  finite_module_init(&product, n * d, module->count, field);
  for (size_t g = 0; g < module->count; g++)
    for (size_t at = 0; at < n * n; at++) {
      uint64_t factor = group->generators[g].entries[at].element;
      for (size_t i = 0; factor && i < d * d; i++) {
        uint64_t entry = field_matrix_get(&module->generators[g], i / d, i % d);
        field_matrix_set(&product.generators[g], at / n * d + i / d, at % n * d + i % d,
                         finite_field_multiply(factor, entry, &field->scalars));
      }
    }
  bool ok = composition_init(found, &product, 0, field, ctx);
  finite_module_clear(&product);
  return ok;
}

static void copy_entries(representation *rho, const finite_module *module) {
  size_t d = module->dimension;
  for (size_t g = 0; g < module->count; g++)
    for (size_t i = 0; i < d * d; i++)
      rho->generators[g].entries[i].element =
          field_matrix_get(&module->generators[g], i / d, i % d);
}

static uint64_t trace_of(const finite_module *module, const group_elements *elements, uint32_t g,
                         const loaded_field *field) {
  field_matrix m, product;
  field_matrix_init_identity(&m, module->dimension, field);
  for (; g; g = elements->parents[g], m = product) {
    field_matrix_init_product(&product, &module->generators[elements->letters[g]], &m, field);
    field_matrix_clear(&m);
  }
  uint64_t trace = field_matrix_trace(&m, field);
  field_matrix_clear(&m);
  return trace;
}

/* Simple modules that are not isomorphic have different traces. */
static const finite_module *pick_factor(const composition *found, const character_table *table,
                                        size_t character, const loaded_field *field) {
  size_t *left = allocate(found->count, sizeof *left), count = 0;
  for (size_t i = 0; i < found->count; i++)
    if (found->factors[i].module.dimension == table->characters[character].degree)
      left[count++] = i;
  for (size_t c = 1; count > 1 && c < table->count; c++) {
    uint64_t wanted = table->reductions[table->value_index[character * table->count + c]];
    size_t kept = 0;
    for (size_t i = 0; i < count; i++)
      if (trace_of(&found->factors[left[i]].module, &table->elements,
                   table->classes.classes[c].representative, field) == wanted)
        left[kept++] = left[i];
    count = kept;
  }
  const finite_module *module = count == 1 ? &found->factors[left[0]].module : NULL;
  free(left);
  return module;
}

/* A character mu with the given one in V (x) mu, and a lower b. One exists, since S^b(V) is a
   quotient of V (x) S^(b-1)(V). */
static size_t find_predecessor(const character_table *table, size_t character) {
  for (size_t mu = 0;; mu++) {
    if (table->characters[mu].b >= table->characters[character].b) continue;
    uint64_t sum = 0, prime = table->prime;
    for (size_t c = 0; c < table->count; c++) {
      size_t inverse = conjugacy_class_power(&table->classes, c, -1);
      uint64_t term = multiply_mod(table->natural[c], character_residue(table, mu, c), prime);
      term = multiply_mod(term, character_residue(table, character, inverse), prime);
      sum = add_mod(sum, multiply_mod(term, table->classes.classes[c].size, prime), prime);
    }
    if (sum != 0) return mu;
  }
}

static bool character_module_init(finite_module *module, const character_table *table,
                                  size_t character, const loaded_field *field, context *ctx) {
  if (table->characters[character].degree == 1) {
    trivial_module_init(module, table->group, field);
    for (size_t g = 0; g < module->count; g++) {
      scalar value;
      character_value_scalar(&value, table, character,
                             table->classes.class_of[table->elements.right[g]]);
      field_matrix_set(&module->generators[g], 0, 0, value.element);
    }
    return true;
  }
  finite_module before;
  composition found;
  if (!character_module_init(&before, table, find_predecessor(table, character), field, ctx))
    return false;
  bool ok = split_product(&found, &before, table->group, field, ctx);
  finite_module_clear(&before);
  if (!ok) return false;
  const finite_module *factor = pick_factor(&found, table, character, field);
  if (factor) finite_module_init_copy(module, factor);
  composition_clear(&found);
  return factor || fail(ctx, STATUS_FAILED, "no module has the traces of %s",
                        table->characters[character].label);
}

bool split_off_representation(representation *rho, const character_table *table, size_t character,
                              context *ctx) {
  loaded_field field;
  finite_module module;
  if (!field_load(&field, &table->group->field.finite, ctx)) return false;
  bool ok = character_module_init(&module, table, character, &field, ctx);
  if (ok) {
    copy_entries(rho, &module);
    finite_module_clear(&module);
  }
  field_clear(&field);
  return ok;
}

typedef struct {
  finite_module *modules;
  size_t count, capacity;
} module_list;

static void add_new_factors(module_list *list, const composition *found,
                            const loaded_field *field) {
  for (const composition_factor *f = found->factors; f < found->factors + found->count; f++) {
    size_t i = 0;
    while (i < list->count && !composition_factor_matches(f, &list->modules[i], field)) i++;
    if (i < list->count) continue;
    list->modules = grow(list->modules, &list->capacity, i + 1, sizeof *list->modules);
    finite_module_init_copy(&list->modules[list->count++], &f->module);
  }
}

static representation *sorted_copy(const module_list *list, const reflection_group *group) {
  representation *modules = allocate(list->count, sizeof *modules);
  for (size_t d = 1, done = 0; done < list->count; d++)
    for (size_t i = 0; i < list->count; i++) {
      if (list->modules[i].dimension != d) continue;
      representation_init_zero(&modules[done], d, group);
      copy_entries(&modules[done++], &list->modules[i]);
    }
  return modules;
}

/* V is faithful, so every simple module is a composition factor of one of its tensor powers. */
bool simple_modules_new(representation **modules, size_t *count, const reflection_group *group,
                        context *ctx) {
  loaded_field field;
  if (!field_load(&field, &group->field.finite, ctx)) return false;
  module_list list = {allocate(1, sizeof *list.modules), 1, 1};
  trivial_module_init(list.modules, group, &field);
  bool ok = true;
  for (size_t i = 0; ok && i < list.count; i++) {
    composition found;
    ok = split_product(&found, &list.modules[i], group, &field, ctx);
    if (!ok) break;
    add_new_factors(&list, &found, &field);
    composition_clear(&found);
    ok = list.count <= limit_value(ctx, &class_count_limit) ||
         fail_limit(ctx, &class_count_limit, "the group has at least %zu simple modules",
                    list.count);
  }
  if (ok) {
    *modules = sorted_copy(&list, group);
    *count = list.count;
  }
  for (size_t i = 0; i < list.count; i++) finite_module_clear(&list.modules[i]);
  free(list.modules);
  field_clear(&field);
  return ok;
}
