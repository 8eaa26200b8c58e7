/* Where the compiler runs: a private temporary directory, which one compilation holds at a time.
   A signal that ends this process first stops the compiler and removes the directory. */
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

/* Waits until no other thread holds the workspace. Call workspace_leave only after success. */
bool workspace_enter(const workspace_claim *claim, context *ctx);
void workspace_leave(void);

const char *workspace_path(workspace_file file);

/* Runs a program to its end, with its output in WORKSPACE_MESSAGES. Fails if it cannot be started,
   and otherwise sets *succeeded. */
bool workspace_run(bool *succeeded, const char *path, char *const words[], context *ctx);

/* From any thread: makes the claim's waiting or running, now or later, end at once. */
void workspace_cancel(workspace_claim *claim);
bool workspace_is_cancelled(const workspace_claim *claim);
