/* A line of our own JSON, {"terms": [{"F": [...], "K": [...], "E": [...], "c": "..."}, ...]}, as
   the expression that it stands for, so that one run's output is the next one's input. */
#pragma once

#include "runtime/buffer.h"
#include "templates/quantum/interface.h"

static inline const char *skip_blanks(const char *at) {
  return at + strspn(at, " \t\r");
}

/* Passes the token if it comes next. */
static inline bool take_token(const char **at, const char *token) {
  *at = skip_blanks(*at);
  if (strncmp(*at, token, strlen(token)) != 0) return false;
  *at += strlen(token);
  return true;
}

static inline bool is_term_list(const char *line) {
  return take_token(&line, "{") && take_token(&line, "\"");
}

static inline bool copy_exponents(buffer *out, const char **at, char letter, int count) {
  for (int k = 1; k <= count; k++) {
    if (!take_token(at, k == 1 ? "[" : ",")) return false;
    char *end;
    long exponent = strtol(*at, &end, 10);
    if (end == *at) return false;
    if (exponent) buffer_printf(out, "*%c%d^(%ld)", letter, k, exponent);
    *at = end;
  }
  return take_token(at, "]");
}

static inline bool copy_coefficient(buffer *out, const char **at) {
  if (!take_token(at, "\"")) return false;
  int length = (int)strcspn(*at, "\"");
  buffer_printf(out, "(%.*s)", length, *at);
  *at += length;
  return take_token(at, "\"");
}

/* The four fields may come in any order. */
static inline bool copy_term(buffer *out, const char **at, const root_order *order) {
  static const char *const KEYS[] = {"\"c\"", "\"F\"", "\"K\"", "\"E\""};
  buffer parts[4] = {{0}};
  bool ok = take_token(at, "{");
  for (int field = 0; ok && field < 4; field++) {
    int k = 0;
    while (k < 4 && (parts[k].data || !take_token(at, KEYS[k]))) k++;
    ok = k < 4 && buffer_string(&parts[k]) && take_token(at, ":") &&
         (k ? copy_exponents(&parts[k], at, KEYS[k][1], k == 2 ? order->rank : order->count)
            : copy_coefficient(&parts[k], at)) &&
         take_token(at, field < 3 ? "," : "}");
  }
  for (int k = 0; k < 4; k++) {
    buffer_append(out, parts[k].data, parts[k].length);
    buffer_clear(&parts[k]);
  }
  return ok;
}

static inline bool terms_to_expression(buffer *out, const char *line, const root_order *order,
                                       line_failure *failure) {
  const char *at = line;
  buffer_putc(out, '0');
  bool ok = take_token(&at, "{") && take_token(&at, "\"terms\"") && take_token(&at, ":") &&
            take_token(&at, "[");
  for (bool is_first = true; ok && !take_token(&at, "]"); is_first = false) {
    buffer_putc(out, '+');
    ok = (is_first || take_token(&at, ",")) && copy_term(out, &at, order);
  }
  if (ok && take_token(&at, "}") && !*skip_blanks(at)) return true;
  return line_refuse(
      failure, (size_t)(at - line) + 1,
      "expected terms as --json writes them, with %d exponents for F and E, and %d for K",
      order->count, order->rank);
}
