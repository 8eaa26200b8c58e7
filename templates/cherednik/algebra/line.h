/* The forms of a line: `a`, `name := a`, and for a Poisson bracket `a; b`, `a, b` or `{a, b}`. */
#pragma once

#include "runtime/buffer.h"
#include "runtime/expression/parser.h"
#include "templates/cherednik/algebra/interface.h"

/* Pieces of the line. Only `first` is always there. */
typedef struct {
  char *name, *first, *second;
} line_parts;

/* Cuts the line in place, without its comment and the semicolons that end a line in GAP. */
static inline line_parts split_line(char *line) {
  size_t length = strcspn(line, "#");
  while (length > 0 && strchr("; \t\r\n", line[length - 1])) length--;
  line[length] = '\0';
  char *start = line + strspn(line, " \t");
  if (*start == '{' && line[length - 1] == '}') *start = line[length - 1] = ' ';
  line_parts parts = {NULL, line, NULL};
  char *assignment = strstr(line, ":=");
  if (assignment) {
    *assignment = '\0';
    parts.name = line;
    parts.first = assignment + 2;
  }
  int depth = 0;
  for (char *c = parts.first; *c && !parts.second; c++) {
    depth += (strchr("([{", *c) != NULL) - (strchr(")]}", *c) != NULL);
    if (depth > 0 || (*c != ';' && *c != ',')) continue;
    *c = '\0';
    parts.second = c + 1;
  }
  return parts;
}

/* Cuts the line in place, and parses its pieces. A blank line gives no first expression. */
static inline bool read_question(question *q, arena *memory, char *line, place start,
                                 bool is_poisson, size_t most_nesting, line_failure *failure) {
  line_parts parts = split_line(line);
  q->name = q->first = q->second = NULL;
  if (!parts.name && !parts.second && line_is_blank(parts.first)) return true;
  bool needs_two = is_poisson && !parts.name;
  if (needs_two && !parts.second)
    return line_refuse(failure, start.column,
                       "expected two central elements, with a ; between them");
  if (!needs_two && parts.second)
    return line_refuse(failure, start.column,
                       "expected one element, but found a ; or a comma between two");
  const char *pieces[] = {parts.name, parts.first, parts.second};
  const expression **trees[] = {&q->name, &q->first, &q->second};
  for (int i = 0; i < 3; i++) {
    if (!pieces[i]) continue;
    place where = start;
    where.column += (size_t)(pieces[i] - line);
    *trees[i] = parse_expression(memory, pieces[i], where, most_nesting, failure);
    if (!*trees[i]) return false;
  }
  return !q->name || q->name->kind == EXPRESSION_NAME ||
         line_refuse(failure, q->name->where.column, "expected a name before :=");
}

/* The line that two arguments make if each is one element, or else NULL. */
static inline const char *join_pair(buffer *line, const char *const *arguments, size_t count) {
  bool is_pair = count == 2;
  for (size_t i = 0; is_pair && i < count; i++) {
    char *copy = duplicate_string(arguments[i]);
    line_parts parts = split_line(copy);
    is_pair = !parts.name && !parts.second;
    buffer_printf(line, i ? ";%s" : "%s", copy);
    free(copy);
  }
  return is_pair ? line->data : NULL;
}
