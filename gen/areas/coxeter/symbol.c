#include "gen/areas/coxeter/symbol.h"

#include <ctype.h>

#include "gen/io/read/expression.h"

/* A symbol has at most two cycles, and so at most one edge more than it has nodes. */
enum { MOST_EDGES = MOST_GENERATORS + 2 };

typedef struct {
  int from, to;
  uint32_t bond;
} edge;

typedef struct {
  const char *text, *at;
  int rank, node; /* the next bond starts at `node` */
  edge edges[MOST_EDGES];
  int edge_count;
  context *ctx;
} symbol_reader;

bool is_coxeter_symbol(const char *text) {
  if ((*text != '[' && *text != '{') || strpbrk(text, ";:=\n\"'")) return false;
  const char *bracket = strpbrk(text + 1, "[{^");
  if (bracket && *bracket != '^') return false;
  const char *first = text + 1 + strspn(text + 1, " (");
  return *first && !strchr("]}", *first) && (*first != '1' || isdigit((unsigned char)first[1]));
}

static place place_of(const symbol_reader *r) {
  return (place){"<argument>", 1, (size_t)(r->at - r->text) + 1};
}

static bool refuse(const symbol_reader *r, const char *cause) {
  return fail_at(r->ctx, place_of(r),
                 "%s; a Coxeter symbol is a path such as [5,3,4] or [4,3^2,4], which may end in "
                 "branches as in [4,3^{1,1}], or a cycle such as [(3,3,4)] or [3^[4]]",
                 cause);
}

static bool comes_next(symbol_reader *r, const char *characters) {
  r->at += strspn(r->at, " \t");
  return *r->at && strchr(characters, *r->at);
}

static bool take(symbol_reader *r, const char *characters) {
  if (!comes_next(r, characters)) return false;
  r->at++;
  return true;
}

static bool expect(symbol_reader *r, const char *bracket) {
  char cause[64];
  if (take(r, bracket)) return true;
  snprintf(cause, sizeof cause, "expected %s, but found '%.20s'", bracket, r->at);
  return refuse(r, *r->at ? cause : "a bracket is still open");
}

static bool take_bond(uint32_t *bond, symbol_reader *r) {
  r->at += strspn(r->at, " \t");
  size_t length = strcspn(r->at, ",()[]{}^* \t");
  char token[32], cause[128];
  snprintf(token, sizeof token, "%.*s", (int)length, r->at);
  arena memory = {0};
  context ignored = context_branch(r->ctx);
  const expression *tree;
  int64_t number = INFINITE_BOND;
  bool is_bond =
      strcmp(token, "\\infty") == 0 ||
      (length < sizeof token && expression_parse(&tree, &memory, token, place_of(r), &ignored) &&
       (expression_is_infinity(tree) || expression_integer(&number, tree, &ignored)));
  arena_clear(&memory);
  *bond = number < 0 ? INFINITE_BOND : (uint32_t)number;
  if (is_bond && number >= -1 && number != 1 && number <= INT32_MAX) {
    r->at += length;
    return true;
  }
  snprintf(cause, sizeof cause,
           "there is no bond %s, since a bond is an integer from 2 to %d or inf",
           length > 0 ? token : "here", INT32_MAX);
  return refuse(r, cause);
}

/* Saturates beyond any rank. */
static bool take_count(int *count, symbol_reader *r) {
  *count = 0;
  if (!comes_next(r, "0123456789")) return refuse(r, "expected a number of bonds");
  for (; isdigit((unsigned char)*r->at); r->at++)
    if (*count <= MOST_EDGES) *count = 10 * *count + (*r->at - '0');
  return true;
}

static bool fail_rank(const symbol_reader *r) {
  return fail_limit(r->ctx, &coxeter_rank_limit, "the symbol has too many nodes");
}

static bool extend(symbol_reader *r, uint32_t bond, int count) {
  for (int k = 0; k < count; k++) {
    if ((uint64_t)r->rank >= limit_value(r->ctx, &coxeter_rank_limit) || r->rank == MOST_GENERATORS)
      return fail_rank(r);
    r->edges[r->edge_count++] = (edge){r->node, r->rank, bond};
    r->node = r->rank++;
  }
  return true;
}

