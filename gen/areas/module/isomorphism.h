/* Isomorphism of any two modules over a finite field, with equally many generators. */
#pragma once

#include "gen/areas/module/module.h"
#include "gen/base/limit.h"

extern const limit homomorphism_limit;

typedef enum { ISOMORPHIC, NOT_ISOMORPHIC, PROBABLY_NOT_ISOMORPHIC } isomorphism_verdict;

/* If they are isomorphic, the map is an invertible X with a_i X = X b_i for all i, which has been
   checked. Otherwise it is zeroed. */
bool module_isomorphism(isomorphism_verdict *verdict, field_matrix *map, const finite_module *a,
                        const finite_module *b, const loaded_field *field, context *ctx);
