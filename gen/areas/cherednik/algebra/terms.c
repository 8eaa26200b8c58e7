#include "gen/areas/cherednik/algebra/terms.h"

#include "gen/io/read/json.h"
#include "gen/io/report/formats.h"
#include "gen/verbs/cherednik/cherednik_verbs.h"
#include "templates/cherednik/algebra/write.h"

void element_writer_init(element_writer *writer, const group_elements *elements,
                         const scalar_field *field, output_format format) {
  *writer = (element_writer){.elements = elements,
                             .format = format,
                             .word = allocate(elements->longest, sizeof *writer->word)};
  if (format == FORMAT_JSON) {
    buffer_puts(&writer->text, "{\"terms\": [");
    buffer_puts(&writer->closing, "]}");
  } else if (format == FORMAT_GAP) {
    buffer_puts(&writer->text, "Add(result, ");
    print_gap_opening(&writer->text, field);
    buffer_puts(&writer->text, "rec(terms := [");
    buffer_puts(&writer->closing, "])");
    print_gap_closing(&writer->closing, field);
    buffer_puts(&writer->closing, ");");
  } else if (format == FORMAT_LATEX) {
    /* TeX breaks a long sum into lines only inside a paragraph. */
    buffer_puts(&writer->text, "\\(");
    buffer_puts(&writer->closing, "\\)\\par");
  }
  buffer_putc(&writer->closing, '\n');
}

void element_writer_clear(element_writer *writer) {
  buffer_clear(&writer->text);
  buffer_clear(&writer->closing);
  free(writer->word);
}

void element_writer_add(void *closure, const uint32_t *exponents, uint32_t g,
                        const char *coefficient) {
  element_writer *writer = closure;
  written_term term = {.rank = writer->elements->group->rank,
                       .length = group_element_word(writer->word, writer->elements, g),
                       .exponents = exponents,
                       .word = writer->word,
                       .coefficient = coefficient};
  if (writer->format == FORMAT_LATEX) {
    buffer plain = {0};
    write_text_term(&plain, &term, writer->count == 0);
    print_latex_coefficient(&writer->text, plain.data);
    buffer_clear(&plain);
  } else {
    write_term(&writer->text, (write_format)writer->format, &term, writer->count == 0);
  }
  writer->count++;
  write_when_full(&writer->text);
}

bool element_writer_finish(element_writer *writer, context *ctx) {
  if (writer->count == 0 && (writer->format == FORMAT_TEXT || writer->format == FORMAT_LATEX))
    buffer_putc(&writer->text, '0');
  buffer_append(&writer->text, writer->closing.data, writer->closing.length);
  return report_text(REPORT_TO_PASS, &writer->text, ctx) &&
         (!ferror(stdout) || report_flush(REPORT_TO_PASS, ctx));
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
