/* How names are spelled in Unicode and LaTeX. Each `spell_` function returns how many bytes of the
   text it recognizes, which is 0 if none, and appends their ASCII form unless `ascii` is NULL. */
#pragma once

#include "runtime/expression/tree.h"
#include "runtime/unicode.h"

/* Macros, since tcc inlines nothing. */
#define is_digit(c) ((unsigned)((c) - '0') < 10)
#define is_letter(c) ((unsigned)(((c) | 0x20) - 'a') < 26)

static inline bool is_word_byte(char c) {
  return is_letter(c) || (unsigned char)c >= 0x80;
}

/* The number of letters after a backslash that stands here. */
static inline size_t command_letters(const char *text) {
  size_t length = 0;
  while (*text == '\\' && is_letter(text[length + 1])) length++;
  return length;
}

/* The length of \command if it is in the list. */
static inline size_t command_in(const char *text, const char *list) {
  size_t length = command_letters(text);
  return length && is_one_of(text + 1, length, list) ? length + 1 : 0;
}

static inline void spell_out(buffer *ascii, const char *text, size_t length) {
  if (ascii) buffer_append(ascii, text, length);
}

static inline size_t spell_greek(buffer *ascii, const char *text) {
  enum { ALPHA = 0x3B1, OMEGA = 0x3C9 };
  const char *name =
      "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
      "varsigma sigma tau upsilon phi chi psi omega varepsilon varphi vartheta ell sqrt";
  size_t command = command_in(text, name);
  if (command) {
    spell_out(ascii, text + 1, command - 1);
    return command;
  }
  uint32_t code = 0;
  if (utf8_read(&code, text, 4) != 2 || code < ALPHA || code > OMEGA) return 0;
  for (; code > ALPHA; code--) name = strchr(name, ' ') + 1;
  spell_out(ascii, name, strcspn(name, " "));
  return 2;
}

/* _{1,2} as 1_2, so that a paper's k_{1,2} is k1_2. */
static inline size_t spell_index_pair(buffer *ascii, const char *text) {
  if (text[0] != '_' || text[1] != '{') return 0;
  const char *first = text + 2, *comma = first + strspn(first, "0123456789");
  if (comma == first || *comma != ',') return 0;
  const char *second = comma + 1 + strspn(comma + 1, " ");
  const char *end = second + strspn(second, "0123456789");
  if (end == second || *end != '}') return 0;
  spell_out(ascii, first, (size_t)(comma - first));
  spell_out(ascii, "_", 1);
  spell_out(ascii, second, (size_t)(end - second));
  return (size_t)(end + 1 - text);
}

/* _{12} or ₁₂, as _12. */
static inline size_t spell_subscript(buffer *ascii, const char *text) {
  enum { SUBSCRIPT_ZERO = 0x2080 };
  size_t length = 0;
  if (text[0] == '_' && text[1] == '{') {
    while (is_letter(text[2 + length]) || is_digit(text[2 + length])) length++;
    if (!length || text[2 + length] != '}') return spell_index_pair(ascii, text);
    spell_out(ascii, "_", 1);
    spell_out(ascii, text + 2, length);
    return length + 3;
  }
  uint32_t code = 0;
  for (; utf8_read(&code, text + length, 4) == 3 && code - SUBSCRIPT_ZERO < 10; length += 3) {
    char digit = (char)('0' + code - SUBSCRIPT_ZERO);
    if (length == 0) spell_out(ascii, "_", 1);
    spell_out(ascii, &digit, 1);
  }
  return length;
}

/* A dot may join two words, as in np.array. */
static inline size_t spell_name(buffer *ascii, const char *text) {
  const char *start = text + spell_greek(ascii, text), *at = start;
  for (;; at++) {
    bool is_inner = is_digit(*at) || (*at == '.' && is_letter(at[1]));
    if (!is_letter(*at) && !(*at == '_' && at[1] != '{') && !(at > text && is_inner)) break;
  }
  if (at == text) return 0;
  spell_out(ascii, start, (size_t)(at - start));
  return (size_t)(at - text) + spell_subscript(ascii, at);
}
