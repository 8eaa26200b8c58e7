/* Primitives for batches of small matrices over a field of odd prime order, in the layout of
   templates/small/interface.h. */
#pragma once

#include <stddef.h>
#include <stdint.h>

/* Sets a line to the dot products of a row, which is `size` consecutive lines, with a column, whose
   lines are `size` apart. The size is at most 16. */
typedef struct {
  void (*dot_16)(uint16_t *line, const uint16_t *row, const uint16_t *column, size_t size,
                 uint64_t prime); /* below 2^8 */
  void (*dot_64)(uint64_t *line, const uint64_t *row, const uint64_t *column, size_t size,
                 uint64_t prime); /* below 2^62 */
} small_primitives;
