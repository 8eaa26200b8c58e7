/* What each libFuzzer target defines and uses. */
#pragma once

#include <stdint.h>
#include <stdlib.h>

#include "gen/algebra/exact/limits.h"
#include "gen/io/read/limits.h"
#include "gen/io/read/text.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Small limits keep each run short, and bring the refusals within the fuzzer's reach. */
static inline void fuzz_lower_limits(void) {
  if (limit_value(&expansion_limit) != expansion_limit.usual) return;
  limit_set(&expansion_limit, 5000);
  limit_set(&nesting_limit, 40);
  limit_set(&exponent_limit, 200);
  limit_set(&root_order_limit, 120);
  limit_set(&parameter_limit, 8);
  limit_set(&scalar_size_limit, 5000);
}

static inline void fuzz_require(bool holds) {
  if (!holds) abort();
}

/* A reader refuses with a message, and never blames the machine. */
static inline void fuzz_require_refusal(const error *err) {
  bool is_refusal = (err->status == STATUS_INPUT || err->status == STATUS_LIMIT) && err->message[0];
  if (!is_refusal) fprintf(stderr, "exit status %d: %s\n", (int)err->status, err->message);
  fuzz_require(is_refusal);
}

/* Moves the first line of the bytes, without its end, into `line`. */
static inline void fuzz_take_line(buffer *line, const uint8_t **data, size_t *size) {
  const uint8_t *end = memchr(*data, '\n', *size);
  line->length = 0;
  buffer_append(line, *data, end ? (size_t)(end - *data) : *size);
  *data += line->length + (end != NULL);
  *size -= line->length + (end != NULL);
}

/* False if the bytes are no text. */
static inline bool fuzz_decode(input_text *input, const uint8_t *data, size_t size) {
  error err = {0};
  fuzz_lower_limits();
  text_stream stream;
  text_stream_open_bytes(&stream, "fuzz", data, size);
  bool ok = text_stream_fill(&stream, &err);
  *input = (input_text){stream.name, stream.decoded.data, stream.decoded.length};
  if (ok) stream.decoded = (buffer){0};
  text_stream_close(&stream);
  if (ok) fuzz_require(strlen(input->data) == input->length);
  if (!ok) fuzz_require_refusal(&err);
  return ok;
}
