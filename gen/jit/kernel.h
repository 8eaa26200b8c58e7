/* Generated C, compiled and loaded into this process. A kernel may call libc and GMP. Its functions
   are valid until kernel_clear. Any thread may load one. */
#pragma once

#include "gen/emit/source.h"

typedef enum { BACKEND_AUTO, BACKEND_TCC, BACKEND_CC } backend;

/* The widest vector path that cc may take. */
typedef enum { VECTORS_NATIVE, VECTORS_AVX2, VECTORS_NONE } vector_path;

/* All zeros is the default. */
typedef struct {
  backend backend;
  vector_path vectors;
  bool bypass_cache;
} jit_options;

typedef struct kernel_successor kernel_successor;

typedef struct {
  backend backend; /* the one whose code kernel_find gives */
  void *handle;
  const void *primitives;
  kernel_successor *successor; /* set by kernel_begin if cc's code may take over */
  void *predecessor;           /* tcc's code, once it has */
} kernel;

/* For a job that keeps to one back end. `tcc_seconds` estimates how long it would run on tcc's
   code. BACKEND_AUTO takes a cached cc kernel if there is one, and otherwise waits for cc only if
   that is the shorter wait. */
bool kernel_load(kernel *loaded, const source *code, const jit_options *options, double tcc_seconds,
                 error *err);

/* For a job that can change its code between pieces of work. BACKEND_AUTO never waits for cc: it
   gives a cached cc kernel, or else tcc's code, and then compiles beside the job if that goes on.
   `tcc_seconds` may be 0 for a job of unknown size; a large one starts the compiler at once. The
   source is not needed afterwards. */
bool kernel_begin(kernel *loaded, const source *code, const jit_options *options,
                  double tcc_seconds, error *err);

/* Call it between pieces of work; it costs one load. It returns true once, when cc's code has taken
   over, and the caller then finds its functions again. Those of tcc's code stay valid, and neither
   code sees the other's static variables. Several threads may call it, as long as only the one that
   gets true calls kernel_find or reads `backend`. */
bool kernel_improve(kernel *loaded);

/* The same before work that would take `tcc_seconds` on tcc's code: it waits for cc if that is the
   shorter wait. */
bool kernel_improve_before(kernel *loaded, double tcc_seconds);

/* Accepts a zeroed kernel. */
void kernel_clear(kernel *loaded);

/* About how long cc takes to compile this source. */
double kernel_cc_seconds(const source *code);

/* A function of the kernel that is not static. Cast it to its type, which a header shared with the
   template declares. */
typedef void (*kernel_function)(void);
kernel_function kernel_find(const kernel *loaded, const char *name);
