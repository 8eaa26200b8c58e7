/* The answers of weylc modulo a prime, and two checks that share nothing with its templates. */
#pragma once

#include "gen/algebra/exact/lift.h"
#include "gen/algebra/exact/scalar.h"
#include "gen/base/value.h"

/* The result of `weylc nichols VERB ARGUMENTS --json`, over a prime field or a subfield of
   Q(E(n))(x, y, q). It owns the tree and the field. */
typedef struct {
  value *tree;
  const value *hyperwords;
  int rank, count;
  scalar_field field;
  split_prime prime;
} reduced_answer;

void reduced_answer_init(reduced_answer *r, const char *verb, const char *arguments);
void reduced_answer_clear(reduced_answer *r);

uint64_t reduced_coefficient(const reduced_answer *r, const value *c);

/* Item n of the list under the key. */
int listed_integer(const value *record, const char *key, size_t n);

/* Hyperwords count from 0. */
int root_coordinate(const reduced_answer *r, int k, int t);
uint64_t reduced_braiding(const reduced_answer *r, int i, int j);
uint64_t reduced_chi(const reduced_answer *r, int i, int j);

/* Multiplies seeded words of this length, and expands each normal form in the free algebra, where
   its difference from the word must be killed by all chains of skew derivations. */
void assert_words_are_straightened(const char *arguments, int length, int words);

/* Builds the free algebra modulo the minimal relations, degree by degree while the dimensions and
   the total degree stay small. Each dimension must be that of the PBW basis, and no relation may
   follow from the others. Returns how many relations it could not reach. */
size_t assert_relations_are_minimal(const char *arguments, int most_dimension, int most_degree);
