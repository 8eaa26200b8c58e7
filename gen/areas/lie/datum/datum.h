/* An irreducible root datum, and the multiplication of its Chevalley basis over the integers.
   That basis is X_a for the roots in their order, and then h_1, ..., h_n. */
#pragma once

#include "gen/areas/lie/datum/roots.h"

/* A lattice X between the roots and the weights. */
typedef struct {
  char name[12]; /* "sc", "adjoint", or the least k such that X is spanned by the roots and w_k */
  int *root_matrix, *coroot_matrix; /* A and B, with A B^T = (<alpha_i, alpha_j^v>) */
} isogeny;

/* It owns its arrays. */
typedef struct {
  lie_roots roots;
  isogeny *isogenies; /* all that the type has, from simply connected to adjoint */
  int isogeny_count, chosen;
} root_datum;

/* With the simply connected lattice chosen. */
void root_datum_init(root_datum *datum, simple_type type);
void root_datum_clear(root_datum *datum);

/* Chooses by a user's name: adjoint, sc, or the number of a fundamental weight. */
bool root_datum_choose(root_datum *datum, const char *name, context *ctx);

static inline const isogeny *root_datum_isogeny(const root_datum *datum) {
  return &datum->isogenies[datum->chosen];
}

static inline size_t root_datum_dimension(const root_datum *datum) {
  return (size_t)datum->roots.count + (size_t)datum->roots.rank;
}

typedef struct {
  int index, coefficient;
} basis_term;

/* Lists the bracket of two basis elements by CB1 to CB4, and returns the number of its terms, which
   is at most the rank. */
int root_datum_bracket(basis_term *terms, const root_datum *datum, int a, int b);
