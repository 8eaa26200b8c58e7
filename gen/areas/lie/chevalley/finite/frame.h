/* The lines of the root vectors, in weight spaces that may hold several roots.

   A frame in progress is a decomposition of L / H into blocks, each of which is spanned by root
   vectors of one and the same Chevalley basis. Three steps refine it until the blocks are lines,
   and they cover all of Table 1 of Cohen and Roozemond without knowing the type:

   - [X_a, X_b] has a part in H only if b = -a, and then it is the coroot. So the forms that the
     bracket gives on two opposite blocks separate the roots whose coroots are not proportional.
   - For opposite root vectors x and y, the map u -> [x, [y, u]] is diagonal on the root vectors, so
     its kernel and image split every block.
   - In characteristic 2, blocks remain in which ad(x)^2 = 0 is one quadratic equation. Any two
     solutions with a bracket outside the center are opposite root vectors. Where there is a real
     choice, as for SO(2n), it is one that the automorphisms from Sp(2n) allow. */
#pragma once

#include "gen/areas/lie/chevalley/finite/graded.h"

typedef struct {
  int space;
  field_matrix rows; /* in the coordinates of the space */
} frame_block;

typedef struct {
  const graded_algebra *graded;
  frame_block *blocks; /* there is room for one for each dimension */
  size_t count;
} frame;

/* Returns dimension - rank vectors with leading entry 1, in an array to free(). If the algebra is
   of no Chevalley type they mean nothing, and a later step finds that out. */
graded_vector *find_root_lines(const graded_algebra *graded, random_stream *stream);

/* The steps, and what they share. */

void frame_split_by_coroots(frame *f, size_t block, size_t opposite);
void frame_split_by_pair(frame *f, const graded_vector *x, const graded_vector *y);

/* Finds opposite root vectors in two blocks, or one block twice. False if it finds none. */
bool frame_choose_pair(graded_vector *x, graded_vector *y, const frame *f, size_t block,
                       size_t opposite, random_stream *stream);

/* Adds to a vector of weight 0 the element of H that makes it act nilpotently. */
void make_nilpotent(graded_vector *x, const graded_algebra *graded);

static inline void frame_block_row(graded_vector *x, const frame_block *block, size_t row) {
  x->space = block->space;
  field_matrix_get_row(x->entries, &block->rows, row);
}

/* Replaces a block by two whose dimensions add up to its own, and takes over their rows. */
void frame_replace(frame *f, size_t block, const field_matrix *first, const field_matrix *second);
