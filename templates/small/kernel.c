/* The functions that weylc calls. interface.h says what they do. */
#include "templates/small/batch.h"

void small_pack(void *batch, const void *entries, size_t length, size_t count) {
  if (length == SIZE * SIZE)
    pack_entries(batch, entries, SIZE * SIZE, count); /* a constant length is faster */
  else
    pack_entries(batch, entries, length, count);
}

void small_unpack(void *entries, const void *batch, size_t length, size_t count) {
  if (length == SIZE * SIZE)
    unpack_entries(entries, batch, SIZE * SIZE, count);
  else
    unpack_entries(entries, batch, length, count);
}

void small_multiply(void *c, const void *a, size_t rows, const void *b) {
  multiply_batch(c, a, rows, b);
}

void small_invert(void *inverses, bool *is_singular, const void *matrices) {
  invert_batch(inverses, is_singular, matrices);
}

void small_rank(uint8_t *ranks, const void *matrices) {
  find_ranks(ranks, matrices);
}
