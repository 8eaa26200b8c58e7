#include "gen/areas/cherednik/algebra/json_terms.h"

#include "gen/io/read/json.h"

/* `x` and `y` list exponents, and `g` lists letters. */
static bool print_factors(buffer *out, const value *term, const char *key, size_t rank) {
  const value *list = value_get(term, key);
  if (!list || list->kind != VALUE_LIST || (*key != 'g' && list->count != rank)) return false;
  for (size_t i = 0; i < list->count; i++) {
    if (list->items[i]->kind != VALUE_INTEGER) return false;
    long long number = list->items[i]->integer;
    if (*key == 'g')
      buffer_printf(out, "*g%lld", number);
    else if (number != 0)
      buffer_printf(out, "*%s%zu^%lld", key, i + 1, number);
  }
  return true;
}

static bool print_json_terms(buffer *out, const value *terms, size_t rank) {
  if (!terms || terms->kind != VALUE_LIST) return false;
  buffer_putc(out, '0');
  for (size_t i = 0; i < terms->count; i++) {
    const value *term = terms->items[i], *coefficient = value_get(term, "c");
    if (!coefficient || coefficient->kind != VALUE_STRING) return false;
    buffer_printf(out, "+(%s)", coefficient->text);
    if (!print_factors(out, term, "x", rank) || !print_factors(out, term, "y", rank) ||
        !print_factors(out, term, "g", rank))
      return false;
  }
  return true;
}

bool element_line_as_text(buffer *out, const char *line, size_t rank, place start, context *ctx) {
  if (line[strspn(line, " \t")] != '{' || !strstr(line, "\"terms\"")) {
    buffer_puts(out, line);
    return true;
  }
  value *record;
  if (!json_parse(&record, line, start, ctx)) return false;
  bool ok = print_json_terms(out, value_get(record, "terms"), rank) ||
            fail_at(ctx, start,
                    "expected terms, each with %zu exponents in x and in y, a word g and a "
                    "string c",
                    rank);
  value_free(record);
  return ok;
}
