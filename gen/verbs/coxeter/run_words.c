/* reduce, multiply, inverse, length, descents and bruhat, which share one kernel. */
#include "gen/areas/coxeter/library.h"
#include "gen/verbs/coxeter/coxeter_verbs.h"
#include "gen/verbs/stream.h"
#include "runtime/vector/word_primitives.h"
#include "templates/coxeter/factors.h"

const limit word_length_limit = {"word-length", 1 << 28, (uint64_t)1 << 48, "letters in a word"};

typedef struct {
  const char *verb;
  bool takes_factors;
  const char *subject;
} word_verb;

static const word_verb *word_verb_of(const request *req) {
  static const word_verb VERBS[] = {
      {"reduce", false, "Normal forms"}, {"multiply", true, "Products"},
      {"inverse", false, "Inverses"},    {"length", false, "Lengths"},
      {"descents", false, "Descents"},   {"bruhat", true, "Bruhat order"},
  };
  const word_verb *found = VERBS;
  while (strcmp(found->verb, req->verb->name) != 0) found++;
  return found;
}

static void emit_question(source *code, const word_verb *asked) {
  source_define(code, "ASKS_INVERSE", strcmp(asked->verb, "inverse") == 0);
  source_define(code, "ASKS_LENGTH", strcmp(asked->verb, "length") == 0);
  source_define(code, "ASKS_DESCENTS", strcmp(asked->verb, "descents") == 0);
  source_define(code, "ASKS_BRUHAT", strcmp(asked->verb, "bruhat") == 0);
  source_define(code, "TAKES_FACTORS", asked->takes_factors);
}

static bool save_program_TO_REPLACE(source *code, const request *req, const lazy_table *table,
                                    context *ctx) {
  const word_verb *asked = word_verb_of(req);
  emit_notation(code, req);
  if (req->emit_library) return save_word_library(code, req, table, ctx);
  emit_question(code, asked);
  source_define(code, "LONGEST_WORD", (int64_t)limit_value(ctx, &word_length_limit));
  source_include(code, "templates/coxeter/words_main.c");
  return save_group_program(code, req, table, req->emit, asked->subject, NULL, ctx);
}

static bool answer_lines_TO_REPLACE(source *code, const request *req, lazy_table *table,
                                    const weight_plan *weights, context *ctx) {
  const word_verb *asked = word_verb_of(req);
  word_settings settings = {notation_of(req->out->format), request_choice(req, "form"),
                            limit_value(ctx, &word_length_limit), lazy_table_source(table)};
  SOURCE_USE_PRIMITIVES(code, word_primitives);
  if (weights->byte_lanes == 16) code->optimization = "-O2"; /* the primitives have its loops */
  emit_neighbours(code, weights);
  emit_question(code, asked);
  source_include(code, "templates/coxeter/words.c");
  line_kernel job = {code, "answer_words", &settings};

  request lines = *req;
  buffer product = {0};
  const char *line = NULL;
  if (asked->takes_factors && arguments_are_factors(req->arguments, req->argument_count)) {
    join_factors(&product, req->arguments, req->argument_count);
    line = product.data;
    lines.arguments = &line;
    lines.argument_count = 1;
  }
  bool answered = stream_lines(&lines, &job, ctx);
  buffer_clear(&product);
  return answered;
}

bool run_coxeter_words(const request *req, context *ctx) {
  coxeter_matrix matrix;
  if (!coxeter_matrix_read(&matrix, req->object, ctx)) return false;
  bool stands_alone = req->emit || req->emit_library;
  lazy_table table;
  lazy_table_init(&table, &matrix, stands_alone);
  weight_plan weights;
  weight_plan_init(&weights, &matrix);

  source code;
  source_init(&code, ctx);
  emit_group(&code, &table);
  emit_weights(&code, &weights);
  bool ok = stands_alone ? save_program_TO_REPLACE(&code, req, &table, ctx)
                         : answer_lines_TO_REPLACE(&code, req, &table, &weights, ctx);

  source_clear(&code);
  weight_plan_clear(&weights);
  lazy_table_clear(&table);
  coxeter_matrix_clear(&matrix);
  return ok;
}
