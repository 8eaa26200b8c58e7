/* The simple modules of a reflection group over a finite field, all of which occur in its
   coinvariant algebra, and the degrees in which they do. */
#pragma once

#include "gen/areas/cherednik/gordon/finite/factors.h"
#include "gen/areas/cherednik/gordon/graded.h"
#include "gen/areas/reflection/characters/characters.h"

/* The table is over the least extension of GF(p^degree) that splits the group. Its modules are
   sorted by dimension and then by b, the least degree of S(V) with such a factor, so the trivial
   one is first. Only the characters' labels, degrees and b are filled in. The caller owns all
   three results, and frees the labels. */
bool coinvariant_factors_init(factor_table **table, irreducible_character **characters,
                              graded_class *coinvariants, const reflection_group *group, int degree,
                              context *ctx);
