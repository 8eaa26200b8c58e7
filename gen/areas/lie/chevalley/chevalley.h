/* Chevalley bases, after Cohen and Roozemond. Over a finite field the steps are: weight spaces
   (finite/graded.h), root lines (finite/frame.h), their roots (pattern.h), and the scalars and the
   h_i (finite/scale.h). Over Q the weights tell the roots apart, and rational/recognize.c goes
   straight from them to the basis. */
#pragma once

#include "gen/areas/lie/algebra.h"
#include "gen/compiler/emit/program.h"

extern const limit cartan_search_limit;

/* It owns its parts. The vectors borrow the algebra's field. */
typedef struct {
  root_datum datum;
  dense_matrix vectors; /* X_a for each root, and then h_1, ..., h_n */
  bool *fits;           /* for each isogeny of the datum, whether it gives this algebra too */
} chevalley_basis;

typedef struct {
  const simple_type *type; /* NULL to recognize it */
  const char *isogeny;     /* NULL for the first that fits */

} chevalley_question;

/* Finds a basis and proves it right. It looks for a Cartan subalgebra if the algebra has none. */
bool chevalley_basis_find(chevalley_basis *basis, const lie_algebra *algebra,
                          const chevalley_question *question, context *ctx);
void chevalley_basis_clear(chevalley_basis *basis);

/* Checks that the vectors are a basis, that every pair satisfies CB1 to CB4, and that the h_i span
   the same space as `cartan`. It uses only the table and the root datum. */
bool chevalley_basis_check(const chevalley_basis *basis, const lie_algebra *algebra,
                           const dense_matrix *cartan, context *ctx);

/* The program that holds the algebra and the basis, and checks every relation again. */
void chevalley_certificate(standalone_program *program, const lie_algebra *algebra,
                           const chevalley_basis *basis, context *ctx);
