/* A result whose last field is printed a page at a time. */
#include "gen/base/stage.h"
#include "gen/io/report/formats.h"
#include "gen/io/report/report.h"

enum { ITEMS_ON_A_PAGE = 4000 };

static printer layout_for_people(output_format format) {
  return format == FORMAT_TEXT ? print_text : print_latex;
}

/* Everything that comes before the list's first item. */
static void begin_long_result(result_writer *w, value *result, const char *key) {
  if (format_is_data(w->format)) {
    writer_begin_value(w, NULL);
    writer_open_record(w);
    writer_fields(w, result);
    writer_open_list(writer_key(w, key));
    return;
  }
  /* The record is laid out with an empty list, which is then cut off. */
  value_set(result, key, value_list());
  layout_for_people(w->format)(w->out, result);
  w->out->length -= strlen(w->format == FORMAT_TEXT ? " []\n" : "$()$\n");
  buffer_putc(w->out, '\n');
}

static value *page_of(const long_list *list, size_t first) {
  value *page = value_list();
  for (size_t i = first; i < list->count && page->count < ITEMS_ON_A_PAGE; i++)
    value_push(page, list->item(list->closure, i));
  return page;
}

bool report_long_result(report *out, value *result, const long_list *list, context *ctx) {
  stage_enter(ctx, STAGE_REPORT);
  report_stamp(result, out->format);
  if (list->count <= ITEMS_ON_A_PAGE) {
    value_set(result, list->key, page_of(list, 0));
    return report_result(out, result, NULL, ctx);
  }
  buffer text = {0};
  result_writer w = {.out = &text, .format = out->format};
  begin_long_result(&w, result, list->key);
  value_free(result);
  bool written = true;
  for (size_t first = 0; written && first < list->count; first += ITEMS_ON_A_PAGE) {
    value *page = page_of(list, first);
    for (size_t i = 0; i < page->count; i++) writer_value(&w, page->items[i]);
    if (!format_is_data(out->format)) layout_for_people(out->format)(&text, page);
    value_free(page);
    written = report_text(out, &text, ctx);
    text.length = 0;
  }
  writer_close_list(&w);
  writer_end_result(&w, NULL);
  written = written && report_text(out, &text, ctx);
  buffer_clear(&text);
  return written;
}
