/* The root datum of a certificate, checked from its Cartan matrix alone, and the relations CB1 to
   CB4 that it gives. A basis element is a root's number, or ROOT_COUNT + i for h_i. */
#pragma once

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "templates/lie/sample.h"

static int coroots[ROOT_COUNT][RANK], negatives[ROOT_COUNT], sums[ROOT_COUNT][ROOT_COUNT];

static inline bool failed(const char *cause) {
  fprintf(stderr, "failed: %s\n", cause);
  return false;
}

/* The first root with these coordinates, or -1. */
static inline int find_root(const int *vector) {
  for (int a = 0; a < ROOT_COUNT; a++)
    if (memcmp(roots[a], vector, sizeof roots[a]) == 0) return a;
  return -1;
}

static inline bool lattices_are_dual(void) {
  for (int i = 0; i < RANK; i++)
    for (int j = 0; j < RANK; j++) {
      int64_t pairing = 0;
      for (int k = 0; k < RANK; k++) pairing += (int64_t)root_matrix[i][k] * coroot_matrix[j][k];
      if (pairing != cartan_matrix[j][i]) return failed("A B^T is not the Cartan matrix");
    }
  return true;
}

typedef struct {
  int found[ROOT_COUNT], count;
  bool is_found[ROOT_COUNT];
} root_orbit;

static inline bool add_to_orbit(root_orbit *orbit, const int *root, const int *coroot) {
  int a = find_root(root);
  if (a < 0) return failed("a root is missing");
  if (!orbit->is_found[a]) orbit->found[orbit->count++] = a;
  orbit->is_found[a] = true;
  memcpy(coroots[a], coroot, sizeof coroots[a]);
  return true;
}

/* Reflects the simple roots, and their coroots with them, until nothing new appears. */
static inline bool roots_are_the_orbit(void) {
  root_orbit orbit = {.count = 0};
  for (int i = 0; i < RANK; i++) {
    int simple[RANK] = {0};
    simple[i] = 1;
    if (!add_to_orbit(&orbit, simple, simple)) return false;
  }
  for (int next = 0; next < orbit.count; next++)
    for (int i = 0, a = orbit.found[next]; i < RANK; i++) {
      int root[RANK] = {0}, coroot[RANK] = {0};
      for (int j = 0; j < RANK; j++) {
        root[j] += roots[a][j];
        root[i] -= cartan_matrix[i][j] * roots[a][j];
        coroot[j] += coroots[a][j];
        coroot[i] -= cartan_matrix[j][i] * coroots[a][j];
      }
      if (!add_to_orbit(&orbit, root, coroot)) return false;
    }
  return orbit.count == ROOT_COUNT || failed("the list has more than the roots");
}

/* |N(a, b)| is the least k such that a - k b is no root, if a + b is one. */
static inline bool constants_have_their_sizes(void) {
  for (int a = 0; a < ROOT_COUNT; a++) {
    int vector[RANK];
    for (int i = 0; i < RANK; i++) vector[i] = -roots[a][i];
    negatives[a] = find_root(vector);
    for (int b = 0; b < ROOT_COUNT; b++) {
      for (int i = 0; i < RANK; i++) vector[i] = roots[a][i] + roots[b][i];
      sums[a][b] = find_root(vector);
    }
  }
  for (int a = 0; a < ROOT_COUNT; a++)
    for (int b = 0; b < ROOT_COUNT; b++) {
      int size = 0;
      for (int lower = a; sums[a][b] >= 0 && lower >= 0; lower = sums[lower][negatives[b]]) size++;
      if (abs(constants[a][b]) != size || constants[a][b] != -constants[b][a])
        return failed("a constant N(a, b) is wrong");
    }
  return true;
}

typedef struct {
  int count, indices[RANK], coefficients[RANK];
} combination;

/* CB1 to CB4. */
static inline void set_relation(combination *sum, int a, int b) {
  sum->count = 0;
  if (a < ROOT_COUNT && b < ROOT_COUNT && a == negatives[b]) {
    for (; sum->count < RANK; sum->count++) {
      int i = sum->count, coefficient = 0;
      for (int j = 0; j < RANK; j++) coefficient += coroots[b][j] * coroot_matrix[j][i];
      sum->indices[i] = ROOT_COUNT + i;
      sum->coefficients[i] = coefficient;
    }
  } else if (a < ROOT_COUNT && b < ROOT_COUNT) {
    sum->count = sums[a][b] >= 0;
    sum->indices[0] = sums[a][b];
    sum->coefficients[0] = (int)constants[a][b];
  } else if (a < ROOT_COUNT || b < ROOT_COUNT) {
    int root = a < b ? a : b, i = a + b - root - ROOT_COUNT, weight = 0;
    for (int j = 0; j < RANK; j++) weight += roots[root][j] * root_matrix[j][i];
    sum->count = 1;
    sum->indices[0] = root;
    sum->coefficients[0] = a < b ? weight : -weight;
  }
}

/* The three double brackets have one weight, so they lie in one root space or in H. */
static inline bool jacobi_holds_at(const int triple[3]) {
  int total[RANK] = {0};
  for (int turn = 0; turn < 3; turn++) {
    combination inner, outer;
    set_relation(&inner, triple[turn], triple[(turn + 1) % 3]);
    for (int s = 0; s < inner.count; s++) {
      set_relation(&outer, inner.indices[s], triple[(turn + 2) % 3]);
      for (int t = 0; t < outer.count; t++)
        total[t] += inner.coefficients[s] * outer.coefficients[t];
    }
  }
  for (int i = 0; i < RANK; i++)
    if (total[i] != 0) return false;
  return true;
}

static inline bool signs_satisfy_jacobi(void) {
  for (int a = 0; a < DIMENSION; a++)
    for (int b = 0; b < a; b++)
      for (int c = 0; c < b; c++)
        if (!jacobi_holds_at((const int[]){a, b, c}))
          return failed("the signs of the N(a, b) break the Jacobi identity");
  return true;
}

static inline bool verify_datum(void) {
  return lattices_are_dual() && roots_are_the_orbit() && constants_have_their_sizes() &&
         signs_satisfy_jacobi();
}
