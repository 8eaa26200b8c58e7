/* Kernels for many square matrices of one small size over one finite field, with one matrix in each
   vector lane. templates/small/interface.h has the layout of a batch, and says what the functions
   do. Elements are numbered as in finite_field.h. Threads may share a loaded kernel. */
#pragma once

#include "gen/algebra/exact/finite_field.h"
#include "gen/compiler/emit/program.h"
#include "gen/compiler/jit/kernel.h"
#include "templates/small/interface.h"

enum { SMALL_MAX_SIZE = 16, SMALL_MAX_EXTENSION_ORDER = 1 << 16 };

typedef struct {
  const finite_field *field; /* borrowed until the code has been written */
  size_t size, lanes;
  int digit_bits;      /* 1, 16 or 64 */
  bool has_primitives; /* for its products under libtcc */
  bool is_large_prime; /* its products do not fit vector lanes */

  /* How many products of two elements may be added to a shrunken sum without overflow. */
  size_t safe_terms;

  /* Digits are signed bytes and a dot product needs no shrinking, so its terms can go in pairs. */
  bool sums_in_pairs;

  /* Of the entries that are packed and unpacked: uint64_t, unless the caller sets a narrower one.
   */
  const char *entry_type;
} small_plan;

/* Fails if there is no kernel for this size or this field. */
bool small_plan_init(small_plan *plan, size_t size, const finite_field *field, context *ctx);

/* Writes the static functions of templates/small/batch.h, and all that they need. */
void small_emit(source *code, const small_plan *plan);

/* The files NAME.h and NAME.c of a library for users. */
bool small_library(standalone_program *header, standalone_program *library, const small_plan *plan,
                   const char *name, context *ctx);

typedef struct {
  size_t size, lanes;
  size_t batch_bytes; /* of a batch of matrices */
  small_packer *pack;
  small_unpacker *unpack;
  small_multiplier *multiply;
  small_inverter *invert;
  small_ranker *rank;
  kernel code;
} small_kernel;

bool small_kernel_load(small_kernel *small, const small_plan *plan, context *ctx);

/* Accepts a zeroed struct. */
void small_kernel_clear(small_kernel *small);

/* A batch of zero matrices, to free(). */
void *small_batch_new(const small_kernel *small);
