/* The kernel: it answers lines such as `g1*g2^-1: x1^2*y2` with the image of the polynomial. */
#include "runtime/line_pump.h"
#include "templates/reflection/print.h"
#include "templates/reflection/substitute.h"

typedef struct {
  size_t count, capacity;
  struct syllable {
    int generator;
    uint64_t exponent;
  } * syllables;
} group_word;

static size_t column_of(line_parser *p) {
  next_character(p);
  return (size_t)(p->at - p->line) + 1;
}

/* The number of a generator, and its exponent. Letters may follow at once, as in g1g2. */
static void take_syllable(evaluator *e, line_parser *p, group_word *word, size_t column) {
  uint64_t number;
  multiplicity exponent = {1, false};
  accept_character(p, '_');
  if (!isdigit((unsigned char)next_character(p))) parser_expected(p, "a whole number");
  if (e->failure.status || !evaluate_count(e, &number, parse_line_primary(p))) return;
  if (number - 1 >= GENERATORS) refuse(e, column, 2, "the group has no such generator");
  const syntax_node *power =
      !e->failure.status && accept_power_sign(p) ? parse_line_factor(p) : NULL;
  if (e->failure.status || (power && !evaluate_exponent(e, &exponent, power))) return;
  word->syllables =
      grow(word->syllables, &word->capacity, word->count + 1, sizeof *word->syllables);
  word->syllables[word->count].generator = (int)number - 1;
  word->syllables[word->count++].exponent = exponent_modulo(exponent, ORDERS[number - 1]);
}

/* g1*g2^2, 1, or a list such as [1,2,2]. */
static void read_word(evaluator *e, line_parser *p, group_word *word) {
  word->count = 0;
  if (accept_character(p, '[')) {
    for (; !e->failure.status && !accept_character(p, ']'); accept_character(p, ','))
      take_syllable(e, p, word, column_of(p));
  } else if (!accept_character(p, '1')) {
    if (next_character(p) != 'g') parser_expected(p, "a group element first, as in g1*g2: x1^2+y2");
    for (; !e->failure.status && accept_character(p, 'g'); accept_character(p, '*'))
      take_syllable(e, p, word, (size_t)(p->at - p->line));
  }
  if (!e->failure.status && !accept_character(p, ':'))
    parser_expected(p, "':' after the group element, as in g1*g2: x1^2+y2");
}

/* Blank lines and comments get no answer. */
static void answer_line(evaluator *e, const buffer *line, workspace *w, buffer *out) {
  arena memory = {0};
  line_parser p = {.line = line->data,
                   .at = line->data,
                   .memory = &memory,
                   .failure = &e->failure,
                   .deepest = e->limits->most_nesting};
  size_t length = strlen(line->data);
  if (length < line->length) refuse(e, length + 1, 2, "this is not text");
  if (e->failure.status || !next_character(&p)) return;
  group_word word = {0};
  read_word(e, &p, &word);
  polynomial f = read_polynomial(e, &p);
  for (size_t i = word.count; i-- > 0;)
    for (uint64_t k = word.syllables[i].exponent; k > 0 && !e->failure.status; k--)
      if (!apply_generator(&f, word.syllables[i].generator, w))
        terms_fit(e, 1, w->limits->most_terms + 1);
  if (!e->failure.status) print_polynomial(out, &f);
  polynomial_clear(&f);
  free(word.syllables);
  arena_clear(&memory);
}

void answer_actions(const void *limits, const char *block, size_t length, buffer *out,
                    line_outcome *outcome);

void answer_actions(const void *limits, const char *block, size_t length, buffer *out,
                    line_outcome *outcome) {
  evaluator e = {.limits = limits};
  workspace *w = workspace_new(limits);
  buffer line = {0};
  for (const char *end = block + length; block < end && !e.failure.status; line.length = 0) {
    const char *stop = memchr(block, '\n', (size_t)(end - block));
    buffer_append(&line, block, (size_t)(stop - block));
    answer_line(&e, &line, w, out);
    outcome->lines += !e.failure.status;
    block = stop + 1;
  }
  outcome->status = e.failure.status;
  outcome->column = e.failure.column;
  memcpy(outcome->cause, e.failure.cause, sizeof outcome->cause - 1);
  buffer_clear(&line);
  workspace_free(w);
}
