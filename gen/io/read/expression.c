#include "gen/io/read/expression.h"

#include "runtime/unicode.h"

bool expression_is_infinity(const expression *tree) {
  if (tree->kind == EXPRESSION_CALL && tree->count == 1 && strcmp(tree->text, "float") == 0)
    tree = tree->operands[0];
  bool is_word = tree->kind == EXPRESSION_NAME || tree->kind == EXPRESSION_STRING ||
                 (tree->kind == EXPRESSION_CALL && tree->count == 0);
  return is_word && is_one_of(tree->text, strlen(tree->text),
                              "inf Inf INF infinity Infinity INFINITY infty oo null "
                              "np.inf numpy.inf math.inf sympy.oo");
}

/* How tightly a node holds together. */
typedef enum { AS_ITEM, AS_SUM, AS_PRODUCT, AS_SIGNED, AS_POWER, AS_ATOM } binding;

static binding binding_of(const expression *tree) {
  switch (tree->kind) {
    case EXPRESSION_EQUATION:
      return AS_ITEM;
    case EXPRESSION_SUM:
      return AS_SUM;
    case EXPRESSION_PRODUCT:
    case EXPRESSION_RECIPROCAL:
      return AS_PRODUCT;
    case EXPRESSION_NEGATIVE:
      return AS_SIGNED;
    case EXPRESSION_POWER:
      return AS_POWER;
    default:
      return AS_ATOM;
  }
}

typedef struct {
  buffer *out;
  size_t most; /* printing stops soon after this length */
} printer;

static void print_tree(const printer *to, const expression *tree, binding least);

static void print_after(const printer *to, const char *text, const expression *tree,
                        binding least) {
  buffer_puts(to->out, text);
  print_tree(to, tree, least);
}

static void print_items(const printer *to, const char *open, const expression *tree,
                        const char *close) {
  buffer_puts(to->out, open);
  for (size_t i = 0; i < tree->count && to->out->length < to->most; i++) {
    bool ends_range = tree->kind == EXPRESSION_RANGE && i + 1 == tree->count;
    print_after(to, ends_range ? ".." : i ? "," : "", tree->operands[i], AS_ITEM);
  }
  buffer_puts(to->out, close);
}

/* A sum or product, with the signs for its operation and for the inverse of that. */
static void print_chain(const printer *to, const expression *tree, const char *sign,
                        expression_kind inverse, const char *inverse_sign) {
  binding least = binding_of(tree) + 1;
  for (size_t i = 0; i < tree->count && to->out->length < to->most; i++) {
    const expression *operand = tree->operands[i];
    if (i && operand->kind == inverse)
      print_after(to, inverse_sign, operand->operands[0], least);
    else
      print_after(to, i ? sign : "", operand, least);
  }
}

static void print_bare(const printer *to, const expression *tree) {
  const expression *const *operands = tree->operands;
  switch (tree->kind) {
    case EXPRESSION_NUMBER:
    case EXPRESSION_NAME:
      buffer_puts(to->out, tree->text);
      break;
    case EXPRESSION_STRING:
      buffer_putc(to->out, '"');
      for (const char *c = tree->text; *c; c++)
        buffer_printf(to->out, "%s%c", *c == '"' || *c == '\\' ? "\\" : "", *c);
      buffer_putc(to->out, '"');
      break;
    case EXPRESSION_CALL:
      buffer_puts(to->out, tree->text);
      print_items(to, "(", tree, ")");
      break;
    case EXPRESSION_LIST:
    case EXPRESSION_RANGE:
      print_items(to, "[", tree, "]");
      break;
    case EXPRESSION_RECORD:
      print_items(to, "rec(", tree, ")");
      break;
    case EXPRESSION_SUM:
      print_chain(to, tree, "+", EXPRESSION_NEGATIVE, "-");
      break;
    case EXPRESSION_PRODUCT:
      print_chain(to, tree, "*", EXPRESSION_RECIPROCAL, "/");
      break;
    case EXPRESSION_NEGATIVE:
    case EXPRESSION_RECIPROCAL:
      print_after(to, tree->kind == EXPRESSION_NEGATIVE ? "-" : "1/", operands[0], AS_POWER);
      break;
    case EXPRESSION_POWER:
      print_tree(to, operands[0], AS_ATOM);
      print_after(to, "^", operands[1], operands[1]->parenthesized ? AS_ATOM + 1 : AS_SIGNED);
      break;
    case EXPRESSION_EQUATION:
      print_tree(to, operands[0], AS_SUM);
      print_after(to, "=", operands[1], AS_SUM);
      break;
    case EXPRESSION_SUBSCRIPT:
      print_tree(to, operands[0], AS_ATOM);
      print_after(to, operands[0]->kind == EXPRESSION_NAME ? "" : "_", operands[1], AS_ATOM);
      break;
  }
}

static void print_tree(const printer *to, const expression *tree, binding least) {
  bool is_loose = binding_of(tree) < least;
  if (is_loose) buffer_putc(to->out, '(');
  print_bare(to, tree);
  if (is_loose) buffer_putc(to->out, ')');
}

void expression_print(buffer *out, const expression *tree) {
  print_tree(&(printer){out, SIZE_MAX}, tree, AS_ITEM);
}

expression_excerpt expression_quote(const expression *tree) {
  enum { SHOWN = 48 };
  expression_excerpt excerpt;
  buffer text = {0};
  print_tree(&(printer){&text, SHOWN + 1}, tree, AS_ITEM);
  const char *whole = buffer_string(&text);
  snprintf(excerpt.text, sizeof excerpt.text, "%.*s%s", utf8_prefix(whole, text.length, SHOWN),
           whole, text.length > SHOWN ? "..." : "");
  buffer_clear(&text);
  return excerpt;
}
