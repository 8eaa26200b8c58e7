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
  const coxeter_matrix *matrix; /* borrowed */
  minroot_table table;
  bool is_baked, was_tried;
  pthread_mutex_t lock;
} lazy_table;

void lazy_table_init(lazy_table *lazy, const coxeter_matrix *matrix, bool for_emitted_program);
void lazy_table_clear(lazy_table *lazy);
table_source lazy_table_source(lazy_table *lazy);

/* Builds it now. */
bool lazy_table_require(lazy_table *lazy, context *ctx);
