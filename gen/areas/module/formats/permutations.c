/* Permutations in cycle notation: alone, assigned to names, in lists, and in GAP's Group, PermList
   and PermutationGModule or the PermutationGroup of Magma and Sage. They give the permutation
   module on the points from 1 to the largest that is written. */
#include "gen/areas/module/formats/generators.h"
#include "gen/io/read/lexer.h"

enum { MOST_DEPTH = 8, MOST_COPIES = 4096 };

typedef struct {
  size_t *images; /* counted from 1, with 0 for a point that is not written */
  size_t degree, capacity;
  place where;
} permutation;

/* A statement's value: some permutations that follow one another. */
typedef struct {
  const char *name; /* or NULL */
  size_t first, count;
  bool is_list, is_used;
} permutation_value;

typedef struct {
  lexer scan;
  context *ctx;
  arena memory;
  permutation *all;
  size_t count, capacity;
  permutation_value *values;
  size_t value_count, value_capacity;
  size_t declared_degree;
  buffer *field;
  bool is_list;   /* the value that is being read */
  bool has_cycle; /* of two points or more, or a call that takes only permutations */
  bool is_gap;    /* something has been seen that no tuples of Python have */
} cycle_reader;

static bool accept(cycle_reader *r, int kind) {
  if (r->scan.token.kind != kind) return false;
  lexer_advance(&r->scan);
  return true;
}

static bool fail_expected(cycle_reader *r, const char *what) {
  const lexer_token *token = &r->scan.token;
  if (token->kind == TOKEN_END)
    return fail_at(r->ctx, token->where, "expected %s, but the permutations end here", what);
  return fail_at(r->ctx, token->where, "expected %s among these permutations, but found '%.*s'",
                 what, (int)FLINT_MIN(token->length, 30), token->start);
}

static bool expect(cycle_reader *r, int kind, const char *what) {
  return accept(r, kind) || fail_expected(r, what);
}

static bool read_point(size_t *point, cycle_reader *r) {
  const char *digits = r->scan.token.kind == TOKEN_NUMBER ? lexer_text(&r->scan, &r->memory) : "";
  *point = digits[strspn(digits, "0123456789")] ? 0 : strtoull(digits, NULL, 10);
  if (*point == 0) return fail_expected(r, "a point, counted from 1,");
  return check_module_dimension(*point, r->scan.token.where, r->ctx) && accept(r, TOKEN_NUMBER);
}

static permutation *add_permutation(cycle_reader *r, permutation added) {
  r->all = grow(r->all, &r->capacity, r->count + 1, sizeof *r->all);
  r->all[r->count] = added;
  return &r->all[r->count++];
}

static size_t image_of(const permutation *g, size_t point) {
  return point <= g->degree ? g->images[point - 1] : 0;
}

static void set_image(permutation *g, size_t point, size_t image) {
  g->images = grow(g->images, &g->capacity, point, sizeof *g->images);
  while (g->degree < point) g->images[g->degree++] = 0;
  g->images[point - 1] = image;
}

static bool read_cycle(permutation *g, cycle_reader *r) {
  size_t first = 0, last = 0, point;
  lexer_advance(&r->scan);
  if (accept(r, ')')) return true;
  do {
    place where = r->scan.token.where;
    if (!read_point(&point, r)) return false;
    r->has_cycle |= last > 0;
    if (image_of(g, point))
      return fail_at(r->ctx, where, "the cycles of a permutation are disjoint, but %zu comes twice",
                     point);
    if (last) set_image(g, last, point);
    if (!last) first = point;
    set_image(g, point, first);
    last = point;
  } while (accept(r, ',') || r->scan.token.kind == TOKEN_NUMBER);
  return expect(r, ')', "',' or ')'");
}

static bool share_a_point(const permutation *g, const permutation *h) {
  for (size_t point = 1; point <= g->degree; point++)
    if (image_of(g, point) && image_of(h, point)) return true;
  return false;
}

/* GAP breaks a long permutation between two cycles, and people put one generator on each line.
   Outside all brackets and assignments, only a point that comes again tells which is meant. */
static bool read_cycles(cycle_reader *r, bool is_bare) {
  bool follows_line = is_bare && r->scan.previous_kind == ')' && r->count > 0;
  permutation *g = add_permutation(r, (permutation){.where = r->scan.token.where});
  for (;;) {
    if (!read_cycle(g, r)) return false;
    if (r->scan.token.kind != '(' || (is_bare && r->scan.token.after_newline)) break;
    r->is_gap |= !r->scan.token.after_space;
  }
  return !follows_line || share_a_point(g, g - 1) ||
         fail_at(r->ctx, g->where,
                 "these cycles may go on from the line before, or be a new generator; put the "
                 "generators in Group(...), with commas between");
}

