#include "gen/areas/reflection/shadow.h"

#include "runtime/memory.h"

bool shadow_reduce(uint64_t *entries, const shadow_matrices *shadow, const scalar_matrix *m) {
  for (size_t i = 0; i < m->rows * m->columns; i++) {
    if (shadow->exact->characteristic)
      entries[i] = m->entries[i].element;
    else if (!cyclotomic_reduce(entries + i, &m->entries[i].number, shadow->field.characteristic,
                                shadow->root))
      return false;
  }
  return true;
}

static bool reduce_all(shadow_matrices *shadow, const scalar_matrix *matrices, size_t count) {
  uint64_t *entries = shadow->entries;
  for (size_t i = 0; i < count; i++) {
    if (!shadow_reduce(entries, shadow, &matrices[i])) return false;
    entries += matrices[i].rows * matrices[i].columns;
  }
  return true;
}

void shadow_matrices_init(shadow_matrices *shadow, const scalar_matrix *matrices, size_t count,
                          const scalar_field *field, uint64_t bound) {
  size_t size = 0;
  for (size_t i = 0; i < count; i++) size += matrices[i].rows * matrices[i].columns;
  *shadow = (shadow_matrices){field, .entries = allocate(size, sizeof *shadow->entries)};
  if (field->characteristic) {
    finite_field_init_copy(&shadow->field, &field->finite);
    reduce_all(shadow, matrices, count);
    return;
  }
  for (;; finite_field_clear(&shadow->field)) {
    split_prime split = split_prime_below(bound, field->numbers.order);
    context impossible = context_branch(CONTEXT_TO_PASS);
    finite_field_init(&shadow->field, split.prime, 1, &impossible);
    shadow->root = split.root;
    if (reduce_all(shadow, matrices, count)) return;
    bound = split.prime;
  }
}

void shadow_matrices_clear(shadow_matrices *shadow) {
  finite_field_clear(&shadow->field);
  free(shadow->entries);
}

static uint64_t add_product(uint64_t sum, uint64_t a, uint64_t b, const finite_field *field) {
  return a && b ? finite_field_add(sum, finite_field_multiply(a, b, field), field) : sum;
}

uint64_t shadow_dot(const uint64_t *a, const uint64_t *b, size_t size, const finite_field *field) {
  uint64_t sum = 0;
  for (size_t i = 0; i < size; i++) sum = add_product(sum, a[i], b[i], field);
  return sum;
}

void shadow_multiply(uint64_t *product, const uint64_t *a, size_t rows, const uint64_t *b,
                     size_t size, const finite_field *field) {
  memset(product, 0, rows * size * sizeof *product);
  for (size_t i = 0; i < rows; i++, a += size, product += size)
    for (size_t k = 0; k < size; k++) shadow_add_multiple(product, a[k], b + k * size, size, field);
}

uint64_t shadow_normalize(uint64_t *vector, size_t size, const finite_field *field) {
  size_t first = 0;
  while (first < size && vector[first] == 0) first++;
  if (first == size) return 0;
  uint64_t leading = vector[first];
  if (leading == 1) return 1;
  uint64_t inverse = finite_field_invert(leading, field);
  for (size_t i = first; i < size; i++) vector[i] = add_product(0, vector[i], inverse, field);
  return leading;
}

void shadow_add_multiple(uint64_t *x, uint64_t factor, const uint64_t *a, size_t size,
                         const finite_field *field) {
  for (size_t i = 0; factor && i < size; i++) x[i] = add_product(x[i], factor, a[i], field);
}

bool shadow_extend_echelon(uint64_t *rows, size_t count, size_t size, const finite_field *field) {
  uint64_t *row = rows + count * size;
  for (const uint64_t *known = rows; known < row; known += size) {
    size_t pivot = 0;
    while (known[pivot] == 0) pivot++;
    shadow_add_multiple(row, finite_field_negate(row[pivot], field), known, size, field);
  }
  return shadow_normalize(row, size, field) != 0;
}
