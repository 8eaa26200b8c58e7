/* Results with too many coefficients to hold as values. They are written straight into text, which
   is printed only when it is whole, so that a refused specialization prints nothing. */
#pragma once

#include "gen/areas/quantum/setup.h"

typedef struct {
  buffer text;
  const quantum_setup *setup;
  bool is_for_people, is_latex;
  bool needs_comma;
} page;

/* For programs, opens the record with its `type`. */
void page_begin(page *p, const quantum_setup *setup);

/* Prints the page unless the failure has a status, and releases it. */
bool page_finish(page *p, const line_failure *failure, context *ctx);

/* These write JSON or GAP, and nothing for people. A key is NULL for an item of a list. After
   page_key the caller writes the value into `text`. */
void page_key(page *p, const char *key);
void page_open_list(page *p, const char *key);
void page_close_list(page *p);
void page_open_record(page *p, const char *key);
void page_close_record(page *p);
void page_integer(page *p, const char *key, int64_t n);
void page_string(page *p, const char *key, const char *plain_text);
void page_integers(page *p, const char *key, const int *numbers, size_t count, int shift);

/* These write for people, and nothing for programs. A heading's text is safe in LaTeX. */
void page_heading(page *p, const char *format, ...) PRINTF_LIKE(2);
void page_open_formula(page *p);
void page_close_formula(page *p);

/* E3, or in LaTeX E_{3}, for the index 2. */
void page_symbol(page *p, const char *name, size_t index);

/* (1,0,2), with the shift added to each. */
void print_tuple(buffer *out, const int *numbers, size_t count, int shift);

/* The reduced word and its roots, in any format. */
void page_root_order(page *p);
