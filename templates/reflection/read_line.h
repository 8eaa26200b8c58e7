/* Reads a line such as `g1*g2^-1: x1^2*y2`, and has the kernel answer it. This is a part of weylc
   and of the saved program, but not of the kernel. */
#pragma once

#include "runtime/expression/evaluate.h"
#include "runtime/expression/parser.h"
#include "templates/reflection/interface.h"

/* For one thread. Start with the first three, and the rest zero. */
typedef struct {
  const action_calls *calls;
  const action_settings *settings;
  size_t generator_count;

  workspace *work; /* NULL before the first line */
  parser p;
  arena memory;
  syllable *word;
  size_t length, capacity;
} action_reader;

static inline void action_reader_clear(action_reader *r) {
  if (r->work) r->calls->close(r->work);
  free(r->p.items);
  arena_clear(&r->memory);
  free(r->word);
}

static inline bool add_syllable(action_reader *r, const char *digits, size_t column) {
  uint64_t number = strtoull(digits, NULL, 10);
  if (number < 1 || number > r->generator_count)
    return line_refuse(r->p.failure, column, "the group has no such generator");
  r->word = grow(r->word, &r->capacity, r->length + 1, sizeof *r->word);
  r->word[r->length++] = (syllable){(size_t)number - 1, 1};
  return true;
}

/* One name may hold several letters, as in g1g2. */
static inline bool read_letters(action_reader *r) {
  const char *name = lexer_text(&r->p.scan, &r->memory);
  for (const char *at = name; *at;) {
    const char *digits = at + 1 + (at[1] == '_');
    if (*at != 'g' || !is_digit(*digits))
      return parser_expect(&r->p, "a group element first, as in g1*g2: x1^2+y2");
    if (!add_syllable(r, digits, r->p.scan.token.where.column + (size_t)(at - name))) return false;
    at = digits + strspn(digits, "0123456789");
  }
  return true;
}

/* Moves past the letter that has just been read, and past its exponent if it has one. */
static inline bool finish_syllable(action_reader *r) {
  lexer_advance(&r->p.scan);
  if (!parser_accept(&r->p, '^')) return true;
  evaluation e = {.failure = r->p.failure};
  const expression *exponent = parse_signed(&r->p);
  return exponent && evaluate_exponent(&e, &r->word[r->length - 1].exponent, exponent);
}

/* g1*g2^2, 1, or a list such as [1,2,2]. */
static inline bool read_word(action_reader *r) {
  parser *p = &r->p;
  const lexer_token *token = &p->scan.token;
  r->length = 0;
  if (parser_accept(p, '[')) {
    for (; !parser_accept(p, ']'); parser_accept(p, ',')) {
      if (token->kind != TOKEN_NUMBER || strspn(token->start, "0123456789") < token->length)
        return parser_expect(p, "the number of a generator");
      if (!add_syllable(r, token->start, token->where.column) || !finish_syllable(r)) return false;
    }
  } else if (token->length == 1 && *token->start == '1') {
    lexer_advance(&p->scan);
  } else if (token->kind != TOKEN_NAME) {
    return parser_expect(p, "a group element first, as in g1*g2: x1^2+y2");
  } else {
    for (; token->kind == TOKEN_NAME; parser_accept(p, '*'))
      if (!read_letters(r) || !finish_syllable(r)) return false;
  }
  return parser_accept(p, ':') ||
         parser_expect(p, "':' after the group element, as in g1*g2: x1^2+y2");
}

/* Empties the arena, and keeps its memory if that is one block. */
static inline void reuse_arena(arena *memory) {
  if (memory->size != ARENA_ALIGNMENT + ARENA_FIRST_BLOCK) {
    arena_clear(memory);
    return;
  }
  memset(memory->block + ARENA_ALIGNMENT, 0, memory->used - ARENA_ALIGNMENT);
  memory->used = ARENA_ALIGNMENT;
}

/* Summands are parsed one by one, since the tree of an expanded polynomial would take fifty times
   the memory of its terms. */
static inline bool answer_action(action_reader *r, buffer *out, const char *line,
                                 progress_hook progress, line_failure *failure) {
  if (line_is_blank(line)) return true;
  if (!r->work) r->work = r->calls->open(r->settings);
  parser *p = &r->p;
  p->memory = &r->memory;
  p->failure = failure;
  p->most_nesting = r->settings->most_nesting;
  p->item_count = 0;
  reuse_arena(&r->memory);
  lexer_start(&p->scan, line, (place){0}, NULL);
  if (!read_word(r)) return false;
  r->calls->begin(r->work, progress, failure);
  for (const expression *summand = parse_product(p);; summand = parse_summand(p)) {
    if (!summand || !r->calls->add(r->work, summand)) return false;
    reuse_arena(&r->memory);
    if (!parser_at_summand(p)) break;
  }
  return parser_finish(p) && r->calls->answer(r->work, out, r->word, r->length);
}
