/* What the generator shares with the kernel that applies braids. */
#pragma once

#include "templates/quantum/interface.h"

/* The braiding of V (x) V. Entry a dimension + b of a table is the image of va (x) vb, and a term's
   two letters are the factors of a basis tensor. */
typedef struct {
  int dimension;
  const pbw_table *forward, *inverse;
  const int *charges; /* (2 rho, weight) for each basis vector */
  size_t coefficient_count;
  const int64_t *coefficients; /* as in templates/pbw/laurent_list.h */
} braiding;

typedef struct {
  size_t count;
  const int *factors; /* `strands` for each term */
  const int64_t *coefficients;
} given_tensor;

typedef struct {
  const braiding *r;          /* or NULL for the one that is baked in */
  int strands;                /* or 0 for as few as each word needs */
  const given_tensor *tensor; /* or NULL for the invariant of the closure */
  q_value q;
  output_format format;
  size_t most_bytes, most_size;
} braid_settings;
