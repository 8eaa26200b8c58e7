#include "gen/algebra/exact/field_name.h"
#include "gen/algebra/field/small_lines.h"
#include "gen/verbs/deliver.h"
#include "gen/verbs/field/field_verbs.h"

static bool read_size(size_t *size, const char *text, context *ctx) {
  int64_t *numbers;
  size_t count;
  if (!integers_parse(&numbers, &count, text, "SIZE", ctx)) return false;
  bool ok = count == 1 && numbers[0] >= 0;
  *size = ok ? (size_t)numbers[0] : 0;
  free(numbers);
  return ok || fail(ctx, STATUS_INPUT,
                    "SIZE is the number of rows of each matrix, from 1 to %d, not '%.40s'",
                    SMALL_MAX_SIZE, text);
}

static bool read_field(finite_field *field, const request *req, context *ctx) {
  field_name name;
  if (!request_require(req, "field", ctx) ||
      !field_name_parse(&name, request_option(req, "field"), (place){"--field", 0, 0}, ctx))
    return false;
  if (name.characteristic == 0)
    return fail(ctx, STATUS_INPUT, "--field: small matrices need a finite field, not Q");
  return finite_field_init(field, name.characteristic, name.degree, ctx);
}

/* The plan borrows the field, which the caller clears. */
static bool read_plan(small_plan *plan, finite_field *field, const request *req, context *ctx) {
  size_t size;
  if (!read_size(&size, req->object, ctx) || !read_field(field, req, ctx)) return false;
  if (small_plan_init(plan, size, field, ctx)) return true;
  finite_field_clear(field);
  return false;
}

bool open_field_matrices(line_service *service, const request *req, context *ctx) {
  finite_field field;
  small_plan plan;
  if (!read_plan(&plan, &field, req, ctx)) return false;
  small_question asked = (small_question)request_choice(req, "find");
  bool ok = small_lines_open(service, &plan, asked, req->out->format, ctx);
  finite_field_clear(&field);
  return ok;
}

bool run_field_matrices(const request *req, context *ctx) {
  if (!req->emit_library) return answer_lines(req, ctx);
  finite_field field;
  small_plan plan;
  standalone_program header, library;
  if (!read_plan(&plan, &field, req, ctx)) return false;
  bool ok = small_library(&header, &library, &plan, req->emit_library, ctx) &&
            save_library(req, &header, &library, ctx);
  finite_field_clear(&field);
  return ok;
}
