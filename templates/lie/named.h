/* Lines that name the basis vectors, as `X[1,0] + 2*h1; X[0,1]` and `[e1, [e2, e3]]` do. */
#pragma once

#include "runtime/expression/evaluate.h"
#include "runtime/expression/parser.h"
#include "templates/lie/product.h"

/* A number or a vector. A number is the first of the entries, and the others are zero. */
typedef struct {
  number *entries;
  bool is_vector;
} lie_term;

static void term_init(evaluation *e, void *x) {
  (void)e;
  ((lie_term *)x)->entries = numbers_new(DIMENSION);
}

static void term_clear(evaluation *e, void *x) {
  (void)e;
  numbers_free(((lie_term *)x)->entries, DIMENSION);
}

static bool term_set_integer(evaluation *e, void *x, const char *digits) {
  (void)e;
  number_set_digits(((lie_term *)x)->entries, digits);
  return true;
}

static bool term_set_root(evaluation *e, void *x, uint64_t order, uint64_t exponent) {
  const bracket_table *table = e->closure;
  if (table->generator_order % order != 0) return false;
  number_set_word(((lie_term *)x)->entries, table->generator);
  return number_raise(((lie_term *)x)->entries, table->generator_order / order * exponent);
}

/* Spells the node as the table's names are. The X[1,0] of the line has become a call by now. */
static bool spell_basis_name(buffer *name, evaluation *e, const expression *node) {
  int64_t index;
  if (node->kind == EXPRESSION_NAME) {
    char letter[] = {node->text[0], '\0'};
    if (!text_is_indexed(node->text, letter, &index)) return false;
    buffer_printf(name, "%s%lld", letter, (long long)index);
    return true;
  }
  if (node->kind != EXPRESSION_CALL || strcmp(node->text, "X") != 0) return false;
  buffer_puts(name, "X[");
  for (size_t i = 0; i < node->count; i++) {
    if (!evaluate_integer(e, &index, node->operands[i])) return false;
    buffer_printf(name, i ? ",%lld" : "%lld", (long long)index);
  }
  buffer_putc(name, ']');
  return true;
}

static bool term_set_name(evaluation *e, void *x, const expression *node) {
  const char *const *names = ((const bracket_table *)e->closure)->names;
  lie_term *term = x;
#if !IS_RATIONAL && FIELD_DEGREE > 1
  if (expression_is_name(node, "modulus_root")) {
    number_set_word(term->entries, FIELD_CHARACTERISTIC);
    return true;
  }
#endif
  buffer name = {0};
  if (spell_basis_name(&name, e, node)) {
    size_t k = 0;
    while (names[k] && strcmp(names[k], name.data) != 0) k++;
    term->is_vector = names[k] != NULL;
    if (term->is_vector)
      number_set_word(term->entries + k % DIMENSION, 1);
    else
      evaluation_refuse(e, node, "%.60s is no basis vector; they run from %s to %s", name.data,
                        names[0], names[DIMENSION - 1]);
  }
  buffer_clear(&name);
  return term->is_vector;
}

static bool term_is_zero(evaluation *e, const void *x) {
  (void)e;
  const lie_term *term = x;
  return !term->is_vector && number_is_zero(term->entries);
}

/* The number 0 also stands for the zero vector. */
static bool require_vector(evaluation *e, const lie_term *term) {
  return term->is_vector || term_is_zero(e, term) ||
         evaluation_refuse(e, e->node, "expected a vector here, and not a number");
}

static bool term_add(evaluation *e, void *terms, size_t count) {
  (void)count;
  lie_term *sum = terms, *addend = sum + 1;
  bool is_vector = sum->is_vector || addend->is_vector;
  if (is_vector && !(require_vector(e, sum) && require_vector(e, addend))) return false;
  number *one = numbers_new(1);
  number_set_word(one, 1);
  numbers_add_multiple(sum->entries, one, addend->entries, DIMENSION);
  numbers_free(one, 1);
  sum->is_vector = is_vector;
  return true;
}

static bool term_negate(evaluation *e, void *x) {
  (void)e;
  number *entries = ((lie_term *)x)->entries;
  for (int k = 0; k < DIMENSION; k++) number_negate(entries + k, entries + k);
  return true;
}

