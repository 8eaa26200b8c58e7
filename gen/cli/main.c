#include <gmp.h>
#include <malloc.h>
#include <signal.h>
#include <sys/resource.h>

#include "gen/cli/bench.h"
#include "gen/cli/help.h"
#include "gen/cli/output.h"
#include "gen/cli/request.h"
#include "gen/cli/terminal.h"

static void *allocate_bytes(size_t size) {
  return allocate(size, 1);
}

static void *reallocate_bytes(void *block, size_t size) {
  return reallocate(block, size, 1);
}

static void *reallocate_limbs(void *block, size_t old_size, size_t size) {
  (void)old_size;
  return reallocate(block, size, 1);
}

static void free_limbs(void *block, size_t size) {
  (void)size;
  free(block);
}

static void prepare_process(void) {
  /* FLINT and GMP abort when memory runs out, and these end with a message and a status. */
  __flint_set_memory_functions(allocate_bytes, allocate_zeroed, reallocate_bytes, free);
  mp_set_memory_functions(allocate_bytes, reallocate_limbs, free_limbs);
#ifdef M_TRIM_THRESHOLD
  /* Matrices come and go, and memory that is given back to the system must be faulted in again. */
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
#endif
  /* A closed pipe ends the run in silence, and a quota is a write error like a full disk. */
  signal(SIGPIPE, SIG_DFL);
  signal(SIGXFSZ, SIG_IGN);
  signal(SIGCHLD, SIG_DFL);
}

static bool bound_memory(context *ctx) {
  struct rlimit bound;
  if (limit_value(ctx, &memory_limit) == 0 || getrlimit(RLIMIT_DATA, &bound) != 0) return true;
  bound.rlim_cur = limit_value(ctx, &memory_limit);
  return setrlimit(RLIMIT_DATA, &bound) == 0 ||
         fail(ctx, STATUS_LIMIT, "the system's limit on memory is lower; raise it with ulimit -d");
}

static bool show_help(const request *req, context *ctx) {
  buffer text = {0};
  print_help(&text, req->object, req->verb);
  return report_and_clear(req->out, &text, ctx) && report_flush(req->out, ctx);
}

static bool run_verb(const request *req, context *ctx) {
  if (request_flag(req, "bench")) return bench_request(req, ctx);
  bool answers_lines = (req->verb->traits & VERB_LINES) && !req->emit && !req->emit_library;
  return req->verb->run(req, ctx) && (!answers_lines || report_begin_lines(req->out, ctx));
}

static bool serve(const request *req, context *ctx) {
  if (request_flag(req, "help")) return show_help(req, ctx);
  output_file file;
  bool served = output_begin(&file, req, ctx);
  /* A progress line must not count the time that someone takes to type. */
  bool reads_typed_lines =
      (req->verb->traits & VERB_LINES) && req->argument_count == 0 && isatty(STDIN_FILENO);
  ctx->shared->observer = standard_error(!reads_typed_lines);
  served = served && bound_memory(ctx) && run_verb(req, ctx) && report_flush(req->out, ctx) &&
           output_finish(&file, ctx);
  output_clear(&file);
  return served;
}

int main(int argc, char **argv) {
  prepare_process();
  if (argc == 2 && strcmp(argv[1], "--version") == 0) {
    printf("weylc %s (FLINT %s, GMP %s)\n", WEYLC_VERSION, FLINT_VERSION, gmp_version);
    return fflush(stdout) == 0 ? STATUS_OK : STATUS_FAILED;
  }
  request req;
  report out = {.sink = standard_output()};
  REPORT_TO_PASS = &out;
  context ctx;
  context_init(&ctx);
  ctx.input = STDIN_FILENO;
  bool served = request_parse(&req, &out, argv + 1, (size_t)argc - 1, &ctx) && serve(&req, &ctx);
  if (!served) {
    fflush(stdout);
    fprintf(stderr, "weylc: %s\n", ctx.message);
  }
  request_clear(&req);
  context_clear(&ctx);
  flint_cleanup_master();
  return served ? STATUS_OK : (int)ctx.status;
}
