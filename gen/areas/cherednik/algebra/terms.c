#include "gen/areas/cherednik/algebra/terms.h"

#include "gen/io/read/json.h"
#include "gen/io/report/formats.h"
#include "templates/cherednik/algebra/write.h"

void element_writer_begin(element_writer *e, buffer *out, const algebra_plan *plan,
                          output_format format) {
  *e = (element_writer){.elements = plan->elements,
                        .scope = parameter_space_scope(&plan->space),
                        .writer = {.out = out, .format = format},
                        .word = allocate(plan->elements->longest, sizeof *e->word)};
  /* TeX breaks a long sum into lines only inside a paragraph. */
  if (format == FORMAT_LATEX) buffer_puts(out, "\\(");
  begin_element(&e->writer, &e->scope);
}

bool element_writer_add(void *closure, const uint32_t *exponents, uint32_t g,
                        const char *coefficient) {
  element_writer *e = closure;
  written_term term = {.rank = e->elements->group->rank,
                       .length = group_element_word(e->word, e->elements, g),
                       .exponents = exponents,
                       .word = e->word,
                       .coefficient = coefficient};
  if (e->writer.format == FORMAT_LATEX) {
    buffer plain = {0};
    write_text_term(&plain, &term, e->count == 0);
    print_latex_coefficient(e->writer.out, plain.data);
    buffer_clear(&plain);
  } else {
    write_term(&e->writer, &term, e->count == 0);
  }
  e->count++;
  return true;
}

void element_writer_end(element_writer *e) {
  if (e->writer.format == FORMAT_LATEX)
    buffer_puts(e->writer.out, e->count > 0 ? "\\)\\par" : "0\\)\\par");
  end_element(&e->writer, &e->scope, e->count == 0);
  free(e->word);
}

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

bool element_line_as_text(buffer *out, const char *line, const reflection_group *group, place start,
                          context *ctx) {
  if (line[strspn(line, " \t")] != '{' || !strstr(line, "\"terms\"")) {
    buffer_puts(out, line);
    return true;
  }
  value *record;
  if (!json_parse(&record, line, start, ctx)) return false;
  bool ok = print_json_terms(out, value_get(record, "terms"), group->rank) ||
            fail_at(ctx, start,
                    "expected terms, each with %zu exponents in x and in y, a word g and a "
                    "string c",
                    group->rank);
  value_free(record);
  return ok;
}
