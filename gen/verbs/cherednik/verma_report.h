/* How a Verma module is printed. */
#pragma once

#include "gen/areas/cherednik/algebra/verma.h"
#include "gen/io/report/report.h"

/* Begins the result, or else a line, and writes all that stands before the matrices. The format is
   not LaTeX. */
void write_module_heading(result_writer *w, const algebra_plan *plan, const lowest_weight *lowest,
                          bool is_line);

typedef struct {
  report *out;
  bool is_summary;     /* only the number of entries of each matrix is printed */
  bool is_one_of_many; /* each module is printed as the answer to a line is */
} module_report;

/* A module_visitor, whose closure is a module_report. */
bool report_module(void *closure, const checked_module *module, context *ctx);
