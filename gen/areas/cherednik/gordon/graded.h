/* The class of a graded G-module: how often each simple G-module occurs in each degree from 0 up.
   The same type holds a row of a graded decomposition matrix. It owns its array, and a zeroed
   struct is a class that is not known yet. */
#pragma once

#include "gen/base/value.h"

typedef struct {
  size_t degrees, count;   /* `count` simple modules */
  int64_t *multiplicities; /* [degree * count + index] */
} graded_class;

void graded_init(graded_class *x, size_t degrees, size_t count); /* to zero */
void graded_init_copy(graded_class *x, const graded_class *original);
void graded_clear(graded_class *x);
void graded_array_free(graded_class *array, size_t count);

static inline int64_t *graded_at(const graded_class *x, size_t degree, size_t index) {
  return x->multiplicities + degree * x->count + index;
}

/* Adds one more degree, and returns its row of zeros. */
int64_t *graded_extend(graded_class *x);

/* Drops the zero degrees at the top. */
void graded_trim(graded_class *x);

/* The copy in which index i has become images[i]. */
void graded_init_permuted(graded_class *x, const graded_class *original, const size_t *images);

/* A specialization can only lower the multiplicities of a simple module, so of several trials the
   largest is the best. This takes over the trial, which may be unknown, and counts in `agreements`
   how often the best has been seen. The count is 0 while a larger one is known to exist. */
void graded_keep_largest(graded_class *best, size_t *agreements, graded_class *trial);

int64_t graded_total(const graded_class *x, size_t index);

/* The polynomial in q of one index, as a coefficient. */
value *graded_polynomial(const graded_class *x, size_t index);

/* The simple module of a character that is alone in its family, in characteristic 0. It is the
   regular representation, so it holds the trivial character once, and the Verma module is a
   multiple of it. False if the division fails. */
bool graded_init_smooth(graded_class *simple, const graded_class *verma);

/* The graded multiplicities in a Verma module of the simple modules, of which those that are not
   known may not occur. False if it is no such sum. */
bool graded_init_decomposition(graded_class *row, const graded_class *verma,
                               const graded_class *simples);

/* As a list of [degree, index, multiplicity], for files. The reader is false for anything else. */
value *graded_value(const graded_class *x);
bool graded_init_value(graded_class *x, const value *terms, size_t most_degrees, size_t count);
