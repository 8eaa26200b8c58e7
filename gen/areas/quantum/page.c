#include "gen/areas/quantum/page.h"

#include "gen/base/stage.h"
#include "runtime/result_format.h"
#include "templates/quantum/show_coefficient.h"

static bool is_gap(const page *p) {
  return p->setup->shown == NOTATION_GAP;
}

void page_key(page *p, const char *key) {
  if (p->is_for_people) return;
  if (p->needs_comma) buffer_putc(&p->text, ',');
  p->needs_comma = true;
  if (!key) return;
  if (!is_gap(p)) buffer_putc(&p->text, '"');
  buffer_puts(&p->text, key);
  buffer_puts(&p->text, is_gap(p) ? " := " : "\":");
}

static void write_bracket(page *p, const char *bracket, bool closes) {
  if (!p->is_for_people) buffer_puts(&p->text, bracket);
  p->needs_comma = closes;
}

void page_open_list(page *p, const char *key) {
  page_key(p, key);
  write_bracket(p, "[", false);
}

void page_close_list(page *p) {
  write_bracket(p, "]", true);
}

void page_open_record(page *p, const char *key) {
  page_key(p, key);
  write_bracket(p, is_gap(p) ? "rec(" : "{", false);
}

void page_close_record(page *p) {
  write_bracket(p, is_gap(p) ? ")" : "}", true);
}

void page_integer(page *p, const char *key, int64_t n) {
  page_key(p, key);
  if (!p->is_for_people) buffer_put_integer(&p->text, n);
}

void page_string(page *p, const char *key, const char *plain_text) {
  page_key(p, key);
  if (!p->is_for_people) buffer_printf(&p->text, "\"%s\"", plain_text);
}

void page_integers(page *p, const char *key, const int *numbers, size_t count, int shift) {
  page_open_list(p, key);
  for (size_t i = 0; i < count; i++) page_integer(p, NULL, numbers[i] + shift);
  page_close_list(p);
}

void page_heading(page *p, const char *format, ...) {
  if (!p->is_for_people) return;
  if (p->text.length > 0) buffer_puts(&p->text, p->is_latex ? "\\medskip\n" : "\n");
  if (p->is_latex) buffer_puts(&p->text, "\\noindent\\textbf{");
  va_list arguments;
  va_start(arguments, format);
  buffer_vprintf(&p->text, format, arguments);
  va_end(arguments);
  buffer_puts(&p->text, p->is_latex ? "}\\par\n" : "\n");
}

void page_open_formula(page *p) {
  if (p->is_latex) buffer_putc(&p->text, '$');
}

void page_close_formula(page *p) {
  if (p->is_for_people) buffer_puts(&p->text, p->is_latex ? "$\\par\n" : "\n");
}

void page_symbol(page *p, const char *name, size_t index) {
  if (!p->is_for_people) return;
  buffer_puts(&p->text, name);
  if (p->is_latex) buffer_puts(&p->text, "_{");
  buffer_put_integer(&p->text, (int64_t)index + 1);
  if (p->is_latex) buffer_putc(&p->text, '}');
}

void print_tuple(buffer *out, const int *numbers, size_t count, int shift) {
  for (size_t i = 0; i < count; i++) {
    buffer_putc(out, i ? ',' : '(');
    buffer_put_integer(out, numbers[i] + shift);
  }
  buffer_putc(out, ')');
}

void page_root_order(page *p) {
  const root_order *order = &p->setup->order;
  size_t rank = (size_t)order->rank, count = (size_t)order->count;
  page_integers(p, "word", order->word, count, 1);
  buffer word = {0};
  for (size_t k = 0; k < count; k++) buffer_printf(&word, " %d", order->word[k] + 1);
  page_heading(p, "Roots of %s for the word%s", p->setup->name.data, word.data);
  buffer_clear(&word);
  page_open_list(p, "roots");
  for (size_t k = 0; k < count; k++) {
    page_integers(p, NULL, order->roots + k * rank, rank, 0);
    if (!p->is_for_people) continue;
    page_open_formula(p);
    page_symbol(p, p->is_latex ? "\\beta" : "beta", k);
    buffer_puts(&p->text, " = ");
    print_tuple(&p->text, order->roots + k * rank, rank, 0);
    page_close_formula(p);
  }
  page_close_list(p);
}

void page_begin(page *p, const quantum_setup *setup) {
  stage_enter(CONTEXT_TO_PASS, STAGE_REPORT);
  *p = (page){.setup = setup, .is_latex = setup->shown == NOTATION_LATEX};
  p->is_for_people = p->is_latex || setup->shown == NOTATION_TEXT;
  if (is_gap(p)) buffer_puts(&p->text, "result := "), open_gap_scope(&p->text, &setup->q);
  page_open_record(p, NULL);
  page_integer(p, "format", RESULT_FORMAT);
  page_string(p, "type", setup->name.data);
}

bool page_finish(page *p, const line_failure *failure, context *ctx) {
  page_close_record(p);
  if (is_gap(p)) close_gap_scope(&p->text, &p->setup->q), buffer_puts(&p->text, ";;");
  if (!p->is_for_people) buffer_putc(&p->text, '\n');
  bool ok = failure->status ? fail_in_kernel(ctx, failure, (place){0})
                            : report_text(REPORT_TO_PASS, &p->text, ctx);
  buffer_clear(&p->text);
  return ok;
}
