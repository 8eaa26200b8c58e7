/* The value of an expression in U_q(g). */
#pragma once

#include <stdarg.h>

#include "templates/quantum/element.h"
#include "templates/quantum/morphism.h"
#include "templates/quantum/show_coefficient.h"

enum { MOST_WRITTEN_EXPONENT = 1000000 };

typedef struct {
  quantum_algebra u;
  fact_list facts;
  root_geometry named; /* the order whose root vectors E1, E2, ... are */
  bool converts;
  morphism conversion;
  morphism *automorphisms; /* T_i at 2 i and its inverse after it; unused ones have no source */
  q_value q;
  size_t most_degree;
  line_failure *failure;
} evaluator;

static inline void evaluator_init(evaluator *ev, const algebra_settings *settings,
                                  const quantum_table *table) {
  memset(ev, 0, sizeof *ev);
  quantum_algebra_init(&ev->u, settings->order, table, settings->most_bytes);
  ev->facts.u = &ev->u;
  ev->converts = settings->source != NULL;
  root_geometry_init(&ev->named, ev->converts ? settings->source : settings->order);
  morphism_init(&ev->conversion, &ev->named, NO_NODE, false);
  ev->automorphisms = allocate_zeroed(2 * (size_t)settings->order->rank, sizeof(morphism));
  ev->q = settings->q, ev->most_degree = settings->most_degree;
}

static inline void evaluator_clear(evaluator *ev) {
  for (int i = 0; i < 2 * ev->named.order.rank; i++)
    if (ev->automorphisms[i].source) morphism_clear(&ev->automorphisms[i]);
  free(ev->automorphisms);
  morphism_clear(&ev->conversion);
  root_geometry_clear(&ev->named);
  free(ev->facts.facts);
  quantum_algebra_clear(&ev->u);
}

/* A value that was computed past the limit may look like bad input, so the limit comes first. */
static inline __attribute__((format(printf, 3, 4))) bool refuse(evaluator *ev,
                                                                const syntax_node *node,
                                                                const char *format, ...) {
  ev->failure->column = node->column;
  if (algebra_is_exhausted(&ev->u)) return fail_memory(ev->failure);
  va_list arguments;
  va_start(arguments, format);
  note_bad_input(ev->failure, node, format, arguments);
  va_end(arguments);
  return false;
}

static inline bool check_degree(evaluator *ev, const syntax_node *node, size_t degree) {
  if (degree <= ev->most_degree) return true;
  refuse(ev, node, "this has degree %zu in the simple root vectors", degree);
  if (ev->failure->status == 2) ev->failure->status = 3, ev->failure->limit = LIMIT_DEGREE;
  return false;
}

static inline bool evaluate(evaluator *ev, element *x, const syntax_node *node);

/* The 12 of "E12" or "E_12" for the prefix "E", or else -1. */
static inline int name_index(const char *name, const char *prefix) {
  size_t length = strlen(prefix);
  if (strncmp(name, prefix, length) != 0) return -1;
  const char *digits = name + length + (name[length] == '_');
  length = strlen(digits);
  if (length == 0 || length > 9 || strspn(digits, "0123456789") != length) return -1;
  return (int)strtol(digits, NULL, 10);
}

static inline bool check_index(evaluator *ev, const syntax_node *node, int index, bool is_root) {
  int count = is_root ? ev->named.order.count : ev->named.order.rank;
  return (index >= 1 && index <= count) ||
         refuse(ev, node, "there is no %.40s, since the %s roots are numbered 1 to %d", node->text,
                is_root ? "positive" : "simple", count);
}

/* The position among the named roots of Ek, Fk, or the simple ei and fi; or -1 for other nodes. */
static inline bool find_root_vector(evaluator *ev, int *k, side *which, const syntax_node *node) {
  *k = -1;
  if (node->kind != NODE_NAME || !strchr("EFef", node->text[0])) return true;
  char prefix[2] = {node->text[0], '\0'};
  int index = name_index(node->text, prefix);
  bool is_root = *prefix == 'E' || *prefix == 'F';
  if (index < 0) return true;
  if (!check_index(ev, node, index, is_root)) return false;
  *k = is_root ? index - 1 : ev->named.order.simple[index - 1];
  *which = *prefix == 'E' || *prefix == 'e' ? SIDE_E : SIDE_F;
  return true;
}

