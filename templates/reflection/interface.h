/* What weylc and the kernel for the action on polynomials tell each other. */
#pragma once

#include <stddef.h>
#include <stdint.h>

typedef struct {
  size_t most_degree; /* below 2^16 */
  size_t most_terms;
  int most_nesting; /* 0 for the parser's own bound */
} action_limits;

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

/* How an answer is written. */
typedef struct {
  const char *heading; /* of the whole output */
  const char *open, *close, *times, *power, *end_power;
  const char *variable, *end_variable; /* around its index */
  const char *theta;
} action_notation;
