/* Vectors and root data in each format. */
#pragma once

#include "gen/areas/lie/notation.h"
#include "gen/io/report/formats.h"

/* These three serve text and LaTeX. A name is for math mode. */
void lie_print_name(buffer *out, basis_names names, size_t index, output_format format);

/* A line "left = row", as a paragraph in LaTeX. */
void lie_print_equation(buffer *out, const char *left, const dense_matrix *matrix, size_t row,
                        basis_names names, output_format format);

/* Appends "type B2 (simply connected) over GF(4)". */
void lie_print_description(buffer *out, const root_datum *datum, const lie_algebra *algebra,
                           output_format format);

/* The rest serve JSON and GAP. */
void lie_write_row(result_writer *w, const dense_matrix *matrix, size_t row);
void lie_write_rows(result_writer *w, const dense_matrix *matrix);
void lie_write_integers(result_writer *w, const int *entries, int rows, int columns);

/* The fields `type`, `isogeny`, `field`, `dimension`, `root_matrix` and `coroot_matrix`. */
void lie_write_datum(result_writer *w, const root_datum *datum, const lie_algebra *algebra);
