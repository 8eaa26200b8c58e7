/* The prelude of the Cartan matrix of A2, so that the templates compile on their own. */
#pragma once
#ifndef COXETER_PRELUDE /* A benchmark brings its own. */

#include <stdint.h>

#include "runtime/result_format.h"

#define RANK 2
#define DEPTH 3
#define FORMAT FORMAT_TEXT
#define UNBOUNDED 1
#define LARGEST_PAIRING (INT64_MAX / 4)
static const int32_t CARTAN_MATRIX[RANK][RANK] = {{2, -1}, {-1, 2}};

#include "templates/coxeter/integer.h"

static inline void reflect(integer *p, int s) {
  integer_add_multiple(p[1 - s], p[s], 1);
  integer_negate(p[s]);
}
#endif
