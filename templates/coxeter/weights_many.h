/* The method of weights for many words, on the widest path that the group and processor allow. */
#pragma once

#include "templates/coxeter/primitives.h"
#include "templates/coxeter/weights.h"

#if (BYTE_LANES == 16 && ISA_AVX2) || (BYTE_LANES == 64 && ISA_AVX512)
#define USES_SHUFFLES
#elif HAS_WORD_LANES && (ISA_AVX512 || (ISA_AVX2 && !NEIGHBOURS_BEAT_FOUR_LANES))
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

/* The words that overflow stay as they were. They are moved to the front, and counted. */
static inline size_t reduce_without_lanes(word **words, size_t count) {
#if HAS_PRIMITIVES && HAS_NEIGHBOURS
  neighbour_table table = {(const uint8_t *)NEIGHBOURS, RANK, PARTS, PLAIN_NEIGHBOURS,
                           GOLDEN_NEIGHBOURS};
  return primitives->reduce_by_neighbours(words, count, &table);
#else
  size_t remaining = 0;
  uint8_t *scratch = allocate(longest_of(words, count), 1);
  for (size_t i = 0; i < count; i++)
    if (!reduce_by_weight(words[i], scratch)) words[remaining++] = words[i];
  free(scratch);
  return remaining;
#endif
}

/* The same, on the best path. */
static size_t reduce_by_weights(word **words, size_t count) {
  if (try_shuffles(words, count)) return 0;
  size_t remaining = 0, done = 0;
#ifdef USES_WORD_LANES
  uint8_t *scratch = NULL;
  for (size_t capacity = 0; done + WORD_LANES <= count; done += WORD_LANES) {
    size_t longest = longest_of(words + done, WORD_LANES);
    scratch = grow(scratch, &capacity, WORD_LANES * (longest + 8), 1);
    lanes failed = reduce_in_lanes(words + done, longest, scratch);
    for (int k = 0; k < WORD_LANES; k++)
      if (failed[k]) words[remaining++] = words[done + k];
  }
  free(scratch);
#endif
  size_t more = done < count ? reduce_without_lanes(words + done, count - done) : 0;
  memmove(words + remaining, words + done, more * sizeof *words);
  return remaining + more;
}
