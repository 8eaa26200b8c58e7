#include "gen/areas/lie/bracket/bracket.h"
#include "gen/verbs/deliver.h"
#include "gen/verbs/lie/lie_verbs.h"

static bracket_options options_of(const request *req, const field_choice *field) {
  return (bracket_options){req->object, field, request_option(req, "isogeny"), req->out->format};
}

bool open_lie_bracket(line_service *service, const request *req, context *ctx) {
  field_choice field = {0};
  bracket_options options = options_of(req, &field);
  bool ok = request_field(&field, req, ctx) && lie_bracket_open(service, &options, ctx);
  field_choice_clear(&field);
  return ok;
}

bool run_lie_bracket(const request *req, context *ctx) {
  if (!req->emit) return answer_lines(req, ctx);
  field_choice field = {0};
  standalone_program program;
  bracket_options options = options_of(req, &field);
  bool ok = request_field(&field, req, ctx) && lie_bracket_program(&program, &options, ctx) &&
            save_program(req, &program, ctx);
  field_choice_clear(&field);
  return ok;
}
