/* Running any verb. */
#include "gen/api/calls.h"
#include "gen/verbs/suggest.h"

static bool find_verb(request *req, const char *verb_name, context *ctx) {
  size_t length = strcspn(verb_name, " ");
  char *area_name = duplicate_string(verb_name);
  area_name[length] = '\0';
  const char *words[] = {area_name, verb_name[length] ? verb_name + length + 1 : NULL};
  req->verb = verb_find(words[0], words[1]);
  request_note_words(req, words, words[1] ? 2 : 1);
  free(area_name);
  return req->verb ||
         fail(ctx, STATUS_INPUT, "there is no verb '%s'; a verb is written like 'coxeter growth'",
              verb_name);
}

static bool fail_unknown_option(const request *req, const char *name, context *ctx) {
  suggestion guess = {.typed = name};
  const option *o;
  for (size_t i = 0; (o = verb_option_at(req->verb, i)); i++) suggestion_offer(&guess, o->name);
  if (guess.best)
    return fail(ctx, STATUS_INPUT, "this verb has no option '%s'; did you mean '%s'?", name,
                guess.best);
  return fail(ctx, STATUS_INPUT, "this verb has no option '%s'", name);
}

static bool add_option(request *req, const weylc_option *given, bool wants_values, context *ctx) {
  const option *o = verb_option_find(req->verb, given->name, strlen(given->name));
  if (!o) return fail_unknown_option(req, given->name, ctx);
  if (wants_values && choice_position("format|emit|emit-library|shard", o->name) >= 0)
    return fail(ctx, STATUS_INPUT, "the option '%s' gives text, so it needs weylc_write", o->name);
  buffer flag = {0};
  buffer_printf(&flag, "--%s", o->name);
  request_note_words(req, (const char *[]){flag.data, given->value}, given->value ? 2 : 1);
  buffer_clear(&flag);
  return request_add_option(req, o, given->value, ctx);
}

bool call_request(request *req, report *out, const char *verb_name, const char *const *operands,
                  const weylc_option *options, bool wants_values, context *ctx) {
  size_t operand_count = 0, option_count = 0;
  while (operands && operands[operand_count]) operand_count++;
  while (options && options[option_count].name) option_count++;
  request_init(req, out, operand_count + option_count);
  if (!context_goes_on(ctx) || !find_verb(req, verb_name, ctx)) return false;
  request_note_words(req, operands, operand_count);
  for (size_t i = 0; i < operand_count; i++) request_add_operand(req, operands[i]);
  for (size_t i = 0; i < option_count; i++)
    if (!add_option(req, &options[i], wants_values, ctx)) return false;
  return request_complete(req, request_option(req, "shard"), ctx);
}

weylc_status weylc_run(weylc_context *ctx, const char *verb_name, const char *const *operands,
                       const weylc_option *options, weylc_value **result) {
  context *inner = &ctx->inner;
  buffer text = {0};
  report out = {.format = FORMAT_JSON, .sink = sink_into_buffer(&text)};
  request req;
  value *values = NULL;
  bool ok = call_request(&req, &out, verb_name, operands, options, true, inner) &&
            request_run(&req, inner) && call_read_values(&values, &text, inner);
  request_clear(&req);
  buffer_clear(&text);
  if (ok && !out.has_lines && values->count == 1) values = call_only_value(values);
  weylc_status status = call_finish(ctx, ok);
  if (status != WEYLC_OK) value_free(values);
  *result = status == WEYLC_OK ? public_value(values) : NULL;
  return status;
}

typedef struct {
  weylc_context *owner;
  weylc_write_function write;
  void *data;
} users_writer;

static bool write_for_user(void *closure, const char *bytes, size_t count, context *ctx) {
  const users_writer *writer = closure;
  if (!writer->write(writer->data, bytes, count)) weylc_cancel(writer->owner);
  return context_goes_on(ctx);
}

weylc_status weylc_write(weylc_context *ctx, const char *verb_name, const char *const *operands,
                         const weylc_option *options, weylc_write_function write, void *data) {
  context *inner = &ctx->inner;
  users_writer writer = {ctx, write, data};
  report out = {.sink = {.write = write_for_user, .closure = &writer}};
  request req;
  bool ok = call_request(&req, &out, verb_name, operands, options, false, inner) &&
            request_run(&req, inner);
  request_clear(&req);
  return call_finish(ctx, ok);
}
