/* A finite root system over the integers. Vectors are rows of `rank` coordinates in the simple
   roots, and matrices are stored row by row. The system owns its arrays. */
#pragma once

#include "gen/algebra/cartan/type.h"
#include "runtime/key_table.h"

typedef struct {
  int rank, count; /* the number of positive roots */
  int *cartan;     /* entry (i, j) is <alpha_j, alpha_i^v> */
  int *form;       /* (alpha_i, alpha_j), with square length 2 for each factor's short roots */
  key_table roots; /* the positive roots by increasing height, so the simple ones come first */
} root_system;

/* The type is one that cartan_type_read_finite accepts. */
void root_system_init(root_system *system, const cartan_type *type);
void root_system_clear(root_system *system);

const int *root_system_root(const root_system *system, int index);

/* The index of a positive root, or -1 if the vector is none. */
int root_system_find(const root_system *system, const int *vector);

/* <vector, alpha_i^v> */
int root_system_pairing(const root_system *system, const int *vector, int i);

/* (a, b) */
int root_system_form(const root_system *system, const int *a, const int *b);
