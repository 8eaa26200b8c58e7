/* What verbs do with the things that areas give them, other than a value to report. */
#pragma once

#include "gen/compiler/emit/program.h"
#include "gen/verbs/verb.h"

/* Opens the verb's line service, and answers the request's arguments or else the input's lines. */
bool answer_lines(const request *req, context *ctx);

/* Writes the program to the file that --emit names, whole or not at all, and clears it. */
bool save_program(const request *req, standalone_program *program, context *ctx);

/* Writes NAME.h and NAME.c for --emit-library NAME, and clears both. */
bool save_library(const request *req, standalone_program *header, standalone_program *code,
                  context *ctx);
