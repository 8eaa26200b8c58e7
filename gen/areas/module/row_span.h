/* Elimination on tuples of exact rows. The first row of a tuple decides, and the others follow. */
#pragma once

#include <stdatomic.h>

#include "gen/areas/module/exact_row.h"

/* What the elimination may spend. Once that is gone, or the work is cancelled, every result is
 * meaningless and comes fast. */
typedef struct {
  const field_extension *extension;
  atomic_int_fast64_t *budget; /* shared by threads */
  const context *ctx;
} row_arithmetic;

static inline bool is_exhausted(const row_arithmetic *arithmetic) {
  return *arithmetic->budget < 0 || context_is_cancelled(arithmetic->ctx);
}

/* Charges for one product of these. */
void charge_product(const row_arithmetic *arithmetic, const scalar *a, const scalar *b);

/* Each tuple has a 1 at its pivot, where the later ones have 0. It owns the tuples.
   `(row_span){arithmetic, width}` is empty. */
typedef struct {
  const row_arithmetic *arithmetic;
  size_t width, count, capacity;
  struct pivot_tuple {
    size_t pivot;
    exact_row *rows;
  } * tuples;
} row_span;

void row_span_clear(row_span *span);

/* Subtracts members of the span until the first row has 0 at every pivot. */
void row_span_reduce(exact_row *tuple, const row_span *span);

/* Reduces the tuple. If its first row is then not zero, the span takes its rows and leaves it zero.
   Returns whether it did. */
bool row_span_add(row_span *span, exact_row *tuple);
