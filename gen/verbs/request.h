/* Putting a request together and running it, for the command and for the library alike. */
#pragma once

#include "gen/verbs/catalog.h"

/* With room for this many operands and options. `command` starts as "weylc". */
void request_init(request *req, report *out, size_t room);
void request_clear(request *req);

/* Adds words to the command line that a saved program names as its origin. */
void request_note_words(request *req, const char *const *words, size_t count);

/* The first is the object. The text is borrowed. */
void request_add_operand(request *req, const char *text);

/* The text is borrowed, and is NULL if none was given. */
bool request_add_option(request *req, const option *o, const char *text, context *ctx);

/* Checks the operands, and fills in the format and the names to emit to. `shard` is I/N or NULL. */
bool request_complete(request *req, const char *shard, context *ctx);

/* Runs the verb, and flushes its output. */
bool request_run(const request *req, context *ctx);

/* Reads digits, and moves the text past them. The text may be NULL. */
bool take_count(uint64_t *count, const char **text);
