#include "gen/compiler/emit/constants.h"

#include <errno.h>

struct name_meaning {
  enum { NAME_UNKNOWN, NAME_ABSENT, NAME_MACRO, NAME_ENUMERATOR } kind;
  const c_token *body, *end; /* of a macro; empty if it has parameters */
  uint64_t value;            /* of an enumerator */
};

typedef struct {
  const constant_table *table;
  bool is_directive;
  int depth;
} evaluation;

enum { DEEPEST_EVALUATION = 200, LOOSEST = 1, UNARY = 12 };

static const constant UNKNOWN = {false, 0};

static constant known(uint64_t value) {
  return (constant){true, value};
}

static bool has_own_prefix(const char *name) {
  if (name[0] > 'Z') return false;
  return strncmp(name, "HAS_", 4) == 0 || strncmp(name, "IS_", 3) == 0 ||
         strncmp(name, "USES_", 5) == 0;
}

static void assume(constant_table *table, const token_list *list, const char *name, int kind) {
  size_t number = token_list_name(list, name);
  if (number != NO_SUCH_NAME) table->meanings[number].kind = kind;
}

void constant_table_init(constant_table *table, const token_list *list, bool is_for_tcc) {
  static const char *const NOT_IN_TCC[] = {"__GNUC__", "__clang__", "__AVX2__", "__OPTIMIZE__",
                                           "__SIZEOF_INT128__"};
  table->meanings = allocate_zeroed(list->name_count, sizeof *table->meanings);
  for (size_t n = 0; n < list->name_count; n++)
    if (has_own_prefix(list->names[n].text)) table->meanings[n].kind = NAME_ABSENT;
  for (const c_token *token = list->items; token->kind != TOKEN_END; token++)
    if (token_directive(token) == DIRECTIVE_DEFINE && token[2].text[0] != '_')
      table->meanings[token[2].name].kind = NAME_ABSENT;
  if (!is_for_tcc) return;
  assume(table, list, "__TINYC__", NAME_MACRO);
  for (size_t i = 0; i < sizeof NOT_IN_TCC / sizeof *NOT_IN_TCC; i++)
    assume(table, list, NOT_IN_TCC[i], NAME_ABSENT);
}

void constant_table_clear(constant_table *table) {
  free(table->meanings);
}

void constant_table_note_macro(constant_table *table, const c_token *token, bool is_certain) {
  directive_kind kind = token_directive(token);
  if (kind != DIRECTIVE_DEFINE && kind != DIRECTIVE_UNDEF) return;
  name_meaning *meaning = &table->meanings[token[2].name];
  *meaning = (name_meaning){.kind = NAME_UNKNOWN};
  if (!is_certain) return;
  meaning->kind = kind == DIRECTIVE_DEFINE ? NAME_MACRO : NAME_ABSENT;
  /* Only a body that is one token or one bracket means the same wherever it stands. */
  const c_token *body = token + 3, *end = token_next_line(token);
  bool has_parameters = token[2].text[token[2].length] == '(';
  if (body == end || has_parameters || token_skip(body) != end) return;
  meaning->body = body;
  meaning->end = end;
}

void constant_table_note_enumerators(constant_table *table, const c_token *brace) {
  constant next = known(0);
  const c_token *last = token_skip(brace) - 1;
  for (const c_token *token = brace; token < last; token++)
    if (token->kind == TOKEN_DIRECTIVE) return;
  for (const c_token *name = brace + 1, *end; name < last; name = end + 1) {
    while (name->kind == TOKEN_COMMENT) name++;
    if (name->kind != TOKEN_NAME) return;
    for (end = name; end < last && !token_is_sign(end, ",");) end = token_skip(end);
    if (token_is_sign(name + 1, "=")) next = constant_of_expression(table, name + 2, end);
    if (next.is_known)
      table->meanings[name->name] = (name_meaning){.kind = NAME_ENUMERATOR, .value = next.value++};
  }
}

/* How tightly a binary operator binds, or 0 for any other token. */
static int precedence(const c_token *token) {
  static const char *const OPERATORS[][4] = {
      {"||"},       {"&&"},     {"|"},          {"^"}, {"&"}, {"==", "!="}, {"<", ">", "<=", ">="},
      {"<<", ">>"}, {"+", "-"}, {"*", "/", "%"}};
  if (token->kind != TOKEN_SIGN || token_is_sign(token, "([{.")) return 0;
  for (int level = 0; level < (int)(sizeof OPERATORS / sizeof *OPERATORS); level++)
    for (int i = 0; i < 4 && OPERATORS[level][i]; i++)
      if (token_is(token, OPERATORS[level][i])) return LOOSEST + 1 + level;
  bool assigns = token->text[token->length - 1] == '=';
  return assigns || token_is_sign(token, ",?:") ? LOOSEST : 0;
}

/* The operator that is applied last, or NULL if there is no binary one. */
static const c_token *last_operator(const c_token *first, const c_token *end) {
  const c_token *found = NULL;
  int loosest = UNARY;
  for (const c_token *token = token_skip(first); token < end; token = token_skip(token)) {
    bool follows_operand = token[-1].kind != TOKEN_SIGN || token_is_sign(token - 1, ")]}") ||
                           token_is(token - 1, "++") || token_is(token - 1, "--");
    int level = follows_operand ? precedence(token) : 0;
    if (level == 0 || level > loosest) continue;
    loosest = level;
    found = token;
  }
  return found;
}

