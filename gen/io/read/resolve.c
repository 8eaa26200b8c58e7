#include "gen/io/read/resolve.h"

#include <inttypes.h>

#include "gen/io/read/limits.h"
#include "gen/io/read/rings.h"

/* One level of nesting in the text is at most this many in the tree. */
enum { NODES_PER_LEVEL = 8 };

enum { REMEMBERED_ENTRIES = 256, RESOLVED_ENTRIES = 1 << 12, LONG_LIST = 100 };

size_t list_depth(const expression *tree) {
  size_t depth = 0;
  for (; tree->kind == EXPRESSION_LIST; tree = tree->operands[0]) {
    depth++;
    if (tree->count == 0) break;
  }
  return depth;
}

bool resolver_spend(resolver *r, uint64_t count, place where) {
  uint64_t most = limit_value(r->ctx, &expansion_limit);
  if (r->spent + count <= r->allowance || r->spent + count - r->allowance <= most) {
    r->spent += count;
    return true;
  }
  fail_limit(r->ctx, &expansion_limit, "the file expands too far");
  return fail_locate(r->ctx, where);
}

/* Adds the number of nodes to `size`, and returns the height. */
static size_t measure(size_t *size, const expression *tree) {
  size_t height = 0;
  ++*size;
  for (size_t i = 0; i < tree->count; i++) {
    size_t below = measure(size, tree->operands[i]);
    if (below > height) height = below;
  }
  return height + 1;
}

/* Points the name at the variable that is about to be added. */
static void assign_name(resolver *r, const char *name) {
  bool is_new;
  size_t number = string_table_insert(&r->names, name, &is_new);
  r->latest = grow(r->latest, &r->latest_capacity, number + 1, sizeof *r->latest);
  if (!is_new) r->doc->variables[r->latest[number]].is_replaced = true;
  r->latest[number] = r->doc->count;
}

void resolver_clear(resolver *r) {
  string_table_clear(&r->names);
  free(r->latest);
  free(r->entries);
}

bool resolver_define(resolver *r, const char *name, const expression *tree) {
  document *doc = r->doc;
  document_variable variable = {.name = name, .tree = tree};
  variable.height = measure(&variable.size, tree);
  if (variable.height > NODES_PER_LEVEL * (limit_value(r->ctx, &nesting_limit) + 1)) {
    fail_limit(r->ctx, &nesting_limit, "the variables are nested too deeply");
    return fail_locate(r->ctx, tree->where);
  }
  if (name) assign_name(r, name);
  doc->variables = grow(doc->variables, &doc->capacity, doc->count + 1, sizeof *doc->variables);
  doc->variables[doc->count++] = variable;
  return true;
}

static expression *copy_node(resolver *r, const expression *tree) {
  return memcpy(arena_allocate(&r->doc->memory, 1, sizeof *tree), tree, sizeof *tree);
}

static const expression *number_node(resolver *r, int64_t n, place where) {
  arena *memory = &r->doc->memory;
  char *digits = arena_allocate(memory, 21, 1);
  snprintf(digits, 21, "%" PRId64, n < 0 ? -n : n);
  const expression *number = expression_new(memory, EXPRESSION_NUMBER, where, digits, NULL, 0);
  return n < 0 ? expression_new(memory, EXPRESSION_NEGATIVE, where, NULL, &number, 1) : number;
}

/* Sage prints E(3) as zeta3, and it, Mathematica and Julia have names for E(4). */
static const expression *resolve_free_name(resolver *r, const expression *name) {
  int64_t order = 4;
  if (!expression_is_name(name, "I") && !expression_is_name(name, "im") &&
      !expression_is_indexed_name(name, "zeta", &order))
    return name;
  const expression *argument = number_node(r, order, name->where);
  return expression_new(&r->doc->memory, EXPRESSION_CALL, name->where, "E", &argument, 1);
}

static const expression *resolve_name(resolver *r, const expression *name) {
  size_t number = string_table_find(&r->names, name->text);
  if (number == KEY_ABSENT) return resolve_free_name(r, name);
  document_variable *variable = &r->doc->variables[r->latest[number]];
  if (!resolver_spend(r, variable->size, name->where)) return NULL;
  if (r->is_variable) variable->used_by = r->doc->count;
  expression *use = copy_node(r, variable->tree);
  use->where = name->where;
  use->parenthesized = name->parenthesized;
  return use;
}

