#include <gmp.h>
#include <malloc.h>
#include <signal.h>
#include <sys/resource.h>

#include "gen/cli/bench.h"
#include "gen/cli/help.h"
#include "gen/cli/output.h"
#include "gen/cli/request.h"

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

static bool bound_memory(error *err) {
  struct rlimit bound;
  if (limit_value(&memory_limit) == 0 || getrlimit(RLIMIT_DATA, &bound) != 0) return true;
  bound.rlim_cur = limit_value(&memory_limit);
  return setrlimit(RLIMIT_DATA, &bound) == 0 ||
         fail(err, STATUS_LIMIT, "the system's limit on memory is lower; raise it with ulimit -d");
}

static bool show_help(const request *req, error *err) {
  buffer text = {0};
  print_help(&text, req->object, req->verb);
  return report_and_clear(&text, err) && report_flush(err);
}

static bool run_verb(const request *req, error *err) {
  if (request_flag(req, "bench")) return bench_request(req, err);
  bool answers_lines = (req->verb->traits & VERB_LINES) && !req->emit && !req->emit_library;
  return req->verb->run(req, err) && (!answers_lines || report_begin_lines(req->out, err));
}

static bool serve(const request *req, error *err) {
  if (request_flag(req, "help")) return show_help(req, err);
  output_file file;
  bool served = output_begin(&file, req, err) && bound_memory(err) && run_verb(req, err) &&
                report_flush(err) && output_finish(&file, err);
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
  report out = {0};
  error err = {.status = STATUS_FAILED};
  bool served = request_parse(&req, &out, argv + 1, (size_t)argc - 1, &err) && serve(&req, &err);
  if (!served) {
    fflush(stdout);
    fprintf(stderr, "weylc: %s\n", err.message);
  }
  request_clear(&req);
  flint_cleanup_master();
  return served ? STATUS_OK : (int)err.status;
}
