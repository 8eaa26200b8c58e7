/* What GAP must be told of a field before it can read a result with coefficients in it. */
#pragma once

#include "gen/algebra/exact/extension.h"
#include "gen/io/report/report.h"
#include "runtime/result_writer.h"

/* The parameters as indeterminates. Where the Conway polynomial is not known, elements are written
   as polynomials in modulus_root, and the scope gives that name its meaning too. */
typedef struct {
  gap_scope scope;
  arena memory;
} field_scope;

/* In characteristic 0 the finite field is NULL or zeroed. The scope borrows the parameters. */
void field_scope_init(field_scope *made, const finite_field *field, char *const *parameters,
                      size_t count);
void field_scope_clear(field_scope *made);

/* As report_result, for a result whose coefficients lie in this field. */
bool report_over_field(report *out, value *result, const report_style *style,
                       const field_extension *extension, context *ctx);
