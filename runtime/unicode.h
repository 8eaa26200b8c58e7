/* Characters in UTF-8, UTF-16 and Windows-1252, and the plain forms that every reader sees. */
#pragma once

#include <stdbool.h>

#include "runtime/buffer.h"

enum { REPLACEMENT_CHARACTER = 0xFFFD, ENCODING_SAMPLE = 256 };

typedef enum {
  ENCODING_UNKNOWN,
  ENCODING_UTF8,
  ENCODING_UTF16_LE,
  ENCODING_UTF16_BE
} text_encoding;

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

/* Without a byte-order mark, UTF-16 shows in the zero halves of its ASCII characters. */
static inline text_encoding guess_encoding(const unsigned char *bytes, size_t size) {
  if (size >= 2 && bytes[0] == 0xFF && bytes[1] == 0xFE) return ENCODING_UTF16_LE;
  if (size >= 2 && bytes[0] == 0xFE && bytes[1] == 0xFF) return ENCODING_UTF16_BE;
  size_t zeros[2] = {0, 0}, sample = size < ENCODING_SAMPLE ? size : ENCODING_SAMPLE;
  for (size_t i = 0; i < sample; i++) zeros[i % 2] += bytes[i] == 0;
  if (4 * zeros[1] > sample && 8 * zeros[0] < zeros[1]) return ENCODING_UTF16_LE;
  if (4 * zeros[0] > sample && 8 * zeros[1] < zeros[0]) return ENCODING_UTF16_BE;
  return ENCODING_UTF8;
}

/* Windows-1252 is Latin-1 outside 0x80..0x9F, where only these characters can matter. */
static inline uint32_t from_windows(unsigned char byte) {
  if (byte == 0x85) return 0x2026;
  if (byte == 0x96 || byte == 0x97) return '-';
  return byte >= 0x80 && byte < 0xA0 ? REPLACEMENT_CHARACTER : byte;
}

/* These two return how many bytes they used, which is 0 if they must wait for more. */
static inline size_t next_utf8(uint32_t *code, const char *bytes, size_t size, bool is_last) {
  int length = utf8_read(code, bytes, size);
  if (length > 0 || (length == 0 && !is_last)) return (size_t)length;
  *code = from_windows((unsigned char)bytes[0]);
  return 1;
}

static inline uint32_t utf16_unit(const char *bytes, text_encoding encoding) {
  int high = encoding == ENCODING_UTF16_LE;
  return (uint32_t)(unsigned char)bytes[high] << 8 | (unsigned char)bytes[!high];
}

static inline size_t next_utf16(uint32_t *code, const char *bytes, size_t size,
                                text_encoding encoding) {
  if (size < 2) return 0;
  *code = utf16_unit(bytes, encoding);
  if (!is_surrogate(*code)) return 2;
  if (size < 4) return 0;
  *code = join_surrogates(*code, utf16_unit(bytes + 2, encoding));
  if (*code) return 4;
  *code = REPLACEMENT_CHARACTER;
  return 2;
}

/* Byte-order marks, soft hyphens, marks of direction and the end-of-file mark of DOS. */
static inline bool is_invisible(uint32_t code) {
  return code == 0xFEFF || code == 0xAD || code == 0x1A || code == 0x2060 ||
         (code >= 0x200B && code <= 0x200F) || (code >= 0x202A && code <= 0x202E);
}

static inline uint32_t plain_form(uint32_t code) {
  if (code == '\r' || code == 0x85 || code == 0x2028 || code == 0x2029) return '\n';
  if (code == 0x2212 || (code >= 0x2010 && code <= 0x2015)) return '-';
  /* The full-width forms of ASCII, but for the two that would change where a string ends. */
  if (code > 0xFF00 && code < 0xFF5F && code != 0xFF02 && code != 0xFF3C) return code - 0xFEE0;
  bool is_space = code == '\f' || code == '\v' || code == 0xA0 || code == 0x202F ||
                  code == 0x205F || code == 0x3000 || (code >= 0x2000 && code <= 0x200A);
  return is_space ? ' ' : code;
}

/* The usual case, eight bytes at a time: no byte is below 0x20 or above 0x7F. */
static inline size_t printable_run(const char *bytes, size_t size) {
  const uint64_t ones = 0x0101010101010101;
  size_t run = 0;
  for (uint64_t eight; run + 8 <= size; run += 8) {
    memcpy(&eight, bytes + run, 8);
    if ((eight | (eight - 0x20 * ones)) & 0x80 * ones) break;
  }
  while (run < size && (signed char)bytes[run] >= ' ') run++;
  return run;
}

/* What to say of a control character `at` some point of the bytes that begin at `start`. */
static inline const char *not_text_cause(const char *start, const char *at) {
  if (strncmp(at, "\033[", 2) == 0)
    return "this text has a terminal's colour codes; save it as plain text";
  if (strncmp(start, "\x1F\x8B", 2) == 0)
    return "expected text, but this is a compressed file; unpack it first";
  if (strncmp(start, "PK\3\4", 4) == 0)
    return "expected text, but this is a zip or spreadsheet file; save it as CSV";
  return "expected text, but this is a binary file";
}
