#include "gen/areas/module/module.h"

#include "runtime/memory.h"

static void start_module(finite_module *module, size_t dimension, size_t count) {
  *module = (finite_module){dimension, count, allocate(count, sizeof *module->generators)};
}

void finite_module_init(finite_module *module, size_t dimension, size_t count,
                        const loaded_field *field) {
  start_module(module, dimension, count);
  for (size_t g = 0; g < count; g++)
    field_matrix_init(&module->generators[g], dimension, dimension, field);
}

void finite_module_init_copy(finite_module *module, const finite_module *original) {
  start_module(module, original->dimension, original->count);
  for (size_t g = 0; g < module->count; g++)
    field_matrix_init_copy(&module->generators[g], &original->generators[g]);
}

void finite_module_init_transpose(finite_module *module, const finite_module *original) {
  start_module(module, original->dimension, original->count);
  for (size_t g = 0; g < module->count; g++)
    field_matrix_init_transpose(&module->generators[g], &original->generators[g]);
}

void finite_module_init_submodule(finite_module *part, const finite_module *module,
                                  const field_span *span, const loaded_field *field) {
  start_module(part, span->basis.rows, module->count);
  for (size_t g = 0; g < module->count; g++)
    field_matrix_init_restriction(&part->generators[g], &module->generators[g], span, field);
}

void finite_module_init_quotient(finite_module *part, const finite_module *module,
                                 const field_span *span, const loaded_field *field) {
  start_module(part, module->dimension - span->basis.rows, module->count);
  for (size_t g = 0; g < module->count; g++)
    field_matrix_init_quotient(&part->generators[g], &module->generators[g], span, field);
}

void finite_module_clear(finite_module *module) {
  for (size_t g = 0; g < module->count; g++) field_matrix_clear(&module->generators[g]);
  free(module->generators);
  *module = (finite_module){0};
}

void finite_module_init_span(field_span *span, const finite_module *module,
                             const field_matrix *rows, const loaded_field *field) {
  field_span_init(span, module->dimension, field);
  field_span_add(span, rows, NULL, field);
  field_span_spin(span, module->generators, module->count, field);
}

static void init_combination(field_matrix *sum, const field_matrix *pool, size_t count, size_t size,
                             random_stream *stream, const loaded_field *field) {
  field_matrix_init(sum, size, size, field);
  field_matrix_add_scalar(sum, random_below(stream, field->scalars.order), field);
  for (size_t i = 0; i < count; i++)
    field_matrix_add_multiple(sum, &pool[i], random_below(stream, field->scalars.order), field);
}

/* Each product is of two combinations of all that came before, so the degree keeps doubling. */
void algebra_word_init_matrix(field_matrix *matrix, algebra_word word, const finite_module *module,
                              const loaded_field *field) {
  random_stream stream = random_start(word.seed, 0);
  size_t count = module->count, size = module->dimension;
  field_matrix *pool = allocate_zeroed(count + word.products, sizeof *pool);
  for (size_t g = 0; g < count; g++) pool[g] = module->generators[g];
  for (; count < module->count + word.products; count++) {
    field_matrix left, right;
    init_combination(&left, pool, count, size, &stream, field);
    init_combination(&right, pool, count, size, &stream, field);
    field_matrix_init_product(&pool[count], &left, &right, field);
    field_matrix_clear(&right);
    field_matrix_clear(&left);
  }
  init_combination(matrix, pool, count, size, &stream, field);
  while (count > module->count) field_matrix_clear(&pool[--count]);
  free(pool);
}
