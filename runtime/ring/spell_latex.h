/* From the syntax of spell_sum.h to LaTeX's math mode. Everything is spelled as text first, so that
   only this file knows LaTeX. It takes any text, and writes nothing that TeX would obey. */
#pragma once

#include <stdbool.h>

#include "runtime/buffer.h"

#define LATEX_DIGITS "0123456789"
#define LATEX_LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

/* k1_2 is k with the subscript 1,2. */
static inline const char *typeset_name(buffer *out, const char *name) {
  size_t letters = strspn(name, LATEX_LETTERS);
  if (letters > 1) buffer_puts(out, "\\mathit{");
  buffer_append(out, name, letters);
  if (letters > 1) buffer_putc(out, '}');
  name += letters;
  const char *end = name + strspn(name, LATEX_DIGITS "_" LATEX_LETTERS);
  if (name == end) return end;
  buffer_puts(out, "_{");
  for (name += *name == '_'; name < end; name++) buffer_putc(out, *name == '_' ? ',' : *name);
  buffer_putc(out, '}');
  return end;
}

/* An exponent keeps its brackets, since E1^(2) is a divided power. */
static inline const char *typeset_exponent(buffer *out, const char *exponent) {
  size_t length = *exponent == '(' ? strspn(exponent, "(-/" LATEX_DIGITS) : *exponent == '-';
  length += *exponent == '(' ? exponent[length] == ')' : strspn(exponent + length, LATEX_DIGITS);
  buffer_puts(out, "^{");
  buffer_append(out, exponent, length);
  buffer_putc(out, '}');
  return exponent + length;
}

/* A root of unity, a name, an exponent or one other character. Returns what follows it. */
static inline const char *typeset_symbol(buffer *out, const char *c) {
  size_t digits = c[0] == 'E' && c[1] == '(' ? strspn(c + 2, LATEX_DIGITS) : 0;
  if (digits > 0 && c[2 + digits] == ')') {
    buffer_puts(out, "\\zeta_{");
    buffer_append(out, c + 2, digits);
    buffer_putc(out, '}');
    return c + digits + 3;
  }
  if (*c == '^') return typeset_exponent(out, c + 1);
  if (*c == '_' || strchr(LATEX_LETTERS, *c)) return typeset_name(out, c);
  if (*c == '*')
    buffer_puts(out, c[1] >= '0' && c[1] <= '9' ? "\\cdot " : "\\,");
  else
    buffer_putc(out, strchr("\\{}$%&#~", *c) ? '?' : *c);
  return c + 1;
}

/* The first of these characters outside all brackets and exponents, or else `end`. */
static inline const char *next_operator(const char *c, const char *end, const char *operators) {
  for (int depth = 0; c < end; c++) {
    if (depth <= 0 && strchr(operators, *c)) break;
    depth += (*c == '(') - (*c == ')');
    if (*c == '^' && c[1] == '-') c++;
  }
  return c < end ? c : end;
}

/* Without the brackets around all of it, which the bar of a fraction makes needless. */
static inline void typeset_in_braces(buffer *out, const char *c, const char *end) {
  bool is_enclosed = *c == '(' && next_operator(c + 1, end, ")") == end - 1;
  buffer_putc(out, '{');
  for (c += is_enclosed; c < end - is_enclosed;) c = typeset_symbol(out, c);
  buffer_putc(out, '}');
}

/* Appends the text in LaTeX. A quotient is stacked if it begins a term. */
static inline void spell_latex(buffer *out, const char *text) {
  const char *end = text + strlen(text);
  buffer_append(out, "", 0);
  for (const char *c = text; c < end;) {
    bool begins_term = (c == text || strchr("+-( ", c[-1])) && !strchr("+-) /", *c);
    const char *bar = begins_term ? next_operator(c, end, "+-) ,/") : end;
    if (*bar != '/') {
      c = typeset_symbol(out, c);
      continue;
    }
    const char *after = next_operator(bar + 1, end, "+-) ,/*");
    bool is_rational = c + strspn(c, LATEX_DIGITS "/") == after;
    buffer_puts(out, is_rational ? "\\tfrac" : "\\frac");
    typeset_in_braces(out, c, bar);
    typeset_in_braces(out, bar + 1, after);
    c = after;
  }
}

/* Turns the buffer's own text into LaTeX, from `start` on. */
static inline void respell_as_latex(buffer *out, size_t start) {
  char *text = duplicate_string(buffer_string(out) + start);
  out->length = start;
  spell_latex(out, text);
  free(text);
}
