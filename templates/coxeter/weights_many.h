/* The method of weights for many words, on the widest path that the group and processor allow. */
#pragma once

#include "runtime/isa.h"
#include "templates/coxeter/weights.h"

#if (BYTE_LANES == 16 && ISA_AVX2) || (BYTE_LANES == 64 && ISA_AVX512)
#define USES_SHUFFLES
#include "templates/coxeter/weights_bytes.h"
#elif HAS_WORD_LANES && ISA_AVX2
#define USES_WORD_LANES
#include "templates/coxeter/weights_lanes.h"
#endif

static inline size_t longest_of(word *const *words, size_t count) {
  size_t longest = 0;
  for (size_t i = 0; i < count; i++)
    longest = words[i]->length > longest ? words[i]->length : longest;
  return longest;
}

/* The words that overflow stay as they were. They are moved to the front, and counted. */
static size_t reduce_by_weights(word **words, size_t count) {
  size_t remaining = 0, done = 0;
  uint8_t *scratch = NULL;
#if defined(USES_SHUFFLES)
  reduce_by_shuffles(words, done = count);
#elif defined(USES_WORD_LANES)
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
    if (!reduce_by_weight(words[done], scratch)) words[remaining++] = words[done];
  free(scratch);
  return remaining;
}
