/* What the kernels for Cherednik algebras share with weylc. Nothing here depends on the algebra. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "runtime/progress_hook.h"

struct algebra;
struct element;
typedef struct kernel_operations kernel_operations;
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
} stop_cause;

/* Once `stop` is set, all results are meaningless, and so are the rows that the algebra remembers.
 */
typedef struct {
  uint64_t most_terms, most_bytes;
  uint64_t work, reported; /* products of two terms: so far, and at the last report of progress */
  stop_cause stop;
  progress_hook progress; /* is called every few milliseconds, even within one product */
  double work_weight;     /* what a product of two terms adds to the progress */
} work_budget;

/* Gets each term x^a y^b g in turn. `exponents` has a and then b. A visit ends, and returns false,
   when its visitor returns false or the budget stops it. */
typedef bool (*term_visitor)(void *closure, const uint32_t *exponents, uint32_t group,
                             const char *coefficient);

/* Gets the entries of a matrix column by column, counting from 0. */
typedef bool (*entry_visitor)(void *closure, size_t row, size_t column, const char *coefficient);

/* A kernel has the operations on elements, or else those on modules. */
struct kernel_operations {
  struct algebra *(*algebra_new)(work_budget *budget);
  void (*algebra_free)(struct algebra *h);
  void (*forget_rows)(struct algebra *h);

  /* These leave their operands' values as they are, and return an element to `release`. */
  struct element *(*from_entries)(struct algebra *h, const table_entry *entries, size_t count);
  struct element *(*monomial)(struct algebra *h, int variable,
                              uint32_t g); /* a negative variable is 1 */
  struct element *(*fraction)(struct algebra *h, int64_t above, int64_t below); /* below 2^60 */
  struct element *(*euler)(struct algebra *h);
  /* a + sign b, where a may be NULL for 0. */
  struct element *(*combine)(struct algebra *h, const struct element *a, const struct element *b,
                             int sign);
  struct element *(*multiply)(struct algebra *h, const struct element *a, const struct element *b);
  struct element *(*power)(struct algebra *h, const struct element *a, uint64_t n);
  struct element *(*commutator)(struct algebra *h, const struct element *a,
                                const struct element *b);

  bool (*has_variables)(const struct element *a); /* x, y or parameters */

  /* With t a free parameter: work at t = 0, which `poisson` leaves for a moment. */
  void (*set_t_to_zero)(struct algebra *h);
  /* The first of x1, ..., y1, ..., g1, ... that does not commute with a, or else -1. */
  int (*find_noncommuting)(struct algebra *h, const struct element *a);
  struct element *(*poisson)(struct algebra *h, const struct element *a, const struct element *b);

  bool (*visit)(struct algebra *h, const struct element *a, term_visitor visitor, void *closure);
  void (*release)(struct element *a);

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
};
