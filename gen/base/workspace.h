/* Where a context runs the compiler: a private temporary directory, which one compilation holds at
   a time. */
#pragma once

#include "gen/base/context.h"

/* One compilation's claim on the workspace. Start it zeroed. */
typedef struct {
  bool is_cancelled;
} workspace_claim;

typedef enum {
  WORKSPACE_SOURCE,
  WORKSPACE_LIBRARY,
  WORKSPACE_MESSAGES,
  WORKSPACE_FILES
} workspace_file;

workspace *workspace_new(void);
void workspace_free(workspace *space);

/* Waits until no other thread holds the workspace. Call workspace_leave only after success. */
bool workspace_enter(workspace *space, const workspace_claim *claim, context *ctx);
void workspace_leave(workspace *space);

const char *workspace_path(const workspace *space, workspace_file file);

/* Runs a program to its end, with its output in WORKSPACE_MESSAGES. Fails if it cannot be started,
   and otherwise sets *succeeded. */
bool workspace_run(bool *succeeded, workspace *space, const char *path, char *const words[],
                   context *ctx);

/* From any thread: makes the claim's waiting or running, now or later, end at once. */
void workspace_cancel(workspace *space, workspace_claim *claim);
bool workspace_is_cancelled(workspace *space, const workspace_claim *claim);

/* Stops the program and removes the directory. It is safe in the handler of a signal that is about
   to end the process. */
void workspace_abandon(workspace *space);
