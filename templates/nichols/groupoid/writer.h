/* Results as text. weylc and the programs that it emits share these functions, so they print the
   same bytes. JSON and GAP get nested data; plain text and LaTeX get labelled lines and tables. */
#pragma once

#include <gmp.h>
#include <stdbool.h>

#include "runtime/buffer.h"
#include "runtime/result_format.h"

typedef enum {
  NOTATION_TEXT,
  NOTATION_JSON,
  NOTATION_GAP,
  NOTATION_LATEX,
  NOTATION_DOT,
  NOTATION_SVG
} result_notation;

/* It borrows everything. */
typedef struct {
  buffer *out;
  result_notation notation;
  bool follows_item; /* so that the next one needs a comma */

  /* How labels are spelled. */
  bool is_super;
  int coordinates;
  int64_t modulus;
  const char *const *symbols; /* for each coordinate after the first, in this notation */
  const char *gap_symbols;    /* the list g, if the symbols are g[1], g[2], ...; or else "" */
} writer;

static inline bool writes_data(const writer *w) {
  return w->notation == NOTATION_JSON || w->notation == NOTATION_GAP;
}

static inline void put(writer *w, const char *text) {
  buffer_puts(w->out, text);
}

static inline void put_either(writer *w, const char *plain, const char *latex) {
  put(w, w->notation == NOTATION_LATEX ? latex : plain);
}

static inline void put_number(writer *w, int64_t n) {
  buffer_put_integer(w->out, n);
}

static inline void put_big_number(writer *w, const mpz_t n) {
  w->out->length += strlen(mpz_get_str(buffer_reserve(w->out, mpz_sizeinbase(n, 10) + 2), 10, n));
}

/* Nothing for the exponent 1. */
static inline void put_exponent(writer *w, int64_t exponent) {
  if (exponent == 1) return;
  put(w, w->notation == NOTATION_LATEX ? "^{" : w->notation == NOTATION_DOT ? "<sup>" : "^");
  put_number(w, exponent);
  put(w, w->notation == NOTATION_LATEX ? "}" : w->notation == NOTATION_DOT ? "</sup>" : "");
}

/* Data. Each item begins with data_item, which the others call. */

static inline void data_item(writer *w) {
  if (w->follows_item) put(w, ",");
  w->follows_item = true;
}

static inline void data_literal(writer *w, const char *json, const char *gap) {
  data_item(w);
  put(w, w->notation == NOTATION_JSON ? json : gap);
}

static inline void open_list(writer *w) {
  data_literal(w, "[", "[");
  w->follows_item = false;
}

static inline void close_list(writer *w) {
  put(w, "]");
  w->follows_item = true;
}

static inline void open_record(writer *w) {
  data_literal(w, "{", "rec(");
  w->follows_item = false;
}

static inline void close_record(writer *w) {
  put(w, w->notation == NOTATION_JSON ? "}" : ")");
  w->follows_item = true;
}

/* Returns the writer, for the value. */
static inline writer *key(writer *w, const char *name) {
  bool is_json = w->notation == NOTATION_JSON, is_number = *name <= '9';
  if (w->follows_item) put(w, ", ");
  put(w, is_json ? "\"" : is_number ? "(\"" : "");
  put(w, name);
  put(w, is_json ? "\": " : is_number ? "\") := " : " := ");
  w->follows_item = false;
  return w;
}

static inline void data_integer(writer *w, int64_t n) {
  data_item(w);
  put_number(w, n);
}

static inline void data_bool(writer *w, bool truth) {
  data_item(w);
  put(w, truth ? "true" : "false");
}

static inline void data_infinity(writer *w) {
  data_literal(w, "null", "infinity");
}

static inline void data_absent(writer *w) {
  data_literal(w, "null", "fail");
}

/* A word of weylc's own, which needs no escapes. */
static inline void data_name(writer *w, const char *name) {
  data_item(w);
  buffer_printf(w->out, "\"%s\"", name);
}

/* JSON holds large numbers and coefficients as strings. */
static inline void json_quote(writer *w) {
  if (w->notation == NOTATION_JSON) put(w, "\"");
}

static inline void data_big(writer *w, const mpz_t n) {
  data_item(w);
  json_quote(w);
  put_big_number(w, n);
  json_quote(w);
}

