/* What weylc and the kernel for the action on polynomials tell each other. */
#pragma once

#include "runtime/buffer.h"
#include "runtime/expression/ring.h"
#include "runtime/progress_hook.h"

typedef struct {
  size_t most_degree; /* below 2^16 */
  size_t most_terms, most_nesting;
  /* parse_expression and evaluate, which a kernel need not compile again. */
  const expression *(*parse)(arena *memory, const char *text, place start, size_t most_nesting,
                             line_failure *failure);
  bool (*evaluate)(evaluation *e, void *x, const expression *node);
} action_settings;

/* A power of a generator, which is numbered from 0. */
typedef struct {
  size_t generator;
  int64_t exponent;
} syllable;

/* What one thread needs, with the polynomial of the line at hand. */
typedef struct workspace workspace;

/* The kernel's functions. A line is a call of `begin`, one of `add` for each summand, and then one
   of `answer`. It may be given up at any point. */
typedef struct {
  workspace *(*open)(const action_settings *settings);
  void (*begin)(workspace *w, progress_hook progress, line_failure *failure);
  bool (*add)(workspace *w, const expression *summand);
  bool (*answer)(workspace *w, buffer *out, const syllable *word, size_t length);
  void (*close)(workspace *w);
} action_calls;

/* A generator is a sequence of substitutions, each of which changes one variable or swaps two. */
typedef enum {
  STEP_SCALE, /* variable -> constant * variable */
  STEP_SHEAR, /* variable -> variable + constant * other, for a constant without a denominator */
  STEP_SWAP,
} step_kind;

typedef struct {
  step_kind kind;
  int variable, other;
  const char *constant;

  /* Optional, for a shear: its Taylor shift of coefficients 0 to `top`, unrolled on machine words.
     No word grows by more than the factor growth^top. */
  void (*shift)(int64_t *coefficients, size_t top);
  double growth;
} substitution;
