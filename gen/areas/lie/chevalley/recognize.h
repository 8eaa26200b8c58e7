/* What the search for a Chevalley basis over Q and the one over a finite field have in common. */
#pragma once

#include "gen/areas/lie/chevalley/chevalley.h"
#include "gen/areas/lie/chevalley/pattern.h"

typedef struct {
  const lie_algebra *algebra;
  const dense_matrix *cartan; /* independent rows that commute */
  const chevalley_question *question;
  random_stream *stream;
} recognition;

/* Both leave the check of the basis to the caller. */
bool recognize_finite(chevalley_basis *basis, const recognition *job, context *ctx);
bool recognize_rational(chevalley_basis *basis, const recognition *job, context *ctx);

/* Starts a basis, without vectors, of the type whose roots multiply as the pattern's lines do. Its
   chosen isogeny is the question's, if that has one. */
bool recognize_type(chevalley_basis *basis, int *line_of, const bracket_pattern *pattern,
                    const recognition *job, context *ctx);

/* Over a finite field: independent rows that span a split toral subalgebra, which random steps
   could not enlarge. Sets *is_cartan to whether it is its own centralizer. Fails if the search
   shows the algebra to be of no Chevalley type. */
bool init_random_torus(dense_matrix *torus, bool *is_cartan, const lie_algebra *algebra,
                       random_stream *stream, context *ctx);

/* Over Q: independent rows that span an abelian centralizer of a split torus. False, with nothing
   to clear, if the search gives up, as it may on a split algebra too. */
bool init_rational_torus(dense_matrix *torus, const lie_algebra *algebra, random_stream *stream,
                         context *ctx);
