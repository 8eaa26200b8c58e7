#include "gen/areas/reflection/group/reduction.h"

#include "runtime/memory.h"

bool reduce_mod_p(uint64_t *entries, const reduction_mod_p *reduction, const scalar_matrix *m) {
  for (size_t i = 0; i < m->rows * m->columns; i++) {
    if (reduction->exact->characteristic)
      entries[i] = m->entries[i].element;
    else if (!cyclotomic_reduce(entries + i, &m->entries[i].number, reduction->field.characteristic,
                                reduction->root))
      return false;
  }
  return true;
}

static bool reduce_all(reduction_mod_p *reduction, const scalar_matrix *matrices, size_t count) {
  uint64_t *entries = reduction->entries;
  for (size_t i = 0; i < count; i++) {
    if (!reduce_mod_p(entries, reduction, &matrices[i])) return false;
    entries += matrices[i].rows * matrices[i].columns;
  }
  return true;
}

void reduction_mod_p_init(reduction_mod_p *reduction, const scalar_matrix *matrices, size_t count,
                          const scalar_field *field, uint64_t bound) {
  size_t size = 0;
  for (size_t i = 0; i < count; i++) size += matrices[i].rows * matrices[i].columns;
  *reduction = (reduction_mod_p){field, .entries = allocate(size, sizeof *reduction->entries)};
  if (field->characteristic) {
    finite_field_init_copy(&reduction->field, &field->finite);
    reduce_all(reduction, matrices, count);
    return;
  }
  for (;; finite_field_clear(&reduction->field)) {
    split_prime split = split_prime_below(bound, field->numbers.order);
    context impossible = {0}; /* a prime below the bound always gives a field */
    finite_field_init(&reduction->field, split.prime, 1, &impossible);
    reduction->root = split.root;
    if (reduce_all(reduction, matrices, count)) return;
    bound = split.prime;
  }
}

void reduction_mod_p_clear(reduction_mod_p *reduction) {
  finite_field_clear(&reduction->field);
  free(reduction->entries);
}

static uint64_t add_product(uint64_t sum, uint64_t a, uint64_t b, const finite_field *field) {
  return a && b ? finite_field_add(sum, finite_field_multiply(a, b, field), field) : sum;
}

uint64_t residues_dot(const uint64_t *a, const uint64_t *b, size_t size,
                      const finite_field *field) {
  uint64_t sum = 0;
  for (size_t i = 0; i < size; i++) sum = add_product(sum, a[i], b[i], field);
  return sum;
}

void residues_multiply(uint64_t *product, const uint64_t *a, size_t rows, const uint64_t *b,
                       size_t size, const finite_field *field) {
  memset(product, 0, rows * size * sizeof *product);
  for (size_t i = 0; i < rows; i++, a += size, product += size)
    for (size_t k = 0; k < size; k++)
      residues_add_multiple(product, a[k], b + k * size, size, field);
}

uint64_t residues_normalize(uint64_t *vector, size_t size, const finite_field *field) {
  size_t first = 0;
  while (first < size && vector[first] == 0) first++;
  if (first == size) return 0;
  uint64_t leading = vector[first];
  if (leading == 1) return 1;
  uint64_t inverse = finite_field_invert(leading, field);
  for (size_t i = first; i < size; i++) vector[i] = add_product(0, vector[i], inverse, field);
  return leading;
}

void residues_add_multiple(uint64_t *x, uint64_t factor, const uint64_t *a, size_t size,
                           const finite_field *field) {
  for (size_t i = 0; factor && i < size; i++) x[i] = add_product(x[i], factor, a[i], field);
}

bool residues_extend_echelon(uint64_t *rows, size_t count, size_t size, const finite_field *field) {
  uint64_t *row = rows + count * size;
  for (const uint64_t *known = rows; known < row; known += size) {
    size_t pivot = 0;
    while (known[pivot] == 0) pivot++;
    residues_add_multiple(row, finite_field_negate(row[pivot], field), known, size, field);
  }
  return residues_normalize(row, size, field) != 0;
}
