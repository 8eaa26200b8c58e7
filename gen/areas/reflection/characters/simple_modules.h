/* Simple modules of a group over its own finite field, from tensor powers of V by the MeatAxe. */
#pragma once

#include "gen/areas/reflection/characters/representation.h"

/* For a group that is not modular: fills in the entries of the matrices. */
bool split_off_representation(representation *rho, const character_table *table, size_t character,
                              context *ctx);

/* For any group: all simple modules, by dimension, in an array to free() after clearing each. */
bool simple_modules_new(representation **modules, size_t *count, const reflection_group *group,
                        context *ctx);
