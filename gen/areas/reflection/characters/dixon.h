/* The irreducible characters modulo a prime, by the method of Burnside and Dixon. */
#pragma once

#include "gen/areas/reflection/characters/classes.h"

/* Fills count x count residues, a row for each character in no particular order. The prime has 62
   bits, and splits in the field of the characters. False, with a probability of about
   count^2 / prime, if another prime is needed; and false if it is cancelled. */
bool characters_modulo(uint64_t *residues, const conjugacy_classes *classes, uint64_t prime,
                       context *ctx);
