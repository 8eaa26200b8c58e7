/* The general layout of a value in each format, and the pieces that a verb's own printers need. */
#pragma once

#include "gen/base/value.h"
#include "gen/io/report/report.h"
#include "runtime/result_writer.h"

/* Writes the value as one item. In GAP it declares its own indeterminates. */
void writer_value(result_writer *w, const value *v);
void writer_value_over(result_writer *w, const value *v, const gap_field *field);

/* Writes a record's fields into a record that is open. */
void writer_fields(result_writer *w, const value *record);

/* One line, without its line end. */
void print_json(buffer *out, const value *v);

/* One GAP expression. Names in coefficients become indeterminates, and bind no global variable. */
void print_gap(buffer *out, const value *v);

/* Whole lines: a record as labelled fields, and a list of lists or of like records as a table. */
void print_text(buffer *out, const value *v);
void print_text_inline(buffer *out, const value *v);

/* The same as a fragment of a document that uses amsmath. The inline form is for math mode. */
void print_latex(buffer *out, const value *v);
void print_latex_inline(buffer *out, const value *v);

/* Any text, so that it stays text: in LaTeX's text mode, and in SVG. */
void print_latex_escaped(buffer *out, const char *text);
void print_xml_escaped(buffer *out, const char *text);

/* Whether this is a list of lists, or of records with the same keys, whose cells hold no record. */
bool value_is_table(const value *v);
