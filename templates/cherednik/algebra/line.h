/* The forms of a line: `a`, `name := a`, and for a Poisson bracket `a; b`, `a, b` or `{a, b}`. */
#pragma once

#include <stdbool.h>

#include "runtime/buffer.h"

#define EXPECTED_ONE "expected one element, but found a ; or a comma between two"
#define EXPECTED_TWO "expected two central elements, with a ; between them"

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
