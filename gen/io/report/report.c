#include "gen/io/report/report.h"

#include "gen/base/stage.h"
#include "gen/io/report/formats.h"

bool report_text(const report *out, const buffer *text, context *ctx) {
  return sink_write(&out->sink, text, ctx);
}

bool report_and_clear(const report *out, buffer *text, context *ctx) {
  bool written = report_text(out, text, ctx);
  buffer_clear(text);
  return written;
}

bool report_when_full(const report *out, buffer *text, context *ctx) {
  enum { FULL = 1 << 16 };
  if (text->length < FULL) return true;
  bool written = report_text(out, text, ctx);
  text->length = 0;
  return written;
}

bool report_flush(const report *out, context *ctx) {
  return sink_flush(&out->sink, ctx);
}

static printer own_printer(const report_style *style, output_format format) {
  if (!style) return NULL;
  const printer printers[] = {[FORMAT_TEXT] = style->text,
                              [FORMAT_LATEX] = style->latex,
                              [FORMAT_DOT] = style->dot,
                              [FORMAT_SVG] = style->svg};
  return printers[format];
}

static void print_whole_result(buffer *out, const report *to, const value *result,
                               const report_style *style) {
  output_format format = to->format;
  printer print = own_printer(style, format);
  if (print) {
    print(out, result);
  } else if (format_is_data(format)) {
    result_writer w = {.out = out, .format = format};
    writer_begin_value(&w, NULL);
    writer_value_over(&w, result, &to->field);
    writer_end_value(&w, NULL);
  } else {
    (format == FORMAT_LATEX ? print_latex : print_text)(out, result);
  }
}

void print_answer_line(buffer *out, output_format format, const value *answer,
                       const report_style *style) {
  printer print = own_printer(style, format);
  if (print) {
    print(out, answer);
    return;
  }
  result_writer w = {.out = out, .format = format};
  writer_begin_line(&w, NULL);
  if (format_is_data(format)) {
    writer_value(&w, answer);
  } else if (format == FORMAT_LATEX) {
    buffer_puts(out, "\\[");
    print_latex_inline(out, answer);
    buffer_puts(out, "\\]");
  } else {
    print_text_inline(out, answer);
  }
  writer_end_line(&w, NULL);
}

void report_stamp(value *result, output_format format) {
  if (!format_is_data(format) || result->kind != VALUE_RECORD || value_get(result, "format"))
    return;
  value *version = value_set(result, "format", value_integer(RESULT_FORMAT));
  memmove(result->items + 1, result->items, (result->count - 1) * sizeof *result->items);
  result->items[0] = version;
}

bool report_result(report *out, value *result, const report_style *style, context *ctx) {
  report_stamp(result, out->format);
  stage_enter(ctx, STAGE_REPORT);
  buffer text = {0};
  print_whole_result(&text, out, result, style);
  value_free(result);
  return report_and_clear(out, &text, ctx);
}

bool report_begin_lines(report *out, context *ctx) {
  if (out->has_lines) return true;
  out->has_lines = true;
  buffer text = {0};
  buffer_puts(&text, lines_heading(out->format));
  return report_and_clear(out, &text, ctx) && report_flush(out, ctx);
}

bool report_line(report *out, value *answer, const report_style *style, context *ctx) {
  bool begun = report_begin_lines(out, ctx);
  stage_enter(ctx, STAGE_REPORT);
  buffer text = {0};
  print_answer_line(&text, out->format, answer, style);
  value_free(answer);
  bool written = report_and_clear(out, &text, ctx);
  stage_enter(ctx, STAGE_RUN);
  return begun && written;
}
