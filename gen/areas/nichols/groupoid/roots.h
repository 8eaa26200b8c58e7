/* The root system of a braiding, for other areas. templates/nichols/groupoid/interface.h describes
   the parts: the roots in convex order with their heights, and their Lyndon words in the same
   order. */
#pragma once

#include "gen/areas/nichols/groupoid/braiding.h"
#include "templates/nichols/groupoid/interface.h"

typedef struct {
  root_walk walk;     /* walk.length positive roots, if walk.verdict is WALK_FINITE */
  lyndon_word *words; /* NULL if the root system is infinite */
} braiding_roots;

/* An infinite root system is no failure. */
bool braiding_roots_init(braiding_roots *roots, const braiding *q, context *ctx);
void braiding_roots_clear(braiding_roots *roots);

/* The positions of the roots, in lexicographic order of their words, in an array to free(). */
int *braiding_roots_lexicographic_order(const braiding_roots *roots);
