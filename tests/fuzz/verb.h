/* Running a verb inside a fuzzer's process, on files that are only in memory. */
#pragma once

#include <fcntl.h>
#include <math.h>
#include <unistd.h>

#include "gen/cli/arguments.h"
#include "runtime/descriptor.h"
#include "tests/fuzz/target.h"

/* A write past this size fails, which ends a listing that could go on for ever. */
enum { MOST_OUTPUT = 1 << 18 };

/* Every limit, whichever area adds it, becomes twice its square root. */
static inline void fuzz_lower_all_limits(void) {
  context ctx = fuzz_context();
  const limit *bound;
  for (size_t i = 0; (bound = limit_at(i)); i++)
    limit_set(&ctx, bound, (uint64_t)(2 * sqrt((double)bound->usual)));
  limit_set(&ctx, &root_order_limit, 120);
  limit_set(&ctx, &parameter_limit, 8);
}

/* With no home, weylc keeps neither a cache nor checkpoints of its own accord. */
static inline void fuzz_prepare_verbs(void) {
  unsetenv("HOME");
  unsetenv("XDG_CACHE_HOME");
  unsetenv("XDG_STATE_HOME");
  fuzz_lower_all_limits();
  int output = memfd_create("output", MFD_ALLOW_SEALING);
  fuzz_require(ftruncate(output, MOST_OUTPUT) == 0 && fcntl(output, F_ADD_SEALS, F_SEAL_GROW) == 0);
  fuzz_require(dup2(output, STDOUT_FILENO) == STDOUT_FILENO);
}

typedef struct {
  int descriptor;
  char path[32];
} memory_file;

static inline memory_file memory_file_of(const void *bytes, size_t size) {
  memory_file file = {.descriptor = memfd_create("input", 0)};
  fuzz_require(descriptor_write(file.descriptor, bytes, size));
  lseek(file.descriptor, 0, SEEK_SET);
  snprintf(file.path, sizeof file.path, "/proc/self/fd/%d", file.descriptor);
  return file;
}

static inline void fuzz_set_input(const void *bytes, size_t size) {
  int descriptor = memory_file_of(bytes, size).descriptor;
  fuzz_require(dup2(descriptor, STDIN_FILENO) == STDIN_FILENO);
  close(descriptor);
}

/* Replaces `text`, unless it is NULL, by what was printed since the last call. */
static inline void fuzz_take_output(buffer *text) {
  fflush(stdout);
  clearerr(stdout);
  size_t size = (size_t)lseek(STDOUT_FILENO, 0, SEEK_CUR);
  lseek(STDOUT_FILENO, 0, SEEK_SET);
  if (!text) return;
  text->length = 0;
  fuzz_require(pread(STDOUT_FILENO, buffer_reserve(text, size), size, 0) == (ssize_t)size);
  text->length = size;
}

/* On one thread and tcc, so that a finding can be repeated and no other program is started. */
static inline bool fuzz_run(request *req, buffer *output, context *ctx) {
  ctx->threads = 1;
  ctx->jit.backend = BACKEND_TCC;
  bool ok = req->verb->run(req, ctx);
  fuzz_take_output(output);
  fuzz_require(ok || (ctx->status != STATUS_OK && ctx->message[0]));
  return ok;
}
