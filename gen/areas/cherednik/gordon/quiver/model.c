#include "gen/areas/cherednik/gordon/quiver/model.h"

static void init_eigenspace(dense_matrix *eigenspace, const dense_matrix *space,
                            const dense_matrix *g, const scalar *eigenvalue) {
  dense_matrix images;
  dense_init_product(&images, space, g);
  dense_init_eigenspace(eigenspace, space, &images, eigenvalue);
  dense_clear(&images);
}

/* Shrinks the space to the smallest eigenspace in it that is not zero, if there is one. */
static bool narrow(dense_matrix *space, const dense_matrix *g, const scalar *root,
                   const matrix_field *field) {
  dense_matrix best = {0}, candidate;
  scalar eigenvalue;
  scalar_init(&eigenvalue, field->scalars);
  scalar_set_integer(&eigenvalue, 1, field->scalars);
  do {
    init_eigenspace(&candidate, space, g, &eigenvalue);
    if (candidate.rows > 0 && (best.rows == 0 || candidate.rows < best.rows))
      dense_replace(&best, &candidate);
    dense_clear(&candidate);
    scalar_multiply(&eigenvalue, &eigenvalue, root, field->scalars);
  } while (!scalar_is_one(&eigenvalue, field->scalars));
  scalar_clear(&eigenvalue, field->scalars);
  if (best.rows == 0) return false;
  dense_replace(space, &best);
  return true;
}

/* Appends those images of the rows first..end-1 that are independent, and returns the new end. */
static size_t spin_layer(dense_matrix *basis, model *m, size_t first, size_t end,
                         const dense_matrix *matrices, size_t generators,
                         const matrix_field *field) {
  size_t width = end - first, found = end;
  dense_matrix layer, candidates, columns;
  dense_init_window(&layer, basis, (matrix_window){first, 0, width, m->dimension});
  dense_init(&candidates, end + generators * width, m->dimension, field);
  dense_paste(&candidates, 0, 0, basis, (matrix_window){0, 0, end, m->dimension});
  for (size_t g = 0; g < generators; g++) {
    dense_matrix images;
    dense_init_product(&images, &layer, matrices + g);
    dense_paste(&candidates, end + g * width, 0, &images, dense_whole(&images));
    dense_clear(&images);
  }
  dense_init_transpose(&columns, &candidates);
  size_t *pivots = allocate(m->dimension, sizeof *pivots);
  for (size_t rank = dense_echelon(&columns, pivots); found < rank; found++) {
    m->letters[found] = (pivots[found] - end) / width;
    m->parents[found] = first + (pivots[found] - end) % width;
    dense_paste(basis, found, 0, &candidates, dense_row(&candidates, pivots[found]));
  }
  free(pivots);
  dense_clear(&layer);
  dense_clear(&candidates);
  dense_clear(&columns);
  return found;
}

bool model_init(model *m, const dense_matrix *matrices, const generator_list *group,
                const matrix_field *field) {
  size_t size = matrices[0].rows;
  *m = (model){size, dense_array_new(group->count), allocate(group->count, sizeof(bool)),
               allocate_zeroed(size, sizeof(size_t)), allocate_zeroed(size, sizeof(size_t))};
  dense_matrix seeds, basis, inverse, images;
  dense_init_identity(&seeds, size, field);
  for (size_t g = 0; g < group->count; g++)
    m->is_diagonal[g] = narrow(&seeds, matrices + g, group->determinants + g, field);
  dense_init(&basis, size, size, field);
  dense_paste(&basis, 0, 0, &seeds, dense_row(&seeds, 0));
  for (size_t first = 0, end = 1; first < end && end < size;) {
    size_t next = spin_layer(&basis, m, first, end, matrices, group->count, field);
    first = end;
    end = next;
  }
  bool ok = dense_init_inverse(&inverse, &basis);
  for (size_t g = 0; ok && g < group->count; g++) {
    dense_init_product(&images, &basis, matrices + g);
    dense_init_product(m->generators + g, &images, &inverse);
    dense_clear(&images);
  }
  dense_clear(&seeds);
  dense_clear(&basis);
  dense_clear(&inverse);
  return ok;
}

void model_clear(model *m, const generator_list *group) {
  dense_array_free(m->generators, group->count);
  free(m->is_diagonal);
  free(m->parents);
  free(m->letters);
}