static bool read_images(cycle_reader *r) {
  permutation *g = add_permutation(r, (permutation){.where = r->scan.token.where});
  r->has_cycle = true;
  if (!expect(r, '(', "'('") || !expect(r, '[', "a list of images")) return false;
  do {
    size_t image;
    if (!read_point(&image, r)) return false;
    set_image(g, g->degree + 1, image);
  } while (accept(r, ','));
  for (size_t i = 0; i < g->degree; i++)
    if (g->images[i] > g->degree)
      return fail_at(r->ctx, g->where, "this list of %zu images has the point %zu", g->degree,
                     g->images[i]);
  return expect(r, ']', "',' or ']'") && expect(r, ')', "')'");
}

static bool read_variable(cycle_reader *r) {
  size_t v = r->value_count;
  while (v > 0 && !(r->values[v - 1].name && lexer_is_name(&r->scan, r->values[v - 1].name))) v--;
  if (v == 0) return fail_expected(r, "cycles, a list, Group(...) or a name that has a value");
  permutation_value *known = &r->values[v - 1];
  if (r->count + known->count > MOST_COPIES)
    return fail_at(r->ctx, r->scan.token.where, "these lists repeat too many permutations");
  known->is_used = true;
  r->is_list |= known->is_list;
  for (size_t k = known->first; k < known->first + known->count; k++) {
    permutation *copy = add_permutation(r, (permutation){.where = r->all[k].where});
    for (size_t point = r->all[k].degree; point > 0; point--)
      set_image(copy, point, image_of(&r->all[k], point));
  }
  return accept(r, TOKEN_NAME);
}

static bool read_field(cycle_reader *r) {
  const char *start = r->scan.token.start;
  if (r->field->length) return fail_expected(r, "one module only");
  for (int depth = 0; r->scan.token.kind && (depth > 0 || r->scan.token.kind != ')');) {
    depth += (r->scan.token.kind == '(') - (r->scan.token.kind == ')');
    lexer_advance(&r->scan);
  }
  if (r->scan.token.start == start) return fail_expected(r, "a field");
  buffer_append(r->field, start, (size_t)(r->scan.token.start - start));
  return expect(r, ')', "')'");
}

static bool read_item(cycle_reader *r, int depth);

static bool read_items(cycle_reader *r, int closing, int depth) {
  r->is_list = true;
  do {
    if (!read_item(r, depth + 1)) return false;
  } while (accept(r, ','));
  return expect(r, closing, "a comma or the closing bracket");
}

static bool accept_call(cycle_reader *r, const char *names) {
  const lexer_token *token = &r->scan.token;
  if (token->kind != TOKEN_NAME || !is_one_of(token->start, token->length, names)) return false;
  r->is_gap = true;
  return accept(r, TOKEN_NAME);
}

/* In Sage a generator is a cycle, or a list of its cycles. */
static bool read_sage_generator(cycle_reader *r) {
  permutation *g = add_permutation(r, (permutation){.where = r->scan.token.where});
  bool is_list = accept(r, '[');
  do {
    if (r->scan.token.kind != '(') return fail_expected(r, "a cycle such as (1,2,3)");
    if (!read_cycle(g, r)) return false;
  } while (is_list && accept(r, ','));
  return !is_list || expect(r, ']', "',' or ']'");
}

static bool read_sage_group(cycle_reader *r) {
  r->is_list = r->has_cycle = true;
  if (!expect(r, '[', "a list of generators")) return false;
  do {
    if (!read_sage_generator(r)) return false;
  } while (accept(r, ','));
  return expect(r, ']', "',' or ']'") && expect(r, ')', "')'");
}

/* Magma's `<n | generators>`. */
static bool read_magma_group(cycle_reader *r, int depth) {
  r->has_cycle = true;
  if (!expect(r, '<', "'<' or '('") || !read_point(&r->declared_degree, r)) return false;
  if (*r->scan.token.start != '|') return fail_expected(r, "'|'");
  lexer_advance(&r->scan);
  return read_items(r, '>', depth);
}