static const expression *resolve_range(resolver *r, const expression *range) {
  int64_t bounds[3] = {0};
  for (size_t i = 0; i < range->count; i++) {
    if (!expression_integer(&bounds[i], range->operands[i], r->ctx)) return NULL;
    if (llabs(bounds[i]) >> 60 == 0) continue;
    fail_at(r->ctx, range->operands[i]->where, "this bound of a range is too large");
    return NULL;
  }
  int64_t first = bounds[0], span = bounds[range->count - 1] - first;
  int64_t step = range->count == 3 ? bounds[1] - first : 1;
  if (step == 0 || span % step) {
    fail_at(r->ctx, range->where, "the steps of this range do not lead to its end");
    return NULL;
  }
  size_t count = span / step < 0 ? 0 : (size_t)(span / step) + 1;
  if (!resolver_spend(r, count, range->where)) return NULL;
  const expression **items = arena_allocate(&r->doc->memory, count, sizeof *items);
  for (size_t i = 0; i < count; i++)
    items[i] = number_node(r, first + (int64_t)i * step, range->where);
  expression *list = copy_node(r, range);
  *list = (expression){EXPRESSION_LIST, .where = range->where, .count = count, .operands = items};
  return list;
}

typedef struct {
  const expression *pattern; /* each entry takes the place of its operand at `position` */
  size_t position, cost;
  const expression *entries[REMEMBERED_ENTRIES], *images[REMEMBERED_ENTRIES];
} distribution;

/* Entries that share a node go on sharing one. */
static const expression *surround(resolver *r, const expression *entry, distribution *d) {
  const expression *pattern = d->pattern;
  size_t slot = mix_bits((uintptr_t)entry) % REMEMBERED_ENTRIES;
  if (!resolver_spend(r, d->cost, pattern->where)) return NULL;
  if (d->entries[slot] == entry) return d->images[slot];
  expression *node = expression_new(&r->doc->memory, pattern->kind, entry->where, NULL,
                                    pattern->operands, pattern->count);
  ((const expression **)node->operands)[d->position] = d->entries[slot] = entry;
  return d->images[slot] = node;
}

static const expression *distribute(resolver *r, const expression *list, distribution *d) {
  if (list->kind != EXPRESSION_LIST) return surround(r, list, d);
  expression *result =
      expression_new(&r->doc->memory, list->kind, list->where, NULL, list->operands, list->count);
  const expression **items = (const expression **)result->operands;
  for (size_t i = 0; i < list->count; i++)
    if (!(items[i] = distribute(r, items[i], d))) return NULL;
  return result;
}

/* A product with one list among its factors, or the negative of a list. */
static const expression *resolve_factors(resolver *r, const expression *tree) {
  size_t position = 0, lists = 0, cost = 1;
  for (size_t i = 0; i < tree->count; i++)
    if (tree->operands[i]->kind == EXPRESSION_LIST) position = i, lists++;
  if (lists != 1) return tree;
  for (size_t i = 0; i < tree->count; i++)
    if (i != position) measure(&cost, tree->operands[i]);
  distribution *d = allocate_zeroed(1, sizeof *d);
  d->pattern = tree, d->position = position, d->cost = cost;
  const expression *result = distribute(r, tree->operands[position], d);
  free(d);
  return result;
}

const expression *resolver_scale(resolver *r, const expression *list, const expression *factor) {
  return resolve_factors(r, expression_new(&r->doc->memory, EXPRESSION_PRODUCT, list->where, NULL,
                                           (const expression *[]){list, factor}, 2));
}

/* Mathematica's Sqrt[2] is a call, and so is Julia's Int64[1 2; 3 4], of the whole list. */
static const expression *resolve_subscript(resolver *r, const expression *tree) {
  const expression *head = tree->operands[0], *list = tree->operands[1];
  if (list->kind != EXPRESSION_LIST || !list->count) return tree;
  if (list_depth(list) == 2 && ring_base(&r->doc->memory, head).kind != RING_NONE) /* in Oscar */
    return resolve_coercion(
        r, expression_new(&r->doc->memory, EXPRESSION_CALL, tree->where, "!", tree->operands, 2));
  if (head->kind != EXPRESSION_NAME) return tree;
  bool is_type = expression_is_name(head, "Int") || expression_is_name(head, "Int64") ||
                 expression_is_name(head, "BigInt") || expression_is_name(head, "Float64") ||
                 expression_is_name(head, "Any");
  if (is_type) return list;
  return resolve_constructor(r, expression_new(&r->doc->memory, EXPRESSION_CALL, tree->where,
                                               head->text, list->operands, list->count));
}

