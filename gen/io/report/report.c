#include "gen/io/report/report.h"

#include "gen/base/stage.h"
#include "gen/io/report/formats.h"
#include "runtime/result_format.h"

report *REPORT_TO_PASS;

bool report_text(const report *out, const buffer *text, context *ctx) {
  return sink_write(&out->sink, text, ctx);
}

bool report_and_clear(const report *out, buffer *text, context *ctx) {
  bool written = report_text(out, text, ctx);
  buffer_clear(text);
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

static void print_generally(buffer *text, output_format format, const value *v, bool is_line) {
  if (format == FORMAT_GAP) {
    buffer_puts(text, is_line ? "Add(result, " : "result := ");
    print_gap(text, v);
    buffer_puts(text, is_line ? ");\n" : ";;\n");
  } else if (format == FORMAT_JSON) {
    print_json(text, v);
    buffer_putc(text, '\n');
  } else if (!is_line) {
    (format == FORMAT_LATEX ? print_latex : print_text)(text, v);
  } else if (format == FORMAT_LATEX) {
    buffer_puts(text, "\\[");
    print_latex_inline(text, v);
    buffer_puts(text, "\\]\n");
  } else {
    print_text_inline(text, v);
    buffer_putc(text, '\n');
  }
}

static bool print_value(const report *out, value *v, const report_style *style, bool is_line,
                        context *ctx) {
  stage_enter(ctx, STAGE_REPORT);
  buffer text = {0};
  printer print = own_printer(style, out->format);
  if (print)
    print(&text, v);
  else
    print_generally(&text, out->format, v, is_line);
  value_free(v);
  return report_and_clear(out, &text, ctx);
}

void report_stamp(value *result, output_format format) {
  if ((format != FORMAT_JSON && format != FORMAT_GAP) || result->kind != VALUE_RECORD ||
      value_get(result, "format"))
    return;
  value *version = value_set(result, "format", value_integer(RESULT_FORMAT));
  memmove(result->items + 1, result->items, (result->count - 1) * sizeof *result->items);
  result->items[0] = version;
}

bool report_result(report *out, value *result, const report_style *style, context *ctx) {
  report_stamp(result, out->format);
  return print_value(out, result, style, false, ctx);
}

bool report_begin_lines(report *out, context *ctx) {
  if (out->has_lines) return true;
  out->has_lines = true;
  buffer text = {0};
  if (out->format == FORMAT_GAP) buffer_puts(&text, "result := [];;\n");
  return report_and_clear(out, &text, ctx) && report_flush(out, ctx);
}

bool report_line(report *out, value *answer, const report_style *style, context *ctx) {
  bool begun = report_begin_lines(out, ctx);
  bool written = print_value(out, answer, style, true, ctx);
  stage_enter(ctx, STAGE_RUN);
  return begun && written;
}
