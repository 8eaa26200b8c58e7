#include "gen/areas/reflection/characters/spherical.h"

#include "runtime/memory.h"
#include "runtime/modular.h"

void spherical_function_init(spherical_function *f, const character_table *table, size_t character,
                             const eigenline *line) {
  size_t order = table->elements.count;
  *f = (spherical_function){table, line, .character = character};
  f->place_of = memset(allocate(order, sizeof(uint32_t)), 0xFF, order * sizeof(uint32_t));
  f->class_at = allocate(order, sizeof *f->class_at);
  f->class_values = allocate(table->count, sizeof *f->class_values);
  f->coset_values = allocate(order / line->size, sizeof *f->coset_values);
  spherical_function_reduce(f, (split_prime){table->prime, table->root}, 1);
}

void spherical_function_clear(spherical_function *f) {
  free(f->place_of);
  free(f->class_at);
  free(f->root_powers);
  free(f->class_values);
  free(f->coset_values);
}

void spherical_function_reduce(spherical_function *f, split_prime prime, ulong unit) {
  if (prime.prime != f->prime.prime) {
    free(f->root_powers);
    f->root_powers = root_powers_new(&f->table->field, prime.prime, prime.root);
  }
  f->prime = prime;
  f->unit = unit % 2 ? unit : unit + f->table->field.order;
  memset(f->class_values, 0xFF, f->table->count * sizeof *f->class_values);
  memset(f->coset_values, 0xFF, f->coset_count * sizeof *f->coset_values);
}

static void add_coset(spherical_function *f, uint32_t g) {
  size_t first = f->coset_count * f->line->size;
  for (size_t i = 0; i < f->line->size; i++) {
    uint32_t element = group_multiply(&f->table->elements, f->line->members[i], g);
    f->place_of[element] = (uint32_t)(first + i);
    f->class_at[first + i] = f->table->classes.class_of[element];
  }
  f->coset_values[f->coset_count++] = UINT64_MAX;
}

static uint64_t class_value(spherical_function *f, size_t class) {
  const character_table *table = f->table;
  uint64_t *value = &f->class_values[class], prime = f->prime.prime;
  if (*value != UINT64_MAX) return *value;
  if (prime == table->prime)
    *value = character_residue(
        table, f->character,
        conjugacy_class_galois(&table->classes, class, f->unit, table->field.order));
  else
    cyclotomic_reduce(value, character_value(table, f->character, class), prime,
                      power_mod(f->prime.root, f->unit, prime));
  return *value;
}

/* The unit is odd, so that it acts on the roots of unity of order 2n too. */
static uint64_t root_power(const spherical_function *f, ulong exponent) {
  return f->root_powers[exponent * f->unit % cyclotomic_field_roots(&f->table->field)];
}

static uint64_t coset_value(spherical_function *f, size_t coset) {
  if (f->coset_values[coset] != UINT64_MAX) return f->coset_values[coset];
  ulong roots = cyclotomic_field_roots(&f->table->field);
  uint64_t sum = 0, prime = f->prime.prime;
  for (size_t i = 0; i < f->line->size; i++) {
    uint64_t inverse = root_power(f, roots - f->line->exponents[i]);
    uint64_t value = class_value(f, f->class_at[coset * f->line->size + i]);
    sum = add_mod(sum, multiply_mod(value, inverse, prime), prime);
  }
  return f->coset_values[coset] = sum;
}

uint64_t spherical_function_pair(spherical_function *f, uint32_t a, uint32_t b) {
  const group_elements *elements = &f->table->elements;
  uint32_t g = group_multiply(elements, elements->inverses[a], b);
  if (f->place_of[g] == UINT32_MAX) add_coset(f, g);
  uint32_t at = f->place_of[g], size = (uint32_t)f->line->size;
  return multiply_mod(coset_value(f, at / size), root_power(f, f->line->exponents[at % size]),
                      f->prime.prime);
}
