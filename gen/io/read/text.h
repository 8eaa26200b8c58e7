/* Users' bytes as clean text: UTF-8 without a byte-order mark or NUL, with \n for every line end
   and ASCII for typographic minus signs and spaces. The bytes may be UTF-8, UTF-16 or
   Windows-1252.

   An OBJECT is a path, `-` for standard input, or the text itself. Places borrow the OBJECT string
   as their file name. */
#pragma once

#include "gen/base/context.h"
#include "runtime/unicode.h"

typedef struct {
  const char *name; /* borrowed: for places */
  char *data;       /* owned, and terminated by a NUL */
  size_t length;
} input_text;

/* The whole of an OBJECT. One that holds only white space is refused as empty, and so is a
   result that a later weylc saved in a format unknown to this one. */
bool text_load(input_text *input, const char *object, context *ctx);

void text_clear(input_text *input);

/* Whether the OBJECT is neither a file, `-`, nor text with brackets or rows. An area that has
   failed to recognize it as a name can then say which names it knows. */
bool text_is_missing_file(const char *object);

/* Text that is decoded piece by piece. The reader may remove what it has used from `decoded`. */
typedef struct {
  const char *name;
  buffer decoded;
  bool ended; /* no more will come */

  int descriptor; /* -1 for bytes in memory */
  bool owns_descriptor, after_return;
  text_encoding encoding;
  buffer raw;
  uint64_t size, most; /* bytes read so far, and the bound on them */
} text_stream;

bool text_stream_open(text_stream *stream, const char *object, context *ctx);
void text_stream_open_bytes(text_stream *stream, const char *name, const void *bytes, size_t size);

/* Borrows the descriptor, and puts no limit on the length. */
void text_stream_open_descriptor(text_stream *stream, const char *name, int descriptor);

/* Reads once, appends to `decoded`, and sets `ended` at the end. Close it after a failure too. */
bool text_stream_fill(text_stream *stream, context *ctx);

void text_stream_close(text_stream *stream);
