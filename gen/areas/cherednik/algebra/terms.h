/* Elements as users see them: lists of terms x^a y^b g. */
#pragma once

#include "gen/areas/reflection/elements.h"
#include "gen/io/report/report.h"

/* Prints one element as one line, without holding all of it. It borrows the group's elements. */
typedef struct {
  const group_elements *elements;
  output_format format;
  buffer text;    /* not yet printed; at first, what stands before the terms */
  buffer closing; /* what stands after them */
  size_t count;
  uint32_t *word;
} element_writer;

void element_writer_init(element_writer *writer, const group_elements *elements,
                         const scalar_field *field, output_format format);
void element_writer_clear(element_writer *writer);

/* A term_visitor, whose context is the writer. */
void element_writer_add(void *closure, const uint32_t *exponents, uint32_t g,
                        const char *coefficient);
bool element_writer_finish(element_writer *writer, context *ctx);

/* Appends a line of input. One that is a JSON record with `terms` becomes their sum, as text. */
bool element_line_as_text(buffer *out, const char *line, const reflection_group *group, place start,
                          context *ctx);
