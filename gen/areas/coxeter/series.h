/* The growth series of a Coxeter group, as a rational function. */
#pragma once

#include <flint/flint.h>
#include <flint/fmpz_poly_q.h>

#include "gen/areas/coxeter/matrix.h"

extern const limit series_degree_limit, series_work_limit;

/* In lowest terms, and with constant terms 1. */
bool growth_series(fmpz_poly_q_t series, const coxeter_matrix *matrix, context *ctx);
