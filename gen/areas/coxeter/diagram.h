/* Parts of the Coxeter diagram, and their types. */
#pragma once

#include "gen/algebra/cartan/type.h"
#include "gen/areas/coxeter/matrix.h"

typedef struct {
  uint64_t bits[(MOST_GENERATORS + 63) / 64];
} node_set;

static inline bool node_set_has(const node_set *set, int s) {
  return set->bits[s / 64] >> s % 64 & 1;
}

static inline void node_set_add(node_set *set, int s) {
  set->bits[s / 64] |= (uint64_t)1 << s % 64;
}

static inline void node_set_remove(node_set *set, int s) {
  set->bits[s / 64] &= ~((uint64_t)1 << s % 64);
}

node_set all_nodes(const coxeter_matrix *matrix);

/* Writes the nodes in increasing order, and returns how many there are. */
int node_set_list(int *nodes, const node_set *set);

/* Moves the connected component of the least node out of `rest`. False if `rest` is empty. */
bool take_component(node_set *component, node_set *rest, const coxeter_matrix *matrix);

/* The type of a connected part. Its letter is 0 if it is neither finite nor affine. */
simple_type component_type(const coxeter_matrix *matrix, const node_set *component);

/* The order of the group, or 0 if it is infinite. */
void coxeter_order(fmpz_t order, const coxeter_matrix *matrix);

/* The greatest length of an element, which is the number of reflections; or SIZE_MAX. */
size_t coxeter_longest_length(const coxeter_matrix *matrix);

/* "the Coxeter group B3xA1", or "a Coxeter group of rank 5". */
void coxeter_describe(buffer *out, const coxeter_matrix *matrix);
