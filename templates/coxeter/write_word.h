/* Words as text, with the generators numbered from 1. */
#pragma once

#include "runtime/buffer.h"
#include "templates/coxeter/interface.h"

/* Writes all the letters if each is one digit, in loops that become vector code; or else none. */
static inline size_t write_single_digits(char *restrict at, word w, char separator) {
  uint8_t greatest = 0;
  for (size_t i = 0; i < w.length; i++)
    greatest = w.letters[i] > greatest ? w.letters[i] : greatest;
  if (greatest > 8) return 0;
  for (size_t i = 0; i < w.length; i++)
    at[2 * i] = (char)('1' + w.letters[i]), at[2 * i + 1] = separator;
  return w.length;
}

static inline void write_word(buffer *out, word w, word_notation notation) {
  bool is_list = notation == WRITE_JSON || notation == WRITE_GAP,
       is_latex = notation == WRITE_LATEX;
  char *start = buffer_reserve(out, (is_latex ? 7 : 4) * w.length + 2), *at = start;
  if (is_list) *at++ = '[';
  size_t done = is_latex ? 0 : write_single_digits(at, w, is_list ? ',' : ' ');
  at += 2 * done;
  for (size_t i = done; i < w.length; i++) {
    unsigned number = w.letters[i] + 1U;
    if (is_latex) *at++ = 's', *at++ = '_', *at++ = '{';
    if (number >= 100) *at++ = (char)('0' + number / 100);
    *at = (char)('0' + number / 10 % 10);
    at += number >= 10;
    *at++ = (char)('0' + number % 10);
    *at++ = is_latex ? '}' : is_list ? ',' : ' ';
  }
  if (w.length > 0 && !is_latex) at--;
  if (w.length == 0 && is_latex) *at++ = 'e';
  if (is_list) *at++ = ']';
  out->length += (size_t)(at - start);
}

static inline void begin_answer(buffer *out, word_notation notation) {
  if (notation == WRITE_GAP) buffer_puts(out, "Add(result, ");
  if (notation == WRITE_LATEX) buffer_puts(out, "\\par$");
}

static inline void end_answer(buffer *out, word_notation notation) {
  if (notation == WRITE_GAP) buffer_puts(out, ");");
  if (notation == WRITE_LATEX) buffer_putc(out, '$');
  buffer_putc(out, '\n');
}

static inline void write_word_line(buffer *out, word w, word_notation notation) {
  begin_answer(out, notation);
  write_word(out, w, notation);
  end_answer(out, notation);
}

/* The InverseShortLex normal forms are the ShortLex ones, read backwards. */
static inline void write_element_line(buffer *out, word w, word_notation notation, bool backwards) {
  if (backwards) word_reverse(w);
  write_word_line(out, w, notation);
  if (backwards) word_reverse(w);
}
