/* Scalars as integer vectors over the prime field, all multiplied by one common factor. The basis
   is the products of a monomial and a power of the constants' generator that occur. */
#pragma once

#include "gen/algebra/exact/scalar.h"
#include "gen/base/limit.h"

/* It owns its arrays. */
typedef struct {
  size_t dimension;
  scalar *basis;
  int64_t *coordinates; /* `dimension` of them for each scalar in turn */
} scalar_span;

extern const limit span_size_limit;

bool scalar_span_init(scalar_span *span, const scalar *scalars, size_t count,
                      const scalar_field *field, context *ctx);
void scalar_span_clear(scalar_span *span, const scalar_field *field);
