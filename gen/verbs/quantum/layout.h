/* What the results of table, groebner, module and rmatrix have in common. Their coefficients are
   too many to hold as values, so they are written straight into text. That is printed only once it
   is whole, so a refused value of q prints nothing. */
#pragma once

#include "gen/areas/quantum/group.h"
#include "gen/verbs/verb.h"
#include "runtime/result_writer.h"

/* For programs, opens the record with its `type`. The writer borrows the text. */
result_writer layout_begin(buffer *text, const quantum_group *group, const request *req,
                           context *ctx);

/* Closes the record, and prints the text. */
bool layout_finish(result_writer *w, const quantum_group *group, const request *req, context *ctx);

/* The reduced word and its roots, in any format. */
void layout_root_order(result_writer *w, const quantum_group *group);

/* The rest write for people, and nothing for programs. A heading's text must be safe in LaTeX. */
void layout_heading(result_writer *w, const char *format, ...) PRINTF_LIKE(2);
void layout_open_formula(result_writer *w);
void layout_close_formula(result_writer *w);
void layout_text(result_writer *w, const char *plain, const char *latex);

/* E3, or in LaTeX E_{3}, for the index 2. */
void layout_symbol(result_writer *w, const char *name, size_t index);

/* (1,0,2) */
void layout_tuple(result_writer *w, const int *numbers, size_t count);
