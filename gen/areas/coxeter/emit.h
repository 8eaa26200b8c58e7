/* The preludes of the Coxeter templates. */
#pragma once

#include "gen/areas/coxeter/series.h"
#include "gen/areas/coxeter/table.h"
#include "gen/areas/coxeter/weights.h"
#include "gen/verbs/verb.h"

/* The Coxeter matrix, its components, and the minimal root table if it is baked. */
void emit_group(source *code, const lazy_table *table);
void emit_weights(source *code, const weight_plan *plan);

/* The table from which a kernel's primitives apply the reflections. */
void emit_neighbours(source *code, const weight_plan *plan);

void emit_series(source *code, const fmpz_poly_q_t series);

/* With `unbounded` the kernel uses GMP, and otherwise machine words with a check. */
void emit_real_roots(source *code, const cartan_matrix *matrix, bool unbounded);

word_notation notation_of(output_format format);

/* The request's format and normal form, as the constants of a program that stands alone. */
void emit_notation(source *code, const request *req);

/* Saves to `path` under the title "<subject> in the Coxeter group ...". */
bool save_group_program(const source *code, const request *req, const lazy_table *table,
                        const char *path, const char *subject, const char *libraries, context *ctx);
