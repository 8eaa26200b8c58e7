/* What the rings of coefficients share. Each keeps every value once, so that equal values are equal
   words, and finds it again by its hash. A straightening meets few values very many times, so most
   of its arithmetic is a look-up among the recent results. */
#pragma once

#include "runtime/memory.h"

enum { FIRST_RESULTS = 1 << 9, MOST_RESULTS = 1 << 16 };

typedef struct {
  uint64_t left, right, result;
} remembered_result;

typedef struct {
  uint64_t *slots; /* 32 bits of a value's hash above its number, which is not 0 */
  size_t slot_mask;
  remembered_result *sums, *products;
  size_t result_mask;
} value_index;

static inline uint32_t bit_length(uint64_t n) {
#ifdef __TINYC__
  uint32_t length = 0;
  for (uint32_t step = 32; step; step /= 2)
    if (n >> step) n >>= step, length += step;
  return length + (uint32_t)n;
#else
  return n ? 64 - (uint32_t)__builtin_clzll(n) : 0;
#endif
}

static inline void allocate_results(value_index *index, size_t count) {
  free(index->sums);
  index->sums = allocate_zeroed(2 * count, sizeof *index->sums);
  index->products = index->sums + count;
  index->result_mask = count - 1;
}

static inline void value_index_init(value_index *index) {
  index->slots = allocate_zeroed((index->slot_mask = 63) + 1, sizeof *index->slots);
  index->sums = NULL;
  allocate_results(index, FIRST_RESULTS);
}

static inline void value_index_clear(value_index *index) {
  free(index->slots);
  free(index->sums);
}

/* The number of the next value with this hash, or 0 after the last. `at` starts as the hash. */
static inline uint32_t next_with_hash(const value_index *index, uint32_t hash, size_t *at) {
  for (uint64_t slot; (slot = index->slots[*at & index->slot_mask]);) {
    ++*at;
    if (slot >> 32 == hash) return (uint32_t)slot;
  }
  return 0;
}

static inline void place_slot(uint64_t *slots, size_t mask, uint64_t slot) {
  size_t at = slot >> 32;
  while (slots[at & mask]) at++;
  slots[at & mask] = slot;
}

/* Values are numbered in the order of their arrival. */
static inline void index_value(value_index *index, uint32_t hash, uint32_t number) {
  place_slot(index->slots, index->slot_mask, (uint64_t)hash << 32 | number);
  if (2 * (size_t)number < index->slot_mask) return;
  size_t mask = 2 * index->slot_mask + 1;
  uint64_t *slots = allocate_zeroed(mask + 1, sizeof *slots);
  for (size_t old = 0; old <= index->slot_mask; old++)
    if (index->slots[old]) place_slot(slots, mask, index->slots[old]);
  free(index->slots);
  index->slots = slots, index->slot_mask = mask;
  if (4 * mask > index->result_mask && index->result_mask + 1 < MOST_RESULTS)
    allocate_results(index, 2 * (index->result_mask + 1));
}

/* The place in `sums` or `products` where a result is, if it is remembered at all. */
#define RESULT_PLACE(index, a, b)                                                  \
  (((a)*0xbf58476d1ce4e5b9ULL + (b) + ((b) >> 29)) * 0x9e3779b97f4a7c15ULL >> 40 & \
   (index).result_mask)
#define IS_RESULT_OF(known, a, b) ((known)->left == (a) && (known)->right == (b))

static inline uint64_t remember_result(remembered_result *entry, uint64_t left, uint64_t right,
                                       uint64_t result) {
  entry->left = left, entry->right = right, entry->result = result;
  return result;
}
