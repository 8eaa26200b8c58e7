/* What the tests of the readers share: tables of texts with their readings. */
#pragma once

#include "runtime/buffer.h"
#include "tests/support/support.h"

#define LENGTH_OF(array) (sizeof(array) / sizeof *(array))

/* A reading that starts with "in:" is the start of an error message. */
typedef struct {
  const char *text, *reading;
} reading_case;

/* Appends what it made of the text, which stands in a file named "in". */
typedef bool text_reader(buffer *reading, const char *text, place start, context *ctx);

/* Reports each case that differs, and then fails if any did. */
void check_readings(text_reader *read, const reading_case *cases, size_t count);

/* The path of a scratch file that now has these bytes. */
const char *sample_file(const void *bytes, size_t size);
