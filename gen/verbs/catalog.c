#include "gen/verbs/catalog.h"

#include <strings.h>

#include "gen/verbs/suggest.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

static const area AREAS[] = {
    {"coxeter", "Coxeter groups: minimal roots, normal forms, growth"},
    {"nichols", "Nichols algebras of diagonal type and their Weyl groupoids"},
    {"super", "Contragredient Lie superalgebras"},
    {"quantum", "Quantized enveloping algebras, their modules and R-matrices"},
    {"lie", "Chevalley Lie algebras in every characteristic"},
    {"module", "Modules given by matrices"},
    {"field", "Small matrices over finite fields, many at once"},
    {"reflection", "Complex reflection groups"},
    {"cherednik", "Rational Cherednik algebras"},
};

const option OUTPUT_FORMAT_OPTION = {"format", "text|json|gap|latex|dot|svg",
                                     "How to print the result; a verb's help says if it draws"};

static const struct {
  unsigned trait;
  option option;
} TRAIT_OPTIONS[] = {
    {VERB_EMIT, {"emit", "FILE.c", "Write a standalone program in place of running it"}},
    {VERB_EMIT_LIBRARY, {"emit-library", "NAME", "Write NAME.c and NAME.h for use in your own C"}},
};

static const option SHARD_OPTION = {"shard", "I/N",
                                    "Do part I of N, for `weylc merge`; auto asks Slurm or MPI"};

const verb *verb_at(size_t index) {
  for (const verb_table *const *table = verb_tables; *table; table++)
    for (const verb *v = (*table)->verbs; v->area; v++)
      if (index-- == 0) return v;
  return NULL;
}

static bool has_verbs(const area *a) {
  const verb *v;
  for (size_t i = 0; (v = verb_at(i)); i++)
    if (strcmp(v->area, a->name) == 0) return true;
  return false;
}

const area *area_at(size_t index) {
  for (size_t i = 0; i < COUNT(AREAS); i++)
    if (has_verbs(&AREAS[i]) && index-- == 0) return &AREAS[i];
  return NULL;
}

const limit *limit_at(size_t index) {
  for (const verb_table *const *table = verb_tables; *table; table++)
    for (const limit *const *bound = (*table)->limits; bound && *bound; bound++)
      if (index-- == 0) return *bound;
  return NULL;
}

const option *verb_option_at(const verb *v, size_t index) {
  for (const option *own = v->options; own && own->name; own++)
    if (index-- == 0) return own;
  for (size_t i = 0; i < COUNT(TRAIT_OPTIONS); i++)
    if ((v->traits & TRAIT_OPTIONS[i].trait) && index-- == 0) return &TRAIT_OPTIONS[i].option;
  return v->merge && index == 0 ? &SHARD_OPTION : NULL;
}

const area *area_find(const char *name) {
  for (size_t i = 0; i < COUNT(AREAS); i++)
    if (strcmp(AREAS[i].name, name) == 0) return &AREAS[i];
  return NULL;
}

const verb *verb_find(const char *area_name, const char *name) {
  const verb *v;
  for (size_t i = 0; (v = verb_at(i)); i++) {
    if (strcmp(v->area, area_name) != 0) continue;
    if (name && v->name ? strcmp(v->name, name) == 0 : name == v->name) break;
  }
  return v;
}

static bool is_named(const char *name, const char *text, size_t length) {
  return strlen(name) == length && memcmp(name, text, length) == 0;
}

const option *verb_option_find(const verb *v, const char *name, size_t length) {
  const option *o;
  for (size_t i = 0; (o = verb_option_at(v, i)); i++)
    if (is_named(o->name, name, length)) return o;
  return is_named(OUTPUT_FORMAT_OPTION.name, name, length) ? &OUTPUT_FORMAT_OPTION : NULL;
}

bool limit_find(const limit **found, const char *name, size_t length, context *ctx) {
  suggestion guess = {.typed = name};
  for (size_t i = 0; (*found = limit_at(i)); i++) {
    if (is_named((*found)->name, name, length)) return true;
    suggestion_offer(&guess, (*found)->name);
  }
  if (guess.best)
    return fail(ctx, STATUS_INPUT, "there is no limit '%.*s'; did you mean '%s'?", (int)length,
                name, guess.best);
  return fail(ctx, STATUS_INPUT, "there is no limit '%.*s'; 'weylc limits' lists the names",
              (int)length, name);
}

int choice_position(const char *choices, const char *word) {
  for (int position = 0;; position++) {
    size_t length = strcspn(choices, "|");
    if (strlen(word) == length && strncasecmp(choices, word, length) == 0) return position;
    if (!choices[length]) return -1;
    choices += length + 1;
  }
}

void print_verb_name(buffer *out, const verb *v) {
  buffer_puts(out, v->area);
  if (v->name) buffer_printf(out, " %s", v->name);
}