static inline void data_integers(writer *w, const int *numbers, int count, int shift) {
  open_list(w);
  for (int n = 0; n < count; n++) data_integer(w, numbers[n] + shift);
  close_list(w);
}

static inline void open_result(writer *w) {
  w->follows_item = false;
  if (w->notation == NOTATION_GAP)
    put(w, *w->gap_symbols ? "result := CallFuncList(function(g) return " : "result := ");
  open_record(w);
  data_integer(key(w, "format"), RESULT_FORMAT);
}

static inline void close_result(writer *w) {
  close_record(w);
  if (w->notation == NOTATION_GAP && *w->gap_symbols)
    buffer_printf(w->out, "; end, [%s])", w->gap_symbols);
  put(w, w->notation == NOTATION_GAP ? ";;\n" : "\n");
}

/* Lines for people. In LaTeX a line's value is in math mode. */

static inline void put_caption(writer *w, const char *name) {
  put_either(w, "", "\\par\\noindent\\textbf{");
  put(w, name);
  put_either(w, ":", ":}");
}

static inline void open_line(writer *w, const char *name) {
  put_caption(w, name);
  put_either(w, " ", " $");
}

static inline void close_line(writer *w) {
  put_either(w, "\n", "$\n");
}

static inline void number_line(writer *w, const char *name, int64_t n) {
  open_line(w, name);
  put_number(w, n);
  close_line(w);
}

static inline void words_line(writer *w, const char *name, const char *words) {
  put_caption(w, name);
  buffer_printf(w->out, " %s\n", words);
}

static inline void put_words(writer *w, const char *words) {
  buffer_printf(w->out, w->notation == NOTATION_LATEX ? "\\text{%s}" : "%s", words);
}

static inline void put_infinity(writer *w) {
  put_either(w, "infinite", "\\infty");
}

/* A table is written with a tab between cells and a line end after each row, the heading first.
   close_table then lays out what was written since open_table. */

enum { MOST_COLUMNS = 8, WIDEST_CELL = 40, ROWS_IN_AN_ARRAY = 40 };

static inline size_t open_table(writer *w, const char *heading) {
  size_t start = w->out->length;
  buffer_printf(w->out, "%s\n", heading);
  return start;
}

static inline void lay_out_text(writer *w, const char *table) {
  size_t widths[MOST_COLUMNS] = {0};
  for (int pass = 0; pass < 2; pass++) {
    size_t column = 0, gap = 2;
    for (const char *cell = table; *cell; cell++) {
      size_t length = strcspn(cell, "\t\n");
      if (length > widths[column] && length <= WIDEST_CELL) widths[column] = length;
      if (pass && length) buffer_printf(w->out, "%*s%.*s", (int)gap, "", (int)length, cell);
      gap = (length ? 0 : gap) + 2 + (length < widths[column] ? widths[column] - length : 0);
      cell += length;
      column++;
      if (*cell == '\t') continue;
      if (pass) put(w, "\n");
      column = 0, gap = 2;
    }
  }
}

/* A display cannot break across pages, so a long table is set as several. */
static inline void lay_out_latex(writer *w, const char *table) {
  const char *body = strchr(table, '\n') + 1;
  int columns = 1;
  for (const char *c = table; c < body; c++) columns += *c == '\t';
  while (*body) {
    buffer_printf(w->out, "\\[\\begin{array}{*{%d}{l}}\n\\text{", columns);
    for (const char *c = table; *c != '\n'; c++)
      *c == '\t' ? put(w, "} & \\text{") : buffer_putc(w->out, *c);
    put(w, "} \\\\ \\hline\n");
    for (int rows = 0; *body && rows < ROWS_IN_AN_ARRAY; rows += *body++ == '\n')
      *body == '\t'   ? put(w, " & ")
      : *body == '\n' ? put(w, " \\\\\n")
                      : buffer_putc(w->out, *body);
    put(w, "\\end{array}\\]\n");
  }
}

static inline void close_table(writer *w, size_t start) {
  char *table = duplicate_string(w->out->data + start);
  w->out->length = start;
  (w->notation == NOTATION_LATEX ? lay_out_latex : lay_out_text)(w, table);
  free(table);
}