/* Python's range(n) and range(first, end). */
static const expression *resolve_python_range(resolver *r, const expression *call) {
  int64_t end;
  if (!expression_integer(&end, call->operands[call->count - 1], r->ctx)) return NULL;
  const expression *bounds[] = {
      call->count == 2 ? call->operands[0] : number_node(r, 0, call->where),
      number_node(r, end > 0 ? end - 1 : -1, call->where)};
  return resolve_range(
      r, expression_new(&r->doc->memory, EXPRESSION_RANGE, call->where, NULL, bounds, 2));
}

/* The value of the variable that the first `length` characters of a call's function name. */
static const expression *called_variable(resolver *r, const expression *call, size_t length) {
  char name[64];
  if (length >= sizeof name) return NULL;
  snprintf(name, sizeof name, "%.*s", (int)length, call->text);
  size_t number = string_table_find(&r->names, name);
  return number == KEY_ABSENT ? NULL : r->doc->variables[r->latest[number]].tree;
}

/* K.1, K.0, K.gen() and gen(K). The variables of a polynomial ring have no names to go by. */
static const expression *resolve_field_generator(resolver *r, const expression *call,
                                                 const expression *ring) {
  const expression *generator = is_polynomial_ring(ring) || ring->kind == EXPRESSION_SUBSCRIPT
                                    ? NULL
                                    : resolve_generator(r, call, ring);
  return generator ? generator : call;
}

static const expression *resolve_call(resolver *r, const expression *call) {
  if (expression_is_call(call, "E", 1) || expression_is_call(call, "Z", 1)) return call;
  if (expression_is_call(call, "range", 1) || expression_is_call(call, "range", 2))
    return resolve_python_range(r, call);
  if (expression_is_call(call, "gen", 1)) return resolve_field_generator(r, call, *call->operands);
  size_t length = strcspn(call->text, ".");
  const expression *owner = called_variable(r, call, length);
  if (owner && call->count == 0 && strcmp(call->text + length, ".gen") == 0)
    return resolve_field_generator(r, call, owner);
  if (!owner || call->text[length] || call->count != 1) return resolve_constructor(r, call);
  const expression *coercion = expression_new(&r->doc->memory, EXPRESSION_CALL, call->where, "!",
                                              (const expression *[]){owner, *call->operands}, 2);
  const expression *value = resolve_coercion(r, coercion);
  return value == coercion ? resolve_constructor(r, call) : value;
}

struct resolved_entry {
  const expression *written, *value;
  size_t statement;
  uint64_t cost;
};

/* Entries that share a node go on sharing one, within a statement. */
static const expression *resolve_entry(resolver *r, const expression *entry) {
  if (!r->entries) r->entries = allocate_zeroed(RESOLVED_ENTRIES, sizeof *r->entries);
  resolved_entry *known = &r->entries[mix_bits((uintptr_t)entry) % RESOLVED_ENTRIES];
  size_t statement = 2 * r->doc->count + r->is_variable;
  if (known->written == entry && known->statement == statement)
    return resolver_spend(r, known->cost, entry->where) ? known->value : NULL;
  uint64_t before = r->spent;
  const expression *value = resolve(r, entry);
  *known = (resolved_entry){entry, value, statement, r->spent - before};
  return value;
}

/* The same node if none of its operands changes. */
static const expression *resolve_operands(resolver *r, const expression *tree) {
  expression *changed = NULL;
  bool is_long = tree->kind == EXPRESSION_LIST && tree->count >= LONG_LIST;
  for (size_t i = tree->kind == EXPRESSION_EQUATION; i < tree->count; i++) {
    const expression *operand = (is_long ? resolve_entry : resolve)(r, tree->operands[i]);
    if (!operand) return NULL;
    if (operand == tree->operands[i]) continue;
    if (!changed) {
      changed = expression_new(&r->doc->memory, tree->kind, tree->where, tree->text, tree->operands,
                               tree->count);
      changed->parenthesized = tree->parenthesized;
    }
    ((const expression **)changed->operands)[i] = operand;
  }
  return changed ? changed : tree;
}

const expression *resolve(resolver *r, const expression *tree) {
  if (tree->kind == EXPRESSION_NUMBER) return tree;
  if (tree->kind == EXPRESSION_NAME) return resolve_name(r, tree);
  if (!(tree = resolve_operands(r, tree))) return NULL;
  switch (tree->kind) {
    case EXPRESSION_RANGE:
      return resolve_range(r, tree);
    case EXPRESSION_PRODUCT:
    case EXPRESSION_NEGATIVE:
      return resolve_factors(r, tree);
    case EXPRESSION_SUBSCRIPT:
      return resolve_subscript(r, tree);
    case EXPRESSION_CALL:
      return resolve_call(r, tree);
    default:
      return tree;
  }
}
