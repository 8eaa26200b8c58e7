/* The lines of an OBJECT, read as they come and decoded as in text.h. The lines that a verb answers
   go through gen/io/line_service.h instead.

     line_reader lines;
     if (!line_reader_open(&lines, object, ctx)) return false;
     while (line_reader_next(&lines, ctx)) use(lines.line, lines.where);
     line_reader_clear(&lines);
     return !lines.failed; */
#pragma once

#include "gen/io/read/text.h"

typedef struct {
  const char *line; /* without its line end, NUL-terminated, and valid until the next call */
  size_t length;
  place where; /* of its first character */
  bool failed;

  size_t used; /* of the decoded text */
  text_stream stream;
} line_reader;

bool line_reader_open(line_reader *reader, const char *object, context *ctx);

/* False at the end, and on an error, which sets `failed`. Empty lines are lines. */
bool line_reader_next(line_reader *reader, context *ctx);

/* Whether the current line holds only white space or a # comment. */
bool line_reader_is_blank(const line_reader *reader);

void line_reader_clear(line_reader *reader);
