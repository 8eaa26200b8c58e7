/* The relations among the root vectors of any reduced word, from skew derivations.

   The word goes on past w0 for a second period, with root vectors x_(N+k) = -(q_k - q_k^-1) F_k
   K_k, so that relations between the periods are those between E and F. Seen from position p, that
   is after undoing the T's of the letters before it, the x_k with p <= k < p + N span U^+. Let d_s
   be Jantzen's derivation r_s there, scaled to send the simple root vector x_s to 1. If t is the
   letter at position i, then applying T_t to x F_t - F_t x = d_t(x) K_t gives

     x_j x_i = q^-(beta_i, beta_j) x_i x_j - q_t^2 (q_t - q_t^-1) d_t(x_j), seen from i + 1.

   Commuting with T_t^-1(F_s) in the same way gives d_s at p from the derivations at p + 1, and
   that needs relations only among x_(p+1), ..., x_j. So there is no case analysis, even for G2. */
#pragma once

#include "templates/pbw/laurent.h"
#include "templates/pbw/straighten.h"
#include "templates/quantum/roots.h"

typedef struct {
  const root_geometry *roots;
  pbw_algebra *algebra; /* on both periods */
  int *letters;
  int *next;         /* for p and s, the first position from p whose letter is s or joined to s */
  int *simple_roots; /* for p and s, the root that is alpha_s as seen from p */
  sum_table derivatives;
} deriver;

static inline void deriver_init(deriver *d, const root_geometry *roots, pbw_algebra *algebra) {
  const root_order *order = &roots->order;
  int rank = order->rank, end = 2 * order->count, square = rank * rank;
  memset(d, 0, sizeof *d);
  d->roots = roots;
  d->algebra = algebra;
  pair_table_init(&d->derivatives);
  d->letters = allocate((size_t)end, sizeof(int));
  d->next = allocate((size_t)(end + 1) * (size_t)rank, sizeof(int));
  d->simple_roots = allocate_zeroed((size_t)(end + 1) * (size_t)square, sizeof(int));
  for (int s = 0; s < rank; s++) {
    d->simple_roots[s * rank + s] = 1;
    d->next[end * rank + s] = end;
  }
  for (int p = 0; p < end; p++) {
    int t = p < order->count ? order->word[p] : order->opposite[order->word[p - order->count]];
    int *here = d->simple_roots + (size_t)p * (size_t)square;
    d->letters[p] = t;
    for (int s = 0; s < rank; s++)
      for (int i = 0, a = bond(order, t, s); i < rank; i++)
        here[square + s * rank + i] = here[s * rank + i] + a * here[t * rank + i];
  }
  for (int p = end - 1; p >= 0; p--)
    for (int s = 0; s < rank; s++)
      d->next[p * rank + s] = bond(order, d->letters[p], s) ? p : d->next[(p + 1) * rank + s];
}

static inline void deriver_clear(deriver *d) {
  free(d->letters);
  free(d->next);
  free(d->simple_roots);
  pair_table_clear(&d->derivatives);
}

/* (alpha_s, beta_k) as seen from p. */
static inline int seen_product(const deriver *d, int p, int s, int k) {
  size_t rank = (size_t)d->roots->order.rank;
  int count = d->roots->order.count;
  const int *root = d->simple_roots + ((size_t)p * rank + (size_t)s) * rank;
  return k < count ? pair_with_root(d->roots, root, k) : -pair_with_root(d->roots, root, k - count);
}

static inline pbw_sum root_derivative(deriver *d, int p, int s, int k);

/* Pushes c d_s(m), by the rule d_s(x y) = x d_s(y) + q^(alpha_s, weight of y) d_s(x) y. */
static inline void push_derivative(deriver *d, int p, int s, laurent c, pbw_monomial m) {
  if (!m) return;
  pbw_algebra *a = d->algebra;
  pbw_word word = a->words[m];
  pbw_monomial prefix = pbw_prefix(a, m);
  size_t mark = a->stack.count;
  if (prefix) {
    laurent twisted = laurent_shift(a->stack.ring, c, seen_product(d, p, s, word.last));
    push_derivative(d, p, s, twisted, prefix);
  }
  for (; mark < a->stack.count; mark++)
    a->stack.terms[mark].monomial = pbw_append(a, a->stack.terms[mark].monomial, word.last);
  pbw_sum last = root_derivative(d, p, s, word.last);
  for (size_t t = 0; t < last.count; t++)
    pbw_push_product(a, laurent_multiply(a->stack.ring, c, last.terms[t].c), prefix,
                     last.terms[t].monomial);
}

