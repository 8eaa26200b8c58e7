/* The prelude of the kernels and programs for one Cherednik algebra. */
#pragma once

#include "gen/areas/cherednik/algebra/numbers.h"
#include "gen/areas/cherednik/algebra/plan.h"

/* The greatest degree whose exponents take no more words of a key than those up to `degree`.
   Group parts go up to `group_parts` - 1. */
size_t widest_degree(const algebra_plan *plan, size_t degree, size_t group_parts);

/* Starts the source with the numbers, the keys, the group and the tables that kernels read. */
void emit_algebra(source *code, const algebra_plan *plan, const number_ring *ring,
                  size_t most_degree, size_t group_parts);

/* Writes the tables of algebra_plan_add_definition. */
void emit_definition(source *code, const algebra_plan *plan, const number_ring *ring);

/* Writes NAME and NAME_LENGTH. */
void emit_entries(source *code, const char *name, const entry_table *table,
                  const number_ring *ring);

/* Writes an array from a list of strings, and frees the list. */
void emit_strings(source *code, const char *name, value *strings);

/* Saves a program whose title is the subject, followed by a description of the algebra. */
bool save_algebra_program(const source *code, const request *req, const algebra_plan *plan,
                          const char *subject, const char *use, context *ctx);
