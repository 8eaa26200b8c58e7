/* The fast reader, for lines of generators with spaces, tabs or commas between. It declines
   any other line, and the general reader then reads it or says what is wrong.

   The byte at `end` is no digit. It may read a vector past it, and write a vector past the word. */
#pragma once

#include "runtime/isa.h"
#include "runtime/vector/word_primitives.h"

static inline size_t read_by_bytes(uint8_t *letters, const char *text, const char *end,
                                   unsigned rank) {
  size_t length = 0;
  while (text < end) {
    unsigned number = (unsigned char)*text++ - (unsigned)'0', digit;
    if (number > 9) {
      if (text[-1] != ' ' && text[-1] != ',' && text[-1] != '\t') return NOT_PLAIN;
      continue;
    }
    for (; number <= rank && (digit = (unsigned char)*text - (unsigned)'0') <= 9; text++)
      number = 10 * number + digit;
    if (number - 1 >= rank) return NOT_PLAIN;
    letters[length++] = (uint8_t)(number - 1);
    text += *text == ' ';
  }
  return length;
}

#if ISA_AVX2
#if ISA_AVX512
#include "runtime/vector/word_read_avx512.h"
#else
#include "runtime/vector/word_read_avx2.h"
#endif

/* Each number is taken at its first digit, so it does not matter where a vector ends. */
static inline size_t read_by_vectors(uint8_t *letters, const char *text, const char *end,
                                     int rank) {
  size_t length = 0;
  uint64_t declined = 0, after_digit = 0;
  for (; text < end; text += VECTOR_BYTES) {
    size_t left = (size_t)(end - text);
    uint64_t inside = _bzhi_u64(UINT64_MAX, left < VECTOR_BYTES ? (unsigned)left : VECTOR_BYTES);
    text_vector v = classify_text(text, rank);
    uint64_t firsts = v.digits & ~(v.digits << 1 | after_digit) & inside;
    declined |= (~(v.digits | v.separators) & inside) | (v.out_of_range & firsts);
    after_digit = v.digits >> (VECTOR_BYTES - 1);
    store_selected(letters + length, v, firsts);
    length += (size_t)__builtin_popcountll(firsts);
  }
  return declined ? NOT_PLAIN : length;
}
#endif

/* Returns the length of the word, or NOT_PLAIN. Vectors read numbers of one or two digits. */
static inline size_t read_plain_word(uint8_t *letters, const char *text, const char *end,
                                     int rank) {
#if ISA_AVX2
  if (rank < 100) return read_by_vectors(letters, text, end, rank);
#endif
  return read_by_bytes(letters, text, end, (unsigned)rank);
}
