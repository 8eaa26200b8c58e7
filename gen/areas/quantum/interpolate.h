/* The exact entries of a module's matrices, from a kernel that gives their values modulo primes.

   Each entry is g(y) or (q + q^-1) g(y), for y = q^2 + q^-2 and an integer polynomial g. The
   relations [E_i, F_j] hold at each point by construction. So once there are more points than a
   relation's degree in y, for primes whose product exceeds twice its coefficients, the interpolated
   matrices satisfy the relations exactly: the result is proved. */
#pragma once

#include "gen/compiler/emit/source.h"
#include "templates/pbw/laurent_pool.h"
#include "templates/quantum/module_interface.h"

typedef struct {
  const module_layout *layout;
  size_t entry_count;
  double products; /* of residues, for one point */
  int prime_bits;
  const source *code;
} module_job;

/* Chooses the layout's labels, and sets each entry to a word of the ring. */
bool interpolate_module(laurent *entries, laurent_ring *ring, const module_job *job, context *ctx);