static bool term_multiply(evaluation *e, void *x, void *y) {
  lie_term *left = x, *right = y;
  if (left->is_vector && right->is_vector)
    return evaluation_refuse(e, e->node, "the bracket of two vectors is written [x, y]");
  const lie_term *factor = left->is_vector ? right : left, *other = left->is_vector ? left : right;
  lie_term product = {numbers_new(DIMENSION), other->is_vector};
  numbers_add_multiple(product.entries, factor->entries, other->entries, DIMENSION);
  term_clear(e, left);
  *left = product;
  return true;
}

static bool term_raise(evaluation *e, void *x, uint64_t n) {
  lie_term *term = x;
  if (term->is_vector) return evaluation_refuse(e, e->node, "a vector has no powers");
  return number_raise(term->entries, n) || evaluation_refuse(e, e->node, "this power is too large");
}

static bool term_invert(evaluation *e, void *x) {
  (void)e;
  lie_term *term = x;
  if (term->is_vector) return false;
  number *one = numbers_new(1);
  number_set_word(one, 1);
  number_divide(term->entries, one, term->entries);
  numbers_free(one, 1);
  return true;
}

static bool term_bracket(evaluation *e, void *x, void *y, void *twist) {
  lie_term *left = x, *right = y;
  if (twist || !require_vector(e, left) || !require_vector(e, right)) return false;
  /* These copies share their digits with the originals, and so are not cleared. */
  number *pair = allocate(2 * (size_t)DIMENSION, sizeof *pair), *z = numbers_new(DIMENSION);
  memcpy(pair, left->entries, DIMENSION * sizeof *pair);
  memcpy(pair + DIMENSION, right->entries, DIMENSION * sizeof *pair);
  brackets(z, pair, 1, e->closure);
  free(pair);
  term_clear(e, left);
  *left = (lie_term){z, true};
  return true;
}

static const expression_ring LIE_TERMS = {.size = sizeof(lie_term),
                                          .init = term_init,
                                          .clear = term_clear,
                                          .set_integer = term_set_integer,
                                          .set_root = term_set_root,
                                          .atom = term_set_name,
                                          .add = term_add,
                                          .negate = term_negate,
                                          .multiply = term_multiply,
                                          .power = term_raise,
                                          .is_zero = term_is_zero,
                                          .invert = term_invert,
                                          .commutator = term_bracket,
                                          .atoms = "a basis vector, or only numbers on the line",
                                          .units = "a number"};

/* Whether a letter stands before any comment. */
static bool has_names(const char *line) {
  for (; *line != '\n' && *line != '#'; line++)
    if ((*line | 0x20) >= 'a' && (*line | 0x20) <= 'z') return true;
  return false;
}

/* Copies the line with X(1,0) for X[1,0], which the parser reads as a call, and with the sides of
   `x; y` as separate strings. Returns the offset of the second, or 0 if there is only one. */
static size_t prepare_line(buffer *text, const char *line) {
  buffer_append(text, line, strcspn(line, "#\n"));
  for (char *at = text->data, *end; (at = strstr(at, "X[")) && (end = strchr(at, ']')); at = end) {
    at[1] = '(';
    *end = ')';
  }
  char *between = strchr(text->data, ';');
  if (!between || !between[strspn(between, "; \t\r")]) return 0;
  *between = '\0';
  return (size_t)(between + 1 - text->data);
}

/* Sets z to the bracket that the line asks for. The caller frees it, after a failure too. */
static bool evaluate_named_line(number **z, const char *line, const bracket_table *table,
                                line_failure *failure) {
  buffer text = {0};
  arena memory = {0};
  size_t second = prepare_line(&text, line);
  const expression *tree =
      parse_expression(&memory, text.data, (place){NULL, 1, 1}, USUAL_NESTING, failure);
  if (tree && second) {
    const expression *sides[] = {
        tree, parse_expression(&memory, text.data + second, (place){NULL, 1, second + 1},
                               USUAL_NESTING, failure)};
    tree = sides[1] ? expression_new(&memory, EXPRESSION_LIST, tree->where, NULL, sides, 2) : NULL;
  }
  evaluation e = {.ring = &LIE_TERMS,
                  .closure = (void *)table,
                  .failure = failure,
                  .characteristic = NUMBER_CHARACTERISTIC};
  lie_term result = {numbers_new(DIMENSION), false};
  bool ok = tree && evaluate(&e, &result, tree) &&
            (tree->kind == EXPRESSION_LIST ||
             evaluation_refuse(&e, tree, "expected two vectors, as `x; y` or `[x, y]`"));
  *z = result.entries;
  arena_clear(&memory);
  buffer_clear(&text);
  return ok;
}