bool split_conditional(const c_token **question, const c_token **colon, const c_token *first,
                       const c_token *end) {
  *question = *colon = NULL;
  int open = 0;
  for (const c_token *token = first; token < end; token = token_skip(token)) {
    if (token_is_sign(token, "?")) {
      if (!*question) *question = token;
      open++;
    } else if (token_is_sign(token, ":")) {
      if (--open == 0 && !*colon) *colon = token;
    } else if (precedence(token) == LOOSEST) {
      return false;
    }
  }
  return *colon != NULL;
}

static constant compare(const c_token *sign, uint64_t a, uint64_t b) {
  if (token_is(sign, "!=")) return known(a != b);
  if (a == b) return known(sign->length == 2);
  return known(sign->text[0] == (a < b ? '<' : '>'));
}

static constant apply(const c_token *sign, uint64_t a, uint64_t b) {
  if (token_is(sign, "<<")) return b < 64 && a <= UINT64_MAX >> b ? known(a << b) : UNKNOWN;
  if (token_is(sign, ">>")) return b < 64 ? known(a >> b) : UNKNOWN;
  switch (sign->text[0]) {
    case '+':
      return a <= UINT64_MAX - b ? known(a + b) : UNKNOWN;
    case '-':
      return a >= b ? known(a - b) : UNKNOWN;
    case '*':
      return b == 0 || a <= UINT64_MAX / b ? known(a * b) : UNKNOWN;
    case '/':
      return b ? known(a / b) : UNKNOWN;
    case '%':
      return b ? known(a % b) : UNKNOWN;
    case '&':
      return known(a & b);
    case '|':
      return known(a | b);
    case '^':
      return known(a ^ b);
    default:
      return compare(sign, a, b);
  }
}

static constant evaluate(evaluation e, const c_token *first, const c_token *end);

static constant evaluate_binary(evaluation e, const c_token *first, const c_token *sign,
                                const c_token *end) {
  constant left = evaluate(e, first, sign), right = evaluate(e, sign + 1, end);
  bool is_or = token_is(sign, "||");
  if (!is_or && !token_is(sign, "&&"))
    return left.is_known && right.is_known ? apply(sign, left.value, right.value) : UNKNOWN;
  /* In C, an unknown left operand might be a call that has to be made. */
  bool left_decides = left.is_known && (left.value != 0) == is_or;
  bool right_decides = right.is_known && (right.value != 0) == is_or;
  if (left_decides || (right_decides && (left.is_known || e.is_directive))) return known(is_or);
  return left.is_known && right.is_known ? known(!is_or) : UNKNOWN;
}

static constant is_defined(const constant_table *table, const c_token *name) {
  int kind = table->meanings[name->name].kind;
  return kind == NAME_UNKNOWN ? UNKNOWN : known(kind == NAME_MACRO);
}

static constant evaluate_token(evaluation e, const c_token *token) {
  if (token->kind == TOKEN_NUMBER) {
    char *suffix;
    errno = 0;
    uint64_t value = strtoull(token->text, &suffix, 0);
    bool is_integer = suffix + strspn(suffix, "uUlL") == token->text + token->length;
    return is_integer && errno == 0 ? known(value) : UNKNOWN;
  }
  if (token->kind != TOKEN_NAME) return UNKNOWN;
  if (token_is(token, "true") || token_is(token, "false")) return known(token->text[0] == 't');
  const name_meaning *meaning = &e.table->meanings[token->name];
  if (meaning->kind == NAME_MACRO) return evaluate(e, meaning->body, meaning->end);
  if (e.is_directive) return meaning->kind == NAME_ABSENT ? known(0) : UNKNOWN;
  return meaning->kind == NAME_ENUMERATOR ? known(meaning->value) : UNKNOWN;
}

static constant evaluate(evaluation e, const c_token *first, const c_token *end) {
  if (first == end || ++e.depth > DEEPEST_EVALUATION) return UNKNOWN;
  if (first + 1 == end) return evaluate_token(e, first);
  const c_token *sign = last_operator(first, end), *question, *colon;
  if (sign && precedence(sign) > LOOSEST) return evaluate_binary(e, first, sign, end);
  if (sign && split_conditional(&question, &colon, first, end)) {
    constant choice = evaluate(e, first, question);
    if (!choice.is_known) return UNKNOWN;
    return choice.value ? evaluate(e, question + 1, colon) : evaluate(e, colon + 1, end);
  }
  if (sign) return UNKNOWN;
  if (token_is_sign(first, "!")) {
    constant operand = evaluate(e, first + 1, end);
    return operand.is_known ? known(!operand.value) : UNKNOWN;
  }
  if (e.is_directive && token_is(first, "defined"))
    return is_defined(e.table, first + 1 + token_is_sign(first + 1, "("));
  if (token_is_sign(first, "(") && token_skip(first) == end) return evaluate(e, first + 1, end - 1);
  return UNKNOWN;
}

constant constant_of_directive(const constant_table *table, const c_token *directive) {
  bool wants_defined = token_is(directive + 1, "ifdef");
  if (!wants_defined && !token_is(directive + 1, "ifndef"))
    return evaluate((evaluation){table, true, 0}, directive + 2, token_next_line(directive));
  constant defined = is_defined(table, directive + 2);
  return defined.is_known ? known(defined.value == wants_defined) : UNKNOWN;
}

constant constant_of_expression(const constant_table *table, const c_token *first,
                                const c_token *end) {
  return evaluate((evaluation){table, false, 0}, first, end);
}

bool may_begin_constant(const constant_table *table, const c_token *first) {
  while (token_is_sign(first, "(!")) first++;
  return evaluate_token((evaluation){table, false, 0}, first).is_known;
}
