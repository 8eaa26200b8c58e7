/* The steps that make a reflection group from its generators. Within gen/areas/reflection only. */
#pragma once

#include "gen/areas/reflection/group/group.h"

typedef enum { SHAPE_IDENTITY, SHAPE_REFLECTION, SHAPE_TRANSVECTION, SHAPE_OTHER } matrix_shape;

/* Reflections that generate the group, with roots and coroots scaled as in group.h. */
typedef struct {
  size_t count, capacity;
  struct reflection_seed {
    scalar *root; /* owned, and followed by the coroot */
    ulong order;  /* 0 if it is infinite */
  } * items;
} seed_list;

/* The shape of an invertible matrix. A reflection joins the list. */
matrix_shape seed_list_offer(seed_list *seeds, const scalar_matrix *m, const scalar_field *field);
void seed_list_clear(seed_list *seeds, const reflection_group *group);

/* In characteristic 0: fails if it finds an element of infinite order. */
bool check_element_orders(const reflection_group *group, context *ctx);

/* Fails, for a group in which two elements have one reduction. */
bool refuse_unfaithful(context *ctx);

/* Lists the elements, sets the order, and adds reflections until the seeds generate the group.
   The first seeds are the generators that are reflections. */
bool search_reflections(seed_list *seeds, reflection_group *group, context *ctx);

/* Sets the hyperplanes, orbits, classes and reflections. This proves that the group is finite. */
bool find_hyperplanes(reflection_group *group, const seed_list *seeds, context *ctx);

/* For a group that is not modular: sets the order, the degrees and the type. */
bool classify_group(reflection_group *group, context *ctx);
