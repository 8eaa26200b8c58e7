/* A module over a finite field, given by square matrices that act on rows: v -> v g.

   Matrices that act on columns may be passed as they are. That is the dual module: it has the same
   composition factors, read as acting on columns too, but its socle and head change places. */
#pragma once

#include "gen/algebra/field/echelon.h"

/* Owns its matrices if it was made by one of these functions. A caller may also fill one in. */
typedef struct {
  size_t dimension, count;
  field_matrix *generators;
} finite_module;

/* With zero matrices. */
void finite_module_init(finite_module *module, size_t dimension, size_t count,
                        const loaded_field *field);
void finite_module_init_copy(finite_module *module, const finite_module *original);
void finite_module_init_transpose(finite_module *module, const finite_module *original);

/* The span is a submodule. The bases are those of gen/algebra/field/echelon.h. */
void finite_module_init_submodule(finite_module *part, const finite_module *module,
                                  const field_span *span, const loaded_field *field);
void finite_module_init_quotient(finite_module *part, const finite_module *module,
                                 const field_span *span, const loaded_field *field);

/* Accepts a zeroed module. */
void finite_module_clear(finite_module *module);

/* The submodule that the rows generate. */
void finite_module_init_span(field_span *span, const finite_module *module,
                             const field_matrix *rows, const loaded_field *field);

/* A pseudo-random element of the free algebra, which can be evaluated on any module. */
typedef struct {
  uint64_t seed;
  size_t products;
} algebra_word;

void algebra_word_init_matrix(field_matrix *matrix, algebra_word word, const finite_module *module,
                              const loaded_field *field);
