/* The simple modules of G over one finite field, against which the MeatAxe counts composition
   factors. A module is an array with a matrix for each generator, acting on rows.
   The table owns its parts. Threads may share it once it has stopped learning. */
#pragma once

#include "gen/algebra/matrix/dense.h"
#include "gen/areas/reflection/group/elements.h"

typedef struct {
  loaded_field kernels;
  scalar_field scalars;
  matrix_field field;
  size_t generator_count, count;
  dense_matrix **simples;
  ulong splitting_degree; /* of the least extension over which they are absolutely simple */
} factor_table;

/* With no simple modules yet. NULL on failure. */
factor_table *factor_table_new(uint64_t characteristic, int degree, size_t generator_count,
                               context *ctx);

/* The same modules, in the same order, over a field that contains the first. */
factor_table *factor_table_new_extended(const factor_table *table, int degree, context *ctx);

/* Accepts NULL. */
void factor_table_free(factor_table *table);

/* Appends those factors of the module that are new. */
bool factor_table_learn(factor_table *table, const dense_matrix *module, context *ctx);

/* Adds each simple module's multiplicity in the module to its entry. */
bool factor_table_count(int64_t *multiplicities, const factor_table *table,
                        const dense_matrix *module, context *ctx);

/* Which one a simple module is. */
bool factor_table_identify(size_t *index, const factor_table *table, const dense_matrix *module,
                           context *ctx);

/* The transposes of exact matrices over a subfield. Release them with dense_array_free. */
dense_matrix *factor_table_import(const factor_table *table, const scalar_matrix *matrices,
                                  size_t count, const scalar_field *from);

/* The matrix of any element of the group on a module. */
void factor_init_element(dense_matrix *m, const dense_matrix *module,
                         const group_elements *elements, uint32_t g, const matrix_field *field);
