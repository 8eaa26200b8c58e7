/* Between ordinary arrays of entries and batches. interface.h describes both. */
#pragma once

#include "templates/small/digits.h"

/* Users declare a batch with words of 64 bits, whatever the width of its lanes. */
#if defined(__GNUC__)
typedef lane_word batch_word __attribute__((may_alias));
#else
typedef lane_word batch_word;
#endif

enum { WORDS_IN_LINE = SMALL_LINE / sizeof(lane_word) };

#if DIGIT_BITS == 1

/* The inner loops run along one matrix, which lets the compiler vectorize them. */
static inline void pack_entries(batch_word *batch, const entry *entries, size_t length,
                                size_t count) {
  for (size_t w = 0; w < WORDS_IN_LINE; w++)
    for (size_t d = 0; d < DEGREE; d++) {
      uint64_t words[SIZE * SIZE] = {0};
      for (size_t lane = 64 * w; lane < 64 * (w + 1) && lane < count; lane++)
        for (size_t e = 0; e < length; e++)
          words[e] |= ((uint64_t)entries[lane * length + e] >> d & 1) << lane % 64;
      for (size_t e = 0; e < length; e++) batch[(e * DEGREE + d) * WORDS_IN_LINE + w] = words[e];
    }
}

static inline void unpack_entries(entry *entries, const batch_word *batch, size_t length,
                                  size_t count) {
  for (size_t w = 0; 64 * w < count; w++) {
    uint64_t words[DEGREE][SIZE * SIZE];
    for (size_t d = 0; d < DEGREE; d++)
      for (size_t e = 0; e < length; e++) words[d][e] = batch[(e * DEGREE + d) * WORDS_IN_LINE + w];
    for (size_t lane = 64 * w; lane < 64 * (w + 1) && lane < count; lane++)
      for (size_t e = 0; e < length; e++) {
        uint64_t x = 0;
        for (size_t d = 0; d < DEGREE; d++) x |= (words[d][e] >> lane % 64 & 1) << d;
        entries[lane * length + e] = (entry)x;
      }
  }
}

#elif DEGREE == 1

static inline void pack_entries(batch_word *batch, const entry *entries, size_t length,
                                size_t count) {
  if (count < LANES) memset(batch, 0, length * SMALL_LINE);
  for (size_t e = 0; e < length; e++, batch += WORDS_IN_LINE)
    for (size_t lane = 0; lane < count; lane++) batch[lane] = (lane_word)entries[lane * length + e];
}

static inline void unpack_entries(entry *entries, const batch_word *batch, size_t length,
                                  size_t count) {
  for (size_t e = 0; e < length; e++, batch += WORDS_IN_LINE)
    for (size_t lane = 0; lane < count; lane++) entries[lane * length + e] = (entry)batch[lane];
}

#else

static inline void pack_entries(batch_word *batch, const entry *entries, size_t length,
                                size_t count) {
  if (count < LANES) memset(batch, 0, length * DEGREE * SMALL_LINE);
  for (size_t e = 0; e < length; e++, batch += DEGREE * WORDS_IN_LINE)
    for (size_t lane = 0; lane < count; lane++) {
      uint64_t x = entries[lane * length + e];
      for (size_t d = 0; d + 1 < DEGREE; d++, x /= PRIME)
        batch[d * WORDS_IN_LINE + lane] = (lane_word)(x % PRIME);
      batch[(DEGREE - 1) * WORDS_IN_LINE + lane] = (lane_word)x;
    }
}

static inline void unpack_entries(entry *entries, const batch_word *batch, size_t length,
                                  size_t count) {
  for (size_t e = 0; e < length; e++, batch += DEGREE * WORDS_IN_LINE)
    for (size_t lane = 0; lane < count; lane++) {
      uint64_t x = 0;
      for (size_t d = DEGREE; d-- > 0;) x = x * PRIME + batch[d * WORDS_IN_LINE + lane];
      entries[lane * length + e] = (entry)x;
    }
}

#endif
