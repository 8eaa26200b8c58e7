/* A large matrix has few different entries. Parsing each once saves most of the time, and all but
   a pointer's worth of memory. */
#include "gen/io/read/parser.h"
#include "runtime/key_table.h"

/* Below this count, which is twice that of a matrix of rank 255, each entry has its own place. */
enum { FEW_ENTRIES = 1 << 17, KNOWN_ENTRIES = 1 << 17, LONGEST_ENTRY = 200 };

struct known_entry {
  const char *text;
  size_t length;
  const expression *tree;
};

/* The length of the run of characters that make up words and formulas without spaces. */
static size_t formula_length(const char *text) {
  size_t length = 0;
  for (; length <= LONGEST_ENTRY; length++) {
    char c = text[length];
    if (c == ',' || !((c >= '(' && c <= '9') || is_letter(c) || c == '^' || c == '_' || c == '"'))
      break;
  }
  return length;
}

static bool has_two_slashes(const char *text, size_t length) {
  for (size_t i = 1; i < length; i++)
    if (text[i - 1] == '/' && text[i] == '/') return true;
  return false;
}

/* Whether the current token cannot continue an expression. */
static bool at_end_of_entry(const parser *p) {
  int kind = p->scan.token.kind;
  if (kind == ',' || kind == ';' || kind == ']' || kind == '}' || kind == TOKEN_END) return true;
  if (kind == '-' || kind == '+') return !parser_at_summand(p);
  return p->scan.token.after_space && (kind == TOKEN_NUMBER || kind == TOKEN_NAME);
}

const expression *parse_entry(parser *p) {
  if (++p->state->entry_count <= FEW_ENTRIES || syntax_of(&p->scan) == SYNTAX_LATEX)
    return parse_item(p);
  const char *text = p->scan.token.start;
  size_t length = formula_length(text);
  if (length == 0 || *text == '.' || !strchr(",;]} \t\n", text[length])) return parse_item(p);
  if (!p->state->known) p->state->known = allocate_zeroed(KNOWN_ENTRIES, sizeof *p->state->known);
  known_entry *known = &p->state->known[hash_bytes(text, length) % KNOWN_ENTRIES];
  lexer before = p->scan;
  lexer_pass(&p->scan, length);
  const char *next = at_end_of_entry(p) ? p->scan.token.start : NULL;
  if (next && known->length == length && memcmp(known->text, text, length) == 0) return known->tree;
  p->scan = before;
  const expression *tree = parse_item(p);
  /* Brackets, strings and comments may go on past the formula. */
  if (tree && tree->kind != EXPRESSION_LIST && p->scan.token.start == next &&
      !has_two_slashes(text, length))
    *known = (known_entry){text, length, tree};
  return tree;
}
