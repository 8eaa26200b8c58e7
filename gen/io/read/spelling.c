#include "gen/io/read/spelling.h"

#include "gen/io/read/lexer.h"

static const char array_environments[] =
    "matrix pmatrix bmatrix Bmatrix smallmatrix psmallmatrix "
    "bsmallmatrix matrix* pmatrix* bmatrix* array tabular";

/* The length of a group such as {ccc} that opens here and closes on this line. */
static size_t group_length(const char *text, char open, char close) {
  if (*text != open) return 0;
  for (size_t length = 0, depth = 0; text[length] && text[length] != '\n' && length < 1000;) {
    depth += text[length] == open;
    if (text[length++] == close && --depth == 0) return length;
  }
  return 0;
}

static size_t spell_infinity(buffer *ascii, const char *text) {
  static const char *const spellings[] = {"∞", "\\infty", "\\[Infinity]"};
  for (size_t i = 0; !is_letter(*text) && i < sizeof spellings / sizeof *spellings; i++) {
    if (strncmp(text, spellings[i], strlen(spellings[i])) != 0) continue;
    spell_out(ascii, "infinity", strlen("infinity"));
    return strlen(spellings[i]);
  }
  return 0;
}

size_t spell_plain_name(buffer *ascii, const char *text) {
  size_t length = spell_infinity(ascii, text);
  return length ? length : spell_name(ascii, text);
}

size_t spell_latex_name(buffer *ascii, const char *text) {
  size_t length = spell_infinity(ascii, text);
  if (length) return length;
  length = spell_greek(ascii, text);
  if (!length && is_letter(*text)) spell_out(ascii, text, length = 1);
  if (!length) return 0;
  const char *rest = text + length;
  if (rest[0] != '_' || !(is_letter(rest[1]) || is_digit(rest[1])))
    return length + spell_subscript(ascii, rest);
  spell_out(ascii, rest, 2);
  return length + 2;
}

/* \begin{pmatrix} or \end{pmatrix}, with the layout of the columns. */
static size_t array_delimiter(int *kind, const char *text) {
  size_t command = command_in(text, "begin end");
  size_t name = command ? group_length(text + command, '{', '}') : 0, length = command + name;
  if (!name || !is_one_of(text + command + 1, name - 2, array_environments)) return 0;
  *kind = text[1] == 'b' ? TOKEN_BEGIN_ARRAY : TOKEN_END_ARRAY;
  if (*kind == TOKEN_END_ARRAY) return length;
  length += group_length(text + length, '[', ']');
  if (!is_one_of(text + command + 1, name - 2, "array tabular")) return length;
  length += strspn(text + length, " ");
  return length + group_length(text + length, '{', '}');
}

static size_t symbol_of(int *kind, int wanted, size_t length) {
  *kind = wanted;
  return length;
}

size_t latex_symbol(int *kind, const char *text, bool is_latex) {
  if (is_latex && *text == '&') return symbol_of(kind, ',', 1);
  if (*text != '\\') return 0;
  if (is_latex && text[1] == '\\')
    return symbol_of(kind, ';', 2 + group_length(text + 2, '[', ']'));
  size_t length = command_in(text, "left right");
  if (length && text[length] && strchr("()[]", text[length]))
    return symbol_of(kind, strchr("([", text[length]) ? '(' : ')', length + 1);
  if (command_in(text, "cr")) return symbol_of(kind, ';', strlen("\\cr"));
  length = command_in(text, "dots ldots cdots vdots ddots");
  return length ? symbol_of(kind, TOKEN_BAD, length) : array_delimiter(kind, text);
}

size_t latex_layout_length(const char *text) {
  if (*text == '$' || *text == '~') return 1;
  if (*text != '\\' || !text[1]) return 0;
  if (strchr(",;:! \n[]()", text[1])) return 2;
  if (command_in(text, "documentclass usepackage")) return strcspn(text, "\n");
  size_t length = command_in(text,
                             "hline toprule midrule bottomrule quad qquad displaystyle "
                             "textstyle nonumber centering mathrm");
  if (length) return length;
  int kind;
  length = array_delimiter(&kind, text) ? 0 : command_in(text, "begin end label phantom hphantom");
  size_t group = length ? group_length(text + length, '{', '}') : 0;
  bool is_determinant = group > 2 && is_one_of(text + length + 1, group - 2, "vmatrix Vmatrix");
  return group && !is_determinant ? length + group : 0;
}
