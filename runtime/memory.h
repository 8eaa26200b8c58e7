/* Allocation that never returns NULL. Release the memory with free(). */
#pragma once

#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

#include "runtime/system.h"

/* A limit on the data segment is how `--limit memory=SIZE` and batch systems bound a run, so
   meeting one is reported as a limit. The allowance is what was added to it for stacks. */
static inline __attribute__((noreturn)) void exit_for_want_of_memory(uint64_t allowance) {
  struct rlimit bound;
  if (getrlimit(RLIMIT_DATA, &bound) == 0 && bound.rlim_cur != RLIM_INFINITY) {
    fprintf(stderr, "weylc: past the memory limit of %llu MB; raise it with --limit memory=SIZE\n",
            (unsigned long long)((bound.rlim_cur - allowance) >> 20));
    _Exit(3);
  }
  fputs("weylc: out of memory\n", stderr);
  _Exit(1);
}

/* Ends the process, since no caller can finish its answer. Inside weylc it aborts, as FLINT and GMP
   do, and leaves the message and the exit status to the command. */
static inline __attribute__((noreturn)) void out_of_memory(void) {
#if IS_WEYLC || IS_KERNEL
  errno = ENOMEM;
  abort();
#else
  exit_for_want_of_memory(0);
#endif
}

static inline void *reallocate(void *block, size_t count, size_t size) {
  if (size && count > SIZE_MAX / 2 / size) out_of_memory();
  void *moved = realloc(block, count && size ? count * size : 1);
  if (!moved) out_of_memory();
  return moved;
}

static inline void *allocate(size_t count, size_t size) {
  return reallocate(NULL, count, size);
}

static inline void *allocate_zeroed(size_t count, size_t size) {
  void *block = calloc(count ? count : 1, size ? size : 1);
  if (!block) out_of_memory();
  return block;
}

/* Zeroed, and aligned to a cache line, which suits every vector type. */
static inline void *allocate_aligned(size_t count, size_t size) {
  if (size && count > SIZE_MAX / 2 / size) out_of_memory();
  void *block;
  if (posix_memalign(&block, 64, count * size + 1) != 0) out_of_memory();
  memset(block, 0, count * size);
  return block;
}

static inline void *duplicate(const void *items, size_t count, size_t size) {
  void *copy = allocate(count, size);
  return count ? memcpy(copy, items, count * size) : copy;
}

static inline char *duplicate_string(const char *string) {
  return duplicate(string, strlen(string) + 1, 1);
}

/* Returns the array with room for `needed` items. The capacity doubles, so appending is linear. */
static inline void *grow(void *items, size_t *capacity, size_t needed, size_t size) {
  if (needed <= *capacity) return items;
  *capacity = needed > 2 * *capacity ? needed : 2 * *capacity;
  return reallocate(items, *capacity, size);
}
