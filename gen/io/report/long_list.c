/* A result whose last field is printed a page at a time. */
#include "gen/base/stage.h"
#include "gen/io/report/formats.h"
#include "gen/io/report/report.h"

enum { ITEMS_ON_A_PAGE = 4000 };

static void print_page(buffer *text, output_format format, const value *page, bool is_first) {
  if (format == FORMAT_TEXT || format == FORMAT_LATEX) {
    (format == FORMAT_TEXT ? print_text : print_latex)(text, page);
    return;
  }
  for (size_t i = 0; i < page->count; i++) {
    if (i > 0 || !is_first) buffer_putc(text, ',');
    (format == FORMAT_GAP ? print_gap : print_json)(text, page->items[i]);
  }
}

/* The record is printed with an empty list, and is cut open where the items belong. */
static void print_around_list(buffer *before, buffer *after, output_format format,
                              const value *result) {
  static const struct {
    printer print;
    const char *empty_list;
    size_t kept;
  } LAYOUTS[] = {[FORMAT_TEXT] = {print_text, " []\n", 0},
                 [FORMAT_JSON] = {print_json, "[]}", 1},
                 [FORMAT_GAP] = {print_gap, "[])", 1},
                 [FORMAT_LATEX] = {print_latex, "$()$\n", 0}};
  if (format == FORMAT_GAP) buffer_puts(before, "result := ");
  LAYOUTS[format].print(before, result);
  before->length -= strlen(LAYOUTS[format].empty_list) - LAYOUTS[format].kept;
  if (LAYOUTS[format].kept)
    buffer_printf(after, format == FORMAT_GAP ? "%s;;\n" : "%s\n", LAYOUTS[format].empty_list + 1);
  else
    buffer_putc(before, '\n');
}

bool report_long_result(report *out, value *result, const long_list *list, context *ctx) {
  stage_enter(ctx, STAGE_REPORT);
  report_stamp(result, out->format);
  value *page = value_set(result, list->key, value_list());
  if (list->count <= ITEMS_ON_A_PAGE) {
    for (size_t i = 0; i < list->count; i++) value_push(page, list->item(list->closure, i));
    return report_result(out, result, NULL, ctx);
  }
  buffer text = {0}, ending = {0};
  print_around_list(&text, &ending, out->format, result);
  value_free(result);
  bool written = true;
  for (size_t first = 0; written && first < list->count; first += ITEMS_ON_A_PAGE) {
    page = value_list();
    for (size_t i = first; i < list->count && page->count < ITEMS_ON_A_PAGE; i++)
      value_push(page, list->item(list->closure, i));
    print_page(&text, out->format, page, first == 0);
    value_free(page);
    written = report_text(out, &text, ctx);
    text.length = 0;
  }
  written = written && report_text(out, &ending, ctx);
  buffer_clear(&text);
  buffer_clear(&ending);
  return written;
}
