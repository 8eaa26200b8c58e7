/* Pruning drops every branch, function, table, type and macro that a source cannot reach. It is the
   emitter's last step, for kernels and saved programs alike, and leaves the rest of the text as it
   was written.

   It finds a use by its spelling, so a template must not build one of its own names with ##. */
#pragma once

#include "gen/compiler/emit/tokens.h"

typedef struct {
  bool is_for_tcc; /* or else for a compiler and a processor that are not known */
  /* The functions that will be called. With none, that is `main`; and in a source without `main`,
     every function that is not static. */
  const char *const *entries;
  size_t entry_count;
} prune_options;

void prune(token_list *list, const prune_options *options);

/* The three steps of `prune`, in order. */

/* Keeps only the live branch of each #if whose condition is known. */
void prune_conditionals(token_list *list, bool is_for_tcc);

/* Does the same for `if` statements, and for a `?:` that is returned or assigned. */
void prune_branches(token_list *list, bool is_for_tcc);

/* Drops the declarations that the entries do not lead to, with their comments. */
void prune_declarations(token_list *list, const prune_options *options);
