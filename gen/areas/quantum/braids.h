/* Braid words applied to a tensor, or the invariants of their closures. */
#pragma once

#include "gen/areas/quantum/group.h"
#include "gen/compiler/emit/program.h"
#include "gen/io/line_service.h"

typedef struct {
  quantum_options group;
  named_text weight; /* of the module that each strand carries */
  named_text tensor; /* with no text, the answers are invariants */
  int strands;       /* or 0 for as few as each word needs */
  output_format format;
} braid_options;

bool quantum_braids_open(line_service *service, const braid_options *options, context *ctx);
bool quantum_braids_program(standalone_program *program, const braid_options *options,
                            context *ctx);
