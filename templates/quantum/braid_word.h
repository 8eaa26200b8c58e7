/* Braid words as people write them: 1 -2 1, [1,-2,1], s1*s2^-1*s1, \sigma_1^3 and (1 2)^3. */
#pragma once

#include <ctype.h>
#include <stdbool.h>

#include "runtime/line_failure.h"
#include "runtime/memory.h"

enum { MOST_CROSSINGS = 1 << 24, DEEPEST_BRACKETS = 256 };

/* A letter i or -i is the crossing of strands i and i + 1, or its inverse. */
typedef struct {
  int *letters;
  size_t length, capacity;
} braid_word;

typedef struct {
  braid_word *word;
  const char *line, *at;
  int strands; /* or 0 for any number */
  line_failure *failure;
} braid_reader;

static inline bool refuse_braid(braid_reader *reader, const char *where, const char *cause) {
  return line_refuse(reader->failure, (size_t)(where - reader->line) + 1, "%s", cause);
}

static inline bool read_signed(braid_reader *reader, int *n, const char *expected) {
  const char *digits = reader->at + (*reader->at == '-' || *reader->at == '+');
  size_t length = strspn(digits, "0123456789");
  if (length == 0 || length > 9) return refuse_braid(reader, reader->at, expected);
  *n = (int)strtol(reader->at, NULL, 10);
  reader->at = digits + length;
  return true;
}

static inline bool read_crossing(braid_reader *reader) {
  const char *start = reader->at;
  const char *name = start + (strncmp(start, "\\sigma", 6) == 0);
  if (*name == 's') reader->at = name + (strncmp(name, "sigma", 5) == 0 ? 5 : 1);
  bool has_index = *name == 's' && *reader->at == '_';
  bool is_braced = has_index && reader->at[1] == '{';
  reader->at += has_index + is_braced;
  int letter = 0;
  if (!read_signed(reader, &letter, "expected a crossing such as 1, -2 or s1^3")) return false;
  if (is_braced && *reader->at != '}')
    return refuse_braid(reader, reader->at, "expected a closing bracket");
  reader->at += is_braced;
  if (letter == 0) return refuse_braid(reader, start, "crossings are numbered from 1");
  if (reader->strands && abs(letter) >= reader->strands)
    return refuse_braid(reader, start, "the braid has too few strands for this crossing");
  braid_word *word = reader->word;
  word->letters = grow(word->letters, &word->capacity, word->length + 1, sizeof letter);
  word->letters[word->length++] = letter;
  return true;
}

/* Raises the letters from `first` on to the power that follows, if one does. */
static inline bool read_power(braid_reader *reader, size_t first) {
  const char *start = reader->at + strspn(reader->at, " \t");
  size_t sign_length = *start == '^' ? 1 : strncmp(start, "**", 2) == 0 ? 2 : 0;
  if (sign_length == 0) return true;
  reader->at = start + sign_length + strspn(start + sign_length, " \t");
  bool is_enclosed = *reader->at == '(' || *reader->at == '{';
  reader->at += is_enclosed;
  int n = 0;
  if (!read_signed(reader, &n, "expected an integer exponent")) return false;
  if (is_enclosed && *reader->at != ')' && *reader->at != '}')
    return refuse_braid(reader, reader->at, "expected a closing bracket");
  reader->at += is_enclosed;
  braid_word *word = reader->word;
  size_t length = word->length - first, end = first + length * (size_t)abs(n);
  if (end > MOST_CROSSINGS)
    return refuse_braid(reader, start, "powers may give at most 16777216 crossings");
  word->letters = grow(word->letters, &word->capacity, end, sizeof n);
  for (size_t a = first, b = word->length; n < 0 && a < b; a++) {
    int letter = word->letters[--b];
    word->letters[b] = -word->letters[a];
    word->letters[a] = -letter;
  }
  for (size_t k = word->length; k < end; k++) word->letters[k] = word->letters[k - length];
  word->length = end;
  return true;
}

