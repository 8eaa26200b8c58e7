#include "gen/io/read/structure_constants.h"

#include "gen/io/read/parser.h"
#include "gen/io/read/resolve.h"
#include "runtime/key_table.h"

enum { LONGEST_SHARED = 24, LARGEST_INDEX = UINT16_MAX };

typedef struct {
  structure_document *doc;
  parser p;
  size_t term_capacity, constant_capacity;
  key_table spellings; /* short constants, each with its number in `numbers` */
  uint32_t *numbers;
  size_t number_capacity;
  key_table pairs;      /* that SetEntrySCTable has set */
  size_t largest_index; /* so far, counted from 1 */
  place largest_where;
} table_reader;

static bool expect(table_reader *t, char kind) {
  return parser_accept(&t->p, kind) || parser_expect(&t->p, (char[]){'\'', kind, '\'', '\0'});
}

/* Whether another item follows in a list whose '[' has been read. If not, it reads the ']'. */
static bool has_item(table_reader *t, size_t count, bool *ok) {
  if (!*ok || parser_accept(&t->p, ']')) return false;
  return *ok = count == 0 || expect(t, ',');
}

static bool read_index(size_t *index, table_reader *t) {
  const lexer_token *token = &t->p.scan.token;
  char *end;
  *index = token->kind == TOKEN_NUMBER ? strtoul(token->start, &end, 10) : 0;
  if (*index < 1 || *index > LARGEST_INDEX || end != token->start + token->length)
    return parser_expect(&t->p, "the number of a basis element");
  if (*index > t->largest_index) t->largest_index = *index, t->largest_where = token->where;
  --*index;
  lexer_advance(&t->p.scan);
  return true;
}

static bool parse_constant(uint32_t *number, table_reader *t) {
  structure_document *doc = t->doc;
  const expression *tree = parse_item(&t->p);
  if (!tree) return false;
  doc->constants =
      grow(doc->constants, &t->constant_capacity, doc->constant_count + 1, sizeof *doc->constants);
  doc->constants[doc->constant_count] = tree;
  *number = (uint32_t)doc->constant_count++;
  return true;
}

/* A spelling without commas or line ends inside is parsed only once. */
static bool read_constant(uint32_t *number, table_reader *t) {
  const char *start = t->p.scan.token.start;
  size_t length = strcspn(start, ",]\n#");
  char spelling[LONGEST_SHARED] = {0};
  if (length >= LONGEST_SHARED || !strchr(",]", start[length])) return parse_constant(number, t);
  memcpy(spelling, start, length);
  size_t known = key_table_find(&t->spellings, spelling);
  if (known != KEY_ABSENT) {
    *number = t->numbers[known];
    lexer_skip_to(&t->p.scan, start + length);
    return true;
  }
  if (!parse_constant(number, t)) return false;
  if (t->p.scan.token.start != start + length) return true;
  known = key_table_insert(&t->spellings, spelling, NULL);
  t->numbers = grow(t->numbers, &t->number_capacity, known + 1, sizeof *t->numbers);
  t->numbers[known] = *number;
  return true;
}

static bool read_position(table_reader *t, size_t i, size_t j, uint32_t constant) {
  structure_document *doc = t->doc;
  size_t k;
  if (!read_index(&k, t)) return false;
  doc->terms = grow(doc->terms, &t->term_capacity, doc->term_count + 1, sizeof *doc->terms);
  doc->terms[doc->term_count++] = (structure_term){(uint16_t)i, (uint16_t)j, (uint16_t)k, constant};
  return true;
}

/* [[positions], [constants]] */
static bool read_product(table_reader *t, size_t i, size_t j) {
  size_t first = t->doc->term_count, count = 0, given = 0;
  place where = t->p.scan.token.where;
  bool ok = expect(t, '[');
  ok = ok && expect(t, '[');
  for (; has_item(t, count, &ok); count++) ok = read_position(t, i, j, 0);
  ok = ok && expect(t, ',') && expect(t, '[');
  for (uint32_t spare; has_item(t, given, &ok); given++)
    ok = read_constant(given < count ? &t->doc->terms[first + given].constant : &spare, t);
  if (ok && given != count)
    return fail_at(t->p.state->ctx, where, "this product has %zu positions, but %zu constants",
                   count, given);
  return ok && expect(t, ']');
}

/* The rows of products, and then the flag for symmetry and the zero, which may be left out. */
static bool read_printed_table(table_reader *t) {
  size_t rows = 0, items = 0, width = 0;
  place start = t->p.scan.token.where;
  bool ok = expect(t, '[');
  for (uint32_t ignored; has_item(t, items, &ok); items++) {
    place where = t->p.scan.token.where;
    if (items > rows || !parser_accept(&t->p, '[')) {
      ok = parse_constant(&ignored, t);
      continue;
    }
    size_t count = 0;
    for (; has_item(t, count, &ok); count++) ok = read_product(t, rows, count);
    if (rows++ == 0) width = count;
    if (ok && count != width)
      return fail_at(t->p.state->ctx, where,
                     "row %zu of the table has %zu products, but row 1 has %zu", rows, count,
                     width);
  }
  t->doc->dimension = rows;
  t->doc->is_complete = true;
  return ok && (rows == width || fail_at(t->p.state->ctx, start,
                                         "the table has %zu rows of %zu products", rows, width));
}

