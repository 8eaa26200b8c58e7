/* The choice between the back ends. */
#include "gen/compiler/jit/kernel.h"

#include <assert.h>
#include <dlfcn.h>

#include "gen/base/stage.h"
#include "gen/compiler/jit/cc.h"
#include "gen/compiler/jit/loader.h"
#include "gen/compiler/jit/successor.h"
#include "gen/compiler/jit/tcc.h"

/* With a job for cc, the code is made ready to hand over to it, and may take the job away. */
static bool use_tcc(kernel *loaded, const kernel_text *text, cc_job *job, context *ctx) {
  double started = seconds_now();
  tcc_text pruned;
  tcc_text_init(&pruned, text, job != NULL);
  *loaded = (kernel){.backend = BACKEND_TCC, .handle = tcc_load(pruned.text.data, ctx)};
  if (loaded->handle) bind_primitives(tcc_find(loaded->handle, PRIMITIVES_VARIABLE), text);
  if (loaded->handle && job)
    loaded->successor = successor_start(job, &pruned, tcc_find(loaded->handle, SUCCESSORS_VARIABLE),
                                        seconds_now() - started, ctx);
  tcc_text_clear(&pruned);
  return loaded->handle != NULL;
}

static bool use_cc(kernel *loaded, void *handle) {
  *loaded = (kernel){.backend = BACKEND_CC, .handle = handle};
  return handle != NULL;
}

/* Under BACKEND_AUTO, each back end stands in for the other. */
static bool load(kernel *loaded, const kernel_text *text, context *ctx) {
  cc_job job;
  if (ctx->jit.backend == BACKEND_TCC || !cc_job_init(&job, text, ctx))
    return ctx->jit.backend != BACKEND_CC && use_tcc(loaded, text, NULL, ctx);
  bool ok = use_cc(loaded, cc_open_cached(&job, ctx)) ||
            (ctx->jit.backend == BACKEND_AUTO && use_tcc(loaded, text, &job, ctx)) ||
            use_cc(loaded, cc_compile(&job, ctx));
  if (!loaded->successor) cc_job_clear(&job);
  return ok;
}

bool kernel_load(kernel *loaded, const source *code, context *ctx) {
  stage_enter(ctx, STAGE_COMPILE);
  *loaded = (kernel){0};
  kernel_text text;
  kernel_text_init(&text, code, ctx->jit.vectors);
  bool ok = load(loaded, &text, ctx);
  kernel_text_clear(&text);
  stage_enter(ctx, STAGE_RUN);
  return ok;
}

void kernel_clear(kernel *loaded) {
  if (loaded->successor) successor_finish(loaded->successor);
  if (loaded->handle && loaded->backend == BACKEND_TCC) tcc_unload(loaded->handle);
  if (loaded->handle && loaded->backend == BACKEND_CC) library_close(loaded->handle);
  *loaded = (kernel){.backend = loaded->backend};
}

kernel_function kernel_find(const kernel *loaded, const char *name) {
  void *address =
      loaded->backend == BACKEND_TCC ? tcc_find(loaded->handle, name) : dlsym(loaded->handle, name);
  assert(address && "the template defines this function");
  return (kernel_function)address;
}
