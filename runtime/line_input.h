/* A stream of text, cut into blocks of whole lines that end in \n. It drops a byte-order mark,
   turns UTF-16 into UTF-8, and reads lines that end in \r alone. */
#pragma once

#include <poll.h>
#include <sys/stat.h>

#include "runtime/descriptor.h"
#include "runtime/unicode.h"

/* A block and its answers stay in the second-level cache. Blocks are followed by LINE_PADDING
   bytes that may be read, so that a parser can load whole vectors. */
enum { LINE_BLOCK = 1 << 18, LINE_PADDING = 128 };

/* Start with {.descriptor = ...}, or with -1 and the whole text in `ahead`. */
typedef struct {
  int descriptor;
  size_t longest_line; /* in bytes, or 0 for any length */
  size_t block_size;   /* about; at most LINE_BLOCK, which 0 stands for too */
  buffer ahead;        /* read and not yet used */
  size_t ahead_used;
  buffer rest; /* the start of a line that the last block did not finish */
  bool started, ended, is_too_long;
  char line_end; /* \n, or \r if that alone ends a line too, or 0 until the first line has ended */
  text_encoding encoding;
  buffer units; /* of UTF-16, which are not yet a whole character */
  int error_number;
} line_input;

static inline void line_input_clear(line_input *input) {
  buffer_clear(&input->ahead);
  buffer_clear(&input->rest);
  buffer_clear(&input->units);
}

/* How many bytes are coming, if the input is a file, and otherwise 0. */
static inline size_t line_input_size(const line_input *input) {
  struct stat status;
  bool is_file = fstat(input->descriptor, &status) == 0 && S_ISREG(status.st_mode);
  return is_file ? (size_t)status.st_size : 0;
}

/* Whether the next read would not have to wait longer than this. */
static inline bool line_input_arrives(const line_input *input, int milliseconds) {
  struct pollfd ready = {input->descriptor, POLLIN, 0};
  return input->ended || input->descriptor < 0 || input->ahead_used < input->ahead.length ||
         poll(&ready, 1, milliseconds) != 0;
}

/* A line that is longer than a block doubles with each read. */
static inline void line_input_read(line_input *input, buffer *block) {
  size_t most = block->length > input->block_size ? block->length : input->block_size;
  if (most > LINE_BLOCK || input->block_size == 0) most = LINE_BLOCK;
  size_t waiting = input->ahead.length - input->ahead_used;
  if (waiting > 0) {
    size_t count = waiting < most ? waiting : most;
    buffer_append(block, input->ahead.data + input->ahead_used, count);
    input->ahead_used += count;
    return;
  }
  ssize_t count = input->descriptor < 0 ? 0 : descriptor_read(block, input->descriptor, most);
  if (count < 0) input->error_number = errno;
  input->ended = count <= 0;
}

/* Replaces the UTF-16 at the end of the block by UTF-8. */
static inline void line_input_recode(line_input *input, buffer *block, size_t from) {
  buffer *units = &input->units;
  buffer_append(units, block->data + from, block->length - from);
  block->length = from;
  size_t used = 0, length;
  uint32_t code = 0;
  for (; (length = next_utf16(&code, units->data + used, units->length - used, input->encoding));
       used += length)
    utf8_append(block, code);
  units->length -= used;
  memmove(units->data, units->data + used, units->length);
  /* A shell may add a one-byte line end to UTF-16. */
  if (input->ended && units->length > 0 && (units->length > 1 || units->data[0] != '\n'))
    utf8_append(block, REPLACEMENT_CHARACTER);
}

static inline void line_input_start(line_input *input, buffer *block) {
  buffer_reserve(block, LINE_BLOCK);
  while (!input->ended && block->length < 3 && !memchr(block->data, '\n', block->length))
    line_input_read(input, block);
  const char *text = buffer_string(block);
  size_t mark = strncmp(text, "\xef\xbb\xbf", 3) == 0 ? 3 : 0;
  if (strncmp(text, "\xff\xfe", 2) == 0 || strncmp(text, "\xfe\xff", 2) == 0) mark = 2;
  input->encoding = guess_encoding((const unsigned char *)text, block->length);
  memmove(block->data, block->data + mark, block->length -= mark);
}

