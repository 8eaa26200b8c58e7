/* The minimal root table, within the user's limit. The construction is in a template, since
   programs that stand alone need it for tables that are too large to compile. */
#pragma once

#include <pthread.h>

#include "gen/areas/coxeter/matrix.h"
#include "templates/coxeter/interface.h"
#include "templates/coxeter/minimal_roots.h"

extern const limit root_table_limit;

/* The visitor may be NULL. */
bool minroot_table_init(minroot_table *table, const coxeter_matrix *matrix, minroot_visitor visit,
                        void *closure, context *ctx);
void minroot_table_clear(minroot_table *table);

/* A table that is built at once if it is small enough to compile, and otherwise on first use. */
typedef struct {
  coxeter_matrix matrix; /* a copy */
  minroot_table table;   /* with no entries until it is built */
  bool is_baked;
  uint64_t too_few_entries; /* the highest limit that it is known to be past */
  pthread_mutex_t lock;
} lazy_table;

void lazy_table_init(lazy_table *lazy, const coxeter_matrix *matrix, bool for_saved_program,
                     const context *ctx);
void lazy_table_clear(lazy_table *lazy);

/* A lazy table, and the context whose limit and cancelling apply if it has to be built. */
typedef struct {
  lazy_table *lazy;
  const context *ctx;
} table_user;

/* It borrows the user. */
table_source lazy_table_source(table_user *user);

/* Builds it now. */
bool lazy_table_require(lazy_table *lazy, context *ctx);

/* The failure of work that could not have its table, unless that was cancelled. */
bool fail_for_table(context *ctx);
