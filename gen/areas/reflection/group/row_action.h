/* How the generators of a matrix group act on the rows of its elements, found as it is needed. In
   a basis of roots those rows are few. In a general basis they outnumber the elements, and their
   images are found in batches, by the kernel for small matrices. */
#pragma once

#include "gen/algebra/field/small.h"
#include "gen/areas/reflection/group/reduction.h"
#include "runtime/key_table.h"

typedef struct {
  key_table *rows;                   /* borrowed, and extended by the new images */
  const reduction_mod_p *generators; /* borrowed */
  size_t rank, generator_count;

  uint32_t *images; /* [row * generator_count + i], for the first `count` rows */
  size_t count, capacity;

  bool has_tried_kernel;
  context branch; /* for the kernel, which it outlives; not having one is no failure */
  small_kernel small;
  void **generator_batches; /* each generator in all lanes; NULL without a kernel */
} row_action;

void row_action_init(row_action *action, key_table *rows, const reduction_mod_p *generators,
                     size_t rank, size_t generator_count, const context *ctx);
void row_action_clear(row_action *action);

/* Finds the images of all rows up to this one, and perhaps of some more. */
void row_action_extend(row_action *action, size_t row);
