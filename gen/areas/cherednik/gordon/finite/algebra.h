/* Restricted rational Cherednik algebras over finite fields, whose characteristic may divide the
   order of G. In place of characters, the MeatAxe counts composition factors.

   At t = 0 the algebra is taken modulo the invariants of positive degree, and otherwise modulo
   their p-th powers. It borrows the space, owns the rest, and is shared by threads. A copy of the
   struct may borrow a subspace instead. */
#pragma once

#include "gen/areas/cherednik/algebra/parameters.h"
#include "gen/areas/cherednik/gordon/finite/factors.h"
#include "gen/areas/cherednik/gordon/graded.h"
#include "gen/areas/reflection/characters/characters.h"
#include "gen/base/limit.h"

extern const limit gordon_finite_limit, gordon_finite_exact_limit;

typedef struct {
  const parameter_space *space;
  uint64_t seed;
  group_elements elements;

  /* The simple modules of G over the least field that splits them. With free parameters they are
     also kept over a large extension, from which the parameters' values are drawn, and over a quick
     one of at most 256 elements if that is of any use. */
  factor_table *split, *quick, *large;

  size_t count;
  irreducible_character *characters; /* only the labels, degrees and b */
  graded_class coinvariants;         /* the Verma module of the trivial module */
  int64_t *products; /* [(a * count + b) * count + c]: the multiplicity of c in a (x) b */
} finite_algebra;

/* NULL on failure. */
finite_algebra *finite_algebra_new(const parameter_space *space, uint64_t seed, context *ctx);

/* Accepts NULL. */
void finite_algebra_free(finite_algebra *algebra);

/* Adds the class of a Verma module to one that has the degrees of the coinvariants. */
void finite_algebra_verma(graded_class *verma, const finite_algebra *algebra, size_t character);

bool finite_algebra_find(graded_class *simple, const finite_algebra *algebra, size_t character,
                         context *ctx);

/* Fails if finite_algebra_prove would be past its limit. */
bool finite_algebra_check_exact(const finite_algebra *algebra, context *ctx);

/* Fails unless a module that was found at points has the dimensions of the generic one, of which it
   is a quotient. */
bool finite_algebra_prove(const graded_class *simple, const finite_algebra *algebra,
                          size_t character, context *ctx);
