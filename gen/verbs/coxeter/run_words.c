/* reduce, multiply, inverse, length, descents and bruhat, which share one kernel. */
#include "gen/areas/coxeter/words.h"
#include "gen/verbs/coxeter/coxeter_verbs.h"
#include "gen/verbs/deliver.h"
#include "templates/coxeter/factors.h"

static word_options read_options(const request *req) {
  static const char *const VERBS[] = {
      [ASK_NORMAL_FORM] = "reduce", [ASK_PRODUCT] = "multiply",  [ASK_INVERSE] = "inverse",
      [ASK_LENGTH] = "length",      [ASK_DESCENTS] = "descents", [ASK_BRUHAT] = "bruhat"};
  word_options options = {ASK_NORMAL_FORM, request_choice(req, "form"), req->out->format};
  while (strcmp(VERBS[options.question], req->verb->name) != 0) options.question++;
  return options;
}

bool open_coxeter_words(line_service *service, const request *req, context *ctx) {
  coxeter_matrix matrix;
  if (!coxeter_matrix_read(&matrix, req->object, ctx)) return false;
  bool ok = coxeter_words_open(service, &matrix, read_options(req), ctx);
  coxeter_matrix_clear(&matrix);
  return ok;
}

static bool save_words(const request *req, context *ctx) {
  coxeter_matrix matrix;
  if (!coxeter_matrix_read(&matrix, req->object, ctx)) return false;
  word_options options = read_options(req);
  standalone_program header, program;
  bool ok;
  if (req->emit_library) {
    ok = coxeter_words_library(&header, &program, &matrix, req->emit_library,
                               options.inverse_shortlex, ctx) &&
         save_library(req, &header, &program, ctx);
  } else {
    coxeter_words_program(&program, &matrix, options, ctx);
    ok = save_program(req, &program, ctx);
  }
  coxeter_matrix_clear(&matrix);
  return ok;
}

bool run_coxeter_words(const request *req, context *ctx) {
  if (req->emit || req->emit_library) return save_words(req, ctx);
  if (!question_takes_factors(read_options(req).question) ||
      !arguments_are_factors(req->arguments, req->argument_count))
    return answer_lines(req, ctx);
  buffer line = {0};
  join_factors(&line, req->arguments, req->argument_count);
  request joined = *req;
  joined.arguments = (const char *[]){line.data};
  joined.argument_count = 1;
  bool ok = answer_lines(&joined, ctx);
  buffer_clear(&line);
  return ok;
}