/* A list within a list is refused: in Sage it is one permutation, and elsewhere a matrix. */
static bool read_item(cycle_reader *r, int depth) {
  if (depth > MOST_DEPTH) return fail_expected(r, "fewer brackets");
  if (r->scan.token.kind == '(') return read_cycles(r, depth == 0);
  bool is_in_list = depth > 0 && (r->scan.previous_kind == '[' || r->scan.previous_kind == ',');
  if (!is_in_list && accept(r, '[')) return read_items(r, ']', depth);
  if (accept_call(r, "PermList")) return read_images(r);
  if (accept_call(r, "Group GroupWithGenerators GroupByGenerators"))
    return expect(r, '(', "'('") && read_items(r, ')', depth);
  if (accept_call(r, "PermutationGroup"))
    return accept(r, '(') ? read_sage_group(r) : read_magma_group(r, depth);
  if (accept_call(r, "PermutationGModule"))
    return expect(r, '(', "'('") && read_item(r, depth + 1) && expect(r, ',', "',' and a field") &&
           read_field(r);
  return read_variable(r);
}

static bool read_statement(cycle_reader *r) {
  permutation_value added = {.first = r->count};
  int next = r->scan.token.kind == TOKEN_NAME ? lexer_peek(&r->scan) : TOKEN_END;
  if (next == TOKEN_ASSIGN || next == '=') {
    added.name = lexer_text(&r->scan, &r->memory);
    r->is_gap |= next == TOKEN_ASSIGN;
    lexer_advance(&r->scan);
    lexer_advance(&r->scan);
  }
  r->is_list = false;
  if (!read_item(r, added.name != NULL)) return false;
  added.count = r->count - added.first;
  added.is_list = r->is_list;
  for (size_t v = 0; added.name && v < r->value_count; v++)
    if (r->values[v].name && strcmp(r->values[v].name, added.name) == 0)
      r->values[v].is_used = true;
  r->values = grow(r->values, &r->value_capacity, r->value_count + 1, sizeof *r->values);
  r->values[r->value_count++] = added;
  bool is_ended = r->scan.token.after_newline || r->scan.token.kind == TOKEN_END;
  while (accept(r, ';') || accept(r, ',')) is_ended = true;
  return is_ended || fail_expected(r, "a comma or a semicolon");
}

static bool add_matrix(generator_list *list, const permutation *g, size_t degree, context *ctx) {
  numbered_matrix *matrix;
  if (g->degree > degree)
    return fail_at(ctx, g->where, "this has the point %zu, but the degree is %zu", g->degree,
                   degree);
  if (!generators_add(&matrix, list, 0, degree, degree, g->where, ctx)) return false;
  for (size_t point = 1; point <= degree; point++)
    numbered_matrix_set(matrix, point - 1, (image_of(g, point) ? image_of(g, point) : point) - 1,
                        1);
  size_t row = numbered_matrix_repeated_image(matrix);
  return row == degree || fail_at(ctx, g->where, "this is no permutation: it has %u twice",
                                  matrix->entries[row].column + 1);
}

/* The generators are the values that nothing else is made from: one list, or single ones. */
static bool add_matrices(generator_list *list, const cycle_reader *r) {
  const permutation_value *first = NULL, *end = r->values + r->value_count;
  size_t degree = 1;
  for (const permutation_value *v = r->values; v < end; v++) {
    if (v->is_used) continue;
    if (first && (first->is_list || v->is_list))
      return fail_at(r->ctx, r->all[v->first].where,
                     "expected one group or list of permutations, but this is not part of the "
                     "one before");
    first = v;
    for (size_t k = 0; k < v->count; k++) degree = FLINT_MAX(degree, r->all[v->first + k].degree);
  }
  if (r->declared_degree) degree = r->declared_degree;
  for (const permutation_value *v = r->values; v < end; v++)
    for (size_t k = 0; !v->is_used && k < v->count; k++)
      if (!add_matrix(list, &r->all[v->first + k], degree, r->ctx)) return false;
  for (size_t g = 0; g < list->count; g++)
    list->matrices[g].fixes_further_points = r->declared_degree == 0;
  return true;
}

bool permutations_read(generator_list *list, buffer *field, format_match *match,
                       const input_text *input, context *ctx) {
  cycle_reader r = {.ctx = ctx, .field = field};
  lexer_init(&r.scan, input->data, (place){input->name, 1, 1}, SYNTAX_DOCUMENT);
  bool ok = read_statement(&r);
  while (ok && r.scan.token.kind != TOKEN_END) ok = read_statement(&r);
  bool is_all_cycles = ok || (r.count > 1 && r.scan.token.kind == TOKEN_END);
  ok = ok && add_matrices(list, &r);
  *match = MATCH_NONE;
  if (r.has_cycle && is_all_cycles) *match = MATCH_POSSIBLE;
  if (r.is_gap && (r.has_cycle || ok)) *match = MATCH_CERTAIN;
  for (size_t k = 0; k < r.count; k++) free(r.all[k].images);
  free(r.all);
  free(r.values);
  arena_clear(&r.memory);
  return ok;
}
