/* Checks of a loaded field against FLINT, on seeded matrices. */
#pragma once

#include "gen/algebra/field/echelon.h"

/* Fails the test if the field does not load. */
void load_test_field(loaded_field *field, uint64_t p, int degree, backend compiler,
                     vector_path vectors);

/* A random matrix of at most this rank, with a few zero columns. */
void init_low_rank(field_matrix *matrix, size_t rows, size_t columns, size_t rank,
                   random_stream *stream, const loaded_field *field);

/* Products, echelon forms, kernels, spinning and polynomials, in sizes up to about `size`. */
void check_against_flint(const loaded_field *field, size_t size);
