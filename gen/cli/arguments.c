#include "gen/cli/arguments.h"

#include "gen/cli/commands.h"
#include "gen/verbs/suggest.h"
#include "gen/verbs/synonyms.h"

static bool fail_unknown(context *ctx, const char *kind, const char *prefix,
                         const suggestion *guess, const char *help_topic) {
  if (guess->best)
    return fail(ctx, STATUS_INPUT, "there is no %s '%s%s'; did you mean '%s%s'?", kind, prefix,
                guess->typed, prefix, guess->best);
  return fail(ctx, STATUS_INPUT, "there is no %s '%s%s'; see 'weylc %s%s--help'", kind, prefix,
              guess->typed, help_topic, *help_topic ? " " : "");
}

/* The first verb of this name in any area, or NULL. */
static const verb *verb_named(const char *word) {
  const verb *v;
  for (size_t i = 0; (v = command_at(i)); i++)
    if (v->name && strcmp(v->name, word) == 0) break;
  return v;
}

static bool fail_unknown_area(context *ctx, const char *word) {
  const verb *v = verb_named(word);
  if (v)
    return fail(ctx, STATUS_INPUT, "the area comes before the verb, as in 'weylc %s %s'", v->area,
                v->name);
  const char *command = command_for_synonym(NULL, word);
  if (command)
    return fail(ctx, STATUS_INPUT, "there is no area '%s'; try 'weylc %s'", word, command);
  suggestion guess = {.typed = word};
  for (size_t i = 0; (v = command_at(i)); i++) suggestion_offer(&guess, v->area);
  return fail_unknown(ctx, "area", "", &guess, "");
}

/* A word that is like no verb is probably the object, and the verb was left out. */
static bool fail_unknown_verb(context *ctx, const char *area_name, const char *word) {
  const char *command = command_for_synonym(area_name, word);
  if (command)
    return fail(ctx, STATUS_INPUT, "there is no verb '%s %s'; try 'weylc %s'", area_name, word,
                command);
  const verb *v = verb_named(word), *first = NULL;
  if (v)
    return fail(ctx, STATUS_INPUT, "there is no verb '%s %s', but there is 'weylc %s %s'",
                area_name, word, v->area, word);
  suggestion guess = {.typed = word};
  buffer names = {0};
  for (size_t i = 0; (v = command_at(i)); i++) {
    if (strcmp(v->area, area_name) != 0) continue;
    suggestion_offer(&guess, v->name);
    buffer_printf(&names, first ? ", %s" : "%s", v->name);
    if (!first) first = v;
  }
  if (guess.best || !first)
    fail_unknown(ctx, "verb", "", &guess, area_name);
  else
    fail(ctx, STATUS_INPUT,
         "a verb comes before the object, as in 'weylc %s %s %.80s'; the verbs are %s", area_name,
         first->name, word, names.data);
  buffer_clear(&names);
  return false;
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
    return req->object ? fail_unknown_verb(ctx, req->object, word) : fail_unknown_area(ctx, word);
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
