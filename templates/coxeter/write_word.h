/* Words as text, with the generators numbered from 1. */
#pragma once

#include "runtime/buffer.h"
#include "templates/coxeter/interface.h"
#include "templates/coxeter/primitives.h"
#if !HAS_PRIMITIVES
#include "runtime/vector/word_write.h"
#endif

static inline void write_word(buffer *out, word w, word_notation notation) {
  bool is_list = notation == WRITE_JSON || notation == WRITE_GAP,
       is_latex = notation == WRITE_LATEX;
  char *start = buffer_reserve(out, (is_latex ? 7 : 4) * w.length + 2), *at = start;
  if (is_list) *at++ = '[';
  if (is_latex)
    at = PRIMITIVE(write_subscripts)(at, w);
  else
    at = PRIMITIVE(write_numbers)(at, w, is_list ? ',' : ' ');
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
