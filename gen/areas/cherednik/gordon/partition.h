/* Characters as users name them, and partitions of them, such as the Rouquier families. */
#pragma once

#include "gen/areas/reflection/characters/characters.h"
#include "gen/base/value.h"

/* From a label such as phi_{2,5}', \phi_{2,5}', phi2,5' or 2,5', or from a number. */
bool character_from_label(size_t *index, const char *text, const irreducible_character *characters,
                          size_t count, context *ctx);

/* Reads the parts of a partition as lists of numbers from 1. They are given by labels or numbers,
   in nested brackets or braces, or one on each line, or as the `families` of a JSON record.
   No character may occur twice, and every one with is_needed[i] must occur. */
bool partition_read(value **parts, const char *object, const irreducible_character *characters,
                    const bool *is_needed, size_t count, context *ctx);

/* Sets part_of[i], or SIZE_MAX for a character in no part. False if `parts` is not as above. */
bool partition_number(size_t *part_of, const value *parts, size_t count);
