#include "gen/compiler/jit/tcc.h"

#ifdef WITHOUT_LIBTCC

void *tcc_load(const char *text, context *ctx) {
  (void)text;
  fail(ctx, STATUS_FAILED,
       "this weylc was built without libtcc, so it needs a C compiler and --backend auto or cc");
  return NULL;
}

void *tcc_find(void *handle, const char *name) {
  (void)name;
  return handle;
}

void tcc_unload(void *handle) {
  (void)handle;
}

#else

#include <libtcc.h>

#include "gen/compiler/jit/loader.h"
#include "runtime/buffer.h"

/* In the shared library, libtcc reads these in place of libc's variables (packaging/rules.mk). */
FILE *libtcc_stdout, *libtcc_stderr;
char **libtcc_environ;

static void collect_message(void *messages, const char *message) {
  buffer_printf(messages, "\n  %s", message);
}

static int relocate(TCCState *state) {
#ifdef TCC_RELOCATE_AUTO
  return tcc_relocate(state, TCC_RELOCATE_AUTO);
#else
  return tcc_relocate(state);
#endif
}

void *tcc_load(const char *text, context *ctx) {
  buffer messages = {0};
  loader_lock();
  libtcc_stdout = libtcc_stderr = stderr;
  TCCState *state = tcc_new();
  if (!state) out_of_memory();
  tcc_set_error_func(state, &messages, collect_message);
  tcc_set_options(state, "-Werror=implicit-function-declaration");
  tcc_set_output_type(state, TCC_OUTPUT_MEMORY);
  if (tcc_compile_string(state, text) < 0 || relocate(state) < 0) {
    fail(ctx, STATUS_FAILED,
         "libtcc cannot compile the kernel (it needs the packages tcc and "
         "libc6-dev):%s",
         buffer_string(&messages));
    tcc_delete(state);
    state = NULL;
  } else {
    tcc_set_error_func(state, NULL, NULL);
  }
  loader_unlock();
  buffer_clear(&messages);
  return state;
}

void *tcc_find(void *handle, const char *name) {
  return tcc_get_symbol(handle, name);
}

void tcc_unload(void *handle) {
  loader_lock();
  tcc_delete(handle);
  loader_unlock();
}

#endif
