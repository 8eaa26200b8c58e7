/* What each libFuzzer target defines and uses. */
#pragma once

#include <stdint.h>
#include <stdlib.h>

#include "gen/algebra/exact/limits.h"
#include "gen/io/read/limits.h"
#include "gen/io/read/text.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* One thread and tcc, so that a finding can be repeated and no other program is started. All such
   contexts share their limits. */
static inline context fuzz_context(void) {
  static context root;
  if (!root.shared) context_init(&root);
  root.threads = 1;
  root.jit.backend = BACKEND_TCC;
  root.input = 0;
  return context_branch(&root);
}

/* Small limits keep each run short, and bring the refusals within the fuzzer's reach. */
static inline void fuzz_lower_limits(void) {
  context ctx = fuzz_context();
  if (limit_value(&ctx, &expansion_limit) != expansion_limit.usual) return;
  limit_set(&ctx, &expansion_limit, 5000);
  limit_set(&ctx, &nesting_limit, 40);
  limit_set(&ctx, &exponent_limit, 200);
  limit_set(&ctx, &root_order_limit, 120);
  limit_set(&ctx, &parameter_limit, 8);
  limit_set(&ctx, &scalar_size_limit, 5000);
}

static inline void fuzz_require(bool holds) {
  if (!holds) abort();
}

/* A reader refuses with a message, and never blames the machine. */
static inline void fuzz_require_refusal(const context *ctx) {
  bool is_refusal = (ctx->status == STATUS_INPUT || ctx->status == STATUS_LIMIT) && ctx->message[0];
  if (!is_refusal) fprintf(stderr, "exit status %d: %s\n", (int)ctx->status, ctx->message);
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
  context ctx = fuzz_context();
  fuzz_lower_limits();
  text_stream stream;
  text_stream_open_bytes(&stream, "fuzz", data, size);
  bool ok = text_stream_fill(&stream, &ctx);
  *input = (input_text){stream.name, stream.decoded.data, stream.decoded.length};
  if (ok) stream.decoded = (buffer){0};
  text_stream_close(&stream);
  if (ok) fuzz_require(strlen(input->data) == input->length);
  if (!ok) fuzz_require_refusal(&ctx);
  return ok;
}
