/* What the kernels for Cherednik algebras share with weylc. Nothing here depends on the algebra. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "runtime/expression/tree.h"
#include "runtime/line_failure.h"
#include "runtime/progress_hook.h"

struct algebra;
struct calculator;
typedef struct verma_module verma_module;

/* One term of the polynomial with this index. A table lists them in ascending order of index. */
typedef struct {
  uint32_t index;
  uint32_t group;        /* an element of the group, unless the table says otherwise */
  const char *exponents; /* of x1, x2, ..., then y1, y2, ..., then the free parameters */
  const char *number;    /* the rational coefficients of 1, theta, theta^2, ... */
} table_entry;

typedef enum {
  STOP_NONE,
  STOP_TERMS,  /* past most_terms */
  STOP_DEGREE, /* an exponent might not fit its bits */
  STOP_SIZE,   /* past most_bytes */
  STOP_CANCELLED,
  STOP_HOST, /* a calculator's host has failed, and knows why */
} stop_cause;

/* Once `stop` is set, all results are meaningless, and so are the rows that the algebra remembers.
 */
typedef struct {
  uint64_t most_terms, most_bytes, most_exponent;
  uint64_t work, reported; /* products of two terms: so far, and when the hook was last asked */
  stop_cause stop;
  progress_hook progress; /* is asked every few milliseconds whether to go on */
  bool counts_work;       /* whether the hook is told of the products of terms, or of 0 */
} work_budget;

/* What a line asks. `name` is set for `name := first`, and `second` for a Poisson bracket. */
typedef struct {
  const expression *name, *first, *second;
} question;

/* What weylc lends to a calculator in its own process. */
typedef struct {
  /* Reads a rational function of the parameters, and gives it in lowest terms: polynomial 0 over
     polynomial 1. The entries last until the next call. NULL after a failure. */
  const table_entry *(*read_scalar)(void *closure, size_t *count, const char *text);
  void *closure;
  expression_excerpt (*quote)(const expression *node);
} calculator_host;

/* A term x^a y^b g. The exponents are a and then b, and the letters of g's word count from 0. */
typedef struct {
  size_t rank, length;
  const uint32_t *exponents, *word;
  const char *coefficient;
} written_term;

/* A visit ends, and fails, when its visitor returns false or the budget stops it. */
typedef bool (*term_visitor)(void *closure, const written_term *t);

/* Gets the entries of a matrix column by column, counting from 0. */
typedef bool (*entry_visitor)(void *closure, size_t row, size_t column, const char *coefficient);

/* A kernel has the operations of a calculator, or else those on modules. */
typedef struct {
  struct algebra *(*algebra_new)(work_budget *budget);
  void (*algebra_free)(struct algebra *h);

  /* A calculator borrows the algebra and the host. For Poisson brackets, t is the first parameter,
     and the calculator works at t = 0. */
  struct calculator *(*calculator_new)(struct algebra *h, const calculator_host *host,
                                       bool is_poisson);
  void (*calculator_free)(struct calculator *c);

  /* Shows the terms of the answer to the visitor, unless that is NULL. After a failure the
     calculator is as it was, and serves again once the budget is renewed. */
  bool (*answer)(struct calculator *c, const question *q, term_visitor visitor, void *closure,
                 line_failure *failure);

  /* Column k of generator i's matrix has the index i * dimension + k, and rows stand in `group`.
     NULL if these matrices are no representation. Building and checking a module each report as
     their progress the sum of the squares of the dimensions of its degrees. */
  verma_module *(*module_new)(struct algebra *h, const table_entry *entries, size_t count,
                              size_t dimension, int threads);
  void (*module_free)(verma_module *m);

  /* NULL if all the relations hold, or else the kind of one that fails. */
  const char *(*check)(const verma_module *m);

  /* The matrices are those of x1, ..., y1, ..., g1, ... */
  bool (*visit_matrix)(const verma_module *m, size_t matrix, entry_visitor visitor, void *closure);
  size_t (*count_entries)(const verma_module *m, size_t matrix);
} kernel_operations;
