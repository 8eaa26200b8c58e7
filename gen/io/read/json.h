/* JSON, as a tree of values or one token at a time. Comments, the fences of a Markdown block
   and trailing commas are allowed. */
#pragma once

#include "gen/base/value.h"
#include "gen/io/read/text.h"

/* A tree to value_free(). An integer beyond int64_t is a VALUE_BIG, a whole number such as 2.0 is
   an integer, and Infinity is null. */
bool json_parse(value **tree, const char *string, place start, context *ctx);
bool json_parse_bytes(value **tree, const void *bytes, size_t size, place start, context *ctx);

typedef enum {
  JSON_END, /* of the input */
  JSON_OPEN_LIST,
  JSON_CLOSE_LIST,
  JSON_OPEN_RECORD,
  JSON_CLOSE_RECORD,
  JSON_KEY,     /* `string` */
  JSON_STRING,  /* `string` */
  JSON_INTEGER, /* `integer` */
  JSON_BIG,     /* `string` has the sign and digits */
  JSON_REAL,    /* `string` has it as written */
  JSON_BOOL,    /* `integer` */
  JSON_NULL,
} json_token;

/* Reads a file of any length in constant memory, and checks the grammar as it goes.
   Close it after a failure too. */
typedef struct {
  json_token token; /* the current one */
  int64_t integer;
  buffer string;
  place where;

  text_stream stream;
  size_t used;
  place next;
  buffer open; /* the brackets that are open */
  int expects;
} json_reader;

/* Takes over a stream, from which text may have been decoded in order to look at it. */
void json_open_stream(json_reader *reader, text_stream *stream);

void json_close(json_reader *reader);

bool json_next(json_reader *reader, context *ctx);

/* The next token, which must be of this kind. `what` names it in the message: "a vector". */
bool json_expect(json_reader *reader, json_token token, const char *what, context *ctx);

/* The fast way through a list of numbers: reads as many of the next items as are plain integers,
   up to `most`, and returns how many. It may stop early, so go on with json_next. */
size_t json_next_integers(json_reader *reader, int64_t *numbers, size_t most);

/* Both finish the value that the current token begins. */
bool json_skip(json_reader *reader, context *ctx);
bool json_take(value **tree, json_reader *reader, context *ctx);
