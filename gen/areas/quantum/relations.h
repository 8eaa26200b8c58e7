/* The products of two root vectors, in the basis of divided powers. They are too many to hold, so
   each is found when it is asked for. */
#pragma once

#include "gen/areas/quantum/group.h"

/* E_k or F_k. The index counts from 0. */
typedef struct {
  char letter;
  int index;
} named_root_vector;

typedef struct relation_table relation_table;

/* The table borrows the group and the context. */
relation_table *relation_table_new(const quantum_group *group, output_format format,
                                   const context *ctx);
void relation_table_free(relation_table *table);

/* Appends the normal form of a product: a sum for people, and otherwise a list of terms. */
bool relation_table_print(buffer *out, relation_table *table, named_root_vector left,
                          named_root_vector right, context *ctx);
