#include "gen/io/read/table_marks.h"

#include "runtime/expression/spelling.h"

static size_t line_length(const char *line) {
  return strcspn(line, "\n");
}

static char *next_line(char *line) {
  line += line_length(line);
  return line + (*line == '\n');
}

static bool line_has(const char *line, char c) {
  return memchr(line, c, line_length(line)) != NULL;
}

/* |---|:-:| */
static bool is_rule(const char *line) {
  return strspn(line, "|-: \t") == line_length(line) && line_has(line, '|') && line_has(line, '-');
}

/* The bars at the ends of the line go, and so do the marks around formulas. */
static void turn_bars_into_commas(char *line) {
  char *first = line + strspn(line, " \t"), *end = line + line_length(line);
  while (end > first && strchr(" \t", end[-1])) end--;
  for (char *c = first; c < end; c++)
    if (strchr("|$`", *c)) *c = *c == '|' && c > first && c + 1 < end ? ',' : ' ';
}

/* Whether the cell begins with a letter, and has no sign of arithmetic. */
static bool is_word_cell(const char *cell) {
  cell += strspn(cell, " \t");
  return (is_word_byte(*cell) || *cell == '\\') && strchr(",\n", cell[strcspn(cell, ",\n+-*/^(")]);
}

static bool is_label_cell(const char *cell, long position) {
  char *end;
  return is_word_cell(cell) ||
         (strtol(cell, &end, 10) == position && strchr(",\n", end[strspn(end, " \t")]));
}

/* With words, or the numbers 1, 2, ..., all along the top and the side, the word in the corner is
   no entry either. Returns the first line after the table. */
static char *clear_markdown(char *heading, char *rule) {
  memset(rule, ' ', line_length(rule));
  turn_bars_into_commas(heading);
  bool has_labels = is_word_cell(heading);
  long columns = 0, rows = 0;
  for (const char *c = heading; *c != '\n'; c++)
    if (*c == ',') has_labels &= is_label_cell(c + 1, ++columns);
  char *line = next_line(rule);
  for (; line_has(line, '|'); line = next_line(line)) {
    turn_bars_into_commas(line);
    has_labels &= is_label_cell(line, ++rows);
  }
  size_t corner = strcspn(heading, ",\n");
  if (has_labels && rows > 1 && rows == columns) memset(heading, ' ', corner);
  return line;
}

/* The length of the spaces and the label, as in [,12] or [12,], at the start of the text. */
static size_t label_length(const char *text, const char *opening, const char *closing) {
  const char *at = text + strspn(text, " ");
  if (strncmp(at, opening, strlen(opening)) != 0 || !is_digit(at[strlen(opening)])) return 0;
  at += strlen(opening) + strspn(at + strlen(opening), "0123456789");
  return strncmp(at, closing, strlen(closing)) == 0 ? (size_t)(at - text) + strlen(closing) : 0;
}

static char *clear_r_labels(char *line) {
  for (size_t length; (length = label_length(line, "[,", "]")) > 0; line += length)
    memset(line, ' ', length);
  line = next_line(line);
  for (size_t length; (length = label_length(line, "[", ",]")) > 0; line = next_line(line))
    memset(line, ' ', length);
  return line;
}

/* The blocks of a wrapped matrix would pass for several matrices. */
static bool fail_wrapped(char **copy, const char *line, place where, context *ctx) {
  for (const char *c = *copy; c < line; c++) where.line += *c == '\n';
  free(*copy);
  return fail_at(ctx, where, "R has wrapped this matrix; print it after options(width=10000)");
}

bool remove_table_marks(char **copy, const char *text, place start, context *ctx) {
  *copy = strchr(text, '|') || strstr(text, "[,1]") ? duplicate_string(text) : NULL;
  for (char *line = *copy; line && *line;) {
    if (line_has(line, '|') && is_rule(next_line(line)))
      line = clear_markdown(line, next_line(line));
    else if (!label_length(line, "[,", "]"))
      line = next_line(line);
    else if (strncmp(line + strspn(line, " "), "[,1]", strlen("[,1]")) == 0)
      line = clear_r_labels(line);
    else
      return fail_wrapped(copy, line, start, ctx);
  }
  return true;
}
