/* Elements as users see them: lists of terms x^a y^b g. */
#pragma once

#include "gen/areas/cherednik/algebra/plan.h"

/* Appends one element as one line. It borrows the plan and the buffer. */
typedef struct {
  const group_elements *elements;
  gap_scope scope;
  result_writer writer;
  size_t count;
  uint32_t *word;
} element_writer;

void element_writer_begin(element_writer *e, buffer *out, const algebra_plan *plan,
                          output_format format);

/* A term_visitor, whose closure is the writer. */
bool element_writer_add(void *closure, const uint32_t *exponents, uint32_t g,
                        const char *coefficient);

/* Ends the line, and releases the writer's memory. */
void element_writer_end(element_writer *e);

/* Appends a line of input. One that is a JSON record with `terms` becomes their sum, as text. */
bool element_line_as_text(buffer *out, const char *line, const reflection_group *group, place start,
                          context *ctx);
