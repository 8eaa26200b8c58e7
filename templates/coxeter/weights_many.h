/* The method of weights for many words, on the widest path that the group and processor allow. */
#pragma once

#include "templates/coxeter/primitives.h"
#include "templates/coxeter/weights.h"

#if (BYTE_LANES == 16 && ISA_AVX2) || (BYTE_LANES == 64 && ISA_AVX512)
#define USES_SHUFFLES
#elif HAS_WORD_LANES && ISA_AVX2
#define USES_WORD_LANES
#include "templates/coxeter/weights_lanes.h"
#endif

#if !HAS_PRIMITIVES && defined(USES_SHUFFLES)
#include "runtime/vector/word_shuffles.h"
#endif

/* False if the processor has no vector that holds a weight. */
static inline bool try_shuffles(word *const *words, size_t count) {
#if SHUFFLES > 0 && (HAS_PRIMITIVES || defined(USES_SHUFFLES))
#if HAS_PRIMITIVES
  if (primitives->most_lanes < BYTE_LANES) return false;
#endif
  shuffle_table table = {(const uint8_t *)SHUFFLE, BYTE_LANES, SHUFFLES, PARTS};
  PRIMITIVE(reduce_by_shuffles)(words, count, table);
  return true;
#else
  (void)words, (void)count;
  return false;
#endif
}

static inline bool reduce_alone(word *target, uint8_t *scratch) {
#if HAS_PRIMITIVES && HAS_NEIGHBOURS
  static const neighbour_table TABLE = {(const uint8_t *)NEIGHBOURS, RANK, PARTS, PLAIN_NEIGHBOURS,
                                        GOLDEN_NEIGHBOURS};
  return primitives->reduce_by_neighbours(target, scratch, &TABLE);
#else
  return reduce_by_weight(target, scratch);
#endif
}

static inline size_t longest_of(word *const *words, size_t count) {
  size_t longest = 0;
  for (size_t i = 0; i < count; i++)
    longest = words[i]->length > longest ? words[i]->length : longest;
  return longest;
}

/* The words that overflow stay as they were. They are moved to the front, and counted. */
static size_t reduce_by_weights(word **words, size_t count) {
  if (try_shuffles(words, count)) return 0;
  size_t remaining = 0, done = 0;
  uint8_t *scratch = NULL;
#ifdef USES_WORD_LANES
  for (size_t capacity = 0; done + WORD_LANES <= count; done += WORD_LANES) {
    size_t longest = longest_of(words + done, WORD_LANES);
    scratch = grow(scratch, &capacity, WORD_LANES * (longest + 8), 1);
    lanes failed = reduce_in_lanes(words + done, longest, scratch);
    for (int k = 0; k < WORD_LANES; k++)
      if (failed[k]) words[remaining++] = words[done + k];
  }
#endif
  scratch = reallocate(scratch, longest_of(words + done, count - done), 1);
  for (; done < count; done++)
    if (!reduce_alone(words[done], scratch)) words[remaining++] = words[done];
  free(scratch);
  return remaining;
}
