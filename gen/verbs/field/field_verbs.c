#include "gen/verbs/field/field_verbs.h"

static const option MATRICES_OPTIONS[] = {
    {"field", "Q", "The finite field, such as 17, 64 or GF(3^2)"},
    {"find", "rank|inverse|product|image",
     "What to find for each line, which is a matrix, or [A, B] for a product, or [v, A] for v A"},
    {0},
};

static const verb VERBS[] = {
    {.area = "field",
     .name = "matrices",
     .operands = "SIZE [MATRIX...]",
     .summary = "Ranks, inverses and products of many small matrices, or a C library for them",
     .example = "weylc field matrices 2 --field 17 --find inverse '[[1,2],[3,4]]'",
     .options = MATRICES_OPTIONS,
     .traits = VERB_KERNEL | VERB_EMIT_LIBRARY | VERB_LINES,
     .run = run_field_matrices,
     .open = open_field_matrices},
    {0},
};

const verb_table field_verbs = {VERBS, NULL};
