/* The minimal root table: table[root * RANK + s] is the root that s takes it to. */
#pragma once

#include "templates/coxeter/interface.h"
#include "templates/coxeter/sample.h"

#define NEGATIVE ((root_index)-1)
#define LOCKED ((root_index)-2) /* positive, and not minimal */

static inline const root_index *table_from(table_source source) {
#if TABLE_IS_BAKED
  (void)source;
  return (const root_index *)MINIMAL_ROOTS;
#else
  return source.fetch(source.closure);
#endif
}
