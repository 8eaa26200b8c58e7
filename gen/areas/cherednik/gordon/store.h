/* The graded characters of the finished modules: in memory, and in a checkpoint folder with a file
   for each. The modules are numbered in the order in which a run first asks for them, which is the
   same in every run of a job. The store owns its parts, and must not be moved. */
#pragma once

#include <pthread.h>

#include "gen/areas/cherednik/gordon/graded.h"
#include "runtime/buffer.h"
#include "runtime/key_table.h"

enum { CHECKPOINT_FORMAT = 1 };

/* All zeros is no checkpoint. */
typedef struct {
  const char *folder;
  bool is_automatic; /* then only a long run saves, failing to is harmless, and success tidies up */
} checkpoint_choice;

typedef struct {
  char *identity; /* all that decides the module, as text */
  struct stored_term {
    uint32_t degree, index, multiplicity;
  } * terms; /* those that are not zero, in order; NULL while it is unknown */
  size_t term_count;
  bool is_saved;
} stored_module;

typedef struct {
  size_t character_count, most_degrees;
  key_table keys;
  stored_module *modules;
  size_t capacity;

  buffer folder; /* empty if there is nowhere to save */
  bool is_automatic;
  double start;
  size_t first_unsaved;
  pthread_mutex_t lock;
} module_store;

bool module_store_init(module_store *store, size_t character_count, size_t most_degrees,
                       checkpoint_choice checkpoint, context *ctx);

/* Accepts a zeroed struct. */
void module_store_clear(module_store *store);

/* The number of a module. `job` and `span` are the texts that, with the character, identify it in a
   checkpoint. */
size_t module_store_number(module_store *store, size_t orbit, size_t character, const char *job,
                           const char *span, bool *is_new);

/* Whether the checkpoint has the module, intact. It is then known. */
bool module_store_load(module_store *store, size_t number, const context *ctx);

/* Any thread may put. */
bool module_store_put(module_store *store, size_t number, const graded_class *simple, context *ctx);
void module_store_get(graded_class *simple, const module_store *store, size_t number);

/* A known module of the orbit whose top degree is this character, or KEY_ABSENT. Any thread may
   ask, and may then get that module. */
size_t module_store_find_top(module_store *store, size_t orbit, size_t top);

/* Once the answer has been delivered, removes the files of an automatic checkpoint. */
void module_store_finish(const module_store *store);
