/* The method of weights for a finite group whose whole weight fits the bytes of one vector. A word
   is applied to rho, and the least descent is taken off until none is left. */
#pragma once

#include "runtime/isa.h"
#include "runtime/vector/word_primitives.h"

#if ISA_AVX2
#include <immintrin.h>

enum { MOST_BYTE_LANES = ISA_AVX512 ? 64 : 16 };

/* A table uses one of the two, and the compiler drops the other. */
typedef struct {
  __m128i narrow;
#if ISA_AVX512
  __m512i wide;
#endif
} weight;

static inline weight weight_rho(shuffle_table table) {
  short two_lanes = table.parts == 1 ? 0x0101 : 1;
  weight rho;
  rho.narrow = _mm_set1_epi16(two_lanes);
#if ISA_AVX512
  rho.wide = _mm512_set1_epi16(two_lanes);
#endif
  return rho;
}

static inline __attribute__((always_inline)) void weight_reflect(weight *w, size_t s,
                                                                 shuffle_table table) {
  const uint8_t *rows = table.rows + s * (size_t)((1 + table.shuffles) * table.lanes);
#if ISA_AVX512
  if (table.lanes == 64) {
    __mmask64 flipped = _mm512_movepi8_mask(_mm512_loadu_si512(rows));
    __m512i image = _mm512_mask_sub_epi8(w->wide, flipped, _mm512_setzero_si512(), w->wide);
    for (int k = 1; k <= table.shuffles; k++) {
      __m512i sources = _mm512_loadu_si512(rows + k * 64);
      image = _mm512_mask_add_epi8(image, ~_mm512_movepi8_mask(sources), image,
                                   _mm512_permutexvar_epi8(sources, w->wide));
    }
    w->wide = image;
    return;
  }
#endif
  const __m128i *row = (const __m128i *)rows;
  __m128i image = _mm_sign_epi8(w->narrow, _mm_loadu_si128(row));
  for (int k = 1; k <= table.shuffles; k++)
    image = _mm_add_epi8(image, _mm_shuffle_epi8(w->narrow, _mm_loadu_si128(row + k)));
  w->narrow = image;
}

static inline uint64_t weight_signs(const weight *w, shuffle_table table) {
  (void)table;
#if ISA_AVX512
  if (table.lanes == 64) return _mm512_movepi8_mask(w->wide);
#endif
  return (uint32_t)_mm_movemask_epi8(w->narrow);
}

/* Returns the least descent, which must exist, and takes it off. */
static inline __attribute__((always_inline)) uint8_t weight_descend(weight *w,
                                                                    shuffle_table table) {
  size_t s = (size_t)__builtin_ctzll(weight_signs(w, table)) >> (table.parts - 1);
  weight_reflect(w, s, table);
  return (uint8_t)s;
}

/* The words share the wait for each shuffle, as far as the shortest of them goes. */
static inline __attribute__((always_inline)) void shuffle_abreast(word *const *words, int abreast,
                                                                  shuffle_table table) {
  size_t shared = SIZE_MAX, written = 0;
  for (int k = 0; k < abreast; k++) shared = words[k]->length < shared ? words[k]->length : shared;
  weight w[4];
  uint8_t *letters[4];
#pragma GCC unroll 4
  for (int k = 0; k < abreast; k++) {
    w[k] = weight_rho(table);
    letters[k] = words[k]->letters;
    for (size_t i = words[k]->length; i-- > shared;) weight_reflect(&w[k], letters[k][i], table);
  }
  for (size_t i = shared; i-- > 0;)
#pragma GCC unroll 4
    for (int k = 0; k < abreast; k++) weight_reflect(&w[k], letters[k][i], table);
  for (; written < shared; written++) {
    bool all_descend = true;
#pragma GCC unroll 4
    for (int k = 0; k < abreast; k++) all_descend &= weight_signs(&w[k], table) != 0;
    if (!all_descend) break;
#pragma GCC unroll 4
    for (int k = 0; k < abreast; k++) letters[k][written] = weight_descend(&w[k], table);
  }
#pragma GCC unroll 4
  for (int k = 0; k < abreast; k++) {
    size_t length = written, most = words[k]->length;
    while (length < most && weight_signs(&w[k], table))
      letters[k][length++] = weight_descend(&w[k], table);
    words[k]->length = length;
  }
}

static inline __attribute__((always_inline)) void reduce_by_shuffles(word *const *words,
                                                                     size_t count,
                                                                     shuffle_table table) {
  size_t done = 0;
  for (; done + 4 <= count; done += 4) shuffle_abreast(words + done, 4, table);
  for (; done < count; done++) shuffle_abreast(words + done, 1, table);
}
#endif
