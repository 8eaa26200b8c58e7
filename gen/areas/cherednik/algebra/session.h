/* An algebra with its loaded kernel, in which lines are evaluated. When a line needs a larger
   field or wider exponents, the kernel is replaced and the line starts again.
   A session borrows the request, owns the rest, and must not be moved. */
#pragma once

#include "gen/areas/cherednik/algebra/emit.h"
#include "gen/areas/cherednik/algebra/running.h"
#include "gen/io/read/string_table.h"

/* An element over the field of fractions of the parameters. It owns both parts. */
typedef struct {
  struct element *numerator; /* NULL until it is set */
  scalar *denominator;       /* a polynomial in the parameters, or NULL for 1 */
} algebra_value;

/* A line `name := expression`. */
typedef struct {
  const char *name;
  const expression *tree;
} definition;

typedef struct {
  const request *req;
  bool is_poisson; /* t stays a parameter of the kernel, which works at t = 0 */
  reflection_group group;
  group_elements elements;
  hilbert_ideals ideals;

  /* What the next kernel is made for. */
  parameter_choice choice;
  size_t least_degree;

  bool is_loaded;
  algebra_plan plan;
  number_ring ring;
  size_t most_degree;
  running_kernel kernel;
  struct algebra *h;
  string_table names;    /* the definitions, and the parameters and roots that have been met */
  algebra_value *values; /* of each */
  size_t value_capacity;

  definition *definitions;
  size_t definition_count, definition_capacity;
  size_t evaluated; /* the definitions that have a value in this kernel */
  arena trees;      /* theirs */
} session;

/* Reads the group and the options. No kernel is loaded yet. */
bool session_init(session *s, const request *req, bool is_poisson, context *ctx);
void session_clear(session *s);

/* Makes the plan and the ring, with the whole field unless `may_shrink`. */
bool session_plan(session *s, bool may_shrink, context *ctx);
void session_clear_plan(session *s);

/* Work that may be started more than once. It fails as soon as the budget has stopped it. */
typedef bool (*session_task)(session *s, void *closure, context *ctx);

/* Runs the task in a kernel whose field has the numbers of the trees. */
bool session_run(session *s, const expression *const *trees, size_t count, session_task task,
                 void *closure, context *ctx);

/* `x` starts as {0}, and is to be cleared after a failure too. */
bool session_evaluate(algebra_value *x, session *s, const expression *tree, context *ctx);
void algebra_value_clear(algebra_value *x, const session *s);

/* Gives the name this value, which the session takes over, in the present kernel. */
void session_define(session *s, const char *name, algebra_value x);

/* Multiplies the denominator of x by that of y. */
void algebra_value_join_denominators(algebra_value *x, const algebra_value *y, const session *s);

/* Whether the algebra gives this name a meaning. */
bool session_reserves(const session *s, const expression *name);

/* Calls the visitor on each term x^a y^b g, in the order of printing. */
bool session_visit(session *s, const algebra_value *x, term_visitor visitor, void *closure,
                   context *ctx);