/* Goes `turns` times through the bonds, and so back to the node where it began. */
static bool add_cycle(symbol_reader *r, const uint32_t *bonds, int count, int turns) {
  if (count * turns < 3) return refuse(r, "a cycle has at least three bonds");
  int start = r->node;
  for (int k = 0; k + 1 < count * turns; k++)
    if (!extend(r, bonds[k % count], 1)) return false;
  r->edges[r->edge_count++] = (edge){r->node, start, bonds[count - 1]};
  r->node = start;
  return true;
}

/* The rest of [4] or {[4]}. */
static bool take_turns(int *turns, symbol_reader *r, bool has_brace) {
  return expect(r, "[") && take_count(turns, r) && expect(r, "]") && (!has_brace || expect(r, "}"));
}

/* The rest of (3,3,4), (3^2,4) or (3,4)^[2]. */
static bool take_cycle(symbol_reader *r, bool is_first) {
  uint32_t bonds[MOST_GENERATORS] = {0}, bond;
  int count = 0, turns = 1;
  bool is_uniform = true;
  do {
    int repeats = 1;
    if (!take_bond(&bond, r)) return false;
    if (take(r, "^")) {
      bool has_brace = take(r, "{");
      if (!take_count(&repeats, r) || (has_brace && !expect(r, "}"))) return false;
    }
    if (count + repeats > MOST_GENERATORS) return fail_rank(r);
    while (repeats-- > 0) bonds[count++] = bond;
    is_uniform &= bond == bonds[0];
  } while (take(r, ",") || comes_next(r, "0123456789"));
  if (!expect(r, ")") || (take(r, "^") && !take_turns(&turns, r, take(r, "{")))) return false;
  if (!is_uniform && !(is_first && comes_next(r, "]}")))
    return refuse(r, "it is not clear where a tail meets a cycle of unequal bonds");
  return add_cycle(r, bonds, count, turns);
}

/* The rest of 3^{2,2,1}, after the first arm's length. */
static bool take_arms(symbol_reader *r, uint32_t bond, int length) {
  for (int centre = r->node;;) {
    if (length > 1 && bond != 3) return refuse(r, "only the bond 3 has branches longer than 1");
    if (!extend(r, bond, length)) return false;
    r->node = centre;
    if (!take(r, ",")) return expect(r, "}");
    if (!take_count(&length, r)) return false;
  }
}

/* Sets whether the item is a cycle or branches, and so no part of a path. */
static bool take_item(bool *is_end, symbol_reader *r, bool is_first) {
  *is_end = take(r, "(");
  if (*is_end) return take_cycle(r, is_first);
  uint32_t bond;
  int count;
  if (!take_bond(&bond, r)) return false;
  if (!take(r, "^")) return extend(r, bond, 1);
  bool has_brace = take(r, "{");
  *is_end = comes_next(r, "[");
  if (*is_end) return take_turns(&count, r, has_brace) && add_cycle(r, &bond, 1, count);
  if (!take_count(&count, r)) return false;
  *is_end = has_brace && comes_next(r, ",");
  if (*is_end) return take_arms(r, bond, count);
  return (!has_brace || expect(r, "}")) && extend(r, bond, count);
}

static bool take_symbol(symbol_reader *r) {
  const char *closing = *r->at++ == '[' ? "]" : "}";
  for (bool is_first = true, is_end; *r->at && !comes_next(r, "]}"); is_first = false) {
    if (!take_item(&is_end, r, is_first)) return false;
    take(r, ",");
    if (is_end && !is_first && !comes_next(r, "]}"))
      return refuse(r, "branches and cycles stand only at the ends");
  }
  return expect(r, closing) &&
         (comes_next(r, "#") || !*r->at || refuse(r, "nothing may follow the closing bracket"));
}

bool coxeter_symbol_read(coxeter_matrix *matrix, const char *text, context *ctx) {
  symbol_reader r = {.text = text, .at = text, .rank = 1, .ctx = ctx};
  if (!take_symbol(&r)) return false;
  int rank = r.rank;
  uint32_t *bonds = allocate((size_t)rank * rank, sizeof *bonds);
  for (int i = 0; i < rank * rank; i++) bonds[i] = i % (rank + 1) == 0 ? 1 : 2;
  for (const edge *e = r.edges; e < r.edges + r.edge_count; e++)
    bonds[e->from * rank + e->to] = bonds[e->to * rank + e->from] = e->bond;
  *matrix = (coxeter_matrix){.rank = rank, .bonds = bonds};
  return true;
}
