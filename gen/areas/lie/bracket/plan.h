/* The structure constants as the bracket kernel takes them. The plan owns its arrays. */
#pragma once

#include "gen/areas/lie/algebra.h"
#include "templates/lie/interface.h"

typedef struct {
  bracket_term *terms; /* by pair */
  size_t count;
  char **large; /* over Q, the constants that fit in no word */
  size_t large_count;
  char *denominator; /* over Q, that of all the constants */

  char **names; /* these three as in a bracket_table */
  int64_t generator;
  uint64_t generator_order;

  /* A dense table over a finite field is a matrix, and lists its terms only for a program. */
  bool is_dense, is_unrolled;
  field_matrix pairs;

  /* If products of coordinates have at most this many bits, no sum of terms overflows a word.
     It is 0 unless the unrolled code works on words. */
  int product_bits;
  bool sums_are_short; /* over a prime field, they even fit in 32 bits */
} bracket_plan;

/* How many constants of the [e_i, e_j] with i < j are not zero. */
size_t count_constants(const lie_algebra *algebra);

void bracket_plan_init(bracket_plan *plan, const lie_algebra *algebra, bool is_for_program);
void bracket_plan_clear(bracket_plan *plan);
