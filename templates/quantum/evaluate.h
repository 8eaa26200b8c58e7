/* U_q(g) as a ring of runtime/expression/evaluate.h: its names, its operations and its limits. */
#pragma once

#include "runtime/expression/evaluate.h"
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
  ev->q = settings->q;
  ev->most_degree = settings->most_degree;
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

#define ALGEBRA_OF(e) (&((evaluator *)(e)->closure)->u)

static inline bool check_degree(const evaluator *ev, size_t degree, size_t column,
                                line_failure *failure) {
  if (degree <= ev->most_degree) return true;
  line_refuse(failure, column, "this has degree %zu in the simple root vectors", degree);
  failure->status = LINE_PAST_LIMIT;
  failure->limit = LIMIT_OF_DEGREE;
  return false;
}

static inline bool refuse_large_integer(evaluation *e, const expression *node) {
  return evaluation_refuse(e, node, "expected an integer from -%d to %d", MOST_WRITTEN_EXPONENT,
                           MOST_WRITTEN_EXPONENT);
}

static inline bool check_index(evaluation *e, const expression *node, int64_t index, bool is_root) {
  const root_order *order = &((evaluator *)e->closure)->named.order;
  int count = is_root ? order->count : order->rank;
  return (index >= 1 && index <= count) ||
         evaluation_refuse(e, node, "there is no %.40s, since the %s roots are numbered 1 to %d",
                           node->text, is_root ? "positive" : "simple", count);
}

/* The position among the named roots of Ek, Fk, or the simple ei and fi. It is -1 for any other
   node, and after a failure. */
static inline int find_root_vector(evaluation *e, const expression *node) {
  if (node->kind != EXPRESSION_NAME || !strchr("EFef", node->text[0])) return -1;
  char prefix[2] = {node->text[0], '\0'};
  bool is_root = *prefix == 'E' || *prefix == 'F';
  int64_t index;
  if (!text_is_indexed(node->text, prefix, &index) || !check_index(e, node, index, is_root))
    return -1;
  return is_root ? (int)index - 1 : ((evaluator *)e->closure)->named.order.simple[index - 1];
}

static inline bool set_name(evaluation *e, element *x, const expression *node) {
  evaluator *ev = e->closure;
  quantum_algebra *u = &ev->u;
  int k = find_root_vector(e, node);
  int64_t i;
  if (k >= 0) {
    side which = node->text[0] == 'E' || node->text[0] == 'e' ? SIDE_E : SIDE_F;
    *x = root_element(u, &ev->named, which, k,
                      ev->converts ? generator_image(u, &ev->conversion, which, k)
                                   : algebra_generator(u, which, k));
  } else if (text_is_indexed(node->text, "K", &i) && check_index(e, node, i, false)) {
    x->sum = torus_element(u, root_torus(u, u->roots.order.simple[i - 1], 1), LAURENT_ONE);
  } else if (strcmp(node->text, "q") == 0) {
    *x = scalar_element(u, q_power(&u->ring, 1));
  } else {
    return false;
  }
  return true;
}

static inline bool set_automorphism_image(evaluation *e, element *x, const expression *call) {
  evaluator *ev = e->closure;
  int64_t i;
  bool is_inverse = text_is_indexed(call->text, "Tinv", &i);
  if (call->count != 1 || !(is_inverse || text_is_indexed(call->text, "T", &i)))
    return evaluation_expect(e, call, "an automorphism such as T1(x) or Tinv1(x)");
  if (!check_index(e, call, i, false) || !evaluate(e, x, call->operands[0])) return false;
  morphism *map = &ev->automorphisms[2 * (i - 1) + is_inverse];
  if (!map->source) morphism_init(map, &ev->u.roots, (int)i - 1, is_inverse);
  x->sum = apply_automorphism(&ev->u, map, x->sum);
  return check_degree(ev, element_degree(&ev->facts, *x), call->where.column, e->failure);
}

/* 2E1 is a product, but the parser takes 2e1 for the number 20. */
static bool is_ambiguous_number(evaluation *e, const expression *node) {
  const char *ending = node->kind == EXPRESSION_NUMBER ? strchr(node->text, 'e') : NULL;
  int64_t i;
  return ending && text_is_indexed(ending, "e", &i) && ending[1] != '0' &&
         i <= ALGEBRA_OF(e)->roots.order.rank;
}

/* A name, the image under an automorphism, or the q-number [n]. */
static bool set_atom(evaluation *e, void *x, const expression *node) {
  if (node->kind == EXPRESSION_NAME) return set_name(e, x, node);
  if (node->kind == EXPRESSION_CALL) return set_automorphism_image(e, x, node);
  if (node->kind == EXPRESSION_NUMBER)
    return evaluation_refuse(
        e, node, "%.40s may be a number or a product; write an operator, as in 2*e1 or 2*10^1",
        node->text);
  if (node->kind != EXPRESSION_LIST && node->kind != EXPRESSION_SUBSCRIPT) return false;
  if (node->kind != EXPRESSION_LIST || node->count != 1)
    return evaluation_refuse(e, node, "expected [n], [a, b] or [a, b]_c");
  int64_t n;
  if (!evaluate_integer(e, &n, node->operands[0])) return false;
  if (n > MOST_WRITTEN_EXPONENT || n < -MOST_WRITTEN_EXPONENT)
    return refuse_large_integer(e, node->operands[0]);
  *(element *)x = scalar_element(ALGEBRA_OF(e), q_number(&ALGEBRA_OF(e)->ring, n, 1));
  return true;
}

static void init_element(evaluation *e, void *x) {
  (void)e;
  ((element *)x)->denominator = LAURENT_ONE;
}

