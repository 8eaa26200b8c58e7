/* Gets the simple modules of one space with the least work: from a theorem, from a twist of one
   that is known, from a checkpoint or a shard, and only otherwise by the recursion. */
#pragma once

#include "gen/areas/cherednik/gordon/setup.h"

/* Fills in the class of each wanted character, in an array of unknown classes. Without
   `with_smooth`, those that are alone in their Euler families stay unknown. A shard does only its
   share of the work, and `simples` is then NULL. */
bool schedule_modules(graded_class *simples, gordon_setup *setup, const locus *part,
                      bool with_smooth, context *ctx);

/* The simple module of a character, as the dual of one that is known on the mirrored span, which
   may be NULL. False if there is none yet. */
bool schedule_find_dual(graded_class *simple, gordon_setup *setup, const twisted_span *mirror,
                        size_t character);
