/* The choice between the back ends. */
#include "gen/jit/kernel.h"

#include <assert.h>
#include <dlfcn.h>
#include <stdatomic.h>

#include "gen/base/stage.h"
#include "gen/jit/cc.h"
#include "gen/jit/processor.h"
#include "gen/jit/successor.h"
#include "gen/jit/tcc.h"

double kernel_cc_seconds(const source *code) {
  if (code->cc_seconds > 0) return code->cc_seconds;
  double headers = strstr(code->text.data, "<immintrin.h>") ? 0.3 : 0.05;
  return headers + 8e-6 * (double)code->text.length;
}

static void note_fallback(const error *cause) {
  static atomic_flag noted = ATOMIC_FLAG_INIT;
  if (!atomic_flag_test_and_set(&noted))
    fprintf(stderr, "weylc: going on with tcc, whose code is slower: %s\n", cause->message);
}

static bool use_tcc(kernel *loaded, const source *code, error *err) {
  *loaded = (kernel){.backend = BACKEND_TCC, .handle = tcc_load(code->text.data, err)};
  return loaded->handle != NULL;
}

static bool use_cc(kernel *loaded, void *handle) {
  *loaded = (kernel){.backend = BACKEND_CC, .handle = handle};
  return handle != NULL;
}

/* Each back end stands in for the other. */
static bool choose(kernel *loaded, const source *code, cc_job *job, bool wants_cc, error *err) {
  if (use_cc(loaded, cc_open_cached(job))) return true;
  if (!wants_cc) return use_tcc(loaded, code, err) || use_cc(loaded, cc_compile(job, err));
  if (use_cc(loaded, cc_compile(job, err))) return true;
  note_fallback(err);
  return use_tcc(loaded, code, err);
}

static bool load(kernel *loaded, const source *code, const jit_options *options, bool is_large,
                 bool may_change, error *err) {
  cc_job job;
  if (options->backend == BACKEND_TCC || !cc_job_init(&job, code, options, err))
    return options->backend != BACKEND_CC && use_tcc(loaded, code, err);
  if (options->backend == BACKEND_CC) {
    if (!use_cc(loaded, cc_open_cached(&job))) use_cc(loaded, cc_compile(&job, err));
  } else if (choose(loaded, code, &job, is_large && !may_change, err) && may_change &&
             loaded->backend == BACKEND_TCC) {
    loaded->successor = successor_start(&job, kernel_cc_seconds(code));
  }
  if (!loaded->successor) cc_job_clear(&job);
  if (loaded->successor && is_large) successor_hurry(loaded->successor);
  return loaded->handle != NULL;
}

static void bind_primitives(const kernel *loaded) {
  if (!loaded->primitives) return;
  const void **variable = loaded->backend == BACKEND_TCC ? tcc_find(loaded->handle, "primitives")
                                                         : dlsym(loaded->handle, "primitives");
  if (variable) *variable = loaded->primitives;
}

static bool load_timed(kernel *loaded, const source *code, const jit_options *options,
                       double tcc_seconds, bool may_change, error *err) {
  stage_enter(STAGE_COMPILE);
  *loaded = (kernel){0};
  source whole = *code;
  whole.text = (buffer){0};
  if (code->primitives[0]) buffer_puts(&whole.text, "#define HAS_PRIMITIVES 1\n");
  buffer_append(&whole.text, code->text.data, code->text.length);
  bool ok = load(loaded, &whole, options, tcc_seconds > kernel_cc_seconds(code), may_change, err);
  buffer_clear(&whole.text);
  loaded->primitives = code->primitives[processor_level(options->vectors)];
  if (ok) bind_primitives(loaded);
  stage_enter(STAGE_RUN);
  return ok;
}

bool kernel_load(kernel *loaded, const source *code, const jit_options *options, double tcc_seconds,
                 error *err) {
  return load_timed(loaded, code, options, tcc_seconds, false, err);
}

bool kernel_begin(kernel *loaded, const source *code, const jit_options *options,
                  double tcc_seconds, error *err) {
  return load_timed(loaded, code, options, tcc_seconds, true, err);
}

bool kernel_improve(kernel *loaded) {
  void *handle;
  error cause;
  if (!loaded->successor || !successor_take(loaded->successor, &handle, &cause)) return false;
  if (!handle) {
    note_fallback(&cause);
    return false;
  }
  loaded->predecessor = loaded->handle;
  loaded->handle = handle;
  loaded->backend = BACKEND_CC;
  bind_primitives(loaded);
  return true;
}

bool kernel_improve_before(kernel *loaded, double tcc_seconds) {
  if (loaded->successor && tcc_seconds > successor_seconds_left(loaded->successor))
    successor_wait(loaded->successor);
  return kernel_improve(loaded);
}

void kernel_clear(kernel *loaded) {
  if (loaded->successor) successor_free(loaded->successor);
  if (loaded->predecessor) tcc_unload(loaded->predecessor);
  if (loaded->handle && loaded->backend == BACKEND_TCC) tcc_unload(loaded->handle);
  if (loaded->handle && loaded->backend == BACKEND_CC) dlclose(loaded->handle);
  *loaded = (kernel){.backend = loaded->backend};
}

kernel_function kernel_find(const kernel *loaded, const char *name) {
  void *address =
      loaded->backend == BACKEND_TCC ? tcc_find(loaded->handle, name) : dlsym(loaded->handle, name);
  assert(address && "the template defines this function");
  return (kernel_function)address;
}
