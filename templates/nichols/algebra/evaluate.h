/* The value of an expression in a Nichols algebra. After a failure the values are meaningless. */
#pragma once

#include "templates/nichols/algebra/element.h"
#include "templates/pbw/text.h"

typedef struct {
  nichols_algebra *algebra;
  int64_t most_degree;
  line_failure *failure;
} evaluator;

static inline element evaluate(evaluator *e, const syntax_node *node);

static inline bool has_failed(const evaluator *e) {
  return e->failure->status || algebra_is_exhausted(e->algebra);
}

/* Notes the first failure. It returns no element, since tcc garbles the variable arguments of a
   function that returns a large structure. */
static inline __attribute__((format(printf, 3, 4))) void refuse(evaluator *e,
                                                                const syntax_node *node,
                                                                const char *format, ...) {
  if (has_failed(e)) return;
  va_list arguments;
  va_start(arguments, format);
  note_bad_input(e->failure, node, format, arguments);
  va_end(arguments);
}

static inline size_t operand_count(const syntax_node *node) {
  size_t count = 0;
  for (const syntax_node *operand = node->operands; operand; operand = operand->next) count++;
  return count;
}

static inline int64_t checked_product(evaluator *e, const syntax_node *node, int64_t a, int64_t b) {
  if (b == 0 || llabs(a) <= INT64_MAX / llabs(b)) return a * b;
  refuse(e, node, "this integer is too large for an exponent or an order");
  return 0;
}

/* An exponent or an order, which is an integer in every characteristic. */
static inline int64_t evaluate_integer(evaluator *e, const syntax_node *node) {
  int64_t n = node->kind == NODE_PRODUCT || node->kind == NODE_POWER;
  const syntax_node *operand = node->operands;
  if (node->kind == NODE_NEGATIVE) return -evaluate_integer(e, operand);
  if (node->kind == NODE_NUMBER) {
    for (const char *digit = node->text; *digit; digit++)
      n = checked_product(e, node, n + 1, 10) - 10 + (*digit - '0');
  } else if (node->kind == NODE_PRODUCT) {
    for (; operand; operand = operand->next)
      n = checked_product(e, node, n, evaluate_integer(e, operand));
  } else if (node->kind == NODE_SUM) {
    for (; operand; operand = operand->next)
      n = checked_product(e, node, n, 2) / 2 +
          checked_product(e, node, evaluate_integer(e, operand), 2) / 2;
  } else if (node->kind == NODE_POWER && evaluate_integer(e, operand->next) >= 0) {
    int64_t base = evaluate_integer(e, operand), count = evaluate_integer(e, operand->next);
    for (count = count > 64 ? 64 + count % 2 : count; count > 0; count--)
      n = checked_product(e, node, n, base);
  } else {
    refuse(e, node, "expected an integer");
  }
  return has_failed(e) ? 0 : n;
}

static inline element constant(evaluator *e, numeral c) {
  return element_term(e->algebra, c, 0, 0);
}

static inline bool is_constant(const nichols_algebra *a, const element *x) {
  for (size_t s = 0; x->count == 1 && s < RANK_OF(a); s++)
    if (x->blocks[s]) return false;
  return x->count <= 1;
}

/* Zero after a failure. */
static inline numeral as_scalar(evaluator *e, const syntax_node *node, element x,
                                const char *cause) {
  if (!is_constant(e->algebra, &x)) refuse(e, node, "%s", cause);
  numeral c = x.count == 1 && !has_failed(e) ? x.c[0] : 0;
  element_free(e->algebra, x);
  return c;
}

static inline numeral evaluate_scalar(evaluator *e, const syntax_node *node, const char *cause) {
  return as_scalar(e, node, evaluate(e, node), cause);
}

static inline element evaluate_number(evaluator *e, const char *digits) {
  numeral_ring *ring = &e->algebra->ring;
  mpz_set_str(ring->wide, digits, 10);
  return constant(e, numeral_from_integer(ring, ring->wide));
}

/* Below rank 10 a letter is one digit, so underscores say nothing: x_112 and x1_1_2 are x112. */
static inline bool spells(const char *text, const char *name, int rank) {
  if (*text++ != *name++) return false;
  for (text += *text == '_'; *text; text++)
    if ((*text != '_' || rank > 9) && *text != *name++) return false;
  return !*name;
}

static inline element evaluate_name(evaluator *e, const syntax_node *node) {
  nichols_algebra *a = e->algebra;
  const nichols_datum *datum = a->datum;
  for (int p = 0; p < datum->field->parameter_count; p++)
    if (strcmp(node->text, datum->field->parameters[p]) == 0)
      return constant(e, numeral_parameter(&a->ring, p));
  for (int n = 0; n < datum->rank + datum->count; n++) {
    int k = n < datum->rank ? a->generators[n] : n - datum->rank;
    if (spells(node->text, datum->hyperwords[k].name, datum->rank))
      return element_term(a, NUMERAL_ONE, pbw_generator(&a->pbw, k), total_degree(a, k));
  }
  const char *name = node->text;
  if (name[0] == 'x' && name[1] && !name[1 + strspn(name + 1, "0123456789_")])
    refuse(e, node,
           "%.60s is neither one of the generators x1 to x%d nor the hyperword of a root; "
           "write other commutators as [a, b]",
           name, datum->rank);
  refuse(e, node, "unknown name %.60s; the generators are x1 to x%d, and --adjoin adds a parameter",
         name, datum->rank);
  return constant(e, 0);
}

