/* The method of weights for a finite group whose whole weight fits the bytes of one vector.
   Row s of SHUFFLE holds the signs that s gives the lanes, and then for each shuffle the lane that
   is added to each lane, or 128 for none. */
#pragma once

#include <immintrin.h>

#include "templates/coxeter/weights.h"

#if BYTE_LANES == 16
typedef __m128i weight;

static inline weight weight_rho(void) {
  return PARTS == 1 ? _mm_set1_epi8(1) : _mm_set1_epi16(1);
}

static inline weight weight_reflect(weight w, size_t s) {
  const __m128i *row = (const __m128i *)SHUFFLE[s];
  weight image = _mm_sign_epi8(w, _mm_loadu_si128(row));
  for (int k = 1; k <= SHUFFLES; k++)
    image = _mm_add_epi8(image, _mm_shuffle_epi8(w, _mm_loadu_si128(row + k)));
  return image;
}

static inline uint64_t weight_signs(weight w) {
  return (uint32_t)_mm_movemask_epi8(w);
}
#else
typedef __m512i weight;

static inline weight weight_rho(void) {
  return PARTS == 1 ? _mm512_set1_epi8(1) : _mm512_set1_epi16(1);
}

static inline weight weight_reflect(weight w, size_t s) {
  __mmask64 flipped = _mm512_movepi8_mask(_mm512_loadu_si512(SHUFFLE[s]));
  weight image = _mm512_mask_sub_epi8(w, flipped, _mm512_setzero_si512(), w);
  for (int k = 1; k <= SHUFFLES; k++) {
    __m512i sources = _mm512_loadu_si512(SHUFFLE[s] + k * BYTE_LANES);
    image = _mm512_mask_add_epi8(image, ~_mm512_movepi8_mask(sources), image,
                                 _mm512_permutexvar_epi8(sources, w));
  }
  return image;
}

static inline uint64_t weight_signs(weight w) {
  return _mm512_movepi8_mask(w);
}
#endif

/* Applies the first `left` letters too, and writes the normal form over the word. */
static inline void finish_by_shuffles(word *target, weight w, size_t left) {
  uint8_t *letters = target->letters;
  while (left > 0) w = weight_reflect(w, letters[--left]);
  size_t length = 0;
  for (uint64_t signs; length < target->length && (signs = weight_signs(w));) {
    size_t s = (size_t)__builtin_ctzll(signs) / PARTS;
    letters[length++] = (uint8_t)s;
    w = weight_reflect(w, s);
  }
  target->length = length;
}

/* Four words share the wait for each shuffle, as far as the shortest of them goes. */
static void reduce_by_shuffles(word *const *words, size_t count) {
  for (; count >= 4; words += 4, count -= 4) {
    size_t shared = SIZE_MAX;
    for (int k = 0; k < 4; k++) shared = words[k]->length < shared ? words[k]->length : shared;
    weight w[4];
    const uint8_t *tails[4];
    for (int k = 0; k < 4; k++)
      w[k] = weight_rho(), tails[k] = words[k]->letters + words[k]->length - shared;
    for (size_t i = shared; i-- > 0;)
      for (int k = 0; k < 4; k++) w[k] = weight_reflect(w[k], tails[k][i]);
    for (int k = 0; k < 4; k++) finish_by_shuffles(words[k], w[k], words[k]->length - shared);
  }
  for (size_t k = 0; k < count; k++) finish_by_shuffles(words[k], weight_rho(), words[k]->length);
}
