/* Scrambled Chevalley algebras, and the question whether weylc recognizes them. */
#pragma once

#include "gen/areas/lie/chevalley/chevalley.h"

/* Over GF(p^degree), or over Q if p is 0. */
void init_scrambled(lie_algebra *algebra, const root_datum *datum, uint64_t p, int degree,
                    uint64_t seed);

/* For each isogeny of each of the types, which have spaces between them: a basis is found, of the
   right type, and the isogeny is among those that fit. */
void assert_recognized(const char *types, uint64_t p, int degree, uint64_t seed, bool has_cartan);
