/* A kernel of templates/pbw/interface.h at work: a session for each thread, which keeps all that it
   remembers when cc's code takes over from tcc's. */
#pragma once

#include <stdatomic.h>

#include "gen/verbs/verb.h"
#include "templates/pbw/interface.h"

typedef struct session_pool session_pool;

typedef struct {
  session_pool *pool;
  const session_calls *calls;
  void *session;
  double credited; /* the part of its line that the progress line has counted */
} session_worker;

struct session_pool {
  kernel loaded;
  const session_calls *(*find_calls)(void); /* gives those of the best code so far */
  atomic_bool is_stopped;                   /* no further answer is wanted */
  const void *settings;                     /* borrowed */
  session_worker *workers;
  int worker_count;
};

/* The pool may not be moved. It can be closed after a failure, or if it is all zeros. */
bool session_pool_open(session_pool *pool, const source *code, const void *settings, int threads,
                       context *ctx);
void session_pool_close(session_pool *pool);

/* With its session open, and on the best code that there is by now. */
session_worker *session_pool_worker(session_pool *pool, int number);

/* Appends the answer to a line. It runs on several threads at once. */
typedef bool (*line_reply)(session_worker *worker, buffer *out, const char *line, place where,
                           context *ctx);

/* Prints the answers to the request's lines in order, and stops at the first that fails. */
bool session_pool_answer(session_pool *pool, line_reply reply, const request *req, context *ctx);

notation_kind requested_notation(const request *req);

/* Defines NOTATION for a standalone program. */
void define_notation(source *code, notation_kind shown);
