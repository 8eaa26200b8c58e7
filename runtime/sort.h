/* Sorting by a comparison that needs more than the two items, which C's qsort cannot do. */
#pragma once

#include "runtime/memory.h"

typedef int (*comparison)(const void *left, const void *right, void *closure);

/* Merges the sorted runs from[0..middle) and from[middle..end), whose bounds are in bytes. */
static inline void merge_runs(char *to, const char *from, size_t middle, size_t end, size_t size,
                              comparison compare, void *closure) {
  size_t left = 0, right = middle;
  for (; left < middle && right < end; to += size) {
    size_t *next = compare(from + right, from + left, closure) < 0 ? &right : &left;
    memcpy(to, from + *next, size);
    *next += size;
  }
  memcpy(to, from + left, middle - left);
  memcpy(to + (middle - left), from + right, end - right);
}

/* A merge sort, so equal items keep their order. */
static inline void sort_with(void *items, size_t count, size_t size, comparison compare,
                             void *closure) {
  if (count < 2) return;
  size_t total = count * size;
  char *spare = allocate(count, size), *from = items, *to = spare;
  for (size_t run = size; run < total; run *= 2) {
    for (size_t start = 0; start < total; start += 2 * run) {
      size_t rest = total - start;
      merge_runs(to + start, from + start, run < rest ? run : rest, 2 * run < rest ? 2 * run : rest,
                 size, compare, closure);
    }
    char *sorted = to;
    to = from;
    from = sorted;
  }
  if (from == spare) memcpy(items, spare, total);
  free(spare);
}
