/* Reading and exact arithmetic have no verbs, but `--limit` must find their limits. */
#include "gen/algebra/exact/limits.h"
#include "gen/io/read/limits.h"
#include "gen/verbs/verb.h"

static const verb VERBS[] = {{0}};

static const limit *const LIMITS[] = {&expansion_limit, &exponent_limit,    &root_order_limit,
                                      &parameter_limit, &scalar_size_limit, NULL};

const verb_table exact_verbs = {VERBS, LIMITS};