/* Such as PD[X[1,4,2,5], ...], X_{1,4,2,5} or [(1,4,2,5), ...]. Its numbers name the edges of a
   diagram, and would make a braid of another knot. */
static inline bool is_planar_diagram(const char *line) {
  line += strspn(line, " \t([{");
  if (strncmp(line, "PD", 2) == 0 || (*line == 'X' && line[1] && strchr("[(_", line[1])))
    return true;
  size_t crossings = 0;
  bool has_commas = strchr(line, ',');
  for (; isdigit((unsigned char)*line); crossings++) {
    for (int edge = 0; edge < 4; edge++) {
      if (!isdigit((unsigned char)*line)) return false;
      line += strspn(line, "0123456789");
      line += strspn(line, " \t,");
    }
    if (!*line || !strchr(")]}", *line)) return false;
    line += strspn(line, " \t\r,;()[]{}");
  }
  return has_commas && crossings > 1 && (!*line || *line == '#');
}

static inline bool is_power(const char *at) {
  at += strspn(at, " \t");
  return *at == '^' || strncmp(at, "**", 2) == 0;
}

/* Brackets enclose the whole word, the base of a power, or a factor such as (1 2) or (s1*s2). A
   list that is an item of a list is other data: a braid with its number of strands, pairs of a
   generator and an exponent, several braids, or the crossings of a diagram. */
static inline bool check_group(braid_reader *reader, const char *opening) {
  const char *end = reader->at, *after = end + strspn(end, " \t\r");
  const char *before = opening;
  while (before > reader->line && strchr(" \t", before[-1])) before--;
  bool is_whole = before == reader->line && (!*after || *after == '#' || *after == ';');
  if (is_whole || is_power(end)) return true;
  size_t length = (size_t)(end - opening);
  bool is_item = (before > reader->line && before[-1] == ',') || *after == ',';
  bool is_list = *opening != '(' || memchr(opening, ',', length);
  bool is_factor = (before > reader->line && before[-1] == '*') || *after == '*';
  /* [s1,s2] beside other factors may be meant as a commutator. */
  if (is_factor ? !is_list || !memchr(opening, 's', length) : !is_list && !is_item) return true;
  return refuse_braid(reader, opening,
                      "a braid word is one flat list of crossings, such as [1,-2,1], and has no "
                      "list within it");
}

static inline bool read_letters(braid_reader *reader, char closer, int depth) {
  static const char OPENERS[] = "([{", CLOSERS[] = ")]}";
  if (depth > DEEPEST_BRACKETS)
    return refuse_braid(reader, reader->at, "brackets are nested too deeply");
  for (;;) {
    while (*reader->at && strchr(" \t\r,*;", *reader->at) && strncmp(reader->at, "**", 2) != 0)
      reader->at++;
    if (!*reader->at || *reader->at == '#')
      return !closer || refuse_braid(reader, reader->at, "expected a closing bracket");
    if (*reader->at == closer) return reader->at++ != NULL;
    size_t first = reader->word->length;
    const char *start = reader->at, *opener = strchr(OPENERS, *start);
    reader->at += opener != NULL;
    bool is_read =
        opener ? read_letters(reader, CLOSERS[opener - OPENERS], depth + 1) : read_crossing(reader);
    if (!is_read || (opener && !check_group(reader, start)) || !read_power(reader, first))
      return false;
  }
}

static inline bool braid_word_read(braid_word *word, const char *line, int strands,
                                   line_failure *failure) {
  braid_reader reader = {word, line, line, strands, failure};
  word->length = 0;
  if (is_planar_diagram(line))
    return refuse_braid(&reader, line,
                        "this is a planar diagram code; give a braid word that closes to the link, "
                        "such as [1,-2,1,-2]");
  return read_letters(&reader, '\0', 0);
}
