/* Integers in one word. Those from -2^61 to below 2^61 stand for themselves, and any other is
   2^62 plus a quarter of the address of a GMP integer, which the word owns. The gap between the
   two kinds lets one comparison after an addition find both overflow and a big operand.
   Arithmetic may leave a small value in the big form, until integer_shrink. */
#pragma once

#include <gmp.h>
#include <stdbool.h>

#include "runtime/buffer.h"
#include "runtime/modular.h"

typedef int64_t integer;

#define SMALL_BOUND (INT64_C(1) << 61)
#define IS_SMALL(a) ((uint64_t)(a) + SMALL_BOUND < (uint64_t)2 * SMALL_BOUND)
#define IS_HALF_WORD(a) ((uint64_t)(a) + (1 << 30) < (uint64_t)1 << 31)

static inline mpz_ptr big_part(integer a) {
  return (mpz_ptr)((uintptr_t)a << 2);
}

/* The word for a GMP integer. Unless it is to own that, it must only be read. */
static inline integer integer_borrow(mpz_srcptr a) {
  return 2 * SMALL_BOUND + (integer)((uintptr_t)a >> 2);
}

static inline void integer_clear(integer *x) {
  if (!IS_SMALL(*x)) {
    mpz_clear(big_part(*x));
    free(big_part(*x));
  }
  *x = 0;
}

static inline mpz_ptr integer_widen(integer *x) {
  enum { FIRST_BITS = 320 }; /* so that a sum of products rarely moves */
  if (IS_SMALL(*x)) {
    mpz_ptr big = allocate(1, sizeof *big);
    mpz_init2(big, FIRST_BITS);
    if (*x) mpz_set_si(big, *x);
    *x = integer_borrow(big);
  }
  return big_part(*x);
}

static inline bool would_be_small(mpz_srcptr a) {
  return mpz_size(a) <= 1 && mpz_getlimbn(a, 0) < (mp_limb_t)SMALL_BOUND;
}

static inline void integer_shrink(integer *x) {
  if (IS_SMALL(*x) || !would_be_small(big_part(*x))) return;
  integer small = mpz_get_si(big_part(*x));
  integer_clear(x);
  *x = small;
}

/* Room to show GMP an integer without copying it. */
typedef struct {
  mpz_t value;
  mp_limb_t limb;
} integer_view;

static inline mpz_srcptr view_of(integer_view *view, integer a) {
  if (!IS_SMALL(a)) return big_part(a);
  view->limb = (mp_limb_t)(a < 0 ? -a : a);
  mpz_t shown = MPZ_ROINIT_N(&view->limb, (a > 0) - (a < 0));
  *view->value = *shown;
  return view->value;
}

static inline integer integer_from_gmp(mpz_srcptr a) {
  if (would_be_small(a)) return mpz_get_si(a);
  integer x = 0;
  mpz_set(integer_widen(&x), a);
  return x;
}

static inline integer integer_copy(integer a) {
  return IS_SMALL(a) ? a : integer_from_gmp(big_part(a));
}

static inline int integer_sign(integer a) {
  return IS_SMALL(a) ? (a > 0) - (a < 0) : mpz_sgn(big_part(a));
}

/* Of two that are shrunk. */
static inline bool integer_equal(integer a, integer b) {
  return a == b || (!IS_SMALL(a) && !IS_SMALL(b) && mpz_cmp(big_part(a), big_part(b)) == 0);
}

/* Doubles are exact to 2^-52, which is far inside the margin that is left here. */
static inline bool product_is_small(integer a, integer b) {
  if (IS_HALF_WORD(a) && IS_HALF_WORD(b)) return true;
  double product = (double)a * (double)b;
  return IS_SMALL(a) && IS_SMALL(b) && product < 0x1p60 && product > -0x1p60;
}

/* x += a b */
static inline void integer_add_product(integer *x, integer a, integer b) {
  if (product_is_small(a, b) && IS_SMALL(*x + a * b)) {
    *x += a * b;
    return;
  }
  integer_view view;
  integer longer = IS_SMALL(a) ? b : a, shorter = IS_SMALL(a) ? a : b;
  if (!IS_SMALL(shorter))
    mpz_addmul(integer_widen(x), big_part(a), big_part(b));
  else if (shorter > 0)
    mpz_addmul_ui(integer_widen(x), view_of(&view, longer), (unsigned long)shorter);
  else if (shorter < 0)
    mpz_submul_ui(integer_widen(x), view_of(&view, longer), (unsigned long)-shorter);
}

