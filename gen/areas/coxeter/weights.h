/* The action on weights, with infinity in place of each bond past 6. That group has a Cartan matrix
   over Z, or over Z[phi] with a bond 5. That matrix need not be symmetrizable, so the bonds 4, 5
   and 6 can be mixed. A reflection is then a list of additions of its own coordinate to others. */
#pragma once

#include "gen/areas/coxeter/matrix.h"

enum { NO_LANE = 128 };

/* The generator of the coordinate `from` adds a multiple of it to the coordinate `to`. */
typedef struct {
  int from, to, multiple;
} weight_addition;

typedef struct {
  bool has_large_bond; /* past 6 */
  int parts;           /* integers for each generator */
  int coordinates;
  weight_addition *additions; /* in order of `from` */
  size_t addition_count, addition_capacity;
  int growth_bits; /* the most that eight reflections can add, or 0 if the group is finite */
  int byte_lanes, shuffles; /* both 0 unless a weight fits the bytes of a vector */
  uint8_t *shuffle;         /* [generator][1 + shuffles][byte_lanes], as in a shuffle_table */
  int plain_neighbours, golden_neighbours;
  uint8_t *neighbours; /* the rows of a neighbour_table, or NULL if they would be too long */
} weight_plan;

void weight_plan_init(weight_plan *plan, const coxeter_matrix *matrix);
void weight_plan_clear(weight_plan *plan);
