/* The standalone program that holds exact simple modules and rechecks them. */
#pragma once

#include "gen/areas/cherednik/gordon/study.h"

/* One for each wanted character of the study's own space, and zeroed for the others. */
typedef struct {
  quiver_algebra algebra;
  simple_module *modules;
  size_t count;
} proved_modules;

/* Also fills in their classes. Clear the modules after a failure too, and do not move them. */
bool proved_modules_init(proved_modules *proved, graded_class *simples, study *run, context *ctx);
void proved_modules_clear(proved_modules *proved);

/* Saves it as req->emit. It prints the result in the request's format. */
bool emit_checker(const request *req, const study *run, const proved_modules *proved,
                  const value *result, context *ctx);
