/* A subgroup H with a linear character theta that occurs exactly once in an irreducible character.
   The vectors v with h v = theta(h) v then form a line. The type owns its arrays. */
#pragma once

#include "gen/areas/reflection/characters/characters.h"

typedef struct {
  size_t size;
  uint32_t *members;
  uint32_t *exponents; /* theta(member) = E(w)^exponent, where the field has w roots of unity */
} eigenline;

/* A seeded search, which prefers subgroups that reflections generate. False if it gives up, or is
 * cancelled. */
bool eigenline_init(eigenline *line, const character_table *table, size_t character,
                    const context *ctx);
void eigenline_clear(eigenline *line);

/* The w powers of the image of E(w), where E(n) -> root modulo the prime. To free(). */
uint64_t *root_powers_new(const cyclotomic_field *field, uint64_t prime, uint64_t root);
