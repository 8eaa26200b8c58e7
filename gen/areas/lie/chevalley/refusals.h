/* The causes for which an algebra has no Chevalley basis, worded once. All return false. */
#pragma once

#include "gen/base/context.h"

static inline bool refuse_not_split(context *ctx) {
  return fail(ctx, STATUS_INPUT,
              "the Cartan subalgebra is not split toral: one of its elements has an eigenvalue "
              "outside the field");
}

static inline bool refuse_not_toral(context *ctx) {
  return fail(ctx, STATUS_INPUT,
              "the Cartan subalgebra is not split toral: one of its elements does not act "
              "semisimply");
}

static inline bool refuse_type(context *ctx, const char *cause) {
  return fail(ctx, STATUS_INPUT,
              "the algebra and its Cartan subalgebra are of no Chevalley type: %s", cause);
}
