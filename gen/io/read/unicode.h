/* UTF-8, for the readers. */
#pragma once

#include <stdbool.h>

#include "runtime/buffer.h"

enum { REPLACEMENT_CHARACTER = 0xFFFD };

static inline bool is_digit(char c) {
  return c >= '0' && c <= '9';
}

static inline bool is_letter(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static inline bool is_word_byte(char c) {
  return is_letter(c) || (unsigned char)c >= 0x80;
}

/* Columns count the bytes that start a character. */
static inline bool starts_character(char byte) {
  return ((unsigned char)byte & 0xC0) != 0x80;
}

static inline bool is_surrogate(uint32_t code) {
  return code >= 0xD800 && code < 0xE000;
}

/* The character of a UTF-16 pair, or 0 if these are no pair. */
static inline uint32_t join_surrogates(uint32_t high, uint32_t low) {
  if (high >> 10 != 0xD800 >> 10 || low >> 10 != 0xDC00 >> 10) return 0;
  return 0x10000 + ((high & 0x3FF) << 10) + (low & 0x3FF);
}

static inline void utf8_append(buffer *out, uint32_t code) {
  int following = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
  static const unsigned char lead[] = {0, 0xC0, 0xE0, 0xF0};
  buffer_putc(out, (char)(lead[following] | code >> 6 * following));
  while (following-- > 0) buffer_putc(out, (char)(0x80 | (code >> 6 * following & 0x3F)));
}

/* The length of the character that starts here: 0 if it is cut short, -1 if it is not UTF-8. */
static inline int utf8_read(uint32_t *code, const char *text, size_t available) {
  const unsigned char *bytes = (const unsigned char *)text;
  *code = bytes[0];
  if (bytes[0] < 0x80) return 1;
  if (bytes[0] < 0xC2 || bytes[0] > 0xF4) return -1;
  int length = 2 + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
  *code &= 0x7Fu >> length;
  for (int i = 1; i < length; i++) {
    if ((size_t)i == available) return 0;
    if (starts_character(text[i])) return -1;
    *code = *code << 6 | (bytes[i] & 0x3F);
  }
  static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
  return *code < least[length] || *code > 0x10FFFF || is_surrogate(*code) ? -1 : length;
}

/* The longest start of the text that has at most `most` bytes and ends between characters. */
static inline int utf8_prefix(const char *text, size_t length, size_t most) {
  if (length <= most) return (int)length;
  while (most > 0 && !starts_character(text[most])) most--;
  return (int)most;
}
