/* Printing results to a sink, in the format that the user chose. */
#pragma once

#include "gen/base/sink.h"
#include "gen/base/value.h"
#include "runtime/buffer.h"
#include "runtime/result_format.h"

/* What GAP must know of the field of a result's coefficients. The strings are borrowed, and each
   may be NULL. With none of them, every name is an indeterminate. */
typedef struct {
  const char *constants;    /* such as GF(5^2); or CF(3), below a number field */
  const char *modulus_root; /* an expression for what that name means */
  const char *polynomial;   /* such as a^3-2, whose root a generates a number field */
} gap_field;

typedef struct {
  output_format format;
  text_sink sink;
  bool has_lines;  /* whether report_begin_lines has run */
  gap_field field; /* for report_result */
} report;

/* How a verb shows its result to people. A printer appends whole lines. Where the style or one of
   its printers is NULL, the general layout serves. JSON and GAP have only the general one. */
typedef void (*printer)(buffer *out, const value *result);
typedef struct {
  printer text, latex, dot, svg;
} report_style;

/* Gives a record for programs its first field, `format`, unless it has one. report_result does so
   by itself. */
void report_stamp(value *result, output_format format);

/* Prints the one result of a verb, and frees it. */
bool report_result(report *out, value *result, const report_style *style, context *ctx);

/* A list that is too long to hold as values. `item` is called once for each index, in order. Its
   coefficients may not have indeterminates. */
typedef struct {
  const char *key;
  size_t count;
  value *(*item)(const void *closure, size_t index);
  const void *closure;
} long_list;

/* Prints a record, which it frees, with the list as its last field. The layout is the general one.
 */
bool report_long_result(report *out, value *result, const long_list *list, context *ctx);

/* Appends the answer to one line of input, as one line. */
void print_answer_line(buffer *out, output_format format, const value *answer,
                       const report_style *style);

/* Prints the answer to one line of input as one line, and frees it. */
bool report_line(report *out, value *answer, const report_style *style, context *ctx);

/* Prints what must precede the first line, once. report_line calls it. A verb whose kernel writes
   the lines itself calls it first; in GAP's format each line is then `Add(result, ...);`. */
bool report_begin_lines(report *out, context *ctx);

/* Prints text that is already in the chosen format. */
bool report_text(const report *out, const buffer *text, context *ctx);

/* The same, and clears the buffer whether or not that succeeds. */
bool report_and_clear(const report *out, buffer *text, context *ctx);

/* Prints the text and empties the buffer, but only once there is enough to be worth a write. */
bool report_when_full(const report *out, buffer *text, context *ctx);

/* Fails if anything printed so far did not reach its destination. */
bool report_flush(const report *out, context *ctx);