static bool set_integer_element(evaluation *e, void *x, const char *digits) {
  quantum_algebra *u = ALGEBRA_OF(e);
  mpz_set_str(u->ring.rest, digits, 10);
  *(element *)x = scalar_element(u, laurent_from_integer(&u->ring, u->ring.rest));
  return true;
}

/* A root of unity is read as an integer modulo p, or as the power of q that has this value. */
static bool set_root_element(evaluation *e, void *x, uint64_t order, uint64_t exponent) {
  evaluator *ev = e->closure;
  laurent_ring *ring = &ev->u.ring;
  uint64_t p = (uint64_t)ev->q.characteristic, n = (uint64_t)ev->q.order;
  laurent root;
  if (p && (p - 1) % order == 0) {
    uint64_t residue = power_mod((uint64_t)ev->q.generator, (p - 1) / order * exponent, p);
    root = laurent_integer(ring, (int64_t)residue);
  } else if (ev->q.kind == Q_ROOT_OF_UNITY && n % order == 0) {
    root =
        q_power(ring, (int64_t)(n / order * exponent * invert_mod((uint64_t)ev->q.power, n) % n));
  } else {
    return !p &&
           evaluation_refuse(
               e, e->node, "E(%llu) is a scalar only if --q is a root of unity with it as a power",
               (unsigned long long)order);
  }
  *(element *)x = scalar_element(&ev->u, root);
  return true;
}

static bool add_elements(evaluation *e, void *terms, size_t count) {
  *(element *)terms = element_sum(ALGEBRA_OF(e), terms, count);
  return true;
}

static bool negate_element(evaluation *e, void *x) {
  *(element *)x = element_negative(ALGEBRA_OF(e), *(element *)x);
  return true;
}

/* It leaves y as it was. */
static bool multiply_elements(evaluation *e, void *x, void *y) {
  evaluator *ev = e->closure;
  element *left = x, *right = y;
  size_t degree = element_degree(&ev->facts, *left) + element_degree(&ev->facts, *right);
  if (!check_degree(ev, degree, e->node->where.column, e->failure)) return false;
  *left = element_product(&ev->u, *left, *right);
  return true;
}

/* With its exponent in brackets, the power of a root vector is a divided one. */
static bool raise_element(evaluation *e, void *power, uint64_t exponent) {
  evaluator *ev = e->closure;
  element *x = power;
  const expression *base = e->node->operands[0], *written = e->node->operands[1];
  if (exponent > MOST_WRITTEN_EXPONENT) return refuse_large_integer(e, written);
  int n = (int)exponent, k = written->parenthesized ? find_root_vector(e, base) : -1;
  size_t degree = element_degree(&ev->facts, *x);
  if (!check_degree(ev, degree * exponent, base->where.column, e->failure)) return false;
  if (written->parenthesized && degree > 0 && k < 0)
    return evaluation_refuse(
        e, written, "only a root vector has divided powers; write an ordinary power as x^%d", n);
  *x = element_power(&ev->u, *x, n);
  if (k < 0) return true;
  laurent_ring *ring = &ev->u.ring;
  int64_t d = ev->named.lengths[k];
  x->denominator = laurent_shift(ring, x->denominator, -d * n * (n - 1) / 2);
  x->factors = laurent_add(ring, x->factors, factored_factorial(ring, n, (size_t)d));
  return true;
}

static bool is_zero_element(evaluation *e, const void *x) {
  (void)e;
  return ((const element *)x)->sum.count == 0;
}

static bool invert_element(evaluation *e, void *x) {
  if (!is_invertible(ALGEBRA_OF(e), *(element *)x)) return false;
  *(element *)x = element_inverse(ALGEBRA_OF(e), *(element *)x);
  return true;
}

/* x y - twist y x */
static bool commute_elements(evaluation *e, void *x, void *y, void *twist) {
  quantum_algebra *u = ALGEBRA_OF(e);
  element terms[2];
  terms[0] = *(element *)x;
  terms[1] = element_negative(u, twist ? *(element *)twist : scalar_element(u, LAURENT_ONE));
  if (!multiply_elements(e, &terms[0], y) || !multiply_elements(e, &terms[1], y) ||
      !multiply_elements(e, &terms[1], x))
    return false;
  *(element *)x = element_sum(u, terms, 2);
  return true;
}

static bool has_memory_left(evaluation *e) {
  if (!algebra_is_exhausted(ALGEBRA_OF(e))) return true;
  e->failure->column = e->node->where.column;
  return fail_memory(e->failure);
}

static const expression_ring QUANTUM_RING = {
    .size = sizeof(element),
    .init = init_element,
    .set_integer = set_integer_element,
    .set_root = set_root_element,
    .atom = set_atom,
    .claims = is_ambiguous_number,
    .add = add_elements,
    .longest_sum = LONGEST_FLAT_SUM,
    .negate = negate_element,
    .multiply = multiply_elements,
    .power = raise_element,
    .is_zero = is_zero_element,
    .invert = invert_element,
    .commutator = commute_elements,
    .goes_on = has_memory_left,
    .atoms = "q or a generator such as E1, F1 or K1",
    .units = "scalars and their products with the K's",
    .field = "the field of q",
};

static inline bool evaluate_element(evaluator *ev, element *x, const expression *tree,
                                    line_failure *failure) {
  evaluation e = {.ring = &QUANTUM_RING,
                  .closure = ev,
                  .failure = failure,
                  .characteristic = (uint64_t)ev->q.characteristic,
                  .most_exponent = MOST_WRITTEN_EXPONENT};
  element zero = {{NULL, 0}, LAURENT_ONE, 0};
  *x = zero;
  return evaluate(&e, x, tree);
}
