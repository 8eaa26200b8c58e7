#include "gen/cli/arguments.h"

#include "gen/cli/commands.h"
#include "gen/verbs/suggest.h"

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
  for (size_t i = 0; (v = command_at(i)); i++) {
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
    request_add_operand(req, word);
    return true;
  }
  if (!req->object && strcmp(word, "help") == 0) {
    req->given[req->given_count++] = (given_option){"help", ""};
    return true;
  }
  req->verb = req->object ? command_find(req->object, word) : command_find(word, NULL);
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
  if (o->argument && !text && *at + 1 < count && strncmp(words[*at + 1], "--", 2) != 0)
    text = words[++*at];
  return request_add_option(req, o, text, ctx);
}

static bool check_verb(const request *req, context *ctx) {
  if (req->verb) return true;
  if (!req->object)
    return fail(ctx, STATUS_INPUT, "usage: weylc AREA VERB OBJECT; see 'weylc --help'");
  return fail(ctx, STATUS_INPUT, "a verb must follow '%s'; see 'weylc %s --help'", req->object,
              req->object);
}

bool request_parse(request *req, report *out, char *const *words, size_t count, context *ctx) {
  request_init(req, out, count);
  request_note_words(req, (const char *const *)words, count);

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
  return request_flag(req, "help") || (check_verb(req, ctx) && request_apply_options(req, ctx));
}
