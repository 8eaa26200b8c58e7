/* Reporting some relations of a table, with the hyperwords that they mention. */
#pragma once

#include "gen/areas/nichols/algebra/minimal.h"

typedef struct {
  const nichols_plan *plan;
  nichols_algebra *algebra;
  const table_relation *relations;
  size_t count;
  bool is_minimal; /* or else it is the whole table */
} presentation;

bool report_presentation(const request *req, const presentation *p, context *ctx);

/* The value behind the formats json and gap. */
value *presentation_value(const presentation *p, bool for_gap);

/* Appends `[a, b]` or `a^n`, as text or for LaTeX's math mode. */
void write_left_side(buffer *out, const nichols_datum *datum, table_relation r,
                     notation_kind notation);