static inline integer integer_product(integer a, integer b) {
  if (product_is_small(a, b)) return a * b;
  integer x = 0;
  integer_add_product(&x, a, b);
  integer_shrink(&x);
  return x;
}

/* x = operation(x, a), by GMP. */
static inline void integer_update(integer *x, integer a,
                                  void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr)) {
  integer_view view;
  mpz_ptr big = integer_widen(x);
  operation(big, big, view_of(&view, a));
  integer_shrink(x);
}

static inline void integer_multiply(integer *x, integer a) {
  if (product_is_small(*x, a))
    *x *= a;
  else
    integer_update(x, a, mpz_mul);
}

static inline void integer_subtract(integer *x, integer a) {
  if (IS_SMALL(a) && IS_SMALL(*x - a))
    *x -= a;
  else
    integer_update(x, a, mpz_sub);
}

/* By a positive divisor of x. */
static inline void integer_divide(integer *x, integer a) {
  if (IS_SMALL(*x) && IS_SMALL(a))
    *x /= a;
  else
    integer_update(x, a, mpz_divexact);
}

/* x = gcd(x, a), for a positive x. */
static inline void integer_gcd(integer *x, integer a) {
  if (!IS_SMALL(*x)) {
    integer_update(x, a, mpz_gcd);
    return;
  }
  uint64_t larger = (uint64_t)*x;
  uint64_t smaller = IS_SMALL(a) ? (uint64_t)(a < 0 ? -a : a) % larger
                                 : (uint64_t)mpz_fdiv_ui(big_part(a), larger);
  *x = (integer)common_divisor(larger, smaller);
}

/* To the residue of least absolute value, which is small for a modulus below 2^62. */
static inline void integer_reduce(integer *x, int64_t modulus) {
  int64_t residue =
      IS_SMALL(*x) ? *x % modulus : (int64_t)mpz_fdiv_ui(big_part(*x), (uint64_t)modulus);
  if (residue < 0) residue += modulus;
  integer_clear(x);
  *x = residue > modulus / 2 ? residue - modulus : residue;
}

/* From that residue to the one in 0..modulus-1, and back. */
static inline uint64_t integer_to_residue(integer a, int64_t modulus) {
  return (uint64_t)(a < 0 ? a + modulus : a);
}

static inline integer integer_from_residue(uint64_t a, int64_t modulus) {
  return (integer)a > modulus / 2 ? (integer)a - modulus : (integer)a;
}

static inline void integer_print_magnitude(buffer *out, integer a) {
  if (IS_SMALL(a)) {
    buffer_put_integer(out, a < 0 ? -a : a);
    return;
  }
  mpz_t magnitude;
  mpz_roinit_n(magnitude, mpz_limbs_read(big_part(a)), (mp_size_t)mpz_size(big_part(a)));
  out->length +=
      strlen(mpz_get_str(buffer_reserve(out, mpz_sizeinbase(magnitude, 10) + 1), 10, magnitude));
}

/* The absolute value of a / b in lowest terms, for a positive b. As a factor, 1 is left out.
   Returns whether anything was printed. */
static inline bool integer_print_fraction(buffer *out, integer a, integer b, bool is_factor) {
  integer above = integer_copy(a), below = integer_copy(b), common = integer_copy(b);
  if (b != 1) {
    integer_gcd(&common, a);
    integer_divide(&above, common);
    integer_divide(&below, common);
  }
  bool is_printed = !is_factor || below != 1 || (above != 1 && above != -1);
  if (is_printed) integer_print_magnitude(out, above);
  if (below != 1) {
    buffer_putc(out, '/');
    integer_print_magnitude(out, below);
  }
  integer_clear(&above);
  integer_clear(&below);
  integer_clear(&common);
  return is_printed;
}

/* Reads an optional minus sign and digits, and moves past them. */
static inline integer integer_read(const char **text) {
  const char *start = *text;
  size_t length = (*start == '-') + strspn(start + (*start == '-'), "0123456789");
  *text += length;
  if (length <= 18) return strtoll(start, NULL, 10);
  buffer digits = {0};
  buffer_append(&digits, start, length);
  integer x = 0;
  mpz_set_str(integer_widen(&x), digits.data, 10);
  buffer_clear(&digits);
  integer_shrink(&x);
  return x;
}
