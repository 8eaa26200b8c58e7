/* Coxeter's symbols: paths [5,3,4] or {5,3,4}, repeats [3^4], branches [4,3^{1,1}], and cycles
   [(3,3,3,4)] or [3^[4]]. The nodes are numbered in the order in which the symbol reaches them. */
#pragma once

#include "gen/areas/coxeter/matrix.h"

/* Whether the text begins as a symbol does, and as no Coxeter matrix does. */
bool is_coxeter_symbol(const char *text);

bool coxeter_symbol_read(coxeter_matrix *matrix, const char *text, context *ctx);
