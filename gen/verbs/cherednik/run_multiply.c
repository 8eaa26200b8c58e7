/* The verbs that answer lines: multiply and poisson. */
#include "gen/areas/cherednik/algebra/multiply.h"
#include "gen/verbs/cherednik/cherednik_verbs.h"
#include "gen/verbs/deliver.h"
#include "templates/cherednik/algebra/line.h"

static multiply_options options_of(const request *req, bool is_poisson) {
  bool is_restricted = !is_poisson && request_flag(req, "restricted");
  return (multiply_options){.parameters = parameter_choice_of(req, is_restricted ? "0" : NULL),
                            .is_restricted = is_restricted,
                            .is_poisson = is_poisson,
                            .format = req->out->format};
}

bool open_cherednik_multiply(line_service *service, const request *req, context *ctx) {
  multiply_options options = options_of(req, false);
  return cherednik_service_open(service, req->object, &options, ctx);
}

bool open_cherednik_poisson(line_service *service, const request *req, context *ctx) {
  multiply_options options = options_of(req, true);
  return cherednik_service_open(service, req->object, &options, ctx);
}

static bool save_multiplier(const request *req, bool is_poisson, context *ctx) {
  multiply_options options = options_of(req, is_poisson);
  standalone_program program;
  return cherednik_program(&program, req->object, &options, ctx) &&
         save_program(req, &program, ctx);
}

bool run_cherednik_multiply(const request *req, context *ctx) {
  return req->emit ? save_multiplier(req, false, ctx) : answer_lines(req, ctx);
}

bool run_cherednik_poisson(const request *req, context *ctx) {
  if (req->emit) return save_multiplier(req, true, ctx);
  buffer pair = {0};
  const char *line = join_pair(&pair, req->arguments, req->argument_count);
  request joined = *req;
  if (line) {
    joined.arguments = &line;
    joined.argument_count = 1;
  }
  bool ok = answer_lines(&joined, ctx);
  buffer_clear(&pair);
  return ok;
}
