/* What a ring supplies, so that evaluate.h can find the value of an expression in it. The ring need
   not be commutative, and its elements must be movable by memcpy. */
#pragma once

#include "runtime/expression/tree.h"
#include "runtime/line_failure.h"

typedef struct evaluation evaluation;

/* An operation that fails may give its own cause, with evaluation_refuse. If it only returns false,
   the evaluator gives the usual one, which is quoted below. Either way its elements must still be
   fit to clear. The element that `set_integer`, `set_root` or `atom` sets is a new one. An
   operation may use up the elements after its first, which the evaluator clears next. */
typedef struct {
  size_t size; /* of an element */

  /* Optional. A new element is all zeros before `init`. */
  void (*init)(evaluation *e, void *x);
  void (*clear)(evaluation *e, void *x);

  bool (*set_integer)(evaluation *e, void *x, const char *digits);

  /* Optional: x = E(order)^exponent, where exponent < order. In characteristic p, Z(q) is E(q - 1).
     With it, the ring has E(n), Z(q), Sqrt(n) and the other constants of constants.h.
     "E(7) does not lie in <field>" */
  bool (*set_root)(evaluation *e, void *x, uint64_t order, uint64_t exponent);

  /* Sets x to any other name, call or list, or to a node that `claims` took. It may evaluate the
     node's operands. "expected <atoms>, but found <the node>" */
  bool (*atom)(evaluation *e, void *x, const expression *node);

  /* Optional: whether `atom` wants this node too, such as the divided power E1^(3). */
  bool (*claims)(evaluation *e, const expression *node);

  /* Makes the first of 2 to `longest_sum` elements in an array the sum of them all. Longer sums are
     taken by halves, so that merging sorted terms takes time n log n. */
  bool (*add)(evaluation *e, void *terms, size_t count);
  size_t longest_sum; /* 0 stands for 2 */

  bool (*negate)(evaluation *e, void *x);
  bool (*multiply)(evaluation *e, void *x, void *y); /* x = x y */
  bool multiplies_from_right;                        /* a b c is taken as a (b c) */

  /* x = x^n for n = 0 or n >= 2. It calls exponent_fits unless the powers repeat. If it is NULL,
     `multiply` is repeated, and must then leave y as it was. */
  bool (*power)(evaluation *e, void *x, uint64_t n);

  /* Optional. `invert` is not given an element that `is_zero`. "only <units> can be inverted" */
  bool (*is_zero)(evaluation *e, const void *x);
  bool (*invert)(evaluation *e, void *x);

  /* Optional: x = [x, y]_twist, and `twist` is NULL for [x, y]. "this commutator has no meaning" */
  bool (*commutator)(evaluation *e, void *x, void *y, void *twist);
  const char *usual_twist; /* a name that may stand as the subscript of [x, y]; or NULL */

  /* Optional, and asked after each operation, before its own failure is worded. It notes why the
     work cannot go on, such as that the memory has run out. */
  bool (*goes_on)(evaluation *e);

  /* For messages, such as "x1 or a number", "a scalar" and "the field". The last may be NULL. */
  const char *atoms, *units, *field;
} expression_ring;

struct evaluation {
  const expression_ring *ring;
  void *closure;         /* the ring's own */
  line_failure *failure; /* whose status is 0 at the start */
  uint64_t characteristic;
  uint64_t most_exponent;                              /* 0 for USUAL_EXPONENT */
  expression_excerpt (*quote)(const expression *node); /* or NULL for a few words */
  const expression *node; /* that the operation is for; and afterwards, that failed */
};

/* Bad input at the node. This and the next ones keep an earlier failure, and return false. */
static inline __attribute__((format(printf, 3, 4))) bool evaluation_refuse(evaluation *e,
                                                                           const expression *node,
                                                                           const char *format,
                                                                           ...) {
  if (e->failure->status) return false;
  e->node = node;
  va_list arguments;
  va_start(arguments, format);
  line_vrefuse(e->failure, node->where.column, format, arguments);
  va_end(arguments);
  return false;
}

static inline const char *evaluation_quote(expression_excerpt *excerpt, const evaluation *e,
                                           const expression *node) {
  size_t size = sizeof excerpt->text;
  if (e->quote) {
    *excerpt = e->quote(node);
  } else if (node->kind == EXPRESSION_CALL) {
    bool is_simple = node->count == 1 && node->operands[0]->count == 0 && node->operands[0]->text;
    snprintf(excerpt->text, size, "%.30s(%.30s)", node->text,
             is_simple ? node->operands[0]->text : "...");
  } else if (node->text) {
    snprintf(excerpt->text, size, "%.60s", node->text);
  } else {
    bool is_list = node->kind == EXPRESSION_LIST || node->kind == EXPRESSION_SUBSCRIPT;
    return is_list ? "a list" : "this expression";
  }
  return excerpt->text;
}

/* Bad input: "expected <what>, but found <the node>". */
static inline bool evaluation_expect(evaluation *e, const expression *node, const char *what) {
  expression_excerpt excerpt;
  return evaluation_refuse(e, node, "expected %s, but found %s", what,
                           evaluation_quote(&excerpt, e, node));
}

static inline uint64_t exponent_bound(const evaluation *e) {
  return e->most_exponent ? e->most_exponent : USUAL_EXPONENT;
}

static inline bool exponent_fits(evaluation *e, uint64_t n) {
  return n <= exponent_bound(e) ||
         line_refuse_limit(e->failure, e->node->where.column, "exponent", exponent_bound(e),
                           "the exponent is %llu", (unsigned long long)n);
}

/* The rest is for the evaluator. */

/* Whether an operation that returned `ok` has succeeded. */
static inline bool operation_worked(evaluation *e, bool ok) {
  return (!e->ring->goes_on || e->failure->status || e->ring->goes_on(e)) && ok;
}

/* New elements, which stand in the structure itself if they are few and small. */
typedef struct {
  char *first;
  size_t count;
  union {
    long double alignment;
    char bytes[128];
  } room;
} ring_elements;

static inline char *ring_elements_init(ring_elements *array, evaluation *e, size_t count) {
  size_t size = e->ring->size;
  array->count = count;
  array->first = count * size <= sizeof array->room ? memset(array->room.bytes, 0, count * size)
                                                    : allocate_zeroed(count, size);
  for (size_t i = 0; e->ring->init && i < count; i++) e->ring->init(e, array->first + i * size);
  return array->first;
}

static inline void ring_elements_clear(ring_elements *array, evaluation *e) {
  for (size_t i = 0; e->ring->clear && i < array->count; i++)
    e->ring->clear(e, array->first + i * e->ring->size);
  if (array->first != array->room.bytes) free(array->first);
}

/* Moves y into x, and leaves y a new element. */
static inline void ring_move(evaluation *e, void *x, void *y) {
  if (e->ring->clear) e->ring->clear(e, x);
  memcpy(x, y, e->ring->size);
  memset(y, 0, e->ring->size);
  if (e->ring->init) e->ring->init(e, y);
}
