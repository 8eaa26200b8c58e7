/* What the programs of this folder share, in C and C++: the same seeded matrices, one way to time
   an operation, and a checksum of its answer. Each is called as PROGRAM P DEGREE SIZE..., and
   prints "product SIZE SECONDS CHECKSUM" and the same for "echelon" and perhaps "spin". */
#pragma once

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "runtime/random.h"

/* Small matrices take turns, so that the processor cannot learn their branches. */
enum { MOST_SAMPLES = 64, MOST_ROUNDS = 9 };

typedef struct {
  uint64_t p, order;
  int degree, size, samples;
} trial;

/* A library under test. Elements are the integers whose base-p digits are their coefficients. */
typedef struct {
  void (*open)(const trial *t); /* makes `samples` matrices, and one for the answer */
  void (*set)(int sample, int i, int j, uint64_t x);
  void (*product)(int left, int right);
  void (*echelon)(int sample); /* copies the sample to the answer, and reduces that */
  uint64_t (*get)(int i, int j);
  void (*close)(void);
  void (*spin)(void); /* the answer is a basis spun under samples 0 and 1; may be NULL */
} contender;

static inline double cpu_seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static inline int compare_seconds(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

typedef enum { PRODUCT, ECHELON, SPIN } operation;

/* The last call is always on sample 0. */
static inline double run_calls(const contender *c, const trial *t, operation task, int calls) {
  double started = cpu_seconds();
  for (int call = calls - 1; call >= 0; call--) {
    int sample = call & (t->samples - 1);
    if (task == PRODUCT) c->product(sample, sample ^ 1);
    if (task == ECHELON) c->echelon(sample);
    if (task == SPIN) c->spin();
  }
  return cpu_seconds() - started;
}

/* The median of rounds that each last at least 2 ms. A slow operation gets fewer rounds. */
static inline void measure(const contender *c, const trial *t, operation task) {
  static const char *const NAMES[] = {"product", "echelon", "spin"};
  double rounds[MOST_ROUNDS];
  int calls = 1, count = 1;
  while ((rounds[0] = run_calls(c, t, task, calls)) < 2e-3) calls *= 4;
  for (; count < MOST_ROUNDS && count * rounds[0] < 0.3; count++)
    rounds[count] = run_calls(c, t, task, calls);
  qsort(rounds, (size_t)count, sizeof *rounds, compare_seconds);
  uint64_t checksum = 0;
  for (int i = 0; i < t->size; i++)
    for (int j = 0; j < t->size; j++) checksum = mix_bits(checksum + c->get(i, j) + 1);
  printf("%s %d %g %" PRIx64 "\n", NAMES[task], t->size, rounds[(count - 1) / 2] / calls, checksum);
}

/* The last row repeats the first, so that an echelon form is not just the identity. */
static inline void fill_samples(const contender *c, const trial *t) {
  for (int sample = 0; sample < t->samples; sample++)
    for (int i = 0; i < t->size; i++) {
      random_stream stream = random_start((uint64_t)sample, (uint64_t)(i % (t->size - 1)));
      for (int j = 0; j < t->size; j++) c->set(sample, i, j, random_word(&stream) % t->order);
    }
}

static inline int run_trials(const contender *c, int argc, char **argv) {
  if (argc < 4) return 2;
  trial t = {strtoull(argv[1], NULL, 10), 1, (int)strtol(argv[2], NULL, 10), 0, 0};
  for (int i = 0; i < t.degree; i++) t.order *= t.p;
  for (int i = 3; i < argc; i++) {
    t.size = (int)strtol(argv[i], NULL, 10);
    t.samples = t.size <= 32 ? MOST_SAMPLES : 2;
    c->open(&t);
    fill_samples(c, &t);
    measure(c, &t, PRODUCT);
    measure(c, &t, ECHELON);
    if (c->spin) measure(c, &t, SPIN);
    c->close();
  }
  return 0;
}
