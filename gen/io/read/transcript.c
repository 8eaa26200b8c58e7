#include "gen/io/read/transcript.h"

#include "gen/io/read/lexer.h"
#include "gen/io/read/resolve.h"
#include "gen/io/read/rings.h"
#include "gen/io/read/statements.h"
#include "runtime/expression/spelling.h"

/* One typed statement with the lines that it printed. Either may be empty. */
typedef struct {
  const char *typed, *printed, *end;
} exchange;

static const char *next_line(const char *line) {
  line += strcspn(line, "\n");
  return line + (*line == '\n');
}

static bool has_input_prompt(const char *line) {
  return prompt_length(line) > 0 && strncmp(line, "Out", strlen("Out")) != 0;
}

/* The length of a line without the white space at its end. */
static size_t visible_length(const char *line) {
  size_t length = strcspn(line, "\n");
  while (length > 0 && strchr(" \t", line[length - 1])) length--;
  return length;
}

/* An assignment, or a line that ends in a semicolon, is typed even without a prompt. The `M =`
   that MATLAB prints is not. */
static bool is_typed(const char *line) {
  if (has_input_prompt(line)) return true;
  size_t length = visible_length(line);
  const char *name = line + strspn(line, " \t"), *next = name;
  if (length == 0 || prompt_length(line) > 0) return false;
  if (line[length - 1] == ';') return true;
  if (!is_letter(*name)) return false;
  while (is_letter(*next) || is_digit(*next) || *next == '_') next++;
  next += strspn(next, " \t");
  if (*next == '<') return true;
  if (*next == '=') return next < line + length - 1;
  return *next && strchr(":.[", *next) && memchr(line, '=', length);
}

/* Follows the open brackets through a line, and tells whether its statement must go on. */
static bool goes_on(size_t *depth, const char *line) {
  char last = ' ';
  bool is_quoted = false;
  for (line += prompt_length(line); *line && *line != '\n' && (is_quoted || *line != '#'); line++) {
    is_quoted ^= *line == '"';
    if (!is_quoted && strchr("([{", *line)) ++*depth;
    if (!is_quoted && strchr(")]}", *line) && *depth > 0) --*depth;
    if (*line != ' ' && *line != '\t') last = *line;
  }
  return *depth > 0 || strchr("=+-*/^,\\", last);
}

static exchange exchange_at(const char *text) {
  const char *line = text;
  size_t depth = 0;
  for (bool is_open = is_typed(line); is_open && *line; line = next_line(line))
    is_open = goes_on(&depth, line);
  exchange found = {text, line, line};
  for (depth = 0; *line && !(depth ? has_input_prompt(line) : is_typed(line)); line = found.end) {
    goes_on(&depth, line);
    found.end = next_line(line);
  }
  return found;
}

bool is_transcript(const char *text) {
  while (*text && !has_input_prompt(text)) text = next_line(text);
  for (exchange e; *text; text = e.end) {
    e = exchange_at(text);
    if (e.printed + strspn(e.printed, " \t\n") < e.end) return true;
  }
  return false;
}

static void put_line_ends(buffer *out, const char *from, const char *to) {
  for (; from < to; from++)
    if (*from == '\n') buffer_putc(out, '\n');
}

/* Lines such as W.coxeter_matrix(), which read as plain rows. */
static bool is_column_of_calls(const expression *rows) {
  const expression *row = rows->operands[0];
  return row->count == 1 &&
         (row->operands[0]->kind == EXPRESSION_CALL || row->operands[0]->kind == EXPRESSION_NAME);
}

static bool has_matrix(const document *doc, bool must_be_named) {
  for (size_t i = 0; i < doc->count; i++) {
    const document_variable *variable = &doc->variables[i];
    if (list_depth(variable->tree) < 2) continue;
    if (variable->name || (!must_be_named && !is_column_of_calls(variable->tree))) return true;
  }
  return false;
}

/* The line of the first entry, counted from 1, if the output is a matrix or a list of them. Else 0.
   Without brackets it must be a square of several rows, since words and numbers make rows too. */
static size_t printed_matrix_line(bool *has_brackets, exchange e, const context *ctx) {
  buffer text = {0};
  buffer_append(&text, e.printed, (size_t)(e.end - e.printed));
  document doc;
  context ignored = context_branch(ctx);
  size_t line = 0;
  if (document_parse_plainly(&doc, text.data, (place){"", 1, 1}, &ignored)) {
    const expression *first = has_matrix(&doc, false) ? doc.variables[0].tree : NULL;
    const char *body = text.data;
    for (size_t i = 1; first && i < first->where.line; i++) body = next_line(body);
    *has_brackets = strpbrk(body, "[{") != NULL;
    if (first && (*has_brackets || (first->count > 1 && first->count == first->operands[0]->count)))
      line = first->where.line;
    document_clear(&doc);
  }
  buffer_clear(&text);
  return line;
}

/* As a statement of its own, with each entry in its old place. */
static bool put_printed_matrix(buffer *out, exchange e, const context *ctx) {
  bool has_brackets = false;
  size_t line = printed_matrix_line(&has_brackets, e, ctx);
  if (line == 0) return false;
  const char *body = e.printed, *end = e.end - (e.end[-1] == '\n');
  while (--line > 0) body = next_line(body);
  if (!has_brackets) buffer_putc(out, '[');
  put_line_ends(out, e.typed, body);
  buffer_append(out, body, (size_t)(end - body));
  buffer_puts(out, has_brackets ? ";;\n" : "];;\n");
  return true;
}

static bool parse_part(document *doc, const char *text, bool wants_printed, place start,
                       context *ctx) {
  buffer part = {0};
  for (exchange e; *text; text = e.end) {
    e = exchange_at(text);
    if (wants_printed && put_printed_matrix(&part, e, ctx)) continue;
    const char *kept_end = e.typed == e.printed ? e.end : e.printed; /* before the first prompt */
    buffer_append(&part, e.typed, (size_t)(kept_end - e.typed));
    put_line_ends(&part, kept_end, e.end);
  }
  bool ok = document_parse_plainly(doc, buffer_string(&part), start, ctx);
  buffer_clear(&part);
  return ok;
}

bool transcript_parse(document *doc, const char *text, place start, context *ctx) {
  bool ok = parse_part(doc, text, false, start, ctx);
  if (ok ? has_matrix(doc, false) : ctx->status != STATUS_INPUT) return ok;
  document printed;
  context ignored = context_branch(ctx);
  /* Beside a variable, a printed matrix could be its value after a change that was not read. */
  if (parse_part(&printed, text, true, start, &ignored) && has_matrix(&printed, false) &&
      !has_matrix(&printed, true)) {
    document_mention_rings(&printed, doc); /* the statements that printed may name the field */
    document_clear(doc);
    *doc = printed;
    return true;
  }
  document_clear(&printed);
  document_clear(doc);
  return document_parse_plainly(doc, text, start, ok ? ctx : &ignored);
}
