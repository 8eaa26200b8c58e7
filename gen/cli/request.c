#include "gen/cli/request.h"

#include <errno.h>
#include <inttypes.h>

#include "gen/cli/suggest.h"

static void quote_for_shell(buffer *out, const char *word) {
  static const char PLAIN[] =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=.,/:~%";
  if (*word && *word != '~' && !word[strspn(word, PLAIN)]) {
    buffer_puts(out, word);
    return;
  }
  buffer_putc(out, '\'');
  for (const char *c = word; *c; c++) {
    if (*c == '\'') buffer_puts(out, "'\\'");
    buffer_putc(out, *c == '\n' ? ' ' : *c);
  }
  buffer_putc(out, '\'');
}

static bool fail_unknown(context *ctx, const char *kind, const char *prefix,
                         const suggestion *guess, const char *help_topic) {
  if (guess->best)
    return fail(ctx, STATUS_INPUT, "there is no %s '%s%s'; did you mean '%s%s'?", kind, prefix,
                guess->typed, prefix, guess->best);
  return fail(ctx, STATUS_INPUT, "there is no %s '%s%s'; see 'weylc %s%s--help'", kind, prefix,
              guess->typed, help_topic, *help_topic ? " " : "");
}

static bool fail_unknown_verb(context *ctx, const char *area_name, const char *word) {
  suggestion guess = {.typed = word};
  const verb *v;
  for (size_t i = 0; (v = verb_at(i)); i++) {
    if (!area_name && v->name && strcmp(v->name, word) == 0)
      return fail(ctx, STATUS_INPUT, "the area comes before the verb, as in 'weylc %s %s'", v->area,
                  v->name);
    if (!area_name || strcmp(v->area, area_name) == 0)
      suggestion_offer(&guess, area_name ? v->name : v->area);
  }
  return fail_unknown(ctx, area_name ? "verb" : "area", "", &guess, area_name ? area_name : "");
}

static bool fail_unknown_option(context *ctx, const verb *v, const char *name) {
  suggestion guess = {.typed = name};
  const option *o;
  for (size_t i = 0; (o = option_at(v, i)); i++) suggestion_offer(&guess, o->name);
  buffer topic = {0};
  if (v) print_verb_name(&topic, v);
  fail_unknown(ctx, v ? "option of this verb named" : "option", "--", &guess,
               buffer_string(&topic));
  buffer_clear(&topic);
  return false;
}

/* Until the verb is known, `object` holds the area. */
static bool take_operand(request *req, const char *word, context *ctx) {
  if (req->verb) {
    *(req->object ? &req->arguments[req->argument_count++] : &req->object) = word;
    return true;
  }
  if (!req->object && strcmp(word, "help") == 0) {
    req->given[req->given_count++] = (given_option){"help", ""};
    return true;
  }
  req->verb = req->object ? verb_find(req->object, word) : verb_find(word, NULL);
  if (!req->verb && (req->object || !area_find(word)))
    return fail_unknown_verb(ctx, req->object, word);
  req->object = req->verb ? NULL : word;
  return true;
}

/* Advances *at past the option's value, if that is a word of its own. */
static bool take_option(request *req, char *const *words, size_t count, size_t *at, context *ctx) {
  const char *name = strcmp(words[*at], "-h") == 0 ? "help" : words[*at] + 2;
  size_t length = strcspn(name, "=");
  const option *o = option_find(req->verb, name, length);
  if (!o) return fail_unknown_option(ctx, req->verb, name);
  const char *text = name[length] ? name + length + 1 : NULL;
  if (!o->argument && text) return fail(ctx, STATUS_INPUT, "--%s takes no value", o->name);
  if (o->argument && !text && *at + 1 < count && strncmp(words[*at + 1], "--", 2) != 0)
    text = words[++*at];
  if (o->argument && !text)
    return fail(ctx, STATUS_INPUT, "--%s needs a value: --%s %s", o->name, o->name, o->argument);
  if (o->argument && strchr(o->argument, '|') && choice_position(o->argument, text) < 0)
    return fail(ctx, STATUS_INPUT, "--%s is one of %s, and not '%s'", o->name, o->argument, text);
  const char *earlier = request_option(req, o->name);
  if (earlier && text && strcmp(earlier, text) != 0 && strcmp(o->name, "limit") != 0)
    return fail(ctx, STATUS_INPUT, "--%s is given twice, as '%s' and as '%s'", o->name, earlier,
                text);
  req->given[req->given_count++] = (given_option){o->name, text ? text : ""};
  return true;
}

