/* R's matrices, which are filled by columns. A vector stays a call of c, so that the matrix(...)
   around it is not taken for Sage's. */
#include "gen/io/read/lexer.h"
#include "gen/io/read/resolve.h"

static bool is_r_vector(const expression *tree) {
  return tree->kind == EXPRESSION_CALL && tree->count > 0 && strcmp(tree->text, "c") == 0;
}

static const expression *map_entries(resolver *r, const expression *tree, expression_kind kind);

/* 2L is the integer 2, and 2i is 2 E(4). */
static const expression *without_suffix(resolver *r, const expression *entry) {
  if (entry->kind == EXPRESSION_SUM || entry->kind == EXPRESSION_NEGATIVE)
    return map_entries(r, entry, entry->kind);
  if (entry->kind != EXPRESSION_PRODUCT || entry->count != 2) return entry;
  if (expression_is_name(entry->operands[1], "L")) return entry->operands[0];
  if (!expression_is_name(entry->operands[1], "i")) return entry;
  arena *memory = &r->doc->memory;
  const expression *four = expression_new(memory, EXPRESSION_NUMBER, entry->where, "4", NULL, 0);
  const expression *factors[] = {
      entry->operands[0], expression_new(memory, EXPRESSION_CALL, entry->where, "E", &four, 1)};
  return expression_new(memory, EXPRESSION_PRODUCT, entry->where, NULL, factors, 2);
}

static const expression *map_entries(resolver *r, const expression *tree, expression_kind kind) {
  expression *image =
      expression_new(&r->doc->memory, kind, tree->where, NULL, tree->operands, tree->count);
  const expression **items = (const expression **)image->operands;
  for (size_t i = 0; i < image->count; i++) items[i] = without_suffix(r, items[i]);
  return image;
}

enum { DATA, ROWS, COLUMNS, BY_ROW, LABELS, ARGUMENT_COUNT };

/* Arguments with names come first, and the others fill the places that are left. */
static bool match_arguments(const expression **arguments, const expression *call) {
  static const char *const names[] = {"data", "nrow", "ncol", "byrow", "dimnames"};
  for (int is_named = 1; is_named >= 0; is_named--)
    for (size_t i = 0; i < call->count; i++) {
      const expression *given = call->operands[i];
      if ((given->kind == EXPRESSION_EQUATION) != is_named) continue;
      size_t k = 0;
      while (k < ARGUMENT_COUNT &&
             (arguments[k] || (is_named && !expression_is_name(given->operands[0], names[k]))))
        k++;
      if (k == ARGUMENT_COUNT) return false;
      arguments[k] = is_named ? given->operands[1] : given;
    }
  return true;
}

static bool is_among(const expression *tree, const char *names) {
  return tree->kind == EXPRESSION_NAME && is_one_of(tree->text, strlen(tree->text), names);
}

static const expression *resolve_matrix(resolver *r, const expression *call) {
  const expression *arguments[ARGUMENT_COUNT] = {0};
  if (!match_arguments(arguments, call) || !arguments[DATA] || !is_r_vector(arguments[DATA]))
    return call;
  bool by_row = arguments[BY_ROW] && is_among(arguments[BY_ROW], "TRUE T");
  if (arguments[BY_ROW] && !by_row && !is_among(arguments[BY_ROW], "FALSE F")) return call;
  int64_t count = (int64_t)arguments[DATA]->count, sizes[2] = {0, 1};
  for (int k = 0; k < 2; k++)
    if (arguments[ROWS + k] &&
        !expression_integer(&sizes[k], without_suffix(r, arguments[ROWS + k]), r->ctx))
      return NULL;
  if (!arguments[ROWS] && sizes[1] > 0) sizes[0] = count / sizes[1];
  if (!arguments[COLUMNS] && sizes[0] > 0) sizes[1] = count / sizes[0];
  if (sizes[0] <= 0 || count % sizes[0] || count / sizes[0] != sizes[1])
    return resolver_fail_size(r, call);
  return resolver_arrange(r, map_entries(r, arguments[DATA], EXPRESSION_LIST)->operands,
                          (size_t)sizes[0], (size_t)sizes[1], by_row ? BY_ROWS : BY_COLUMNS);
}

static const expression *bind_vectors(resolver *r, const expression *call, bool are_rows) {
  for (size_t i = 0; i < call->count; i++) {
    if (!is_r_vector(call->operands[i])) return call;
    if (call->operands[i]->count != call->operands[0]->count) return resolver_fail_size(r, call);
  }
  size_t length = call->operands[0]->count;
  const expression **entries = allocate(call->count * length, sizeof *entries);
  for (size_t i = 0; i < call->count * length; i++)
    entries[i] = without_suffix(r, call->operands[i / length]->operands[i % length]);
  const expression *matrix = are_rows
                                 ? resolver_arrange(r, entries, call->count, length, BY_ROWS)
                                 : resolver_arrange(r, entries, length, call->count, BY_COLUMNS);
  free(entries);
  return matrix;
}

const expression *resolve_r_matrix(resolver *r, const expression *call) {
  if (strcmp(call->text, "matrix") == 0) return resolve_matrix(r, call);
  bool are_rows = strcmp(call->text, "rbind") == 0;
  return are_rows || strcmp(call->text, "cbind") == 0 ? bind_vectors(r, call, are_rows) : call;
}
