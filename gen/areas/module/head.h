/* The heads of a family of exact modules, and its decomposition matrix, by Thiel's method:
   specialize to a finite field, find the radical there, lift it, and check the lift exactly. */
#pragma once

#include "gen/areas/module/quotient.h"

extern const limit specialization_limit;

typedef enum { HEAD_SIMPLE, HEAD_NOT_SIMPLE, HEAD_UNDECIDED } head_verdict;

/* The quotient is always proved to be one, and HEAD_SIMPLE is always proved of it. */
typedef struct {
  exact_quotient quotient;
  head_verdict verdict;
  bool is_proved;      /* that the quotient is the whole head, and the verdict */
  bool is_local_there; /* one specialization has an absolutely simple head */
  size_t *parts;       /* the dimensions of its simple summands over the algebraic closure */
  size_t part_count;
} module_head;

typedef struct {
  module_head *heads;
  size_t count;

  /* NULL unless it was asked for and every head is simple. Row i has count + 1 entries: how often
     each head occurs in module i, and then the dimension that no head accounts for. A head that
     repeats an earlier one gets none. */
  size_t *decomposition;
  bool is_decomposition_proved;
} family_heads;

typedef struct {
  bool uses_degrees, decomposes;
} head_options;

bool family_heads_init(family_heads *found, const module_family *family,
                       const head_options *options, context *ctx);
void family_heads_clear(family_heads *found, const module_family *family);
