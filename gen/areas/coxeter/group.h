/* A Coxeter group that keeps its word kernel loaded, so that one short word costs only its
   reduction.

   A word is an array of generators, numbered from 1 to the rank, and need not be reduced. Given any
   other letter, a function fails and changes nothing. Several threads may use one group at once,
   each with its own context. */
#pragma once

#include "gen/areas/coxeter/table.h"
#include "gen/compiler/jit/kernel.h"

/* The least reduced word, read from the left or from the right. */
typedef enum { FORM_SHORTLEX, FORM_INVERSE_SHORTLEX } normal_form;

/* It must not be moved. */
typedef struct {
  int rank;
  lazy_table table;
  kernel loaded;
  array_reducer reduce;
  descent_finder find_descents;
  bruhat_comparer compare;
} coxeter_group;

/* It copies the matrix. The context must outlive the group. */
bool coxeter_group_init(coxeter_group *group, const coxeter_matrix *matrix, context *ctx);
void coxeter_group_clear(coxeter_group *group);

/* Replaces the word and its length by those of its normal form. */
bool coxeter_reduce(uint8_t *letters, size_t *length, coxeter_group *group, normal_form form,
                    context *ctx);

/* The same for many words, which must not overlap, and several times faster. If it is cancelled or
   meets a limit, each word still stands for its element, but only some are in normal form. */
bool coxeter_reduce_many(uint8_t *const *words, size_t *lengths, size_t count, coxeter_group *group,
                         normal_form form, context *ctx);

/* Sets left[s - 1] and right[s - 1] to whether s is a descent on that side. */
bool coxeter_descents(bool *left, bool *right, coxeter_group *group, const uint8_t *letters,
                      size_t length, context *ctx);

/* Sets whether u <= w in Bruhat order. */
bool coxeter_bruhat_below(bool *is_below, coxeter_group *group, const uint8_t *u, size_t u_length,
                          const uint8_t *w, size_t w_length, context *ctx);
