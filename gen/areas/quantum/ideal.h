/* Left ideals of U^-: their generators, and the dimension of a quotient. */
#pragma once

#include <flint/fmpz.h>

#include "gen/areas/quantum/group.h"
#include "runtime/arena.h"

/* Any of these may be missing. */
typedef struct {
  named_text weight; /* stands for the generators whose quotient is that simple module */
  named_text list;   /* such as "F1^2, F3^2" */
  const char *file;  /* with such a list on each line */
} ideal_options;

/* `= {0}` is empty. The arena owns the trees. */
typedef struct {
  arena memory;
  const expression **items;
  size_t count, capacity;
} ideal_generators;

/* Clear the list after a failure too. */
bool ideal_generators_read(ideal_generators *list, const ideal_options *options,
                           const root_system *system, context *ctx);
void ideal_generators_clear(ideal_generators *list);

/* The number of monomials in so many letters that no leading monomial of the basis divides. False
   if there are infinitely many. */
bool quotient_dimension(fmpz_t dimension, const ideal_summary *basis, int letters);
