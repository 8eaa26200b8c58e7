/* The road from a plan to a printed answer or a saved program, for braidings and superalgebras. */
#pragma once

#include "gen/areas/nichols/groupoid/plan.h"
#include "gen/verbs/verb.h"
#include "templates/nichols/groupoid/answer.h"

extern const limit groupoid_size_limit, hilbert_degree_limit;

/* The question of the request's verb and options. The kernel's functions are left out. */
bool groupoid_question_read(groupoid_question *asked, const request *req, const groupoid_plan *plan,
                            context *ctx);

bool groupoid_question_answer(const groupoid_question *asked, const request *req,
                              const groupoid_plan *plan, context *ctx);

/* `code` already has the tables with which the verifier checks the first object. */
bool groupoid_question_save(source *code, const groupoid_question *asked, const request *req,
                            const groupoid_plan *plan, context *ctx);

/* A writer with the plan's symbols in the request's format, which it owns. */
typedef struct {
  writer w;
  buffer text, gap_symbols;
  char **symbols;
} plan_writer;

void plan_writer_init(plan_writer *out, const request *req, const groupoid_plan *plan,
                      question_kind kind);
void plan_writer_clear(plan_writer *out);

result_notation notation_of_request(const request *req);
void emit_result_notation(source *code, const request *req);
