/* What the Cherednik relations need to know of the representations of G, over one field.

   Each arrow mu -> nu of the quiver gets an embedding of nu in V* (x) mu. A path of length two then
   embeds its target in V* (x) V* (x) its source, and exchanging the two factors V* is a small
   matrix on the paths of each square: its flip. Nothing here depends on the parameters.

   The connection borrows the quiver and the field, owns the rest, and is shared by threads. */
#pragma once

#include "gen/areas/cherednik/gordon/quiver/model.h"
#include "gen/areas/cherednik/gordon/quiver/quiver.h"
#include "gen/areas/reflection/characters/representation.h"

typedef struct {
  const mckay_quiver *quiver;
  matrix_field field; /* without parameters */
  generator_list group;
  model *models;            /* for each vertex */
  dense_matrix *embeddings; /* for each arrow. Column i * dim(mu) + k stands for x_i (x) vector k */
  dense_matrix *flips;      /* for each square. Column q is the image of path q */
} connection;

/* The field is the group's own, or a prime field in which E(n) is `root`. `representations` has one
   for each vertex. Fails if the prime is bad for them. Clear the connection in either case. */
bool connection_init(connection *link, const mckay_quiver *quiver, const reflection_group *group,
                     const representation *representations, matrix_field field, uint64_t root,
                     context *ctx);

/* Accepts a zeroed struct. */
void connection_clear(connection *link);

/* Fails unless each embedding commutes with the generators. */
bool connection_check(connection *link, context *ctx);
