/* From a tree as it was written to the value that a document holds. Within gen/io/read only. */
#pragma once

#include "gen/io/read/document.h"
#include "gen/io/read/string_table.h"

typedef struct resolved_entry resolved_entry;

typedef struct {
  document *doc;
  context *ctx;
  uint64_t allowance, spent; /* in nodes; the expansion limit bounds the excess */
  bool is_variable; /* the value will be assigned, so it counts as a use of the variables in it */
  string_table names;
  size_t *latest, latest_capacity; /* for each name, the index of its last assignment */
  resolved_entry *entries;         /* of long lists; or NULL */
} resolver;

void resolver_clear(resolver *r);

/* Substitutes the variables, and expands ranges, constructors and scalar factors of lists.
   Returns NULL after filling in the error. */
const expression *resolve(resolver *r, const expression *tree);

/* Adds a resolved value to the document. The name may be NULL. */
bool resolver_define(resolver *r, const char *name, const expression *tree);

/* Counts nodes against the expansion limit. */
bool resolver_spend(resolver *r, uint64_t count, place where);

/* Each entry of a nested list times a factor, on the right. */
const expression *resolver_scale(resolver *r, const expression *list, const expression *factor);

/* The value of a call such as Matrix(GF(3), 2, 2, [...]), or else the call itself. */
const expression *resolve_constructor(resolver *r, const expression *call);

/* The value of structure![...], structure(...) or structure[...], where the structure is a ring, a
   ring of matrices or a linear group. Otherwise it is the call, which has these two operands. */
const expression *resolve_coercion(resolver *r, const expression *call);

/* The same for R's matrix, rbind and cbind. */
const expression *resolve_r_matrix(resolver *r, const expression *call);

/* A list of rows, from entries that come in this order. */
typedef enum { BY_ROWS, BY_COLUMNS, LOWER_TRIANGLE } entry_order;
const expression *resolver_arrange(resolver *r, const expression *const *entries, size_t rows,
                                   size_t columns, entry_order order);

/* Says that the entries do not fit the call's sizes, and returns NULL. */
const expression *resolver_fail_size(resolver *r, const expression *call);

/* What `name := Indeterminate(ring)` or `K<name> := ring` makes the name: a parameter, a root of
   unity or a generator of a finite field. NULL, with no error, if the tree is none of these. */
const expression *resolve_indeterminate(resolver *r, const expression *name,
                                        const expression *tree);
const expression *resolve_generator(resolver *r, const expression *name, const expression *ring);

/* Whether the tree is a call of one of these functions. np.array counts as array. */
bool expression_calls(const expression *tree, const char *functions);

bool is_polynomial_ring(const expression *tree);
bool is_indeterminate(const expression *tree);

/* Takes note of the ring, and gives the entries its characteristic. */
const expression *over_ring(resolver *r, const expression *entries, const expression *ring);

/* How many lists begin at the start of the tree: 1 for a vector, 2 for a matrix. */
size_t list_depth(const expression *tree);
