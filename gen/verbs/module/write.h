/* Modules as results. In JSON and in GAP they have the form that module_family_read takes. */
#pragma once

#include "gen/algebra/field/matrix.h"
#include "gen/areas/module/family.h"
#include "gen/io/report/report.h"

/* A matrix on its way to the user: sparse in JSON, and dense elsewhere. */
typedef struct {
  size_t rows, columns;
  const void *closure;
  /* Appends the entry, or returns false if it is zero. */
  bool (*print)(buffer *out, const void *closure, size_t row, size_t column);
} matrix_printer;

/* `matrix` acts on columns, and is turned back if the user's act on rows. */
value *module_matrix_value(matrix_printer matrix, const module_family *family,
                           output_format format);
value *finite_matrix_value(const field_matrix *matrix, const module_family *family,
                           output_format format);

/* Its name, such as GF(3^2) or Q(E(3))(k1, k2). */
value *module_field_value(const module_family *family);

/* Sets "format", "field", "parameters" and "acts_on". */
void module_describe(value *record, const module_family *family);

/* Appends the "matrices" of a record, if it has any, for people. */
void module_print_matrices(buffer *out, const value *record);
void module_print_matrix(buffer *out, const value *rows);
