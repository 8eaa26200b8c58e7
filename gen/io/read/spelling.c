#include "gen/io/read/spelling.h"

#include "gen/io/read/lexer.h"
#include "gen/io/read/unicode.h"

static const char *const greek[] = {
    "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta",    "eta",  "theta", "iota",
    "kappa", "lambda", "mu",      "nu",    "xi",      "omicron", "pi",   "rho",   "varsigma",
    "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",     "omega"};
enum { GREEK_COUNT = sizeof greek / sizeof *greek, ALPHA = 0x3B1, SUBSCRIPT_ZERO = 0x2080 };

static const char array_environments[] =
    "matrix pmatrix bmatrix Bmatrix smallmatrix psmallmatrix "
    "bsmallmatrix matrix* pmatrix* bmatrix* array tabular";

static size_t letters(const char *text) {
  size_t length = 0;
  while (is_letter(text[length])) length++;
  return length;
}

/* The length of \command if it is in the list. */
static size_t command_in(const char *text, const char *list) {
  size_t length = *text == '\\' ? letters(text + 1) : 0;
  return length && is_one_of(text + 1, length, list) ? length + 1 : 0;
}

/* The length of a group such as {ccc} that opens here and closes on this line. */
static size_t group_length(const char *text, char open, char close) {
  if (*text != open) return 0;
  for (size_t length = 0, depth = 0; text[length] && text[length] != '\n' && length < 1000;) {
    depth += text[length] == open;
    if (text[length++] == close && --depth == 0) return length;
  }
  return 0;
}

static void put(buffer *ascii, const char *text, size_t length) {
  if (ascii) buffer_append(ascii, text, length);
}

static size_t spell_as(buffer *ascii, const char *name, size_t length) {
  put(ascii, name, strlen(name));
  return length;
}

static size_t spell_greek(buffer *ascii, const char *text) {
  uint32_t code = 0;
  size_t word = *text == '\\' ? letters(text + 1) : 0;
  int length = utf8_read(&code, text, 4);
  for (uint32_t i = 0; i < GREEK_COUNT && (word || length > 1); i++) {
    if (length > 1 && code == ALPHA + i) return spell_as(ascii, greek[i], (size_t)length);
    if (word && is_one_of(text + 1, word, greek[i])) return spell_as(ascii, greek[i], word + 1);
  }
  size_t other = command_in(text, "varepsilon varphi vartheta ell sqrt");
  if (other) put(ascii, text + 1, other - 1);
  return other;
}

/* _{12} or ₁₂, as _12. */
static size_t spell_subscript(buffer *ascii, const char *text) {
  size_t length = 0;
  if (text[0] == '_' && text[1] == '{') {
    while (is_letter(text[2 + length]) || is_digit(text[2 + length])) length++;
    if (!length || text[2 + length] != '}') return 0;
    put(ascii, "_", 1);
    put(ascii, text + 2, length);
    return length + 3;
  }
  uint32_t code = 0;
  for (; utf8_read(&code, text + length, 4) == 3 && code - SUBSCRIPT_ZERO < 10; length += 3) {
    char digit[] = {'_', (char)('0' + code - SUBSCRIPT_ZERO)};
    put(ascii, digit + (length > 0), length ? 1 : 2);
  }
  return length;
}

static size_t spell_latex_name(buffer *ascii, const char *text) {
  size_t length = spell_greek(ascii, text);
  if (!length && is_letter(*text)) put(ascii, text, length = 1);
  if (!length) return 0;
  const char *rest = text + length;
  if (rest[0] != '_' || !(is_letter(rest[1]) || is_digit(rest[1])))
    return length + spell_subscript(ascii, rest);
  put(ascii, rest, 2);
  return length + 2;
}

size_t spell_name(buffer *ascii, const char *text, bool is_latex) {
  static const char *const infinities[] = {"∞", "\\infty", "\\[Infinity]"};
  for (size_t i = 0; !is_letter(*text) && i < sizeof infinities / sizeof *infinities; i++)
    if (strncmp(text, infinities[i], strlen(infinities[i])) == 0)
      return spell_as(ascii, "infinity", strlen(infinities[i]));
  if (is_latex) return spell_latex_name(ascii, text);
  const char *at = text + spell_greek(ascii, text);
  for (;; at++) {
    bool is_inner = is_digit(*at) || (*at == '.' && is_letter(at[1]));
    if (!is_letter(*at) && !(*at == '_' && at[1] != '{') && !(at > text && is_inner)) break;
    put(ascii, at, 1);
  }
  return at == text ? 0 : (size_t)(at - text) + spell_subscript(ascii, at);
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

size_t latex_symbol(int *kind, const char *text, bool is_latex) {
  static const struct {
    const char *names;
    int kind;
  } commands[] = {{"cdot times", '*'},
                  {"frac tfrac dfrac", TOKEN_FRACTION},
                  {"cr", ';'},
                  {"dots ldots cdots vdots ddots", TOKEN_BAD}};
  if (is_latex && *text == '&') return *kind = ',', 1;
  if (*text != '\\') return 0;
  if (is_latex && text[1] == '\\') return *kind = ';', 2 + group_length(text + 2, '[', ']');
  size_t length = command_in(text, "left right");
  if (length && text[length] && strchr("()[]", text[length]))
    return *kind = strchr("([", text[length]) ? '(' : ')', length + 1;
  for (size_t i = 0; i < sizeof commands / sizeof *commands; i++)
    if ((length = command_in(text, commands[i].names)) > 0) return *kind = commands[i].kind, length;
  return array_delimiter(kind, text);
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
