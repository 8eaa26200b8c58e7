/* Presentations for people: as text, and as paragraphs of LaTeX in which long sums can break. */
#include "gen/areas/nichols/algebra/presentation.h"

#include "gen/base/stage.h"
#include "gen/io/report/formats.h"
#include "templates/nichols/algebra/write.h"

enum { LATEX_LINE = 200, FLUSHED_BYTES = 1 << 16 };

void write_left_side(buffer *out, const nichols_datum *datum, table_relation r,
                     notation_kind notation) {
  if (r.left < r.right) buffer_putc(out, '[');
  write_name(out, datum->hyperwords[r.left].name, notation);
  if (r.left < r.right) {
    buffer_puts(out, ", ");
    write_name(out, datum->hyperwords[r.right].name, notation);
    buffer_puts(out, notation == NOTATION_LATEX ? "]_c" : "]");
  } else {
    write_exponent(out, (int64_t)datum->hyperwords[r.left].height, notation);
  }
}

static void write_heading(buffer *out, const char *heading, notation_kind notation) {
  if (notation == NOTATION_TEXT) {
    buffer_printf(out, "%s\n", heading);
    return;
  }
  buffer_puts(out, "\\par\\noindent\\textbf{");
  print_latex_escaped(out, heading);
  buffer_puts(out, "}\n");
}

static size_t begin_equation(buffer *out, notation_kind notation) {
  buffer_puts(out, notation == NOTATION_LATEX ? "\\par\\noindent\\hangindent=4em\\quad$" : "  ");
  return out->length;
}

/* TeX holds a whole line of its input in memory. */
static void end_equation(buffer *out, size_t start, notation_kind notation) {
  for (size_t at = start; notation == NOTATION_LATEX && at < out->length; at++)
    if (out->data[at] == ' ' && at > start + LATEX_LINE) out->data[start = at] = '\n';
  buffer_puts(out, notation == NOTATION_LATEX ? "$\n" : "\n");
}

static void mark_mentioned(bool *is_mentioned, const nichols_datum *datum, int k) {
  if (is_mentioned[k] || datum->hyperwords[k].left < 0) return;
  is_mentioned[k] = true;
  mark_mentioned(is_mentioned, datum, datum->hyperwords[k].left);
  mark_mentioned(is_mentioned, datum, datum->hyperwords[k].right);
}

/* The hyperwords, other than generators, that the relations need, in an array to free(). */
static bool *mentioned_hyperwords(const presentation *p) {
  nichols_algebra *a = p->algebra;
  bool *is_mentioned = allocate_zeroed((size_t)a->datum->count, sizeof *is_mentioned);
  for (size_t n = 0; n < p->count; n++) {
    table_relation r = p->relations[n];
    mark_mentioned(is_mentioned, a->datum, r.left);
    mark_mentioned(is_mentioned, a->datum, r.right);
    pbw_sum x = r.left < r.right ? pbw_relation(&a->pbw, r.right, r.left) : (pbw_sum){NULL, 0};
    for (size_t t = 0; t < x.count; t++)
      for (pbw_monomial m = x.terms[t].monomial; m; m = a->pbw.words[m].stem)
        mark_mentioned(is_mentioned, a->datum, a->pbw.words[m].last);
  }
  return is_mentioned;
}

static void write_definitions(buffer *out, const presentation *p, notation_kind notation) {
  const nichols_datum *datum = &p->plan->datum;
  bool *is_mentioned = mentioned_hyperwords(p), is_first = true;
  for (int k = 0; k < datum->count; k++) {
    const hyperword *y = &datum->hyperwords[k];
    if (!is_mentioned[k]) continue;
    if (is_first) write_heading(out, "Hyperwords", notation);
    is_first = false;
    size_t start = begin_equation(out, notation);
    write_name(out, y->name, notation);
    buffer_puts(out, " = ");
    write_left_side(out, datum, (table_relation){y->left, y->right}, notation);
    end_equation(out, start, notation);
  }
  free(is_mentioned);
}

static void write_introduction(buffer *out, const presentation *p, notation_kind notation) {
  const nichols_datum *datum = &p->plan->datum;
  buffer text = {0};
  buffer_printf(&text, "Nichols algebra of rank %d over %s, with %d positive root%s", datum->rank,
                p->plan->field_name, datum->count, datum->count == 1 ? "" : "s");
  write_heading(out, text.data, notation);
  write_definitions(out, p, notation);
  text.length = 0;
  if (p->is_minimal)
    buffer_printf(&text, "%zu minimal relation%s, proved", p->count, p->count == 1 ? "" : "s");
  else
    buffer_puts(&text, "Commutators and powers, proved");
  write_heading(out, text.data, notation);
  buffer_clear(&text);
}

static bool print_presentation(const presentation *p, notation_kind notation, context *ctx) {
  buffer out = {0};
  write_introduction(&out, p, notation);
  bool ok = true;
  for (size_t n = 0; ok && n < p->count; n++) {
    table_relation r = p->relations[n];
    size_t start = begin_equation(&out, notation);
    write_left_side(&out, &p->plan->datum, r, notation);
    buffer_puts(&out, " = ");
    pbw_sum x = r.left < r.right ? commutator(p->algebra, r.left, r.right) : (pbw_sum){NULL, 0};
    write_sum(&out, p->algebra, x, notation);
    end_equation(&out, start, notation);
    if (out.length < FLUSHED_BYTES) continue;
    ok = report_text(REPORT_TO_PASS, &out, ctx);
    out.length = 0;
  }
  ok = ok && report_text(REPORT_TO_PASS, &out, ctx);
  buffer_clear(&out);
  return ok;
}

bool report_presentation(const request *req, const presentation *p, context *ctx) {
  stage_enter(ctx, STAGE_REPORT);
  nichols_algebra_limit(p->algebra, SIZE_MAX);
  notation_kind notation = requested_notation(req);
  if (notation == NOTATION_TEXT || notation == NOTATION_LATEX)
    return print_presentation(p, notation, ctx);
  return report_result(req->out, presentation_value(p, notation == NOTATION_GAP), NULL, ctx);
}
