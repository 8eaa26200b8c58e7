/* The scalars of a datum as syntax trees. weylc parses them for its kernels, which so need no
   parser. A saved program parses its own. */
#pragma once

#include "runtime/expression/parser.h"
#include "templates/nichols/algebra/interface.h"

/* The entries of the braiding, and then the coefficients of the table. One that is malformed gives
   NULL. */
static inline const expression *const *parse_scalars(arena *memory, const nichols_datum *datum) {
  size_t entries = (size_t)datum->rank * (size_t)datum->rank;
  size_t count = entries + datum->coefficient_count;
  const expression **trees = arena_allocate(memory, count, sizeof(expression *));
  for (size_t n = 0; n < count; n++) {
    const char *text = n < entries ? datum->braiding[n] : datum->coefficients[n - entries];
    line_failure failure = {0};
    place start = {0};
    trees[n] = parse_expression(memory, text, start, USUAL_NESTING, &failure);
  }
  return trees;
}
