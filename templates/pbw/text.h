/* What the kernels write alike: integers, exponents and the causes of failures. */
#pragma once

#include "templates/pbw/interface.h"

/* These write at most 24 characters, and return their end. */
static inline char *put_natural(char *at, uint64_t n) {
  char *end = at + 1;
  for (uint64_t rest = n; rest >= 10; rest /= 10) end++;
  for (char *digit = end; digit > at; n /= 10) *--digit = (char)('0' + n % 10);
  return end;
}

static inline char *put_integer(char *at, int64_t n) {
  if (n < 0) *at++ = '-';
  return put_natural(at, n < 0 ? 0 - (uint64_t)n : (uint64_t)n);
}

static inline char *put_exponent(char *at, int64_t n, bool is_latex) {
  if (n == 1) return at;
  *at++ = '^';
  if (is_latex) *at++ = '{';
  at = put_integer(at, n);
  if (is_latex) *at++ = '}';
  return at;
}

/* Ends the text at `end`, which lies in the room that buffer_reserve gave. */
static inline void finish_text(buffer *out, char *end) {
  *end = '\0';
  out->length = (size_t)(end - out->data);
}

static inline __attribute__((format(printf, 3, 0))) void note_bad_input(line_failure *failure,
                                                                        const syntax_node *node,
                                                                        const char *format,
                                                                        va_list arguments) {
  failure->status = 2, failure->column = node->column;
  vsnprintf(failure->cause, sizeof failure->cause, format, arguments);
}
