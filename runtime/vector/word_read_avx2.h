#pragma once

#include <immintrin.h>
#include <stdint.h>
#include <string.h>

enum { VECTOR_BYTES = 32 };

/* For each byte, the letter of the number that would begin there. */
typedef struct {
  __m256i letters;
  uint64_t digits, separators, out_of_range;
} text_vector;

static inline __m256i load_text(const char *text) {
  return _mm256_loadu_si256((const __m256i *)text);
}

static inline __m256i digit_values(const char *text) {
  return _mm256_sub_epi8(load_text(text), _mm256_set1_epi8('0'));
}

static inline __m256i at_most(__m256i bytes, int bound) {
  return _mm256_cmpeq_epi8(_mm256_min_epu8(bytes, _mm256_set1_epi8((char)bound)), bytes);
}

static inline __m256i equal_to(const char *text, char c) {
  return _mm256_cmpeq_epi8(load_text(text), _mm256_set1_epi8(c));
}

static inline uint64_t bits_of(__m256i truths) {
  return (uint32_t)_mm256_movemask_epi8(truths);
}

static inline text_vector classify_text(const char *text, int rank) {
  __m256i number = digit_values(text), next = digit_values(text + 1), too_long = at_most(next, 9);
  text_vector v;
  v.digits = bits_of(at_most(number, 9));
  v.separators = bits_of(_mm256_or_si256(_mm256_or_si256(equal_to(text, ' '), equal_to(text, ',')),
                                         equal_to(text, '\t')));
  if (rank > 9) {
    const __m256i tens = _mm256_broadcastsi128_si256(
        _mm_setr_epi8(0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 0, 0, 0, 0, 0, 0));
    number = _mm256_blendv_epi8(number, _mm256_add_epi8(_mm256_shuffle_epi8(tens, number), next),
                                too_long);
    too_long = _mm256_and_si256(too_long, at_most(digit_values(text + 2), 9));
  }
  v.letters = _mm256_sub_epi8(number, _mm256_set1_epi8(1));
  v.out_of_range = ~bits_of(_mm256_andnot_si256(too_long, at_most(v.letters, rank - 1)));
  return v;
}

static inline void store_selected(uint8_t *letters, text_vector v, uint64_t selected) {
  uint64_t quarters[4];
  _mm256_storeu_si256((__m256i *)quarters, v.letters);
  for (int k = 0; k < 4; k++, selected >>= 8) {
    uint64_t packed = _pext_u64(quarters[k], _pdep_u64(selected, 0x0101010101010101) * 255);
    memcpy(letters, &packed, sizeof packed);
    letters += __builtin_popcountll(selected & 255);
  }
}
