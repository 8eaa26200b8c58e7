/* V* (x) mu, and the maps into it from irreducible representations. Its matrices are never formed,
   since acting on each factor in turn takes fewer products by a factor near the rank.
   Column i dim(mu) + k of a vector stands for x_i (x) vector k. */
#pragma once

#include "gen/areas/cherednik/gordon/quiver/model.h"

/* It borrows the first three, and owns the rest. */
typedef struct {
  const generator_list *group;
  const model *factor;
  const matrix_field *field;
  dense_matrix *transposes; /* of the generators on V* */

  /* The joint eigenspaces so far, as a tree: each lies in its parent, and the first is the whole.
   */
  struct joint_eigenspace {
    size_t parent, generator;
    scalar eigenvalue;
    dense_matrix basis;
  } * eigenspaces;
  size_t count, capacity;
} tensor_product;

void tensor_product_init(tensor_product *tensor, const generator_list *group, const model *factor,
                         const matrix_field *field);
void tensor_product_clear(tensor_product *tensor);

/* The images of the rows under generator g. */
void tensor_product_init_images(dense_matrix *images, const dense_matrix *rows, size_t g,
                                const tensor_product *tensor);

/* Makes `count` independent maps of representations, where Hom is known to have that dimension.
   Row j of a map is the image of basis vector j. False if there are fewer. */
bool tensor_product_find_maps(dense_matrix *maps, size_t count, const model *from,
                              tensor_product *to);
