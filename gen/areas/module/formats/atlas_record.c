#include "gen/areas/module/formats/atlas_record.h"

#include "gen/io/read/lexer.h"

/* What the ATLAS says about a representation, and which follows from the generators. */
static const char DESCRIPTIONS[] =
    "comment symmetricforms antisymmetricforms hermitianforms centralizeralgebra";

static const char RECORD[] = "result.";

static char *skip_blanks(const char *at) {
  for (at += strspn(at, " \t\n"); *at == '#'; at += strspn(at, " \t\n")) at += strcspn(at, "\n");
  return (char *)at;
}

/* The semicolon, or the end of the text. A string may go on over several lines. */
static char *statement_end(const char *at) {
  for (at = skip_blanks(at); *at && *at != ';'; at = skip_blanks(at)) {
    if (*at++ != '"') continue;
    while (*at && *at != '"') at += at[0] == '\\' && at[1] ? 2 : 1;
    at += *at != '\0';
  }
  return (char *)at;
}

/* What follows the pattern at the start of the text, whatever blanks the text has; or NULL. */
static char *after(const char *at, const char *pattern) {
  for (; *pattern; pattern++) {
    at = skip_blanks(at);
    if (*at++ != *pattern) return NULL;
  }
  return skip_blanks(at);
}

static void erase(char *from, const char *to) {
  for (; from < to; from++)
    if (*from != '\n') *from = ' ';
}

static place place_in(const input_text *input, const char *at) {
  lexer scan = {.at = input->data, .where = {input->name, 1, 1}};
  lexer_move(&scan, (size_t)(at - input->data));
  return scan.where;
}

bool is_atlas_record(const char *text) {
  if (!strstr(text, "result.generators")) return false;
  for (const char *at = text; *at; at += *at == ';') {
    if (after(at, "result:=rec();")) return true;
    at = statement_end(at);
  }
  return false;
}

/* List([...], l -> List([0..n-1], i -> l{[i*n+1..(i+1)*n]})) becomes its first argument. Any other
   call stays, for the reader of documents to refuse. */
static size_t unwrap_cutting(char *call, char *end) {
  char *lists = after(call, "List("), *tail = lists;
  if (!lists) return 0;
  while (tail < end && !(*tail == ',' && after(tail, ",l->List([0.."))) tail++;
  if (tail >= end) return 0;
  size_t length = strtoul(after(tail, ",l->List([0.."), NULL, 10) + 1;
  char cutting[160];
  snprintf(cutting, sizeof cutting, ",l->List([0..%zu],i->l{[i*%zu+1..(i+1)*%zu]}))", length - 1,
           length, length);
  if (length > INT32_MAX || after(tail, cutting) != end) return 0;
  erase(call, lists);
  erase(tail, end);
  return length;
}

static size_t name_length(const char *at) {
  size_t length = 0;
  while (is_word_byte(at[length]) || is_digit(at[length]) || at[length] == '_') length++;
  return length;
}

bool atlas_record_unwrap(size_t *row_length, input_text *input, context *ctx) {
  bool has_returned = false;
  *row_length = 0;
  for (char *at = skip_blanks(input->data), *next; *at; at = skip_blanks(next)) {
    char *end = statement_end(at), *added = after(at, "Add(result.");
    char *field = added ? added : after(at, RECORD);
    next = end + strspn(end, ";");
    if (has_returned) return fail_at(ctx, place_in(input, at), "this comes after `return result;`");
    has_returned = after(at, "returnresult") == end;
    size_t length = field ? name_length(field) : 0;
    char *assigned = field && !added ? after(field + length, ":=") : NULL;
    if (has_returned || is_one_of(at, name_length(at), "local") || after(at, "result:=rec();") ||
        (field && is_one_of(field, length, DESCRIPTIONS))) {
      erase(at, next);
    } else if (assigned && is_one_of(field, length, "generators")) {
      erase(at, field);
      *row_length = unwrap_cutting(assigned, end);
    } else if (assigned && is_one_of(field, length, "field dimension")) {
      erase(at, field);
    } else if (field) {
      return fail_at(ctx, place_in(input, at),
                     "this statement about result.%.*s is not understood, and could change the "
                     "module",
                     (int)length, field);
    }
  }
  return true;
}
