#pragma once

#include <immintrin.h>
#include <stdint.h>

enum { VECTOR_BYTES = 64 };

/* For each byte, the letter of the number that would begin there. */
typedef struct {
  __m512i letters;
  uint64_t digits, separators, out_of_range;
} text_vector;

static inline __m512i digit_values(const char *text) {
  return _mm512_sub_epi8(_mm512_loadu_si512(text), _mm512_set1_epi8('0'));
}

static inline uint64_t at_most(__m512i bytes, int bound) {
  return _mm512_cmple_epu8_mask(bytes, _mm512_set1_epi8((char)bound));
}

static inline text_vector classify_text(const char *text, int rank) {
  __m512i bytes = _mm512_loadu_si512(text), number = digit_values(text),
          next = digit_values(text + 1);
  text_vector v;
  v.digits = at_most(number, 9);
  v.separators = _mm512_cmpeq_epi8_mask(bytes, _mm512_set1_epi8(' ')) |
                 _mm512_cmpeq_epi8_mask(bytes, _mm512_set1_epi8(',')) |
                 _mm512_cmpeq_epi8_mask(bytes, _mm512_set1_epi8('\t'));
  uint64_t too_long = at_most(next, 9);
  if (rank > 9) {
    const __m512i tens = _mm512_broadcast_i32x4(
        _mm_setr_epi8(0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 0, 0, 0, 0, 0, 0));
    number = _mm512_mask_add_epi8(number, too_long, _mm512_shuffle_epi8(tens, number), next);
    too_long &= at_most(digit_values(text + 2), 9);
  }
  v.letters = _mm512_sub_epi8(number, _mm512_set1_epi8(1));
  v.out_of_range = too_long | ~at_most(v.letters, rank - 1);
  return v;
}

static inline void store_selected(uint8_t *letters, text_vector v, uint64_t selected) {
  _mm512_storeu_si512(letters, _mm512_mask_compress_epi8(v.letters, selected, v.letters));
}
