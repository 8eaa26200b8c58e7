#include "gen/areas/cherednik/gordon/print.h"

#include <inttypes.h>

#include "gen/io/report/formats.h"

/* A LaTeX table is cut into blocks of at most this many columns and rows, to fit a page. */
enum { BLOCK_COLUMNS = 6, BLOCK_ROWS = 40 };

typedef struct {
  buffer *out;
  const value *result;
  bool is_latex;
} page;

static const char *text_of(const value *record, const char *key) {
  return value_get(record, key)->text;
}

/* Text that may hold a user's words. */
static void put_words(const page *p, const char *words) {
  (p->is_latex ? print_latex_escaped : buffer_puts)(p->out, words);
}

static void end_paragraph(const page *p) {
  buffer_puts(p->out, p->is_latex ? "\\par\n" : "\n");
}

static void put_label(const page *p, const value *label) {
  buffer_printf(p->out, p->is_latex ? "$\\%s$" : "%s", label->text);
}

static void put_labels(const page *p, const value *labels, const char *between) {
  for (size_t i = 0; i < labels->count; i++) {
    if (i > 0) buffer_puts(p->out, between);
    put_label(p, labels->items[i]);
  }
}

static void put_formula(const page *p, const char *formula) {
  if (p->is_latex) buffer_putc(p->out, '$');
  (p->is_latex ? print_latex_coefficient : buffer_puts)(p->out, formula);
  if (p->is_latex) buffer_putc(p->out, '$');
}

static void put_title(const page *p, const char *title) {
  buffer_printf(p->out, p->is_latex ? "\\medskip\\noindent\\textbf{%s}" : "\n%s", title);
}

static const char *reason(const value *result) {
  const char *method = text_of(result, "method");
  bool is_finite = !value_get(result, "euler_families");
  if (strcmp(method, "smooth") == 0) return "each character is alone in its Euler family";
  if (strcmp(method, "modular") == 0)
    return is_finite ? "random points of an extension field agree"
                     : "two primes agree, at independent parameters";
  return is_finite ? "computed over the finite field itself"
                   : "the modules were built and checked in characteristic 0";
}

static void put_heading(const page *p) {
  const value *parameters = value_get(p->result, "parameters");
  const char *group = text_of(p->result, "group"), *where = text_of(p->result, "where");
  if (p->is_latex) buffer_puts(p->out, "\\noindent ");
  put_words(p, group[0] == '[' ? "The group" : group);
  buffer_printf(p->out, " of order %s", text_of(p->result, "order"));
  if (strcmp(text_of(p->result, "characteristic"), "0") != 0)
    buffer_printf(p->out, " in characteristic %s", text_of(p->result, "characteristic"));
  if (*where) buffer_puts(p->out, ", at ");
  if (*where) put_formula(p, where);
  for (size_t j = 0; j < parameters->count; j++) {
    buffer_puts(p->out, j ? ", " : ", with generic ");
    put_formula(p, parameters->items[j]->text);
  }
  end_paragraph(p);
  size_t simples = value_get(p->result, "simples")->count;
  size_t families = value_get(p->result, "families")->count;
  buffer_printf(p->out, "%s%zu simple module%s in %zu %s famil%s (%s: %s)",
                p->is_latex ? "\\noindent " : "", simples, simples == 1 ? "" : "s", families,
                text_of(p->result, "family_kind"), families == 1 ? "y" : "ies",
                text_of(p->result, "status"), reason(p->result));
  end_paragraph(p);
}

/* The place of a label in the result's list of simple modules. */
static size_t position(const page *p, const value *label) {
  const value *simples = value_get(p->result, "simples");
  size_t i = 0;
  while (strcmp(text_of(simples->items[i], "label"), label->text) != 0) i++;
  return i;
}

static const value *simple_of(const page *p, const value *label) {
  return value_get(p->result, "simples")->items[position(p, label)];
}

