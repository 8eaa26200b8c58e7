/* Matrices, lists of matrices and vectors in a document, which owns everything that is returned.

     document doc;
     entry_matrix matrix;
     if (!document_read(&doc, object, err)) return false;
     bool ok = document_square_matrix(&matrix, &doc, "q braiding", err) && ...;
     document_clear(&doc);

   `names` are the variables or JSON fields to look for first, with spaces between. If the document
   has none of them, its only value of the right shape is taken, and two are an error.

   The entries of a list of matrices need the field that the document names, as rings.h describes.
   For a single matrix, only a finite field counts. */
#pragma once

#include "gen/io/read/document.h"

typedef struct {
  size_t rows, columns;       /* both positive */
  const expression **entries; /* row by row; a quoted entry has been parsed */
  place where;
} entry_matrix;

static inline const expression *matrix_entry(const entry_matrix *matrix, size_t i, size_t j) {
  return matrix->entries[i * matrix->columns + j];
}

bool document_matrix(entry_matrix *matrix, document *doc, const char *names, context *ctx);
bool document_square_matrix(entry_matrix *matrix, document *doc, const char *names, context *ctx);

/* At least one square matrix, all of one size: a list of them, or else all that the file has. */
bool document_matrices(entry_matrix **matrices, size_t *count, document *doc, const char *names,
                       context *ctx);

/* A vector, as a matrix of one row. */
bool document_vector(entry_matrix *vector, document *doc, const char *names, context *ctx);

/* The same for a tree of the document that the caller has found. */
bool matrix_from_tree(entry_matrix *matrix, document *doc, const expression *tree, context *ctx);
bool vector_from_tree(entry_matrix *vector, document *doc, const expression *tree, context *ctx);

/* An entry as an integer, with a message that names it. If `infinite` is not NULL, infinity is
   allowed too, and sets the number to 0. */
bool matrix_entry_integer(int64_t *number, bool *infinite, const entry_matrix *matrix, size_t i,
                          size_t j, context *ctx);
