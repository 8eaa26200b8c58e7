/* Products. Elements are kept in the basis x^a g y^b, in which multiplying on the left by y_i or by
   g never applies the group to y^b. For a = sum of A_b y^b, the elements y^b b share their work in
   a tree, each costing one step, and then a b = sum of A_b (y^b b). */
#pragma once

#include "runtime/piece.h"
#include "templates/cherednik/algebra/algebra.h"

static void drop_high_powers_of_t(const algebra *h, element *a) {
#if PARAMETERS > 0
  if (!h->t_bound) return;
  size_t kept = 0;
  for (size_t i = 0; i < a->count; i++) {
    if (EXPONENT_OF(a->terms[i].key, FIRST_PARAMETER) < h->t_bound)
      a->terms[kept++] = a->terms[i];
    else
      number_clear(a->terms[i].number, &FIELD);
  }
  a->count = kept;
  element_cancel(a);
#else
  (void)h, (void)a;
#endif
}

/* y_i x^a g y^b = x^a g g^-1(y_i) y^b + [y_i, x^a] g y^b */
PIECE void add_y_times(algebra *h, sum *s, int i, const element *a) {
  for (const term *at = a->terms; at != TERMS_END(a); at++) {
    uint32_t g = GROUP_OF(at->key);
    multiplier by = {at->number, a->denominator, at->key, NULL};
    sum_add(s, variable_image(h, INVERSE[g], RANK + i), &by);
    by.key = with_group(key_without(at->key, X_MASK), 0);
    by.groups = reflections_times(h, g);
    sum_add(s, bracket(h, i, key_part(at->key, X_MASK)), &by);
  }
}

static element y_times(algebra *h, int i, const element *a) {
  sum s = sum_start(h->budget, 2 * a->count);
  add_y_times(h, &s, i, a);
  element x = finish_reduced(h, &s, Y_MASK);
  drop_high_powers_of_t(h, &x);
  return x;
}

static element group_times(algebra *h, uint32_t g, const element *a) {
  sum s = sum_start(h->budget, a->count);
  for (const term *at = a->terms; at != TERMS_END(a); at++) {
    packed rest = with_group(key_without(at->key, X_MASK), group_product(h, g, GROUP_OF(at->key)));
    multiplier by = {at->number, a->denominator, rest, NULL};
    sum_add(&s, image(h, g, key_part(at->key, X_MASK)), &by);
  }
  return sum_finish(&s);
}

/* The terms of `left` have one y^b, which `right` has already taken, and are sorted by group part.
 */
PIECE void add_without_y(algebra *h, sum *s, const element *left, const element *right) {
  for (size_t start = 0, end = 0; start < left->count; start = end) {
    uint32_t g = GROUP_OF(left->terms[start].key);
    for (; end < left->count && GROUP_OF(left->terms[end].key) == g; end++)
      left->terms[end].key = with_group(key_without(left->terms[end].key, Y_MASK), 0);
    element part = {left->terms + start, end - start, left->denominator, left->height};
    element moved = g ? group_times(h, g, right) : ZERO;
    sum_add_product(s, &part, g ? &moved : right);
    element_clear(&moved);
  }
}

/* The same when the terms agree only in the exponents of the y before y_i. */
static void add_from_y(algebra *h, sum *s, const element *left, int i, const element *right) {
  if (i == RANK) {
    add_without_y(h, s, left, right);
    return;
  }
  element lowered = ZERO;
  uint32_t taken = 0;
  for (size_t start = 0, end = 0; start < left->count; start = end) {
    uint32_t exponent = EXPONENT_OF(left->terms[start].key, RANK + i);
    while (end < left->count && EXPONENT_OF(left->terms[end].key, RANK + i) == exponent) end++;
    for (; taken < exponent; taken++, right = &lowered)
      element_replace(&lowered, y_times(h, i, right));
    element part = {left->terms + start, end - start, left->denominator, left->height};
    add_from_y(h, s, &part, i + 1, right);
  }
  element_clear(&lowered);
}

typedef struct {
  uint32_t x, y, parameters; /* the greatest degrees */
  bool has_group;
  size_t bytes; /* of the largest integer */
} element_size;

static element_size measure(const element *a) {
  element_size size = {0, 0, 0, false, 0};
  integer_view view;
  size_t limbs = mpz_size(view_of(&view, a->denominator));
  for (const term *at = a->terms; at != TERMS_END(a); at++) {
    uint32_t x = key_degree(at->key, 0, RANK), y = key_degree(at->key, RANK, RANK);
    uint32_t parameters = key_degree(at->key, FIRST_PARAMETER, PARAMETERS);
    size.has_group |= GROUP_OF(at->key) != 0;
    if (x > size.x) size.x = x;
    if (y > size.y) size.y = y;
    if (parameters > size.parameters) size.parameters = parameters;
    for (int k = 0; k < DEGREE; k++)
      if (!IS_SMALL(at->number[k]) && mpz_size(big_part(at->number[k])) > limbs)
        limbs = mpz_size(big_part(at->number[k]));
  }
  size.bytes = limbs * sizeof(mp_limb_t);
  return size;
}

