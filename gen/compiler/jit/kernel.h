/* Generated C, compiled and loaded into this process. A kernel may call libc and GMP. Its functions
   are valid until kernel_clear. Any thread may load one. */
#pragma once

#include "gen/compiler/emit/source.h"

typedef struct kernel_successor kernel_successor;

typedef struct {
  backend backend; /* the one whose functions kernel_find gives */
  void *handle;
  kernel_successor *successor; /* NULL unless cc's code may still take over */
} kernel;

/* BACKEND_AUTO gives a cached cc kernel if there is one. Otherwise it gives tcc's code, which
   passes its calls on to cc's once that has been compiled (runtime/piece.h), so the caller need do
   nothing about it. The source is not needed afterwards, but the context must outlive the kernel.
 */
bool kernel_load(kernel *loaded, const source *code, context *ctx);

/* Accepts a zeroed kernel. It may wait for cc, if the job is one that the user repeats. */
void kernel_clear(kernel *loaded);

/* A function that was named to source_export; or, if none was, any that is not static. Cast it to
   its type, which a header shared with the template declares. */
typedef void (*kernel_function)(void);
kernel_function kernel_find(const kernel *loaded, const char *name);
