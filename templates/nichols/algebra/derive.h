/* The commutator [y_i, y_j] in the ordered basis, derived from relations of no greater degree.
   It lies in the span of the monomials in the hyperwords between the two (Angiono). */
#pragma once

#include "runtime/piece.h"
#include "templates/nichols/algebra/algebra.h"

/* A combination of monomials, and its derivatives, in which `pivot` has the coefficient 1. */
typedef struct {
  pbw_sum element, image;
  pbw_monomial pivot;
} solver_row;

/* The search for an element with given derivatives. It has found `target.element`, and
   `target.image` is what is left to account for. */
typedef struct {
  nichols_algebra *algebra;
  int end;     /* the hyperwords stay below this one */
  int *degree; /* that the monomial under construction still lacks */
  solver_row target, *rows;
  size_t count, capacity;
} solver;

static inline coefficient coefficient_in(pbw_sum x, pbw_monomial m) {
  for (size_t s = 0; s < x.count; s++)
    if (x.terms[s].monomial == m) return x.terms[s].c;
  return 0;
}

static inline void clear_pivot(nichols_algebra *a, solver_row *row, const solver_row *by) {
  coefficient c = minus(a, coefficient_in(row->image, by->pivot));
  if (!c) return;
  row->element = combine_sums(&a->pbw.stack, COEFFICIENT_ONE, row->element, c, by->element);
  row->image = combine_sums(&a->pbw.stack, COEFFICIENT_ONE, row->image, c, by->image);
}

static inline void offer_monomial(solver *s, pbw_monomial m) {
  nichols_algebra *a = s->algebra;
  term_stack *stack = &a->pbw.stack;
  solver_row row = {keep_term(stack, m, COEFFICIENT_ONE), {NULL, 0}, 0};
  size_t mark = stack->count;
  for (int t = 0; t < a->datum->rank; t++) push_derivative(a, t, COEFFICIENT_ONE, row.element);
  row.image = keep_terms(stack, mark);
  for (size_t r = 0; r < s->count; r++) clear_pivot(a, &row, &s->rows[r]);
  if (row.image.count == 0) return;
  const pbw_term *pivot = row.image.terms;
  for (const pbw_term *t = pivot; t < row.image.terms + row.image.count; t++)
    if (pbw_compare(&a->pbw, t->monomial, pivot->monomial) > 0) pivot = t;
  coefficient inverse = coefficient_invert(&a->ring, pivot->c);
  row.pivot = pivot->monomial;
  row.element = scale_sum(stack, inverse, row.element);
  row.image = scale_sum(stack, inverse, row.image);
  s->rows = grow(s->rows, &s->capacity, s->count + 1, sizeof row);
  s->rows[s->count++] = row;
  clear_pivot(a, &s->target, &row);
}

static inline int first_vertex(const int *degree, int rank) {
  int t = 0;
  while (t < rank && !degree[t]) t++;
  return t;
}

/* Offers the monomials of the right degree that continue m with hyperwords from `first` on. A
   Lyndon word begins with its least letter, so the next word must begin with the least letter that
   the monomial still lacks. */
static inline void offer_continuations(solver *s, pbw_monomial m, int first) {
  nichols_algebra *a = s->algebra;
  int rank = a->datum->rank, lacking = first_vertex(s->degree, rank);
  if (lacking == rank) {
    offer_monomial(s, m);
    return;
  }
  if (first < a->generators[lacking]) first = a->generators[lacking];
  for (int k = first; k < s->end && degree_of(a, k)[lacking]; k++) {
    if (s->target.image.count == 0 || algebra_is_exhausted(a)) return;
    bool fits = true;
    for (int t = lacking; t < rank; t++) fits &= (s->degree[t] -= degree_of(a, k)[t]) >= 0;
    pbw_monomial longer = fits ? pbw_append(&a->pbw, m, k) : PBW_ZERO;
    if (longer != PBW_ZERO) offer_continuations(s, longer, k);
    for (int t = lacking; t < rank; t++) s->degree[t] += degree_of(a, k)[t];
  }
}

/* The commutator is the one element with its derivatives. */
static inline pbw_sum solve_commutator(nichols_algebra *a, int i, int j) {
  solver s = {.algebra = a, .end = j};
  s.target.image = commutator_defect(a, i, j, s.target.element);
  if (s.target.image.count == 0) return s.target.element;
  s.degree = duplicate(degree_of(a, i), (size_t)a->datum->rank, sizeof *s.degree);
  for (int t = 0; t < a->datum->rank; t++) s.degree[t] += degree_of(a, j)[t];
  offer_continuations(&s, 0, i + 1);
  if (s.target.image.count > 0) a->is_inconsistent = true;
  free(s.degree);
  free(s.rows);
  return scale_sum(&a->pbw.stack, coefficient_minus_one(&a->ring), s.target.element);
}

/* [[u, v], w] = [u, [v, w]] - chi(u, v) v [u, w] + chi(v, w) [u, w] v. For v < w the right side has
   only hyperwords before w, so the recursion ends. */
static inline pbw_sum expand_commutator(nichols_algebra *a, int u, int v, int w) {
  pbw_sum inner = commutator(a, v, w), outer = commutator(a, u, w);
  size_t mark = a->pbw.stack.count;
  push_both_sides(a, u, inner, COEFFICIENT_ONE, minus(a, times(a, chi(a, u, v), chi(a, u, w))));
  push_both_sides(a, v, outer, minus(a, chi(a, u, v)), chi(a, v, w));
  return keep_terms(&a->pbw.stack, mark);
}

/* The hyperword that is defined as [y_i, y_j], or -1. */
static inline int defined_by(const nichols_datum *datum, int i, int j) {
  for (int k = i + 1; k < j; k++)
    if (datum->hyperwords[k].left == i && datum->hyperwords[k].right == j) return k;
  return -1;
}

static inline pbw_sum derive_commutator(nichols_algebra *a, int i, int j) {
  const hyperword *y = &a->datum->hyperwords[i];
  if (y->left >= 0 && y->right < j) return expand_commutator(a, y->left, y->right, j);
  int k = defined_by(a->datum, i, j);
  if (k < 0) return solve_commutator(a, i, j);
  return keep_term(&a->pbw.stack, pbw_generator(&a->pbw, k), COEFFICIENT_ONE);
}

/* A pbw_rule. */
PIECE void push_derived_relation(pbw_algebra *pbw, int j, int i) {
  nichols_algebra *a = pbw->closure;
  pbw_sum tail = derive_commutator(a, i, j);
  if (algebra_is_exhausted(a)) return;
  coefficient c = coefficient_invert(&a->ring, chi(a, i, j));
  push_term(&pbw->stack, pbw_append(pbw, pbw_generator(pbw, i), j), c);
  push_multiple(&pbw->stack, minus(a, c), tail);
}
