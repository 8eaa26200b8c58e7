/* An algebra with ordered generators x_0, x_1, ... and, for j > i, relations

     x_j x_i = c x_i x_j + (ordered monomials in the generators between them),

   in which some generators may be nilpotent. The ordered monomials are a basis.
   templates/pbw/terms.h says how to choose the coefficients. */
#pragma once

#include "templates/pbw/interface.h"
#include "templates/pbw/sum_table.h"

/* Products are remembered from line to line, until they take this much. */
enum { REMEMBERED_BYTES = 1 << 28 };

/* A ring keeps each partial sum, so a longer sum, such as a polynomial that is written out term by
   term, is taken by halves. */
enum { LONGEST_FLAT_SUM = 32 };

/* The monomial stem x_last^exponent, whose stem has only earlier letters. */
typedef struct {
  pbw_monomial stem, power; /* the second is x_last^exponent */
  uint16_t first, last;
  uint32_t exponent;
} pbw_word;

typedef struct pbw_algebra pbw_algebra;

/* Pushes the ordered form of x_j x_i, for j > i, on the algebra's stack. It is asked once for each
   pair, when that is first needed, and may itself multiply whatever does not need this pair. */
typedef void (*pbw_rule)(pbw_algebra *algebra, int j, int i);

struct pbw_algebra {
  term_stack stack;
  const uint32_t *heights; /* x_i^heights[i] = 0, where that is positive; or NULL. Borrowed */
  pbw_rule rule;
  void *closure; /* for the rule */

  pbw_word *words;
  size_t word_count, word_capacity;
  pair_table powers, concatenations;
  sum_table products;

  heartbeat pulse;

  size_t most_bytes;
  bool is_exhausted; /* past most_bytes; every later product is meaningless */
};

static inline size_t pbw_bytes(const pbw_algebra *a) {
  return a->stack.bytes + pbw_ring_bytes(a->stack.ring);
}

/* Whether a line that ran out of memory deserves a second try, without what earlier ones left. */
static inline bool was_hindered(size_t bytes_at_start, size_t most_bytes) {
  return bytes_at_start > most_bytes / 64;
}

/* The memory that a chain of steps has taken, as it raises an exponent by one at a time. */
typedef struct {
  size_t bytes;     /* after the last step */
  size_t growth[3]; /* in the last steps, the newest first */
} forecast;

/* A higher power has more terms and longer coefficients. So once the steps have stopped getting
   cheaper, the rest will take at least as much each, and a chain that cannot end within the limit
   is given up long before it gets there. Call it after each step. */
static inline bool is_out_of_reach(forecast *f, size_t bytes, size_t most, size_t steps_left) {
  size_t *growth = f->growth;
  growth[2] = growth[1];
  growth[1] = growth[0];
  growth[0] = f->bytes && bytes > f->bytes ? bytes - f->bytes : 0;
  f->bytes = bytes;
  bool is_rising = growth[0] >= growth[1] && growth[1] >= growth[2];
  return bytes > most || (is_rising && growth[2] > 0 && steps_left > (most - bytes) / growth[2]);
}
