/* The tables of a small field, for gen/algebra/field/emit.c. */
#pragma once

#include "gen/algebra/exact/finite_field.h"
#include "gen/compiler/emit/source.h"

/* Which tables a program reads depends on its vector path. */
#define FIELD_TABLE "static const __attribute__((unused)) "

void field_emit_logarithms(source *code, const finite_field *field);

/* For a prime below 2^16. */
void field_emit_small_inverses(source *code, const finite_field *field);

/* What the row operations look up. Most fields need nothing. */
void field_emit_row_tables(source *code, const finite_field *field);