static bool check_operands(const request *req, context *ctx) {
  const verb *v = req->verb;
  if (!v && req->object)
    return fail(ctx, STATUS_INPUT, "a verb must follow '%s'; see 'weylc %s --help'", req->object,
                req->object);
  if (!v) return fail(ctx, STATUS_INPUT, "usage: weylc AREA VERB OBJECT; see 'weylc --help'");
  if (!req->object && !(v->traits & VERB_NO_OBJECT))
    return fail(ctx, STATUS_INPUT, "this needs %s, as in: %s", v->operands, v->example);
  const char *extra = !*v->operands ? req->object : req->argument_count ? req->arguments[0] : NULL;
  if (extra && !(v->traits & (VERB_LINES | VERB_MORE_OBJECTS)))
    return fail(ctx, STATUS_INPUT, "'%s' is one argument too many; quote an object that has spaces",
                extra);
  return true;
}

bool request_parse(request *req, report *out, char *const *words, size_t count, context *ctx) {
  buffer command = {0};
  buffer_puts(&command, "weylc");
  for (size_t i = 0; i < count; i++) {
    buffer_putc(&command, ' ');
    quote_for_shell(&command, words[i]);
  }
  *req = (request){.out = out, .command = command.data};
  req->arguments = allocate(count, sizeof *req->arguments);
  req->given = allocate(count, sizeof *req->given);

  /* A word with one dash is an operand, since an expression may begin with a minus sign. */
  bool options_ended = false;
  for (size_t i = 0; i < count; i++) {
    bool is_option =
        !options_ended && (strncmp(words[i], "--", 2) == 0 || strcmp(words[i], "-h") == 0);
    if (is_option && strcmp(words[i], "--") == 0)
      options_ended = true;
    else if (!(is_option ? take_option(req, words, count, &i, ctx)
                         : take_operand(req, words[i], ctx)))
      return false;
  }
  return request_flag(req, "help") || (check_operands(req, ctx) && request_apply_options(req, ctx));
}

void request_clear(request *req) {
  free(req->arguments);
  free(req->given);
  free(req->command);
}

const char *request_option(const request *req, const char *name) {
  for (size_t i = 0; i < req->given_count; i++)
    if (strcmp(req->given[i].name, name) == 0) return req->given[i].value;
  return NULL;
}

bool request_flag(const request *req, const char *name) {
  return request_option(req, name) != NULL;
}

int request_choice(const request *req, const char *name) {
  const char *text = request_option(req, name);
  return text ? choice_position(option_find(req->verb, name, strlen(name))->argument, text) : 0;
}

bool request_integer(int64_t *number, const request *req, const char *name, int64_t least,
                     int64_t most, context *ctx) {
  const char *text = request_option(req, name);
  if (!text) return true;
  char *end;
  errno = 0;
  int64_t read = strtoll(text, &end, 10);
  if (end == text || *end || errno || read < least || read > most)
    return fail(ctx, STATUS_INPUT,
                "--%s is an integer from %" PRId64 " to %" PRId64 ", and not '%s'", name, least,
                most, text);
  *number = read;
  return true;
}

bool request_require(const request *req, const char *name, context *ctx) {
  return request_flag(req, name) ||
         fail(ctx, STATUS_INPUT, "this needs --%s, as in: %s", name, req->verb->example);
}
