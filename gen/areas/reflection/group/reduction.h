/* Matrices over a finite field that stand in for exact ones. In characteristic 0 they are residues
   modulo a split prime of 62 bits. The kernel of that reduction has no torsion, so it is faithful
   on any finite group. Over a finite field they are the matrices themselves. */
#pragma once

#include "gen/algebra/exact/lift.h"
#include "gen/algebra/exact/scalar_matrix.h"

#define REDUCTION_PRIME_BOUND (UINT64_C(1) << 62)

typedef struct {
  const scalar_field *exact; /* borrowed */
  finite_field field;
  uint64_t root;     /* the image of E(n) */
  uint64_t *entries; /* owned: the matrices one after another, row by row */
} reduction_mod_p;

/* The prime is the largest below the bound that divides no denominator. */
void reduction_mod_p_init(reduction_mod_p *reduction, const scalar_matrix *matrices, size_t count,
                          const scalar_field *field, uint64_t bound);
void reduction_mod_p_clear(reduction_mod_p *reduction);

/* False if the prime divides a denominator. */
bool reduce_mod_p(uint64_t *entries, const reduction_mod_p *reduction, const scalar_matrix *m);

uint64_t residues_dot(const uint64_t *a, const uint64_t *b, size_t size, const finite_field *field);

/* product = a b, where a has `rows` rows and b is square. The product is neither of them. */
void residues_multiply(uint64_t *product, const uint64_t *a, size_t rows, const uint64_t *b,
                       size_t size, const finite_field *field);

/* Divides a vector by its first entry that is not zero, and returns that entry, or else 0. */
uint64_t residues_normalize(uint64_t *vector, size_t size, const finite_field *field);

/* x += factor a */
void residues_add_multiple(uint64_t *x, uint64_t factor, const uint64_t *a, size_t size,
                           const finite_field *field);

/* Reduces the row after `count` normalized ones by them, and normalizes it. False if it is zero. */
bool residues_extend_echelon(uint64_t *rows, size_t count, size_t size, const finite_field *field);
