#include "gen/areas/cherednik/gordon/quiver/tensor.h"

static struct joint_eigenspace *add_eigenspace(tensor_product *tensor, size_t parent, size_t g) {
  tensor->eigenspaces =
      grow(tensor->eigenspaces, &tensor->capacity, tensor->count + 1, sizeof *tensor->eigenspaces);
  struct joint_eigenspace *space = &tensor->eigenspaces[tensor->count++];
  *space = (struct joint_eigenspace){.parent = parent, .generator = g};
  scalar_init(&space->eigenvalue, tensor->field->scalars);
  return space;
}

void tensor_product_init(tensor_product *tensor, const generator_list *group, const model *factor,
                         const matrix_field *field) {
  *tensor = (tensor_product){group, factor, field, .transposes = dense_array_new(group->count)};
  for (size_t g = 0; g < group->count; g++)
    dense_init_transpose(tensor->transposes + g, group->matrices + g);
  add_eigenspace(tensor, 0, 0);
}

void tensor_product_clear(tensor_product *tensor) {
  for (size_t i = 0; i < tensor->count; i++) {
    scalar_clear(&tensor->eigenspaces[i].eigenvalue, tensor->field->scalars);
    dense_clear(&tensor->eigenspaces[i].basis);
  }
  free(tensor->eigenspaces);
  dense_array_free(tensor->transposes, tensor->group->count);
}

/* The parts of all the rows at x_i are stacked as block i. Then mu acts on the right, and with each
   block as one long row, V* acts on the left. */
void tensor_product_init_images(dense_matrix *images, const dense_matrix *rows, size_t g,
                                const tensor_product *tensor) {
  const matrix_field *field = tensor->field;
  size_t rank = tensor->transposes->rows, size = tensor->factor->dimension, count = rows->rows;
  dense_init(images, count, rank * size, field);
  if (count == 0) return;
  dense_matrix stack, moved;
  dense_init(&stack, rank * count, size, field);
  for (size_t i = 0; i < rank; i++)
    dense_paste(&stack, i * count, 0, rows, (matrix_window){0, i * size, count, size});
  dense_init_product(&moved, &stack, tensor->factor->generators + g);
  dense_clear(&stack);
  dense_reshape(&moved, count * size);
  dense_init_product(&stack, tensor->transposes + g, &moved);
  dense_clear(&moved);
  dense_reshape(&stack, size);
  for (size_t i = 0; i < rank; i++)
    dense_paste(images, 0, i * size, &stack, (matrix_window){i * count, 0, count, size});
  dense_clear(&stack);
}

static void init_whole_eigenspace(dense_matrix *basis, size_t g, const scalar *eigenvalue,
                                  const tensor_product *tensor) {
  const matrix_field *field = tensor->field;
  dense_matrix defect;
  scalar negative;
  scalar_init(&negative, field->scalars);
  scalar_negate(&negative, eigenvalue, field->scalars);
  dense_init_kronecker(&defect, tensor->group->matrices + g, tensor->factor->generators + g);
  dense_add_scalar(&defect, &negative);
  dense_init_left_kernel(basis, &defect);
  dense_clear(&defect);
  scalar_clear(&negative, field->scalars);
}

/* The constituents share the first and largest of their eigenspaces. */
static size_t find_eigenspace(tensor_product *tensor, size_t parent, size_t g,
                              const scalar *eigenvalue) {
  const matrix_field *field = tensor->field;
  for (size_t i = 1; i < tensor->count; i++) {
    const struct joint_eigenspace *known = tensor->eigenspaces + i;
    if (known->parent == parent && known->generator == g &&
        scalar_equal(&known->eigenvalue, eigenvalue, field->scalars))
      return i;
  }
  struct joint_eigenspace *space = add_eigenspace(tensor, parent, g);
  scalar_set(&space->eigenvalue, eigenvalue, field->scalars);
  if (parent == 0) {
    init_whole_eigenspace(&space->basis, g, eigenvalue, tensor);
  } else {
    dense_matrix images;
    const dense_matrix *rows = &tensor->eigenspaces[parent].basis;
    tensor_product_init_images(&images, rows, g, tensor);
    dense_init_eigenspace(&space->basis, rows, &images, eigenvalue);
    dense_clear(&images);
  }
  return tensor->count - 1;
}

/* The vectors that could be the image of basis vector 0. */
static void init_candidates(dense_matrix *space, const model *from, tensor_product *to) {
  const matrix_field *field = to->field;
  size_t found = 0;
  scalar eigenvalue;
  scalar_init(&eigenvalue, field->scalars);
  for (size_t g = 0; g < to->group->count; g++) {
    if (!from->is_diagonal[g]) continue;
    dense_get(&eigenvalue, from->generators + g, 0, 0);
    found = find_eigenspace(to, found, g, &eigenvalue);
  }
  scalar_clear(&eigenvalue, field->scalars);
  const dense_matrix *basis = &to->eigenspaces[found].basis;
  if (found)
    dense_init_window(space, basis, dense_whole(basis));
  else
    dense_init_identity(space, to->transposes->rows * to->factor->dimension, field);
}

/* Row r of images[j] is where candidate r sends basis vector j. This keeps the combinations of
   candidates that commute with generator g on basis vector j. */
static void impose(dense_matrix *images, const model *from, const tensor_product *to, size_t j,
                   size_t g) {
  const matrix_field *field = to->field;
  dense_matrix defect, combinations, kept;
  scalar entry;
  scalar_init(&entry, field->scalars);
  tensor_product_init_images(&defect, images + j, g, to);
  for (size_t k = 0; k < from->dimension; k++) {
    dense_get(&entry, from->generators + g, j, k);
    if (scalar_is_zero(&entry, field->scalars)) continue;
    scalar_negate(&entry, &entry, field->scalars);
    dense_add_multiple(&defect, images + k, &entry);
  }
  if (!dense_is_zero(&defect)) {
    dense_init_left_kernel(&combinations, &defect);
    for (size_t k = 0; k < from->dimension; k++) {
      dense_init_product(&kept, &combinations, images + k);
      dense_replace(images + k, &kept);
    }
    dense_clear(&combinations);
  }
  dense_clear(&defect);
  scalar_clear(&entry, field->scalars);
}

/* The candidates always include the true maps, so once they are as few they are the true maps.
   The last basis vectors come first, since their relations are not those of the group itself. */
bool tensor_product_find_maps(dense_matrix *maps, size_t count, const model *from,
                              tensor_product *to) {
  const matrix_field *field = to->field;
  size_t size = from->dimension;
  dense_matrix *images = dense_array_new(size);
  init_candidates(images, from, to);
  for (size_t j = 1; j < size; j++)
    tensor_product_init_images(images + j, images + from->parents[j], from->letters[j], to);
  for (size_t j = size; j-- > 0;)
    for (size_t g = 0; g < to->group->count && images[0].rows > count; g++)
      impose(images, from, to, j, g);
  bool ok = images[0].rows == count;
  for (size_t r = 0; ok && r < count; r++) {
    dense_init(maps + r, size, images[0].columns, field);
    for (size_t j = 0; j < size; j++)
      dense_paste(maps + r, j, 0, images + j, dense_row(images + j, r));
  }
  dense_array_free(images, size);
  return ok;
}
