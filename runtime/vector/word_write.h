/* Letters as text, numbered from 1. Each function returns the end of what it wrote. */
#pragma once

#include "runtime/vector/word.h"

static inline char *write_letter(char *at, uint8_t letter) {
  unsigned number = letter + 1U;
  if (number >= 100) *at++ = (char)('0' + number / 100);
  *at = (char)('0' + number / 10 % 10);
  at += number >= 10;
  *at++ = (char)('0' + number % 10);
  return at;
}

/* It needs four bytes for each letter. With single digits, the loops become vector code. */
static inline char *write_numbers(char *restrict at, word w, char separator) {
  uint8_t greatest = 0;
  for (size_t i = 0; i < w.length; i++)
    greatest = w.letters[i] > greatest ? w.letters[i] : greatest;
  if (greatest < 9) {
    for (size_t i = 0; i < w.length; i++) {
      at[2 * i] = (char)('1' + w.letters[i]);
      at[2 * i + 1] = separator;
    }
    at += 2 * w.length;
  } else {
    for (size_t i = 0; i < w.length; i++) {
      at = write_letter(at, w.letters[i]);
      *at++ = separator;
    }
  }
  return w.length > 0 ? at - 1 : at;
}

/* As in s_{2}s_{1}. It needs seven bytes for each letter. */
static inline char *write_subscripts(char *restrict at, word w) {
  for (size_t i = 0; i < w.length; i++) {
    at[0] = 's';
    at[1] = '_';
    at[2] = '{';
    at = write_letter(at + 3, w.letters[i]);
    *at++ = '}';
  }
  return at;
}