/* Each commutator trades an x and a y for at most one parameter. */
static bool product_fits(algebra *h, element_size m, element_size n) {
  uint32_t trades = PARAMETERS == 0 ? 0 : m.y < n.x ? m.y : n.x;
  if (m.bytes + n.bytes > h->budget->most_bytes) h->budget->stop = STOP_SIZE;
  if (m.x + n.x > MOST_DEGREE || m.y + n.y > MOST_DEGREE ||
      m.parameters + n.parameters + trades > MOST_DEGREE)
    h->budget->stop = STOP_DEGREE;
  return !h->budget->stop;
}

/* Of factors whose terms already stand in the order x, g, y. */
static element ordered_product(algebra *h, const element *a, const element *b) {
  sum s = sum_start(h->budget, a->count > b->count ? a->count : b->count);
  sum_add_product(&s, a, b);
  return sum_finish(&s);
}

static element product(algebra *h, const element *a, const element *b) {
  element_size m = measure(a), n = measure(b);
  if (b->count == 0 || !product_fits(h, m, n)) return ZERO;
  if (!RESTRICTED && !h->t_bound && ((!m.y && !m.has_group) || (!n.x && !n.has_group)))
    return ordered_product(h, a, b);
  element left = element_copy(a);
  packed order = with_group(UNIT_KEY, GROUP_MASK);
  ADD_KEYS(order.word, order.word, Y_MASK);
  sort_terms(left.terms, left.count, order, UNIT_KEY);
  sum s = sum_start(h->budget, a->count + b->count);
  add_from_y(h, &s, &left, 0, b);
  element_clear(&left);
  element x = finish_reduced(h, &s, X_MASK);
  drop_high_powers_of_t(h, &x);
  return x;
}

static bool has_variables(const element *a) {
  for (size_t i = 0; i < a->count; i++)
    if (!keys_equal(with_group(a->terms[i].key, 0), UNIT_KEY)) return true;
  return false;
}

/* Without restriction, the part of top degree of a power is the power of that part, if it has no
   group elements: polynomials have no zero divisors. So the degree of the power is known. */
static bool power_fits(algebra *h, const element *a, uint64_t n) {
  uint32_t top = 0, highest = 0;
  bool is_known = !RESTRICTED;
  for (const term *at = a->terms; at != TERMS_END(a); at++)
    if (key_degree(at->key, 0, 2 * RANK) > top) top = key_degree(at->key, 0, 2 * RANK);
  for (const term *at = a->terms; at != TERMS_END(a); at++) {
    uint32_t x = key_degree(at->key, 0, RANK), y = key_degree(at->key, RANK, RANK);
    if (x + y < top) continue;
    is_known &= GROUP_OF(at->key) == 0;
    if (x > highest) highest = x;
    if (y > highest) highest = y;
  }
  if (is_known && highest > 0 && n > MOST_DEGREE / highest) h->budget->stop = STOP_DEGREE;
  return !h->budget->stop;
}

/* Products with the small base cost less than squares of large elements. But elements of the group
   algebra stop growing, so their high powers are found by squaring. */
static element power(algebra *h, const element *a, uint64_t n) {
  if (!power_fits(h, a, n)) return ZERO;
  element x = monomial_element(UNIT_KEY);
  if (has_variables(a) || (a->count > 1 && n < ORDER)) {
    if (n > 0) element_replace(&x, element_copy(a));
    for (; n > 1 && x.count > 0 && !h->budget->stop; n--) element_replace(&x, product(h, &x, a));
    return x;
  }
  for (int bit = 63; bit >= 0; bit--) {
    if (n >> bit > 1) element_replace(&x, product(h, &x, &x));
    if (n >> bit & 1) element_replace(&x, product(h, &x, a));
  }
  return x;
}

static element commutator(algebra *h, const element *a, const element *b) {
  element x = product(h, a, b), reversed = product(h, b, a);
  element_replace(&x, element_combine(h->budget, &x, &reversed, -1));
  element_clear(&reversed);
  return x;
}

/* An element of the algebra from a polynomial that may not be reduced. */
static element reduced(algebra *h, element a) {
  if (RESTRICTED) element_replace(&a, substitute(h, &a, 0, X_MASK));
  if (RESTRICTED) element_replace(&a, substitute(h, &a, 0, Y_MASK));
  drop_high_powers_of_t(h, &a);
  return a;
}

/* A negative variable stands for 1. */
static element variable_times_group(algebra *h, int variable, uint32_t g) {
  packed key = with_group(UNIT_KEY, g);
  return reduced(h, monomial_element(variable < 0 ? key : times_variable(key, variable, 1)));
}

/* One of x1, ..., y1, ..., g1, ... */
static element algebra_generator(algebra *h, int number) {
  return number < 2 * RANK ? variable_times_group(h, number, 0)
                           : variable_times_group(h, -1, LEFT[0][number - 2 * RANK]);
}

/* The same element with each term read as x^a y^b g, by g y^b = g(y^b) g. */
static element pbw_form(algebra *h, const element *a) {
  sum s = sum_start(h->budget, a->count);
  for (const term *at = a->terms; at != TERMS_END(a); at++) {
    multiplier by = {at->number, a->denominator, key_without(at->key, Y_MASK), NULL};
    sum_add(&s, image(h, GROUP_OF(at->key), key_part(at->key, Y_MASK)), &by);
  }
  return sum_finish(&s);
}
