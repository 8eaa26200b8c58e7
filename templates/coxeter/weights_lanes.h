/* The method of weights for several words at once, each in one lane of every coordinate's vector.
   A lane also carries eight of its word's letters, so nothing needs to be transposed. */
#pragma once

#include "templates/coxeter/lanes.h"
#include "templates/coxeter/weights.h"

enum { NO_LETTER = 255 };

/* The eight letters before the last `done`, with NO_LETTER before the start of the word. */
static inline uint64_t letters_before(word w, size_t done) {
  uint64_t letters = UINT64_MAX;
  if (done + 8 <= w.length)
    memcpy(&letters, w.letters + w.length - done - 8, 8);
  else
    for (size_t i = 0; done + i < w.length; i++)
      letters = letters >> 8 | (uint64_t)w.letters[i] << 56;
  return letters;
}

/* Marks the lanes that have outgrown SAFE_SIZE. */
static inline lanes unsafe_lanes(const lanes *w) {
  lanes all = {0};
  for (int i = 0; GROWTH_BITS > 0 && i < COORDINATES; i++) all |= w[i] + SAFE_SIZE;
  return (lanes)(all >> (63 - GROWTH_BITS) > 1);
}

static inline lanes least_descents(const lanes *w) {
  lanes least = (lanes){0} + NO_LETTER;
#pragma GCC unroll 64
  for (int s = RANK - 1; s >= 0; s--) {
    lanes is_descent = (lanes)((signed_lanes)(w[s * PARTS] | w[s * PARTS + PARTS - 1]) < 0);
    least = (least & ~is_descent) | (is_descent & (uint64_t)s);
  }
  return least;
}

static inline bool all_lanes(lanes truths) {
  uint64_t all = UINT64_MAX;
  for (int k = 0; k < WORD_LANES; k++) all &= truths[k];
  return all;
}

/* `scratch` has 8 + `longest` bytes for each lane. Returns the lanes that overflowed, whose words
   are unchanged. */
static lanes reduce_in_lanes(word *const *words, size_t longest, uint8_t *scratch) {
  lanes w[COORDINATES], failed = {0}, letters = {0}, lengths = {0};
  for (int i = 0; i < COORDINATES; i++) w[i] = failed + (i % PARTS == 0);
  for (size_t done = 0; done < longest && !all_lanes(failed); done += 8) {
    for (int k = 0; k < WORD_LANES; k++) letters[k] = letters_before(*words[k], done);
#pragma GCC unroll 1
    for (int step = 0; step < 8; step++, letters <<= 8) reflect_lanes(w, letters >> 56);
    failed |= unsafe_lanes(w);
  }
  lanes finished = failed;
  for (size_t done = 0; done < longest && !all_lanes(finished); done += 8) {
#pragma GCC unroll 1
    for (int step = 0; step < 8; step++) {
      lanes least = least_descents(w);
      reflect_lanes(w, least);
      letters = letters >> 8 | least << 56;
      finished = (lanes)(least == NO_LETTER);
      lengths += 1 + finished;
    }
    for (int k = 0; k < WORD_LANES; k++) {
      uint64_t eight = letters[k];
      memcpy(scratch + k * (longest + 8) + done, &eight, 8);
    }
    finished |= failed |= unsafe_lanes(w);
  }
  for (int k = 0; k < WORD_LANES; k++) {
    if (failed[k] || words[k]->length == 0) continue;
    if (lengths[k] < words[k]->length) words[k]->length = lengths[k];
    memcpy(words[k]->letters, scratch + k * (longest + 8), words[k]->length);
  }
  return failed;
}