/* d_s(x) / [n] for a short root s, or n = 1. Divided powers of d_s keep coefficients integral. */
static inline pbw_sum divided_derivative(deriver *d, int p, int s, pbw_sum x, int n) {
  term_stack *stack = &d->algebra->stack;
  size_t mark = stack->count, settled = 0;
  for (size_t t = 0; t < x.count; t++) {
    push_derivative(d, p, s, x.terms[t].c, x.terms[t].monomial);
    tidy_terms(stack, mark, &settled);
  }
  collect_terms(stack, mark);
  for (size_t t = mark; n > 1 && t < stack->count; t++)
    stack->terms[t].c = laurent_divide(stack->ring, stack->terms[t].c, q_number(stack->ring, n, 1));
  return keep_terms(stack, mark);
}

/* With t the letter at p, a = -<alpha_s, alpha_t^v>, and nu the weight of x seen from p, d_s(x) is
   the sum over k + m + n = a of (-1)^n q_t^e x_p^k d_t^(n) d_s d_t^(m) (x), seen from p + 1, where
   e = n (k + 1) + a - k - k (k + 1) / 2 - k (<nu, alpha_t^v> + a - 2 k). */
static inline pbw_sum reflected_derivative(deriver *d, int p, int s, int root) {
  pbw_algebra *algebra = d->algebra;
  int t = d->letters[p], a = bond(&d->roots->order, t, s);
  int length = simple_length(&d->roots->order, t), pairing = seen_product(d, p, t, root) / length;
  size_t mark = algebra->stack.count;
  pbw_sum inner = {NULL, 0};
  for (int m = 0; m <= a; m++) {
    if (m == 1) inner = root_derivative(d, p + 1, t, root);
    if (m > 1) inner = divided_derivative(d, p + 1, t, inner, m);
    pbw_sum outer =
        m ? divided_derivative(d, p + 1, s, inner, 1) : root_derivative(d, p + 1, s, root);
    for (int n = 0, k = a - m; k >= 0; n++, k--) {
      if (n) outer = divided_derivative(d, p + 1, t, outer, n);
      int e = n * (k + 1) + a - k - k * (k + 1) / 2 - k * (pairing + a - 2 * k);
      laurent unit = q_power(algebra->stack.ring, length * e) ^ (laurent)(n % 2);
      pbw_monomial power = pbw_power(algebra, p, (uint32_t)k);
      for (size_t i = 0; i < outer.count; i++)
        pbw_push_product(algebra, laurent_multiply(algebra->stack.ring, unit, outer.terms[i].c),
                         power, outer.terms[i].monomial);
    }
  }
  return keep_terms(&algebra->stack, mark);
}

/* d_s(x_k) as seen from p. */
static inline pbw_sum root_derivative(deriver *d, int p, int s, int k) {
  static const pbw_term ONE = {0, LAURENT_ONE};
  int rank = d->roots->order.rank;
  p = d->next[p * rank + s];
  if (k <= p || d->letters[p] == s) {
    pbw_sum constant = {&ONE, k == p && d->letters[p] == s};
    return constant;
  }
  uint64_t key = PAIR_KEY(p * rank + s, k);
  const pbw_sum *known = sum_table_find(&d->derivatives, key);
  if (known) return *known;
  return sum_table_put(&d->derivatives, key, &d->algebra->stack, reflected_derivative(d, p, s, k));
}

/* Pushes the ordered form of x_j x_i, for i < j < i + N. */
static inline void derive_relation(deriver *d, int j, int i) {
  pbw_algebra *a = d->algebra;
  laurent_ring *ring = a->stack.ring;
  int t = d->letters[i], length = simple_length(&d->roots->order, t);
  pbw_monomial swapped = pbw_append(a, pbw_generator(a, i), j);
  push_term(&a->stack, swapped, q_power(ring, -seen_product(d, i, t, j)));
  pbw_sum tail = root_derivative(d, i + 1, t, j);
  if (tail.count)
    push_multiple(&a->stack, laurent_shift(ring, q_difference(ring, -length), 2 * length), tail);
}
