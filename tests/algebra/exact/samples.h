/* What the tests of exact arithmetic share: seeded random values. */
#pragma once

#include "gen/algebra/exact/scalar_read.h"
#include "runtime/random.h"
#include "tests/support/support.h"

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

void sample_cyclotomic(cyclotomic *x, random_stream *random, const cyclotomic_field *field);

/* A quotient of short polynomials, which may be zero. */
void sample_scalar(scalar *x, random_stream *random, const scalar_field *field);

/* The least field in which the items of a list such as "E(3), x" lie. */
void sample_field(scalar_field *field, const char *items);
