/* How a Verma module is printed. */
#pragma once

#include "gen/areas/cherednik/algebra/lowest.h"
#include "templates/cherednik/algebra/interface.h"

/* The strings that stand before each matrix's entries and, last, after them all, in a format that
   is not LaTeX. */
value *verma_framing(const algebra_plan *plan, const lowest_weight *lowest, output_format format);

/* Prints a module that has passed its check. */
bool report_verma(const request *req, const algebra_plan *plan, const lowest_weight *lowest,
                  const kernel_operations *operations, const verma_module *module, context *ctx);
