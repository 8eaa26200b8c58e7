/* Words as text, with the generators numbered from 1, or else by their `labels` if those are not
 * NULL. */
#pragma once

#include "runtime/buffer.h"
#include "templates/coxeter/interface.h"
#include "templates/coxeter/primitives.h"
#if !HAS_PRIMITIVES
#include "runtime/vector/word_write.h"
#endif

static inline void write_labelled_word(buffer *out, word w, output_format format,
                                       const char *const *labels) {
  bool is_list = format == FORMAT_JSON || format == FORMAT_GAP, is_latex = format == FORMAT_LATEX;
  bool are_names = labels[0][0] > '9';
  const char *before = is_latex ? "s_{" : is_list && are_names ? "\"" : "";
  if (is_list) buffer_putc(out, '[');
  for (size_t i = 0; i < w.length; i++) {
    if (i > 0 && !is_latex) buffer_putc(out, is_list ? ',' : ' ');
    buffer_puts(out, before);
    buffer_puts(out, labels[w.letters[i]]);
    buffer_puts(out, is_latex ? "}" : before);
  }
  if (w.length == 0 && is_latex) buffer_putc(out, 'e');
  if (is_list) buffer_putc(out, ']');
}

static inline void write_word(buffer *out, word w, output_format format,
                              const char *const *labels) {
  if (labels) {
    write_labelled_word(out, w, format, labels);
    return;
  }
  bool is_list = format == FORMAT_JSON || format == FORMAT_GAP, is_latex = format == FORMAT_LATEX;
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

static inline void begin_answer(buffer *out, output_format format) {
  if (format == FORMAT_GAP) buffer_puts(out, "Add(result, ");
  if (format == FORMAT_LATEX) buffer_puts(out, "\\par$");
}

static inline void end_answer(buffer *out, output_format format) {
  if (format == FORMAT_GAP) buffer_puts(out, ");");
  if (format == FORMAT_LATEX) buffer_putc(out, '$');
  buffer_putc(out, '\n');
}

/* The InverseShortLex normal forms are the ShortLex ones, read backwards. */
static inline void write_element_line(buffer *out, word w, output_format format, bool backwards,
                                      const char *const *labels) {
  if (backwards) word_reverse(w);
  begin_answer(out, format);
  write_word(out, w, format, labels);
  end_answer(out, format);
  if (backwards) word_reverse(w);
}
