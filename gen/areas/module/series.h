/* The proof of a decomposition matrix. A specialization bounds the multiplicities from above, and
   submodules that are found in exact arithmetic bound them from below. */
#pragma once

#include "gen/areas/module/head.h"

extern const limit series_limit;

/* Whether each head occurs in each module as often as the family's matrix says, which is so if
   exact composition series show that many. False too if that is past the limit, or cancelled.
   `is_bound` says that the matrix is known to be an upper bound; otherwise only a series that is
   made of heads from end to end counts. */
bool series_prove_decomposition(const family_heads *found, const module_family *family,
                                bool is_bound, context *ctx);
