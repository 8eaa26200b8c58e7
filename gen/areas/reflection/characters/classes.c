#include "gen/areas/reflection/characters/classes.h"

#include <flint/ulong_extras.h>

#include "gen/areas/reflection/limits.h"
#include "runtime/memory.h"

#define NO_CLASS UINT32_MAX

/* g_i^-1 g g_i, where g_i^-1 x = (x^-1 g_i)^-1 */
static uint32_t conjugate(const group_elements *elements, uint32_t g, size_t i) {
  size_t width = elements->generator_count;
  uint32_t inverse = elements->inverses[elements->right[g * width + i]];
  return elements->inverses[elements->right[inverse * width + i]];
}

static size_t mark_class(conjugacy_classes *classes, uint32_t *queue, uint32_t first) {
  size_t size = 0;
  classes->class_of[queue[size++] = first] = (uint32_t)classes->count;
  for (size_t at = 0; at < size; at++)
    for (size_t i = 0; i < classes->elements->generator_count; i++) {
      uint32_t image = conjugate(classes->elements, queue[at], i);
      if (classes->class_of[image] == NO_CLASS)
        classes->class_of[queue[size++] = image] = (uint32_t)classes->count;
    }
  return size;
}

/* Finds the powers of one class by multiplying, and from them those of each of its powers. */
static void find_powers(conjugacy_classes *classes, uint32_t *scratch, size_t index) {
  uint32_t g = classes->classes[index].representative;
  size_t order = 0;
  for (uint32_t power = 0; order == 0 || power; power = group_multiply(classes->elements, g, power))
    scratch[order++] = classes->class_of[power];
  for (size_t k = 0; k < order; k++) {
    conjugacy_class *class = &classes->classes[scratch[k]];
    if (class->powers) continue;
    class->order = order / n_gcd(order, k);
    class->powers = allocate(class->order, sizeof *class->powers);
    for (size_t j = 0; j < class->order; j++) class->powers[j] = scratch[j * k % order];
  }
}

bool conjugacy_classes_init(conjugacy_classes *classes, const group_elements *elements,
                            context *ctx) {
  size_t order = elements->count, capacity = 0;
  *classes = (conjugacy_classes){elements, .class_of = allocate(order, sizeof(uint32_t))};
  memset(classes->class_of, 0xFF, order * sizeof(uint32_t));
  uint32_t *scratch = allocate(order, sizeof *scratch);
  for (uint32_t g = 0; g < order; g++) {
    if (classes->class_of[g] != NO_CLASS) continue;
    if (context_is_cancelled(ctx)) break;
    size_t size = mark_class(classes, scratch, g);
    classes->classes =
        grow(classes->classes, &capacity, classes->count + 1, sizeof *classes->classes);
    classes->classes[classes->count++] = (conjugacy_class){.representative = g, .size = size};
  }
  bool ok = context_goes_on(ctx) &&
            (classes->count <= limit_value(ctx, &class_count_limit) ||
             fail_limit(ctx, &class_count_limit, "the group has %zu classes", classes->count));
  for (size_t i = 0; ok && i < classes->count; i++)
    if (!classes->classes[i].powers) find_powers(classes, scratch, i);
  free(scratch);
  if (!ok) conjugacy_classes_clear(classes);
  return ok;
}

void conjugacy_classes_clear(conjugacy_classes *classes) {
  for (size_t i = 0; i < classes->count; i++) free(classes->classes[i].powers);
  free(classes->classes);
  free(classes->class_of);
}

size_t conjugacy_class_power(const conjugacy_classes *classes, size_t index, slong k) {
  slong order = (slong)classes->classes[index].order;
  return classes->classes[index].powers[(k % order + order) % order];
}

size_t conjugacy_class_galois(const conjugacy_classes *classes, size_t index, ulong unit,
                              ulong modulus) {
  while (n_gcd(unit, classes->classes[index].order) != 1) unit += modulus;
  return conjugacy_class_power(classes, index, (slong)unit);
}

size_t conjugacy_class_of_reflections(const conjugacy_classes *classes, size_t index) {
  const group_elements *elements = classes->elements;
  return classes->class_of[elements->reflections[elements->group->classes[index].first]];
}
