/* The exceptional groups of Shephard and Todd. */
#pragma once

enum { FIRST_EXCEPTIONAL = 4, LAST_EXCEPTIONAL = 37, MOST_EXCEPTIONAL_RANK = 8 };

/* A group that is not real is given by unitary reflections, for a diagonal Hermitian form. */
typedef struct {
  unsigned char degrees[MOST_EXCEPTIONAL_RANK + 1]; /* ends with 0 */
  const char *orders;                               /* of the generators, a digit each */
  const char *rows;    /* the diagonal of the form, and then the root of each generator */
  const char *coxeter; /* the Coxeter type, in place of those two */
} exceptional_group;

/* Indexed by Shephard and Todd's number. */
extern const exceptional_group exceptional_groups[LAST_EXCEPTIONAL + 1];
