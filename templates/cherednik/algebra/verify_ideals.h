/* The rules of a restricted algebra against the invariants. */
#pragma once

#include "templates/cherednik/algebra/multiply.h"
#include "templates/cherednik/algebra/verify_group.h"

/* In the degree reverse lexicographic order, among monomials of one side. */
static bool is_smaller_monomial(packed a, packed b) {
  if (key_degree(a, 0, RANK) != key_degree(b, 0, RANK) ||
      key_degree(a, RANK, RANK) != key_degree(b, RANK, RANK))
    return false;
  int v = 2 * RANK - 1;
  while (v >= 0 && EXPONENT_OF(a, v) == EXPONENT_OF(b, v)) v--;
  return v >= 0 && EXPONENT_OF(a, v) > EXPONENT_OF(b, v);
}

/* Then rewriting ends. A rule is monic, and its other terms are standard. */
static bool rules_descend(const algebra *h) {
  bool ok = true;
  for (int r = 0; r < RULE_COUNT; r++) {
    element lead = monomial_element(h->leading[r]);
    element tail = element_combine(h->budget, &h->rules[r], &lead, -1);
    for (const term *at = tail.terms; at != TERMS_END(&tail); at++)
      ok &= is_smaller_monomial(at->key, h->leading[r]) && find_rule(h, at->key) < 0;
    element_clear(&lead);
    element_clear(&tail);
  }
  return ok;
}

static element raised(algebra *h, int v, int w, packed monomial) {
  sum s = sum_start(h->budget, 0);
  sum_add_signed(&s, image(h, 0, times_variable(monomial, w, 1)), 1,
                 times_variable(UNIT_KEY, v, 1));
  return reduced(h, sum_finish(&s));
}

static bool is_zero_and_cleared(element a) {
  bool is_zero = a.count == 0;
  element_clear(&a);
  return is_zero;
}

/* The rules are a Gröbner basis exactly if the variables commute on the standard monomials. */
static bool is_confluent(algebra *h, int side) {
  term_table basis = standard_monomials(h, side * RANK);
  bool ok = basis.count == COINVARIANTS[side] &&
            key_degree(basis.terms[basis.count - 1].key, 0, 2 * RANK) <= TOP_DEGREE;
  for (size_t at = 0; ok && at < basis.count; at++) {
    for (int v = side * RANK; v < (side + 1) * RANK; v++) {
      for (int w = side * RANK; w < v; w++) {
        element a = raised(h, v, w, basis.terms[at].key), b = raised(h, w, v, basis.terms[at].key);
        ok &= is_zero_and_cleared(element_combine(h->budget, &a, &b, -1));
        element_clear(&a);
        element_clear(&b);
      }
    }
  }
  table_clear(&basis);
  return ok;
}

static bool ideals_have_invariants(algebra *h) {
  algebra *whole = algebra_new(h->budget);
  whole->ignores_rules = true;
  element *invariants = elements_load(h->budget, INVARIANT_COUNT, INVARIANTS, INVARIANTS_LENGTH);
  bool ok = true;
  for (const element *f = invariants; f < invariants + INVARIANT_COUNT; f++) {
    ok &= f->count > 0 && is_zero_and_cleared(reduced(h, element_copy(f)));
    for (int i = 0; i < GENERATORS; i++) {
      element g = algebra_generator(whole, 2 * RANK + i), defect = commutator(whole, &g, f);
      ok &= is_zero_and_cleared(pbw_form(whole, &defect));
      element_clear(&defect);
      element_clear(&g);
    }
  }
  elements_free(invariants, INVARIANT_COUNT);
  algebra_free(whole);
  return ok;
}

static bool verify_ideals(algebra *h) {
  bool ok = rules_descend(h) && is_confluent(h, 0) && (!COINVARIANTS[1] || is_confluent(h, 1)) &&
            ideals_have_invariants(h) && !h->budget->stop;
  char claim[200];
  snprintf(claim, sizeof claim,
           "the rules are a Gröbner basis with %zu standard monomials, and reduce the fundamental "
           "invariants, which are invariant, to zero",
           COINVARIANTS[0]);
  return verdict(ok, "proved", claim);
}
