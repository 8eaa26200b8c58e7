/* The kernel that multiplies, with the left ideal that it works modulo, if any. */
#pragma once

#include "gen/areas/quantum/setup.h"
#include "gen/io/read/expression.h"

typedef struct {
  const syntax_node *tree;
  place where;
} ideal_generator;

typedef struct {
  session_pool pool;
  algebra_settings settings;
  ideal_summary basis;
} engine;

/* `named` is the order whose root vectors the input names, or NULL for the setup's. With
   generators, it finds their Groebner basis. The engine may not be moved. */
bool engine_open(engine *e, const quantum_setup *setup, const root_order *named,
                 const ideal_generator *generators, size_t generator_count, context *ctx);
void engine_close(engine *e);

/* Prints the normal form of each of the request's lines. Blank lines and comments are skipped. */
bool engine_answer_lines(engine *e, const request *req, context *ctx);

/* Appends an element of the reduced basis. */
bool engine_show_basis_element(engine *e, buffer *out, size_t index, context *ctx);
