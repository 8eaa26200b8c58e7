/* A module with many different small factors, such as the regular module of an abelian group, comes
   apart one factor at a time, since a kernel meets only one. That costs the fourth power of the
   dimension. Vectors from many primary components of one element generate a larger submodule. */
#include "gen/areas/module/split.h"
#include "runtime/memory.h"

/* The quotient by a divisor is left in the top coefficients, and the result is a view of those. */
static field_polynomial divide(field_polynomial f, const field_polynomial *divisor,
                               const finite_field *scalars) {
  size_t degree = divisor->degree;
  for (size_t i = f.degree; i > degree; i--)
    for (size_t j = 1; j <= degree && i - j >= degree; j++) {
      uint64_t term =
          finite_field_multiply(f.coefficients[i], divisor->coefficients[degree - j], scalars);
      f.coefficients[i - j] = finite_field_subtract(f.coefficients[i - j], term, scalars);
    }
  return (field_polynomial){f.coefficients + degree, f.degree - degree};
}

/* A row for each irreducible factor: the coefficients of f with all of that factor taken out. */
static void init_cofactors(field_matrix *cofactors, const field_polynomial *f,
                           const loaded_field *field) {
  field_factorization found;
  field_factorization_init(&found, f, f->degree, field);
  field_matrix_init(cofactors, found.count, f->degree, field);
  for (size_t i = 0; i < found.count; i++) {
    uint64_t *room = duplicate(f->coefficients, f->degree + 1, sizeof *room);
    field_polynomial rest = {room, f->degree};
    for (size_t n = 0; n < found.factors[i].multiplicity; n++)
      rest = divide(rest, &found.factors[i].polynomial, &field->scalars);
    for (size_t j = 0; j <= rest.degree; j++)
      field_matrix_set(cofactors, i, j, rest.coefficients[j]);
    free(room);
  }
  field_factorization_clear(&found);
}

/* The projections of a random vector, each times a unit, to the primary components. */
static void init_primary_vectors(field_matrix *vectors, const finite_module *module,
                                 random_stream *stream, const loaded_field *field) {
  size_t size = module->dimension;
  field_matrix theta, cofactors, images;
  field_polynomial characteristic;
  algebra_word_init_matrix(&theta, (algebra_word){random_word(stream), 3}, module, field);
  field_polynomial_init_characteristic(&characteristic, &theta, field);
  init_cofactors(&cofactors, &characteristic, field);
  field_matrix_init(&images, size, size, field);
  field_matrix previous = field_matrix_rows(&images, 0, 1);
  field_matrix_randomize(&previous, stream, field);
  for (size_t i = 1; i < size; i++) {
    field_matrix next = field_matrix_rows(&images, i, 1);
    field_matrix_multiply(&next, &previous, &theta, field);
    previous = next;
  }
  field_matrix_init_product(vectors, &cofactors, &images, field);
  field_matrix_clear(&images), field_matrix_clear(&cofactors), field_matrix_clear(&theta);
  field_polynomial_clear(&characteristic);
}

static size_t smaller_part(const field_span *span) {
  size_t below = span->basis.rows, above = span->basis.columns - below;
  return below < above ? below : above;
}

bool module_cut_is_uneven(const field_span *submodule) {
  return 8 * smaller_part(submodule) < submodule->basis.columns;
}

void module_even_out_cut(field_span *submodule, const finite_module *module, random_stream *stream,
                         const loaded_field *field) {
  field_matrix vectors;
  field_span other;
  init_primary_vectors(&vectors, module, stream, field);
  if (module_find_proper_span(&other, module, &vectors, field)) {
    bool is_better = smaller_part(&other) > smaller_part(submodule);
    field_span_clear(is_better ? submodule : &other);
    if (is_better) *submodule = other;
  }
  field_matrix_clear(&vectors);
}