/* EmptySCTable(dimension, zero, ...), which stays in the document. Only in an antisymmetric one
   does a product set its opposite. */
static bool read_empty_table(table_reader *t) {
  uint32_t zero;
  lexer_advance(&t->p.scan);
  if (!expect(t, '(') || !read_index(&t->doc->dimension, t)) return false;
  t->doc->dimension++;
  if (!expect(t, ',') || !parse_constant(&zero, t)) return false;
  static const char FLAG[] = "\"antisymmetric\"";
  t->doc->is_complete =
      !parser_accept(&t->p, ',') || strncmp(t->p.scan.token.start, FLAG, strlen(FLAG)) != 0;
  return true;
}

/* SetEntrySCTable(table, i, j, [constant, k, constant, k, ...]) */
static bool read_entry_call(table_reader *t) {
  size_t i, j, count = 0;
  place where = t->p.scan.token.where;
  if (t->doc->dimension == 0)
    return fail_at(t->p.state->ctx, where, "SetEntrySCTable comes before any table");
  lexer_advance(&t->p.scan);
  bool ok = expect(t, '(') && parse_item(&t->p) && expect(t, ',') && read_index(&i, t) &&
            expect(t, ',') && read_index(&j, t) && expect(t, ',') && expect(t, '[');
  bool is_new = true;
  if (ok) key_table_insert(&t->pairs, (size_t[]){i, j}, &is_new);
  if (!is_new)
    return fail_at(t->p.state->ctx, where, "the product of %zu and %zu is set twice", i + 1, j + 1);
  for (uint32_t constant; has_item(t, count, &ok); count++)
    ok = read_constant(&constant, t) && expect(t, ',') && read_position(t, i, j, constant);
  return ok && expect(t, ')');
}

/* Only a table has lists four deep. */
static bool at_printed_table(lexer scan) {
  for (int depth = 0; depth < 4; depth++, lexer_advance(&scan))
    if (scan.token.kind != '[') return false;
  return true;
}

/* Lines and columns stay as they are. What follows the last `closer` is not part of it. */
static void blank(const char *start, const char *end, char closer) {
  char *at = (char *)end;
  while (*--at != closer) continue;
  for (; at >= start; at--)
    if (*at != '\n') *at = ' ';
}

static bool read_next(table_reader *t) {
  lexer *scan = &t->p.scan;
  char *start = (char *)scan->token.start;
  bool is_printed = at_printed_table(*scan), is_empty = lexer_is_name(scan, "EmptySCTable");
  if ((is_printed || is_empty) && t->doc->dimension)
    return fail_at(t->p.state->ctx, scan->token.where, "expected one table, but here is a second");
  if (is_empty) return read_empty_table(t);
  if (is_printed) {
    if (!read_printed_table(t)) return false;
    blank(start, scan->token.start, ']');
    start[0] = '[', start[1 + strspn(start + 1, "\n")] = ']';
  } else if (lexer_is_name(scan, "SetEntrySCTable")) {
    if (!read_entry_call(t)) return false;
    blank(start, scan->token.start, ')');
  } else {
    if (lexer_is_name(scan, "LieObject")) memset(start, ' ', scan->token.length);
    lexer_advance(scan);
  }
  return true;
}

/* The constants may use the variables of the rest. */
static bool resolve_constants(structure_document *doc, arena *memory, context *ctx) {
  document scope = {.name = doc->rest.name, .memory = *memory};
  resolver r = {.doc = &scope, .ctx = ctx};
  bool ok = true;
  for (size_t i = 0; ok && i < doc->rest.count; i++)
    ok = resolver_define(&r, doc->rest.variables[i].name, doc->rest.variables[i].tree);
  for (size_t i = 0; ok && i < doc->constant_count; i++)
    ok = (doc->constants[i] = resolve(&r, doc->constants[i])) != NULL;
  resolver_clear(&r);
  free(scope.variables);
  *memory = scope.memory;
  return ok;
}

bool structure_document_parse(structure_document *doc, input_text *input, context *ctx) {
  *doc = (structure_document){0};
  place start = {input->name, 1, 1};
  table_reader t = {.doc = doc};
  lexer scan;
  lexer_init(&scan, input->data, start, SYNTAX_DOCUMENT);
  parser_init(&t.p, &scan, &doc->memory, ctx);
  key_table_init(&t.spellings, LONGEST_SHARED);
  key_table_init(&t.pairs, 2 * sizeof(size_t));
  bool ok = true;
  while (ok && t.p.scan.token.kind != TOKEN_END) ok = read_next(&t);
  if (ok && t.largest_index > doc->dimension)
    ok = fail_at(ctx, t.largest_where, "there is no basis element %zu in dimension %zu",
                 t.largest_index, doc->dimension);
  parser_clear(&t.p);
  key_table_clear(&t.spellings);
  key_table_clear(&t.pairs);
  free(t.numbers);
  ok = ok && document_parse(&doc->rest, input->data, start, ctx) &&
       resolve_constants(doc, &doc->memory, ctx);
  if (!ok) structure_document_clear(doc);
  return ok;
}

void structure_document_clear(structure_document *doc) {
  document_clear(&doc->rest);
  arena_clear(&doc->memory);
  free(doc->terms);
  free(doc->constants);
  *doc = (structure_document){0};
}
