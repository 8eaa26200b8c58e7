/* Splitting two opposite blocks by the pencil of forms that their bracket gives. Each coordinate of
   H is a form. The radical of a combination is spanned by the roots whose coroots it kills, and the
   other roots span what commutes with the opposite radical. */
#include "gen/areas/lie/chevalley/finite/eigen.h"
#include "gen/areas/lie/chevalley/finite/frame.h"

/* `rank` square matrices, one above the other. */
static void init_forms(field_matrix *forms, const graded_algebra *graded, const frame_block *left,
                       const frame_block *right) {
  size_t size = left->rows.rows;
  field_matrix_init(forms, graded->rank * size, size, graded->field);
  for (size_t i = 0; i < size; i++)
    for (size_t j = 0; j < size; j++) {
      graded_vector x, y, bracket;
      frame_block_row(&x, left, i);
      frame_block_row(&y, right, j);
      graded_bracket(&bracket, graded, &x, &y);
      for (size_t k = 0; k < graded->rank; k++)
        field_matrix_set(forms, k * size + i, j, bracket.entries[k]);
    }
}

/* Subtracts the multiple of a nondegenerate form that makes this one degenerate, if there is one.
 */
static void make_degenerate(field_matrix *form, const field_matrix *nondegenerate,
                            const loaded_field *field) {
  field_matrix quotient;
  size_t count;
  field_matrix_init_left_solution(&quotient, nondegenerate, form, field);
  uint64_t *values = eigenvalues(&count, NULL, &quotient, field);
  if (count > 0)
    field_matrix_add_multiple(form, nondegenerate, finite_field_negate(values[0], &field->scalars),
                              field);
  free(values);
  field_matrix_clear(&quotient);
}

/* A combination that is neither zero nor nondegenerate. It changes the forms, and is one of them.
 */
static bool find_degenerate(field_matrix *form, const field_matrix *forms,
                            const loaded_field *field) {
  size_t size = forms->columns;
  field_matrix nondegenerate = {0};
  for (size_t first = 0; first < forms->rows; first += size) {
    *form = field_matrix_rows(forms, first, size);
    if (nondegenerate.rows) make_degenerate(form, &nondegenerate, field);
    size_t rank = field_matrix_rank(form, field);
    if (rank == size) nondegenerate = *form;
    if (rank > 0 && rank < size) return true;
  }
  return false;
}

static void init_centralizer(field_matrix *centralizer, const graded_algebra *graded,
                             const frame_block *within, const frame_block *of) {
  field_matrix images;
  field_matrix_init(&images, within->rows.rows, of->rows.rows * graded->rank, graded->field);
  for (size_t i = 0; i < within->rows.rows; i++)
    for (size_t j = 0; j < of->rows.rows; j++) {
      graded_vector x, y, bracket;
      frame_block_row(&x, within, i);
      frame_block_row(&y, of, j);
      graded_bracket(&bracket, graded, &x, &y);
      for (size_t k = 0; k < graded->rank; k++)
        field_matrix_set(&images, i, j * graded->rank + k, bracket.entries[k]);
    }
  init_kernel_within(centralizer, &within->rows, &images, graded->field);
  field_matrix_clear(&images);
}

/* Leaves the radicals in the two blocks, and appends the rest of each. */
static bool split_along(frame *f, const size_t blocks[2], const field_matrix *form) {
  const loaded_field *field = f->graded->field;
  frame_block radicals[2];
  field_matrix rests[2], transpose;
  field_matrix_init_transpose(&transpose, form);
  for (int side = 0; side < 2; side++) {
    const frame_block *block = &f->blocks[blocks[side]];
    radicals[side].space = block->space;
    init_kernel_within(&radicals[side].rows, &block->rows, side ? &transpose : form, field);
  }
  field_matrix_clear(&transpose);
  bool splits = true;
  for (int side = 0; side < 2; side++) {
    init_centralizer(&rests[side], f->graded, &f->blocks[blocks[side]], &radicals[1 - side]);
    splits &= radicals[side].rows.rows + rests[side].rows == form->rows;
  }
  for (int side = 0; side < 2; side++) {
    if (splits && (side == 0 || blocks[0] != blocks[1])) {
      frame_replace(f, blocks[side], &radicals[side].rows, &rests[side]);
    } else {
      field_matrix_clear(&radicals[side].rows);
      field_matrix_clear(&rests[side]);
    }
  }
  return splits;
}

void frame_split_by_coroots(frame *f, size_t block, size_t opposite) {
  size_t size = f->blocks[block].rows.rows, rest = f->count;
  if (size <= (block == opposite ? 2 : 1) || f->blocks[opposite].rows.rows != size) return;
  field_matrix forms, form;
  init_forms(&forms, f->graded, &f->blocks[block], &f->blocks[opposite]);
  bool splits = find_degenerate(&form, &forms, f->graded->field) &&
                split_along(f, (size_t[]){block, opposite}, &form);
  field_matrix_clear(&forms);
  if (!splits) return;
  frame_split_by_coroots(f, rest, f->count - 1);
  frame_split_by_coroots(f, block, opposite);
}
