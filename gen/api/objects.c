/* Handles that keep a verb's line service open. */
#include "gen/api/calls.h"

struct weylc_object {
  weylc_context *owner;
  line_service service;
  output_format format;
  buffer answer;
};

static bool open_service(weylc_object *handle, const request *req, context *ctx) {
  if (!req->verb->open) return fail(ctx, STATUS_INPUT, "this verb answers no lines; use weylc_run");
  if (req->emit || req->emit_library)
    return fail(ctx, STATUS_INPUT, "a handle saves no program; use weylc_write");
  handle->format = req->out->format;
  return req->verb->open(&handle->service, req, ctx);
}

weylc_status weylc_open(weylc_context *ctx, const char *verb_name, const char *object,
                        const weylc_option *options, weylc_object **handle) {
  context *inner = &ctx->inner;
  weylc_object *opened = allocate_zeroed(1, sizeof *opened);
  opened->owner = ctx;
  report out = {.format = FORMAT_JSON, .sink = sink_into_buffer(&opened->answer)};
  request req;
  bool ok =
      call_request(&req, &out, verb_name, (const char *[]){object, NULL}, options, false, inner) &&
      open_service(opened, &req, inner);
  request_clear(&req);
  weylc_status status = call_finish(ctx, ok);
  if (status != WEYLC_OK) weylc_close(opened);
  *handle = status == WEYLC_OK ? opened : NULL;
  return status;
}

weylc_status weylc_quantum_group_open(weylc_context *ctx, const char *type,
                                      const weylc_option *options, weylc_object **handle) {
  return weylc_open(ctx, "quantum multiply", type, options, handle);
}

weylc_status weylc_nichols_algebra_open(weylc_context *ctx, const char *braiding,
                                        const weylc_option *options, weylc_object **handle) {
  return weylc_open(ctx, "nichols multiply", braiding, options, handle);
}

weylc_status weylc_cherednik_algebra_open(weylc_context *ctx, const char *group,
                                          const weylc_option *options, weylc_object **handle) {
  return weylc_open(ctx, "cherednik multiply", group, options, handle);
}

static bool answer(weylc_object *handle, const char *line) {
  context *ctx = &handle->owner->inner;
  handle->answer.length = 0;
  return context_goes_on(ctx) &&
         line_service_answer(&handle->service, &handle->answer, line, (place){"<line>", 1, 1}, ctx);
}

weylc_status weylc_answer(weylc_object *handle, const char *line, weylc_value **result) {
  context *ctx = &handle->owner->inner;
  value *values = NULL;
  bool ok = (handle->format == FORMAT_JSON ||
             fail(ctx, STATUS_INPUT, "this handle answers in text; use weylc_answer_text")) &&
            answer(handle, line) && call_read_values(&values, &handle->answer, ctx);
  weylc_status status = call_finish(handle->owner, ok);
  if (status != WEYLC_OK) value_free(values);
  *result = status == WEYLC_OK ? public_value(call_only_value(values)) : NULL;
  return status;
}

weylc_status weylc_answer_text(weylc_object *handle, const char *line, const char **text) {
  weylc_status status = call_finish(handle->owner, answer(handle, line));
  buffer *written = &handle->answer;
  if (written->length > 0 && written->data[written->length - 1] == '\n') written->length--;
  *text = status == WEYLC_OK ? buffer_string(written) : NULL;
  return status;
}

void weylc_close(weylc_object *handle) {
  if (!handle) return;
  line_service_clear(&handle->service);
  buffer_clear(&handle->answer);
  free(handle);
}
