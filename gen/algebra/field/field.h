/* A finite field whose generated linear algebra is compiled and loaded. Elements are those of
   gen/algebra/exact/finite_field.h, whose functions do the scalar arithmetic on `field.scalars`.
   Threads may share a loaded field, as long as none writes to a matrix that another uses.

   Over large primes, products are fastest below 2^16, then below 2^26, then below 2^52. */
#pragma once

#include "gen/algebra/exact/finite_field.h"
#include "gen/compiler/jit/kernel.h"
#include "templates/field/interface.h"

typedef struct {
  finite_field scalars;
  int entry_bits;
  kernel code;
  kernel_function list_operations;
} loaded_field;

/* Keeps its own copy of the scalars. */
bool field_load(loaded_field *field, const finite_field *scalars, context *ctx);

bool field_load_prime(loaded_field *field, uint64_t prime, context *ctx);

/* Accepts a zeroed field. */
void field_clear(loaded_field *field);
