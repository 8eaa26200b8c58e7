/* The lines of a verb: its further arguments if it has any, or else standard input, read as it
   comes and decoded as in text.h.

     line_reader lines;
     line_reader_init(&lines, arguments, count);
     while (line_reader_next(&lines, err)) use(lines.line, lines.where);
     line_reader_clear(&lines);
     return !lines.failed; */
#pragma once

#include "gen/io/read/text.h"

typedef struct {
  const char *line; /* without its line end, NUL-terminated, and valid until the next call */
  size_t length;
  place where; /* of its first character */
  bool failed;

  const char *const *arguments; /* borrowed */
  size_t argument_count, used;
  text_stream stream;
} line_reader;

void line_reader_init(line_reader *reader, const char *const *arguments, size_t count,
                      const context *ctx);

/* The lines of an OBJECT. */
bool line_reader_open(line_reader *reader, const char *object, context *ctx);

/* False at the end, and on an error, which sets `failed`. Empty lines are lines. */
bool line_reader_next(line_reader *reader, context *ctx);

/* Whether the next line has already arrived. */
bool line_reader_is_ready(const line_reader *reader);

/* Whether the current line holds only white space or a # comment. */
bool line_reader_is_blank(const line_reader *reader);

void line_reader_clear(line_reader *reader);