static inline bool evaluate_name(evaluator *ev, element *x, const syntax_node *node) {
  quantum_algebra *u = &ev->u;
  int k, i = name_index(node->text, "K");
  side which = SIDE_E;
  if (!find_root_vector(ev, &k, &which, node)) return false;
  if (k >= 0) {
    *x = root_element(u, &ev->named, which, k,
                      ev->converts ? generator_image(u, &ev->conversion, which, k)
                                   : algebra_generator(u, which, k));
  } else if (i >= 0) {
    if (!check_index(ev, node, i, false)) return false;
    x->sum = torus_element(u, root_torus(u, u->roots.order.simple[i - 1], 1), LAURENT_ONE);
  } else if (strcmp(node->text, "q") == 0) {
    *x = scalar_element(u, q_power(&u->ring, 1));
  } else {
    return refuse(ev, node, "expected q or a generator such as E1, F1 or K1, but found %.40s",
                  node->text);
  }
  return true;
}

static inline bool evaluate_integer(evaluator *ev, int *n, const syntax_node *node) {
  element x;
  if (!evaluate(ev, &x, node)) return false;
  *n = 0;
  if (x.sum.count == 0) return true;
  laurent c = laurent_divide(&ev->u.ring, x.sum.terms[0].c, whole_denominator(&ev->u, x));
  pooled_polynomial p = laurent_polynomial(&ev->u.ring, c);
  if (!is_scalar(x) || p.length != 1 || laurent_order(c) || p.width > 1 ||
      p.words[0] > MOST_WRITTEN_EXPONENT)
    return refuse(ev, node, "expected an integer from -%d to %d", MOST_WRITTEN_EXPONENT,
                  MOST_WRITTEN_EXPONENT);
  *n = laurent_is_negative(c) ? -(int)p.words[0] : (int)p.words[0];
  return true;
}

static inline bool multiply_into(evaluator *ev, element *x, element y, const syntax_node *node) {
  if (!check_degree(ev, node, element_degree(&ev->facts, *x) + element_degree(&ev->facts, y)))
    return false;
  *x = element_product(&ev->u, *x, y);
  return true;
}

static inline bool invert_element(evaluator *ev, element *x, const syntax_node *node) {
  if (x->sum.count == 0) return refuse(ev, node, "division by zero");
  if (!is_invertible(&ev->u, *x))
    return refuse(ev, node, "only scalars and their products with the K's can be inverted");
  *x = element_inverse(&ev->u, *x);
  return true;
}

/* Z(p)^0, as residues are written for GAP. */
static inline bool is_residue_one(const evaluator *ev, const syntax_node *base) {
  const syntax_node *p = base->operands, *exponent = base->next;
  return ev->q.kind == Q_RESIDUE && base->kind == NODE_CALL && strcmp(base->text, "Z") == 0 && p &&
         !p->next && p->kind == NODE_NUMBER && strcmp(p->text, ev->q.denominator) == 0 &&
         exponent->kind == NODE_NUMBER && strcmp(exponent->text, "0") == 0;
}

static inline bool evaluate_power(evaluator *ev, element *x, const syntax_node *base) {
  const syntax_node *exponent = base->next;
  int n, k;
  side which;
  if (is_residue_one(ev, base)) {
    *x = scalar_element(&ev->u, LAURENT_ONE);
    return true;
  }
  if (!evaluate(ev, x, base) || !evaluate_integer(ev, &n, exponent)) return false;
  if (n < 0 && !invert_element(ev, x, base)) return false;
  size_t degree = element_degree(&ev->facts, *x);
  if (!check_degree(ev, base, degree * (size_t)abs(n))) return false;
  if (base->kind == NODE_CALL && strcmp(base->text, "E") == 0) { /* its powers repeat */
    int64_t power = laurent_order(x->sum.terms[0].c) * abs(n) % ev->q.order;
    *x = scalar_element(&ev->u, q_power(&ev->u.ring, power));
    return true;
  }
  find_root_vector(ev, &k, &which, base);
  if (exponent->parenthesized && degree > 0 && k < 0)
    return refuse(ev, exponent,
                  "only a root vector has divided powers; write an ordinary power as x^%d", n);
  *x = element_power(&ev->u, *x, abs(n));
  if (exponent->parenthesized && k >= 0) {
    int64_t d = ev->named.lengths[k];
    x->denominator = laurent_shift(&ev->u.ring, x->denominator, -d * n * (n - 1) / 2);
    x->factors =
        laurent_add(&ev->u.ring, x->factors, factored_factorial(&ev->u.ring, n, (size_t)d));
  }
  return true;
}