/* The first line decides, so that the way in which the text arrives does not. */
static inline char line_input_first_end(const char *text, const char *end, bool is_all) {
  const char *feed = memchr(text, '\n', (size_t)(end - text)), *stop = feed ? feed : end;
  const char *c = memchr(text, '\r', (size_t)(stop - text));
  if (!c) return feed ? '\n' : '\0';
  while (c < stop && *c == '\r') c++;
  return c < stop ? '\r' : feed ? '\n' : is_all ? '\r' : '\0';
}

/* Appends more text, and returns where the block's last whole line ends, or 0. A \r at the end of
   the old text may begin \r\n, so it is looked at again. */
static inline size_t line_input_extend(line_input *input, buffer *block) {
  size_t from = block->length;
  if (input->started)
    line_input_read(input, block);
  else
    line_input_start(input, block);
  input->started = true;
  if (input->encoding != ENCODING_UTF8) line_input_recode(input, block, from);

  char *fresh = block->data + from, *end = block->data + block->length;
  while (fresh > block->data && fresh[-1] == '\r') fresh--;
  if (!input->line_end) input->line_end = line_input_first_end(fresh, end, input->ended);
  for (char *c = fresh; input->line_end == '\r' && c < end; c++)
    if (*c == '\r' && (c + 1 < end ? c[1] != '\n' : input->ended)) *c = '\n';
  if (!memchr(fresh, '\n', (size_t)(end - fresh))) return 0;
  while (end[-1] != '\n') end--;
  return (size_t)(end - block->data);
}

static inline void pad_block(buffer *block) {
  memset(buffer_reserve(block, LINE_PADDING), 0, LINE_PADDING);
}

/* Replaces the block by the next one. False at the end, and after a failure. */
static inline bool line_input_next(line_input *input, buffer *block) {
  size_t whole = block->length = 0;
  buffer_append(block, input->rest.data, input->rest.length);
  input->rest.length = 0;
  while (!whole && !input->ended) {
    whole = line_input_extend(input, block);
    if (!whole && input->longest_line && block->length > input->longest_line)
      input->ended = input->is_too_long = true;
  }
  if (input->error_number || input->is_too_long) return false;
  if (whole) {
    buffer_append(&input->rest, block->data + whole, block->length - whole);
    block->length = whole;
  } else if (block->length > 0) {
    buffer_putc(block, '\n');
  }
  pad_block(block);
  return block->length > 0;
}

/* Appends an argument as one line, even if it was pasted with line breaks. */
static inline void append_as_one_line(buffer *lines, const char *text) {
  while (*text) {
    size_t length = strcspn(text, "\n\r");
    bool is_continued = length > 0 && text[length - 1] == '\\' && text[length] == '\n';
    buffer_append(lines, text, length - is_continued);
    text += length;
    if (*text && !is_continued) buffer_putc(lines, ' ');
    text += *text != '\0';
  }
  buffer_putc(lines, '\n');
}

/* Gives each character of a block its plain form, such as - for a typographic minus sign. Bytes
   that are not UTF-8 count as Windows-1252. Returns whether anything has changed. */
static inline bool make_block_plain(buffer *block) {
  buffer plain = {0};
  size_t copied = 0;
  for (size_t at = 0, length; at < block->length; at += length) {
    length = printable_run(block->data + at, block->length - at);
    if (length > 0) continue;
    uint32_t code = 0;
    length = next_utf8(&code, block->data + at, block->length - at, true);
    if (code == '\n' || code == '\t') continue;
    buffer_append(&plain, block->data + copied, at - copied);
    copied = at + length;
    bool begins_pair = code == '\r' && block->data[copied] == '\n';
    if (!begins_pair && !is_invisible(code)) utf8_append(&plain, plain_form(code));
  }
  if (copied == 0) return false;
  buffer_append(&plain, block->data + copied, block->length - copied);
  bool differs =
      plain.length != block->length || memcmp(plain.data, block->data, plain.length) != 0;
  buffer_clear(block);
  *block = plain;
  pad_block(block);
  return differs;
}
