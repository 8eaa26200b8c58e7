#include "gen/areas/super/span.h"
#include "gen/verbs/super/run.h"

static const option OPTIONS[] = {
    {"parity", "LIST", "1 for each even vertex and -1 for each odd one; by default all are even"},
    {"char", "P", "The characteristic, or a field such as GF(9), if the entries do not show it"},
    {0},
};

static const verb VERBS[] = {
    {.area = "super",
     .name = "roots",
     .operands = "MATRIX",
     .summary = "The even and odd roots and the superdimension, or why there are infinitely many",
     .example = "weylc super roots '[[2,-3],[1,0]]' --parity 1,-1 --char 5",
     .options = OPTIONS,
     .traits = VERB_KERNEL | VERB_EMIT | VERB_SVG,
     .run = run_super},
    {.area = "super",
     .name = "groupoid",
     .operands = "MATRIX",
     .summary = "All matrices and parities that reflections reach, and the arrows between them",
     .example = "weylc super groupoid 'b := [[0,1,a],[-1,2,0],[-1,0,2]]; p := [-1,1,1];'",
     .options = OPTIONS,
     .traits = VERB_KERNEL | VERB_EMIT | VERB_DOT | VERB_SVG,
     .run = run_super},
    {0},
};

static const limit *const LIMITS[] = {&span_size_limit, NULL};

const verb_table super_verbs = {VERBS, LIMITS};
