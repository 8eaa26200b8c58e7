/* The preludes of the kernel and the program that multiply. */
#pragma once

#include "gen/areas/quantum/setup.h"

/* Defines `static const root_order NAME`, after FORM. */
void emit_root_order(source *code, const root_order *order, const char *name);
void emit_form(source *code, const root_system *system);

/* Derives the whole table, and defines TABLE and BAKED_TABLE. */
bool emit_quantum_table(source *code, const root_order *order, context *ctx);
