/* Elements, vectors and root data in each format. JSON numbers the elements of a finite field, GAP
   writes them with Z(q), and text and LaTeX use residues in a prime field and Z(q) in the others.
 */
#pragma once

#include "gen/areas/lie/algebra.h"
#include "gen/io/report/report.h"

/* A fraction in JSON has its quotes. LaTeX gets what text does, for print_latex_coefficient. */
void lie_print_entry(buffer *out, const ground_matrix *matrix, size_t row, size_t column,
                     output_format format);

/* The names of a basis: X[1,0] and h2 if there are roots, and otherwise a letter and a number. */
typedef struct {
  const lie_roots *roots;
  char letter;
  const size_t *positions; /* the numbers less 1, or NULL to count */
} basis_names;

/* These two serve text, and LaTeX's math mode. */
void lie_print_name(buffer *out, basis_names names, size_t index, output_format format);
void lie_print_combination(buffer *out, const ground_matrix *matrix, size_t row, basis_names names,
                           output_format format);

/* A line "left = row", as a paragraph in LaTeX. */
void lie_print_equation(buffer *out, const char *left, const ground_matrix *matrix, size_t row,
                        basis_names names, output_format format);

/* Appends "type B2 (simply connected) over GF(4)". */
void lie_print_description(buffer *out, const root_datum *datum, const ground_field *field,
                           output_format format);

/* A list of rows, for JSON or GAP. */
value *lie_value_rows(const ground_matrix *matrix, output_format format);

/* A record with `type`, `isogeny`, `field`, `dimension`, `root_matrix` and `coroot_matrix`. */
value *lie_value_datum(const root_datum *datum, const ground_field *field, output_format format);
value *lie_value_roots(const lie_roots *roots);
