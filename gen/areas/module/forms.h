/* The forms that kill a module's radical, as a function of the specialization. Each distinct entry
   outside the pivot columns is one function, as in Thiel's abstract structure of a subspace. */
#pragma once

#include "gen/areas/module/finite_head.h"
#include "gen/areas/module/interpolate.h"
#include "gen/areas/module/quotient.h"
#include "gen/areas/module/specialize.h"

/* What stays the same through a lift. It borrows everything. */
typedef struct {
  const module_family *family;
  const exact_module *module;
  const finite_head *model; /* the head at one specialization */
  random_stream *stream;
  const context *ctx; /* once it is cancelled, every point is bad */
} lift_task;

/* Samples the forms at the points of one specialization, which it borrows and moves. */
typedef struct {
  const lift_task *task;
  specialization *map;
  scalar_images images;
  const module_entry *places; /* of one entry for each function */
  size_t count;
} form_sampler;

void form_sampler_init(form_sampler *sampler, const lift_task *task, specialization *map);
void form_sampler_clear(form_sampler *sampler);

/* Fills in the quotient's tails, whose values are numbers of functions, and gives their places in
   an array to free(). False if too many points are bad. */
bool form_sampler_find_functions(module_entry **places, exact_quotient *quotient,
                                 form_sampler *sampler);

/* The sampler has been given its places. */
black_box form_sampler_box(form_sampler *sampler);