/* Z(q) and Z(p, k) are E(q - 1), if q is a power of the characteristic. */
static inline int64_t subfield_units(evaluator *e, const syntax_node *node) {
  int64_t p = (int64_t)e->algebra->datum->field->characteristic;
  int64_t q = evaluate_integer(e, node->operands);
  if (node->operands->next) {
    syntax_node power = {NODE_POWER, false, node->column, NULL, node->operands, NULL};
    q = evaluate_integer(e, &power);
  }
  int64_t rest = q;
  while (p && rest > 1 && rest % p == 0) rest /= p;
  return rest == 1 ? q - 1 : 0;
}

static inline element evaluate_derivative(evaluator *e, const syntax_node *node, int t) {
  nichols_algebra *a = e->algebra;
  element x = evaluate(e, node);
  collector out = {.algebra = a};
  for (size_t n = 0; n < x.count && !has_failed(e); n++)
    collect_sum(&out, x.c[n], derivative(a, t, whole_monomial(a, &x, n)));
  element_free(a, x);
  return collected(&out, x.degree - 1);
}

static inline element evaluate_call(evaluator *e, const syntax_node *node) {
  nichols_algebra *a = e->algebra;
  size_t count = operand_count(node);
  bool is_root = strcmp(node->text, "E") == 0 && count == 1;
  if (is_root || (strcmp(node->text, "Z") == 0 && (count == 1 || count == 2))) {
    int64_t order = is_root ? evaluate_integer(e, node->operands) : subfield_units(e, node);
    numeral root = order > 0 ? numeral_root(&a->ring, (uint64_t)order) : 0;
    if (!root)
      refuse(e, node, "the field lacks this root of unity; --adjoin or --field may add it");
    return constant(e, root);
  }
  for (int t = 0; t < a->datum->rank && count == 1 && node->text[0] == 'd'; t++) {
    const char *name = a->datum->hyperwords[a->generators[t]].name;
    if (strcmp(node->text + 1 + (node->text[1] == '_'), name + 1) == 0)
      return evaluate_derivative(e, node->operands, t);
  }
  refuse(e, node, "expected E(n), Z(q) or a skew derivation d1(a) to d%d(a), but found %.60s",
         a->datum->rank, node->text);
  return constant(e, 0);
}

static inline bool may_reach(evaluator *e, const syntax_node *node, int64_t degree) {
  if (degree > e->most_degree && !has_failed(e)) {
    refuse(e, node, "this product reaches degree %lld", (long long)degree);
    e->failure->status = 3, e->failure->limit = LIMIT_DEGREE;
  }
  return !has_failed(e);
}

/* x y. It borrows x. */
static inline element element_product(evaluator *e, const element *x, element y) {
  nichols_algebra *a = e->algebra;
  collector out = {.algebra = a};
  reserve_terms(&out, y.count > 1 ? 2 * y.count : 1);
  for (size_t s = 0; s < x->count; s++)
    collect_multiple(&out, x->c[s], whole_monomial(a, x, s), &y);
  element_free(a, y);
  return collected(&out, x->degree + y.degree);
}

/* The product, or INT64_MAX if that is less. */
static inline int64_t checked_degree(int64_t degree, int64_t n) {
  return n > INT64_MAX / degree ? INT64_MAX : degree * n;
}

/* Whether no power of a hyperword vanishes up to this degree. Then no product does, and a power is
   known to need all of its steps. */
static inline bool is_below_heights(const nichols_algebra *a, int64_t n) {
  for (int k = 0; k < a->datum->count; k++)
    if (a->heights[k] && a->heights[k] <= n) return false;
  return true;
}

static inline element evaluate_inverse(evaluator *e, const syntax_node *node, element x) {
  numeral c = as_scalar(e, node, x, "only a scalar can be inverted");
  if (!c) refuse(e, node, "division by zero");
  return constant(e, c ? numeral_invert(&e->algebra->ring, c) : 0);
}