static void put_simples(const page *p, const value *family) {
  int width = 0;
  for (size_t i = 0; i < family->count; i++)
    width = FLINT_MAX(width, (int)strlen(family->items[i]->text));
  for (size_t i = 0; i < family->count; i++) {
    const value *label = family->items[i], *simple = simple_of(p, label);
    const value *poincare = value_get(simple, "poincare");
    buffer_puts(p->out, p->is_latex ? "\\noindent\\hangindent=2em $L$(" : "  L(");
    put_label(p, label);
    buffer_printf(p->out, ")%*s  dimension %" PRId64 ", by degree",
                  width - (int)strlen(label->text), "", value_get(simple, "dimension")->integer);
    for (size_t d = 0; d < poincare->count; d++)
      buffer_printf(p->out, "%s %" PRId64, d && p->is_latex ? "," : "",
                    poincare->items[d]->integer);
    end_paragraph(p);
  }
}

static void put_text_matrix(const page *p, const value *family, const value *matrix) {
  value *table = value_list(), *top = value_push(table, value_list());
  value_push(top, value_string("   "));
  for (size_t j = 0; j < family->count; j++) value_push(top, value_copy(family->items[j]));
  for (size_t i = 0; i < family->count; i++) {
    value *row = value_push(table, value_list());
    value_push(row, value_printf(VALUE_STRING, "    %s", family->items[i]->text));
    const value *entries = matrix->items[position(p, family->items[i])];
    for (size_t j = 0; j < family->count; j++)
      value_push(row, value_copy(entries->items[position(p, family->items[j])]));
  }
  print_text(p->out, table);
  value_free(table);
}

static void put_latex_block(const page *p, const value *family, const value *matrix, size_t row,
                            size_t column) {
  size_t end = FLINT_MIN(column + BLOCK_COLUMNS, family->count);
  buffer_printf(p->out, "\\[\\begin{array}{l|*{%zu}{c}}\n", end - column);
  for (size_t j = column; j < end; j++) buffer_printf(p->out, " & L(\\%s)", family->items[j]->text);
  buffer_puts(p->out, " \\\\ \\hline\n");
  for (size_t i = row; i < FLINT_MIN(row + BLOCK_ROWS, family->count); i++) {
    buffer_printf(p->out, "\\Delta(\\%s)", family->items[i]->text);
    const value *entries = matrix->items[position(p, family->items[i])];
    for (size_t j = column; j < end; j++) {
      buffer_puts(p->out, " & ");
      print_latex_inline(p->out, entries->items[position(p, family->items[j])]);
    }
    buffer_puts(p->out, " \\\\\n");
  }
  buffer_puts(p->out, "\\end{array}\\]\n");
}

static void put_matrix(const page *p, const value *family, const char *key, const char *caption) {
  const value *matrix = value_get(p->result, key);
  if (!matrix) return;
  buffer_printf(p->out, "%s%s", p->is_latex ? "\\noindent " : "  ", caption);
  end_paragraph(p);
  if (!p->is_latex) put_text_matrix(p, family, matrix);
  for (size_t row = 0; p->is_latex && row < family->count; row += BLOCK_ROWS)
    for (size_t column = 0; column < family->count; column += BLOCK_COLUMNS)
      put_latex_block(p, family, matrix, row, column);
}

/* The decomposition matrix of a family of one. */
static void put_multiple(const page *p, const value *label) {
  size_t i = position(p, label);
  const value *graded = value_get(p->result, "graded_decomposition");
  buffer_printf(p->out, "%sMultiplicity in its Verma module: %" PRId64,
                p->is_latex ? "\\noindent " : "  ",
                value_get(p->result, "decomposition")->items[i]->items[i]->integer);
  if (graded) buffer_puts(p->out, ", graded ");
  if (graded) put_formula(p, graded->items[i]->items[i]->text);
  end_paragraph(p);
}

/* L = (1+q^2) phi + q phi' + ... */
static void put_character(const page *p, const value *label) {
  const value *polynomials = value_get(simple_of(p, label), "graded_character");
  const value *characters = value_get(p->result, "characters");
  buffer_puts(p->out, p->is_latex ? "\\noindent\\hangindent=2em $L$(" : "    L(");
  put_label(p, label);
  const char *between = p->is_latex ? ") $=$ " : ") = ";
  for (size_t j = 0; j < polynomials->count; j++) {
    const char *polynomial = polynomials->items[j]->text;
    if (strcmp(polynomial, "0") == 0) continue;
    bool is_sum = strchr(polynomial, '+');
    buffer_printf(p->out, "%s%s", between, is_sum ? "(" : "");
    if (strcmp(polynomial, "1") != 0) {
      put_formula(p, polynomial);
      buffer_printf(p->out, "%s%s", is_sum ? ")" : "", p->is_latex ? "\\," : " ");
    }
    put_label(p, characters->items[j]);
    between = p->is_latex ? "\n$+$ " : " + ";
  }
  end_paragraph(p);
}

