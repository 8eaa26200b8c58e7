/* Coefficients of minimal roots, after Casselman, "Computation in Coxeter groups II", Sections
   7-11.

   Brink cuts a minimal root at its coefficients 1 into indecomposable roots, each with at most one
   bond m > 3. So a coefficient lies in Z[c] for a single c = 2 cos(pi/m), and a sum over the
   neighbours of a node either stays in one such ring or is too large for a minimal root. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* whole + part c, with c = 2 cos(pi/bond) and bond = 0 for an integer. If part is SINE_RATIO, it is
   sin(whole pi/bond) / sin(pi/bond). That happens only for bond >= 7 and whole >= 3, where the
   ratio exceeds 2. A coefficient is less than twice the root's depth, so nothing overflows. */
typedef struct {
  int32_t whole, part;
  uint32_t bond;
} root_coefficient;

enum { SINE_RATIO = -1 };

static inline bool coefficient_is_zero(root_coefficient x) {
  return x.whole == 0 && x.part == 0;
}

/* Adds 2 cos(pi/bond) x to the sum, for a positive x. Returns false instead if that alone shows
   that the reflection leaves the minimal roots: at an infinite bond (Corollary 8.3), at a junction
   of two rings (Proposition 11.4), or beside a bond past 6 (Proposition 11.8). */
static inline bool coefficient_add_neighbour(root_coefficient *sum, root_coefficient x,
                                             uint32_t bond) {
  if (bond == 0 || x.part == SINE_RATIO) return false;
  if (bond > 3) {
    if (x.part && (x.bond != bond || bond > 6)) return false;
    /* c^2 is 2, 1 + c or 3. */
    root_coefficient product = {x.part * (bond == 4   ? 2
                                          : bond == 5 ? 1
                                                      : 3),
                                x.whole + (bond == 5 ? x.part : 0), bond};
    x = product;
  }
  if (x.part && sum->bond && sum->bond != x.bond) return false;
  if (x.part) sum->bond = x.bond;
  sum->whole += x.whole;
  sum->part += x.part;
  return true;
}

/* Whether x < 2, for an x >= 0 whose two terms may have opposite signs. */
static inline bool coefficient_is_below_two(root_coefficient x) {
  /* Past the bond 6, x is an integer or a multiple of c, and 1 < c < 2. */
  if (x.part == 0 || x.bond > 6) return x.whole + x.part < 2;
  /* The sign of a + b sqrt(d), which is 2x - 4. */
  int64_t a = 2 * (int64_t)x.whole - 4, b = 2 * (int64_t)x.part, d = x.bond == 4 ? 2 : 3;
  if (x.bond == 5) {
    a += x.part;
    b = x.part;
    d = 5;
  }
  return a * (a < 0 ? -a : a) + d * b * (b < 0 ? -b : b) < 0;
}
