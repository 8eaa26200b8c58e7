/* What the generator and the PBW kernels share. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "runtime/buffer.h"
#include "runtime/progress_hook.h"

/* Relations as plain data. Entry e is numbers[starts[e]] up to numbers[starts[e + 1]], a run of
   terms. A term is the number of its coefficient in a list that belongs to the ring, a count, and
   that many letters. The ordered form of x_j x_i is entry pbw_pair(j, i). */
typedef struct {
  const uint32_t *starts;
  const int32_t *numbers;
} pbw_table;

static inline size_t pbw_pair(int j, int i) {
  return (size_t)j * (size_t)(j - 1) / 2 + (size_t)i;
}

/* A progress hook that an inner loop calls only once in a while. */
typedef struct {
  progress_hook hook;
  size_t work; /* since the last call, in terms */
} heartbeat;

enum { WORK_OF_A_BEAT = 1 << 10 };

/* Counts the work. If a call is due, it reports `done` as the progress since the last one. */
#define IS_STILL_WANTED(pulse, amount, done)      \
  (((pulse).work += (amount)) < WORK_OF_A_BEAT || \
   ((pulse).work = 0, report_progress((pulse).hook, done)))
