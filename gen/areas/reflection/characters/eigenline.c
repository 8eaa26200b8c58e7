/* H grows by one element at a time, as long as theta extends and its multiplicity falls without
   reaching 0. A search that is stuck starts again. */
#include "gen/areas/reflection/characters/eigenline.h"

#include <flint/ulong_extras.h>

#include "runtime/memory.h"
#include "runtime/modular.h"
#include "runtime/random.h"

#define OUTSIDE UINT32_MAX

enum { MOST_GENERATORS = 32, REFLECTION_ROUNDS = 16, MOST_ROUNDS = 2000, TRIES = 24 };

typedef struct {
  const character_table *table;
  size_t character, multiplicity;
  size_t size, most; /* an index below the degree would leave no room for the character */
  uint32_t *members;
  uint32_t *exponent_of; /* each element of the group, or OUTSIDE */
  size_t generator_count;
  uint32_t generators[MOST_GENERATORS], exponents[MOST_GENERATORS];
  ulong roots;
  uint64_t *root_powers;
  random_stream stream;
} search;

/* For odd n, E(2n) = -E(n)^((n+1)/2). */
uint64_t *root_powers_new(const cyclotomic_field *field, uint64_t prime, uint64_t root) {
  ulong count = cyclotomic_field_roots(field);
  if (field->order % 2) root = prime - power_mod(root, (field->order + 1) / 2, prime);
  uint64_t *powers = allocate(count, sizeof *powers);
  powers[0] = 1;
  for (ulong i = 1; i < count; i++) powers[i] = multiply_mod(powers[i - 1], root, prime);
  return powers;
}

static void shrink(search *s, size_t size) {
  while (s->size > size) s->exponent_of[s->members[--s->size]] = OUTSIDE;
}

/* Closes H under its last generator too. False if theta does not extend, or H is too large. */
static bool close_subgroup(search *s) {
  for (size_t at = 0, old = s->size; at < s->size; at++)
    for (size_t i = at < old ? s->generator_count - 1 : 0; i < s->generator_count; i++) {
      uint32_t product = group_multiply(&s->table->elements, s->generators[i], s->members[at]);
      uint32_t exponent =
          (uint32_t)add_mod(s->exponents[i], s->exponent_of[s->members[at]], s->roots);
      if (s->exponent_of[product] == exponent) continue;
      if (s->exponent_of[product] != OUTSIDE || s->size == s->most) return false;
      s->exponent_of[s->members[s->size++] = product] = exponent;
    }
  return true;
}

static size_t multiplicity(const search *s) {
  const character_table *table = s->table;
  uint64_t sum = 0;
  for (size_t i = 0; i < s->size; i++) {
    uint32_t h = s->members[i];
    uint64_t value = character_residue(table, s->character, table->classes.class_of[h]);
    uint64_t inverse = s->root_powers[subtract_mod(0, s->exponent_of[h], s->roots)];
    sum = add_mod(sum, multiply_mod(value, inverse, table->prime), table->prime);
  }
  return sum / s->size;
}

static bool extend_by(search *s, uint32_t g, uint32_t exponent) {
  size_t size = s->size;
  s->generators[s->generator_count] = g;
  s->exponents[s->generator_count++] = exponent;
  size_t found = close_subgroup(s) ? multiplicity(s) : 0;
  if (found > 0 && found < s->multiplicity) {
    s->multiplicity = found;
    return true;
  }
  s->generator_count--;
  shrink(s, size);
  return false;
}

/* Tries each value that theta could have, from one that `start` picks. */
static bool extend(search *s, uint32_t g, uint64_t start) {
  if (s->multiplicity == 1 || s->exponent_of[g] != OUTSIDE) return false;
  const conjugacy_classes *classes = &s->table->classes;
  ulong values = n_gcd(s->roots, classes->classes[classes->class_of[g]].order);
  for (ulong k = 0; k < values; k++)
    if (extend_by(s, g, (uint32_t)((start % values + k) % values * (s->roots / values))))
      return true;
  return false;
}

static bool preserves_theta(const search *s, uint32_t g) {
  const group_elements *elements = &s->table->elements;
  for (size_t i = 0; i < s->generator_count; i++) {
    uint32_t moved = group_multiply(elements, s->generators[i], elements->inverses[g]);
    if (s->exponent_of[group_multiply(elements, g, moved)] != s->exponents[i]) return false;
  }
  return true;
}

/* A random power of an element that normalizes H and fixes theta. */
static uint32_t normalizing_element(search *s) {
  const group_elements *elements = &s->table->elements;
  uint32_t g, power = 0;
  do {
    g = (uint32_t)random_below(&s->stream, elements->count);
  } while (!preserves_theta(s, g));
  for (uint64_t k = 1 + random_below(&s->stream, 6); k > 0; k--)
    power = group_multiply(elements, g, power);
  return power;
}

static void run_round(search *s, int round) {
  const group_elements *elements = &s->table->elements;
  shrink(s, 1);
  s->generator_count = 0;
  s->multiplicity = s->table->characters[s->character].degree;
  if (round < REFLECTION_ROUNDS / 2)
    for (size_t i = 0, count = elements->generator_count; i < count; i++)
      extend(s, elements->right[(i + (size_t)round) % count], round ? random_word(&s->stream) : 0);
  for (int failures = 0; s->multiplicity > 1 && failures < TRIES;) {
    bool is_general = round >= REFLECTION_ROUNDS && (round % 2 || random_below(&s->stream, 2));
    uint32_t g =
        is_general
            ? normalizing_element(s)
            : elements->reflections[random_below(&s->stream, elements->group->reflection_count)];
    failures = extend(s, g, random_word(&s->stream)) ? 0 : failures + 1;
  }
}

bool eigenline_init(eigenline *line, const character_table *table, size_t character,
                    const context *ctx) {
  size_t order = table->elements.count, degree = table->characters[character].degree;
  search s = {table, character, degree, .size = 1, .most = order / degree};
  s.members = allocate_zeroed(s.most, sizeof *s.members);
  s.exponent_of = memset(allocate(order, sizeof(uint32_t)), 0xFF, order * sizeof(uint32_t));
  s.exponent_of[0] = 0;
  s.roots = cyclotomic_field_roots(&table->field);
  s.root_powers = root_powers_new(&table->field, table->prime, table->root);
  s.stream = random_start(0, 0);
  for (int round = 0; s.multiplicity > 1 && round < MOST_ROUNDS && !context_is_cancelled(ctx);
       round++)
    run_round(&s, round);
  *line = (eigenline){s.size, s.members, allocate(s.size, sizeof *line->exponents)};
  for (size_t i = 0; i < s.size; i++) line->exponents[i] = s.exponent_of[s.members[i]];
  free(s.exponent_of);
  free(s.root_powers);
  if (s.multiplicity > 1) eigenline_clear(line);
  return s.multiplicity == 1;
}

void eigenline_clear(eigenline *line) {
  free(line->members);
  free(line->exponents);
}
