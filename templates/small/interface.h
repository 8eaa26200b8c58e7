/* What weylc and a kernel for small matrices share.

   A batch holds one matrix, or one vector, in each of its lanes. It is an array of lines of 64
   bytes: for each entry, row by row, one line for each of that entry's base-p digits, from the
   lowest. A line has that digit for all the lanes, in 1, 16 or 64 bits each. The layout is the same
   on every back end and vector path. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { SMALL_LINE = 64 };

/* Between a batch and `count` arrays of `length` entries, which follow one another. The count is at
   most the number of lanes, and packing fills the other lanes with zeros. */
typedef void small_packer(void *batch, const void *entries, size_t length, size_t count);
typedef void small_unpacker(void *entries, const void *batch, size_t length, size_t count);

/* c = a b in each lane, where a has `rows` rows and b is square. c may be a, but not b. */
typedef void small_multiplier(void *c, const void *a, size_t rows, const void *b);

/* A singular matrix gets the zero matrix. The two batches may be the same. */
typedef void small_inverter(void *inverses, bool *is_singular, const void *matrices);

typedef void small_ranker(uint8_t *ranks, const void *matrices);
