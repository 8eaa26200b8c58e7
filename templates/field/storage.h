/* What matrices and spans can do without arithmetic. */
#pragma once

#include "runtime/field_storage.h"
#include "templates/field/interface.h"

/* Lists the columns that are not pivots of the span, ascending. */
static inline void span_free_columns(size_t *columns, const field_span *span) {
  bool *is_pivot = (bool *)allocate_zeroed(span->basis.columns, sizeof *is_pivot);
  for (size_t i = 0; i < span->basis.rows; i++) is_pivot[span->pivots[i]] = true;
  for (size_t j = 0; j < span->basis.columns; j++)
    if (!is_pivot[j]) *columns++ = j;
  free(is_pivot);
}
