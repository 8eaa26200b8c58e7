#include "gen/verbs/quantum/layout.h"

result_writer layout_begin(buffer *text, const quantum_group *group, const request *req,
                           context *ctx) {
  stage_enter(ctx, STAGE_REPORT);
  result_writer w = {.out = text, .format = req->out->format, .is_compact = true};
  writer_begin_result(&w, scope_of(&group->q));
  writer_string(writer_key(&w, "type"), group->name.data);
  return w;
}

bool layout_finish(result_writer *w, const quantum_group *group, const request *req, context *ctx) {
  writer_end_result(w, scope_of(&group->q));
  return report_text(req->out, w->out, ctx);
}

void layout_root_order(result_writer *w, const quantum_group *group) {
  const root_order *order = &group->order;
  size_t rank = (size_t)order->rank, count = (size_t)order->count;
  writer_integers(writer_key(w, "word"), order->word, count, 1);
  buffer word = {0};
  for (size_t k = 0; k < count; k++) buffer_printf(&word, " %d", order->word[k] + 1);
  layout_heading(w, "Roots of %s for the word%s", group->name.data, buffer_string(&word));
  buffer_clear(&word);
  writer_open_list(writer_key(w, "roots"));
  for (size_t k = 0; k < count; k++) {
    writer_integers(w, order->roots + k * rank, rank, 0);
    layout_open_formula(w);
    layout_symbol(w, w->format == FORMAT_LATEX ? "\\beta" : "beta", k);
    layout_text(w, " = ", " = ");
    layout_tuple(w, order->roots + k * rank, rank);
    layout_close_formula(w);
  }
  writer_close_list(w);
}

void layout_text(result_writer *w, const char *plain, const char *latex) {
  if (!format_is_data(w->format)) buffer_puts(w->out, w->format == FORMAT_LATEX ? latex : plain);
}

void layout_heading(result_writer *w, const char *format, ...) {
  if (format_is_data(w->format)) return;
  if (w->out->length > 0) layout_text(w, "\n", "\\medskip\n");
  layout_text(w, "", "\\noindent\\textbf{");
  va_list arguments;
  va_start(arguments, format);
  buffer_vprintf(w->out, format, arguments);
  va_end(arguments);
  layout_text(w, "\n", "}\\par\n");
}

void layout_open_formula(result_writer *w) {
  if (w->format == FORMAT_LATEX) buffer_putc(w->out, '$');
}

void layout_close_formula(result_writer *w) {
  layout_text(w, "\n", "$\\par\n");
}

void layout_symbol(result_writer *w, const char *name, size_t index) {
  if (format_is_data(w->format)) return;
  buffer_puts(w->out, name);
  if (w->format == FORMAT_LATEX) buffer_puts(w->out, "_{");
  buffer_put_integer(w->out, (int64_t)index + 1);
  if (w->format == FORMAT_LATEX) buffer_putc(w->out, '}');
}

void layout_tuple(result_writer *w, const int *numbers, size_t count) {
  if (format_is_data(w->format)) return;
  for (size_t i = 0; i < count; i++) {
    buffer_putc(w->out, i ? ',' : '(');
    buffer_put_integer(w->out, numbers[i]);
  }
  buffer_putc(w->out, ')');
}