/* [n] is a q-number, [a, b] is a b - b a, and [a, b]_c is a b - c b a. */
static inline bool evaluate_bracket(evaluator *ev, element *x, const syntax_node *list,
                                    const syntax_node *subscript) {
  const syntax_node *first = list->kind == NODE_LIST ? list->operands : NULL;
  if (first && !first->next && !subscript) {
    int n;
    if (!evaluate_integer(ev, &n, first)) return false;
    *x = scalar_element(&ev->u, q_number(&ev->u.ring, n, 1));
    return true;
  }
  if (!first || !first->next || first->next->next)
    return refuse(ev, list, "expected [n], [a, b] or [a, b]_c");
  element a, b, terms[2];
  terms[1] = scalar_element(&ev->u, LAURENT_ONE);
  if (!evaluate(ev, &a, first) || !evaluate(ev, &b, first->next)) return false;
  if (subscript && !evaluate(ev, &terms[1], subscript)) return false;
  terms[0] = a, terms[1] = element_negative(&ev->u, terms[1]);
  if (!multiply_into(ev, &terms[0], b, list) || !multiply_into(ev, &terms[1], b, list) ||
      !multiply_into(ev, &terms[1], a, list))
    return false;
  *x = element_sum(&ev->u, terms, 2);
  return true;
}

/* E(n) is read as the power of q that has this value. */
static inline bool evaluate_root_of_unity(evaluator *ev, element *x, const syntax_node *node) {
  int n, order = ev->q.order, power = 0;
  if (!evaluate_integer(ev, &n, node->operands)) return false;
  if (ev->q.kind != Q_ROOT_OF_UNITY || n < 1 || order % n)
    return refuse(ev, node, "E(%d) is a scalar only if --q is a root of unity with it as a power",
                  n);
  while ((int64_t)power * ev->q.power % order != order / n % order) power++;
  *x = scalar_element(&ev->u, q_power(&ev->u.ring, power));
  return true;
}

static inline bool evaluate_call(evaluator *ev, element *x, const syntax_node *node) {
  bool has_one_argument = node->operands && !node->operands->next;
  if (has_one_argument && strcmp(node->text, "E") == 0) return evaluate_root_of_unity(ev, x, node);
  bool is_inverse = name_index(node->text, "Tinv") >= 0;
  int i = name_index(node->text, is_inverse ? "Tinv" : "T");
  if (i < 0 || !has_one_argument)
    return refuse(ev, node,
                  "expected an automorphism such as T1(x) or Tinv1(x), but found %.40s(...)",
                  node->text);
  if (!check_index(ev, node, i, false) || !evaluate(ev, x, node->operands)) return false;
  morphism *map = &ev->automorphisms[2 * (i - 1) + is_inverse];
  if (!map->source) morphism_init(map, &ev->u.roots, i - 1, is_inverse);
  x->sum = apply_automorphism(&ev->u, map, x->sum);
  return check_degree(ev, node, element_degree(&ev->facts, *x));
}

static inline bool evaluate_sum(evaluator *ev, element *x, const syntax_node *first) {
  element *summands = NULL;
  size_t count = 0, capacity = 0;
  bool ok = true;
  for (const syntax_node *node = first; ok && node; node = node->next) {
    summands = grow(summands, &capacity, count + 1, sizeof *summands);
    ok = evaluate(ev, &summands[count++], node);
  }
  if (ok) *x = element_sum(&ev->u, summands, count);
  free(summands);
  return ok;
}

static inline bool evaluate_product(evaluator *ev, element *x, const syntax_node *first) {
  if (!evaluate(ev, x, first)) return false;
  for (const syntax_node *node = first->next; node; node = node->next) {
    element factor;
    if (!evaluate(ev, &factor, node) || !multiply_into(ev, x, factor, node)) return false;
  }
  return true;
}

static inline bool evaluate_kind(evaluator *ev, element *x, const syntax_node *node) {
  switch (node->kind) {
    case NODE_NUMBER:
      mpz_set_str(ev->u.ring.rest, node->text, 10);
      *x = scalar_element(&ev->u, laurent_from_integer(&ev->u.ring, ev->u.ring.rest));
      return true;
    case NODE_NAME:
      return evaluate_name(ev, x, node);
    case NODE_CALL:
      return evaluate_call(ev, x, node);
    case NODE_LIST:
      return evaluate_bracket(ev, x, node, NULL);
    case NODE_SUBSCRIPT:
      return evaluate_bracket(ev, x, node->operands, node->operands->next);
    case NODE_SUM:
      return evaluate_sum(ev, x, node->operands);
    case NODE_PRODUCT:
      return evaluate_product(ev, x, node->operands);
    case NODE_POWER:
      return evaluate_power(ev, x, node->operands);
    case NODE_RECIPROCAL:
      return evaluate(ev, x, node->operands) && invert_element(ev, x, node);
    default:
      if (!evaluate(ev, x, node->operands)) return false;
      *x = element_negative(&ev->u, *x);
      return true;
  }
}

static inline bool evaluate(evaluator *ev, element *x, const syntax_node *node) {
  x->sum.terms = NULL, x->sum.count = 0, x->denominator = LAURENT_ONE, x->factors = 0;
  if (!evaluate_kind(ev, x, node)) return false;
  return !algebra_is_exhausted(&ev->u) || refuse(ev, node, "past the limit");
}