static void put_family(const page *p, const value *family, size_t number) {
  char title[32];
  snprintf(title, sizeof title, "Family %zu", number + 1);
  put_title(p, title);
  end_paragraph(p);
  put_simples(p, family);
  if (family->count == 1) {
    put_multiple(p, family->items[0]);
  } else {
    put_matrix(p, family, "decomposition", "Verma modules (rows) in simple modules:");
    put_matrix(p, family, "graded_decomposition", "Graded:");
  }
  if (!value_get(p->result, "graded_decomposition")) return;
  buffer_printf(p->out, "%sGraded characters:", p->is_latex ? "\\noindent " : "  ");
  end_paragraph(p);
  for (size_t i = 0; i < family->count; i++) put_character(p, family->items[i]);
}

static void put_pair(const page *p, const value *pair, const char *remark) {
  if (pair->count == 0) return;
  buffer_puts(p->out, "  ");
  put_labels(p, pair, " and ");
  buffer_puts(p->out, remark);
  end_paragraph(p);
}

static void put_comparison(const page *p, const value *comparison) {
  put_title(p, value_get(comparison, "equal")->integer ? "The given partition equals the families."
               : value_get(comparison, "refines")->integer
                   ? "The given partition strictly refines the families."
                   : "The given partition does not refine the families.");
  end_paragraph(p);
  put_pair(p, value_get(comparison, "only_in_one_part"), " share a part but not a family.");
  put_pair(p, value_get(comparison, "only_in_one_family"), " share a family but not a part.");
}

static void put_hyperplanes(const page *p, const value *hyperplanes) {
  size_t exceptional = 0;
  for (size_t i = 0; i < hyperplanes->count; i++)
    exceptional += (size_t)value_get(hyperplanes->items[i], "exceptional")->integer;
  char title[160];
  snprintf(title, sizeof title, "Exceptional Euler hyperplanes: %zu of %zu%s", exceptional,
           hyperplanes->count, exceptional ? ", with their families of two or more" : "");
  put_title(p, title);
  end_paragraph(p);
  for (size_t i = 0; i < hyperplanes->count; i++) {
    const value *entry = hyperplanes->items[i], *families = value_get(entry, "families");
    if (!value_get(entry, "exceptional")->integer) continue;
    buffer_puts(p->out, p->is_latex ? "\\noindent\\hangindent=2em " : "  ");
    put_formula(p, text_of(entry, "equation"));
    buffer_putc(p->out, ':');
    for (size_t f = 0; f < families->count; f++) {
      if (families->items[f]->count < 2) continue;
      buffer_puts(p->out, p->is_latex ? "\n\\{" : " {");
      put_labels(p, families->items[f], ", ");
      buffer_puts(p->out, p->is_latex ? "\\}" : "}");
    }
    end_paragraph(p);
  }
}

static void put_page(const page *p) {
  put_heading(p);
  const value *families = value_get(p->result, "families");
  for (size_t f = 0; f < families->count; f++) put_family(p, families->items[f], f);
  if (value_get(p->result, "comparison")) put_comparison(p, value_get(p->result, "comparison"));
  if (value_get(p->result, "hyperplanes")) put_hyperplanes(p, value_get(p->result, "hyperplanes"));
}

static void print_as_text(buffer *out, const value *result) {
  put_page(&(page){out, result, false});
}

static void print_as_latex(buffer *out, const value *result) {
  buffer_puts(out, "{\\raggedright\n");
  put_page(&(page){out, result, true});
  buffer_puts(out, "}\n");
}

const report_style gordon_style = {.text = print_as_text, .latex = print_as_latex};
