#include "gen/verbs/nichols/nichols_verbs.h"

#include "gen/areas/nichols/algebra/plan.h"
#include "gen/areas/nichols/algebra/specialize.h"

static const option OPTIONS[] = {BRAIDING_Q_OPTION, NICHOLS_FIELD_OPTIONS, {0}};

static const verb VERBS[] = {
    {.area = "nichols",
     .name = "table",
     .operands = "BRAIDING",
     .summary = "The commutators and vanishing powers of the hyperwords",
     .example = "weylc nichols table '[[E(5), E(5)^2], [1, -1]]'",
     .options = OPTIONS,
     .run = run_nichols_table},
    {.area = "nichols",
     .name = "multiply",
     .operands = "BRAIDING [EXPRESSION...]",
     .summary = "The normal form of each expression in x1, x2, ...",
     .example = "weylc nichols multiply B2 --q 'E(5)' 'x2*x1^2' '[x1, x2]^2'",
     .options = OPTIONS,
     .traits = VERB_KERNEL | VERB_EMIT | VERB_LINES,
     .run = run_nichols_multiply},
    {.area = "nichols",
     .name = "relations",
     .operands = "BRAIDING",
     .summary = "A minimal set of defining relations",
     .example = "weylc nichols relations '[[-1, E(3)^2, 1], [1, E(3), E(3)], [1, 1, -1]]'",
     .options = OPTIONS,
     .run = run_nichols_relations},
    {0},
};

static const limit *const LIMITS[] = {&nichols_degree_limit, &nichols_field_limit,
                                      &nichols_memory_limit, &nichols_roots_limit, NULL};

const verb_table nichols_verbs = {VERBS, LIMITS};