static inline element evaluate_power(evaluator *e, const syntax_node *node) {
  nichols_algebra *a = e->algebra;
  element base = evaluate(e, node->operands);
  int64_t n = evaluate_integer(e, node->operands->next);
  if (n < 0) base = evaluate_inverse(e, node, base), n = -n;
  bool is_unit = base.count == 1 && is_constant(a, &base);
  element power =
      constant(e, is_unit ? numeral_power(&a->ring, base.c[0], (uint64_t)n) : NUMERAL_ONE);
  bool runs_to_end =
      !is_unit && base.degree > 0 && n > 2 && is_below_heights(a, checked_degree(base.degree, n));
  if (runs_to_end) may_reach(e, node, checked_degree(base.degree, n));
  forecast memory = {0};
  while (!is_unit && n-- > 0 && power.count > 0 && may_reach(e, node, base.degree + power.degree)) {
    power = element_product(e, &base, power);
    if (runs_to_end && is_out_of_reach(&memory, pbw_bytes(&a->pbw), a->pbw.most_bytes, (size_t)n))
      a->pbw.is_exhausted = true;
  }
  element_free(a, base);
  return power;
}

/* From the right, since a generator is the least hyperword that begins with it. On the left of a
   monomial it passes only the earlier blocks, and then stands first in its own. */
static inline element evaluate_product(evaluator *e, const syntax_node *node) {
  size_t count = 0;
  element *factors = allocate_zeroed(operand_count(node), sizeof *factors);
  for (const syntax_node *next = node->operands; next; next = next->next)
    factors[count++] = evaluate(e, next);
  element product = factors[--count];
  while (count-- > 0) {
    if (product.count > 0 && may_reach(e, node, factors[count].degree + product.degree))
      product = element_product(e, &factors[count], product);
    element_free(e->algebra, factors[count]);
  }
  free(factors);
  return product;
}

/* c times the sum of `count` nodes from *next on, which it moves past them. */
static inline element evaluate_sum(evaluator *e, const syntax_node **next, size_t count,
                                   numeral c) {
  nichols_algebra *a = e->algebra;
  collector out = {.algebra = a};
  int64_t degree = 0;
  for (size_t part = count > LONGEST_FLAT_SUM ? (count + 1) / 2 : 1; count > 0; count -= part) {
    if (part > count) part = count;
    element x = part > 1 ? evaluate_sum(e, next, part, NUMERAL_ONE) : evaluate(e, *next);
    if (part == 1) *next = (*next)->next;
    for (size_t n = 0; n < x.count; n++) collect(&out, times(a, c, x.c[n]), blocks_of(a, &x, n));
    if (x.degree > degree) degree = x.degree;
    element_free(a, x);
  }
  return collected(&out, degree);
}

/* [a, b] and [a, b]_c are the braided commutator, and [a, b]_s is a b - s b a for a scalar s. */
static inline element evaluate_commutator(evaluator *e, const syntax_node *list,
                                          const syntax_node *subscript) {
  nichols_algebra *a = e->algebra;
  if (list->kind != NODE_LIST || operand_count(list) != 2) {
    refuse(e, list, "a commutator has two entries, as in [x1, x2]");
    return constant(e, 0);
  }
  bool is_braided = !subscript || (subscript->kind == NODE_NAME && !subscript->parenthesized &&
                                   strcmp(subscript->text, "c") == 0);
  element x = evaluate(e, list->operands), y = evaluate(e, list->operands->next);
  numeral twist =
      is_braided ? 0 : evaluate_scalar(e, subscript, "the subscript of a commutator is a scalar");
  collector out = {.algebra = a};
  for (size_t t = 0; t < y.count; t++) {
    pbw_monomial n = whole_monomial(a, &y, t);
    for (size_t s = 0; s < x.count && may_reach(e, list, x.degree + y.degree); s++) {
      pbw_monomial m = whole_monomial(a, &x, s);
      numeral c = times(a, x.c[s], y.c[t]);
      if (is_braided) twist = chi_of_monomials(a, m, n);
      collect_product(&out, c, m, blocks_of(a, &y, t));
      collect_product(&out, minus(a, times(a, c, twist)), n, blocks_of(a, &x, s));
    }
  }
  element_free(a, x);
  element_free(a, y);
  return collected(&out, x.degree + y.degree);
}

static inline element evaluate(evaluator *e, const syntax_node *node) {
  if (has_failed(e)) return constant(e, 0);
  const syntax_node *operand = node->operands;
  switch (node->kind) {
    case NODE_NUMBER:
      return evaluate_number(e, node->text);
    case NODE_NAME:
      return evaluate_name(e, node);
    case NODE_CALL:
      return evaluate_call(e, node);
    case NODE_SUM:
      return evaluate_sum(e, &operand, operand_count(node), NUMERAL_ONE);
    case NODE_PRODUCT:
      return evaluate_product(e, node);
    case NODE_NEGATIVE:
      return evaluate_sum(e, &operand, 1, numeral_minus_one(&e->algebra->ring));
    case NODE_RECIPROCAL:
      return evaluate_inverse(e, node, evaluate(e, node->operands));
    case NODE_POWER:
      return evaluate_power(e, node);
    case NODE_SUBSCRIPT:
      return evaluate_commutator(e, node->operands, node->operands->next);
    default:
      return evaluate_commutator(e, node, NULL);
  }
}
