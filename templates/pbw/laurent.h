/* Arithmetic in Z[q, q^-1]. Machine words serve while a bound on the result shows that they can. */
#pragma once

#include "templates/pbw/laurent_wide.h"

/* These keep quotients and divisors apart from the products that they are remembered among. */
#define RESULT_OF_QUOTIENT ((uint64_t)1 << 32)
#define RESULT_OF_GCD ((uint64_t)2 << 32)

static inline laurent remember_product(laurent_ring *ring, uint64_t left, uint64_t right,
                                       laurent result) {
  return remember_result(ring->index.products + RESULT_PLACE(ring->index, left, right), left, right,
                         result);
}

static inline uint32_t common_step(const pooled_polynomial *p, const pooled_polynomial *r) {
  return p->step < r->step ? p->step : r->step;
}

/* Adds a multiple of p to every `spread`-th word. */
static inline void add_words(uint64_t *c, size_t spread, uint64_t factor,
                             const pooled_polynomial *p) {
  for (const uint64_t *word = p->words, *end = word + p->length; word < end; c += spread)
    *c += factor * *word++;
}

/* a + b, where a is a bare polynomial and b has no negative power of q. */
static __attribute__((noinline, unused)) laurent compute_laurent_sum(laurent_ring *ring, laurent a,
                                                                     laurent b) {
  pooled_polynomial p = laurent_polynomial(ring, a), r = laurent_polynomial(ring, b);
  uint32_t step = laurent_order(b) % 2 ? 1 : common_step(&p, &r);
  size_t offset = (size_t)laurent_order(b) / step;
  size_t width = width_for((p.bits > r.bits ? p.bits : r.bits) + 1);
  size_t a_end = (size_t)p.length * (p.step / step),
         b_end = offset + (size_t)r.length * (r.step / step);
  size_t length = a_end > b_end ? a_end : b_end;
  if (!ring_has_room(ring, length, width)) return LAURENT_ONE;
  if (width == 1) {
    uint64_t *c = laurent_scratch(ring, length, 1);
    add_words(c, p.step / step, 1, &p);
    add_words(c + offset, r.step / step, laurent_is_negative(b) ? UINT64_MAX : 1, &r);
    return laurent_from_words(ring, c, length, step);
  }
  laurent_pack(ring, ring->left, a, width, step);
  laurent_pack(ring, ring->right, b, width, step);
  mpz_mul_2exp(ring->right, ring->right, 64 * width * offset);
  mpz_add(ring->left, ring->left, ring->right);
  return laurent_unpack(ring, ring->left, width, step);
}

static inline laurent laurent_add(laurent_ring *ring, laurent a, laurent b) {
  if (!a || !b) return a | b;
  if ((a ^ b) == 1) return 0;
  laurent low = (int64_t)a < (int64_t)b ? a : b, high = a ^ b ^ low;
  uint64_t order = low >> 32 << 32, left = (uint32_t)low & ~1U, right = (high - order) ^ (low & 1);
  const remembered_result *known = ring->index.sums + RESULT_PLACE(ring->index, left, right);
  laurent sum = known->result;
  if (!IS_RESULT_OF(known, left, right)) {
    sum = compute_laurent_sum(ring, left, right);
    remember_result(ring->index.sums + RESULT_PLACE(ring->index, left, right), left, right, sum);
  }
  return sum ? (sum + order) ^ (low & 1) : 0;
}

static inline laurent laurent_subtract(laurent_ring *ring, laurent a, laurent b) {
  return laurent_add(ring, a, laurent_negate(b));
}

static __attribute__((noinline, unused)) laurent compute_laurent_product(laurent_ring *ring,
                                                                         laurent a, laurent b) {
  enum { SCHOOLBOOK_LENGTH = 100 };
  pooled_polynomial p = laurent_polynomial(ring, a), r = laurent_polynomial(ring, b);
  if (p.length > r.length) return compute_laurent_product(ring, b, a);
  uint32_t step = common_step(&p, &r);
  size_t width = width_for(p.bits + r.bits + bit_length(p.length));
  size_t length = ((size_t)p.length * p.step + (size_t)r.length * r.step) / step;
  if (!ring_has_room(ring, length, width)) return LAURENT_ONE;
  if (width == 1 && p.length <= SCHOOLBOOK_LENGTH) {
    uint64_t *c = laurent_scratch(ring, length, 1);
    for (size_t i = 0, spread = p.step / step; i < p.length; i++)
      if (p.words[i]) add_words(c + i * spread, r.step / step, p.words[i], &r);
    return laurent_from_words(ring, c, length, step);
  }
  laurent_pack(ring, ring->left, a, width, step);
  laurent_pack(ring, ring->right, b, width, step);
  mpz_mul(ring->left, ring->left, a == b ? ring->left : ring->right);
  return laurent_unpack(ring, ring->left, width, step);
}

static inline laurent laurent_multiply(laurent_ring *ring, laurent a, laurent b) {
  uint64_t left = (uint32_t)a & ~1U, right = (uint32_t)b & ~1U;
  if (left > right) {
    left = right;
    right = (uint32_t)a & ~1U;
  }
  if (!left) return 0;
  laurent product = right;
  if (left != LAURENT_ONE) {
    const remembered_result *known = ring->index.products + RESULT_PLACE(ring->index, left, right);
    product = IS_RESULT_OF(known, left, right)
                  ? known->result
                  : remember_product(ring, left, right, compute_laurent_product(ring, left, right));
  }
  return laurent_shift(ring, product | ((a ^ b) & 1),
                       (int64_t)(int32_t)(a >> 32) + (int32_t)(b >> 32));
}

/* The greatest common divisor of the coefficients of a, which is not zero. */
static inline laurent laurent_content(laurent_ring *ring, laurent a) {
  mpz_set_ui(ring->left, 0);
  for (size_t i = 0; i < laurent_span(ring, a); i++) {
    laurent_coefficient(ring->right, ring, a, i);
    mpz_gcd(ring->left, ring->left, ring->right);
    if (mpz_cmp_ui(ring->left, 1) == 0) return LAURENT_ONE;
  }
  return laurent_from_integer(ring, ring->left);
}

static inline bool content_divides(laurent_ring *ring, laurent divisor, laurent a) {
  divisor = laurent_content(ring, divisor);
  a = laurent_content(ring, a);
  laurent_coefficient(ring->left, ring, a, 0);
  laurent_coefficient(ring->right, ring, divisor, 0);
  return mpz_divisible_p(ring->left, ring->right);
}

/* The quotient of the packed values is the packed quotient once it is small enough that its product
   with b cannot carry. If b does not divide a over the rationals, some width shows it.
   Otherwise the contents decide: no width would show that 2 does not divide q + 2. */
static inline laurent compute_laurent_quotient(laurent_ring *ring, laurent a, laurent b) {
  pooled_polynomial p = laurent_polynomial(ring, a), r = laurent_polynomial(ring, b);
  if (laurent_span(ring, b) > laurent_span(ring, a)) return 0;
  uint32_t step = common_step(&p, &r);
  for (size_t width = width_for(p.bits > r.bits ? p.bits : r.bits); !ring->is_exhausted;
       width *= 2) {
    laurent_pack(ring, ring->left, a, width, step);
    laurent_pack(ring, ring->right, b, width, step);
    mpz_tdiv_qr(ring->left, ring->rest, ring->left, ring->right);
    if (mpz_sgn(ring->rest) != 0) return 0;
    laurent quotient = laurent_unpack(ring, ring->left, width, step);
    if (width_for(laurent_polynomial(ring, quotient).bits + r.bits + bit_length(r.length)) <= width)
      return quotient;
    if (!content_divides(ring, b, a)) return 0;
  }
  return LAURENT_ONE;
}

/* a / b if that is a Laurent polynomial, and otherwise zero. b is not zero. */
static inline laurent laurent_divide(laurent_ring *ring, laurent a, laurent b) {
  laurent left = laurent_core(a), right = laurent_core(b), quotient = left;
  if (left && right != LAURENT_ONE) {
    uint64_t key = left | RESULT_OF_QUOTIENT;
    const remembered_result *known = ring->index.products + RESULT_PLACE(ring->index, key, right);
    quotient =
        IS_RESULT_OF(known, key, right)
            ? known->result
            : remember_product(ring, key, right, compute_laurent_quotient(ring, left, right));
  }
  if (!quotient) return 0;
  return laurent_shift(ring, quotient | ((a ^ b) & 1), laurent_order(a) - laurent_order(b));
}

/* Char, Geddes and Gonnet: at a point beyond twice the coefficients, the primitive part of the
   integer gcd's digits is the gcd of two primitive polynomials as soon as it divides both. */
static inline laurent compute_primitive_gcd(laurent_ring *ring, laurent a, laurent b) {
  pooled_polynomial p = laurent_polynomial(ring, a), r = laurent_polynomial(ring, b);
  uint32_t step = common_step(&p, &r);
  size_t width = width_for((p.bits > r.bits ? p.bits : r.bits) + 2);
  for (; !ring->is_exhausted; width *= 2) {
    laurent_pack(ring, ring->left, a, width, step);
    laurent_pack(ring, ring->right, b, width, step);
    mpz_gcd(ring->left, ring->left, ring->right);
    laurent gcd = laurent_core(laurent_unpack(ring, ring->left, width, step));
    gcd = laurent_divide(ring, gcd, laurent_content(ring, gcd));
    if (laurent_divide(ring, a, gcd) && laurent_divide(ring, b, gcd)) return gcd;
  }
  return LAURENT_ONE;
}

static inline laurent compute_laurent_gcd(laurent_ring *ring, laurent a, laurent b) {
  if (laurent_divide(ring, a, b)) return b;
  if (laurent_divide(ring, b, a)) return a;
  laurent a_content = laurent_content(ring, a), b_content = laurent_content(ring, b);
  laurent_coefficient(ring->left, ring, a_content, 0);
  laurent_coefficient(ring->right, ring, b_content, 0);
  mpz_gcd(ring->left, ring->left, ring->right);
  laurent content = laurent_from_integer(ring, ring->left);
  a = laurent_divide(ring, a, a_content);
  b = laurent_divide(ring, b, b_content);
  return laurent_multiply(ring, content, compute_primitive_gcd(ring, a, b));
}

/* The greatest common divisor, as a bare polynomial. */
static inline laurent laurent_gcd(laurent_ring *ring, laurent a, laurent b) {
  a = laurent_core(a);
  b = laurent_core(b);
  if (!a || !b || a == b) return a | b;
  if (a == LAURENT_ONE || b == LAURENT_ONE || ring->is_exhausted) return LAURENT_ONE;
  uint64_t key = a | RESULT_OF_GCD;
  const remembered_result *known = ring->index.products + RESULT_PLACE(ring->index, key, b);
  if (IS_RESULT_OF(known, key, b)) return known->result;
  return remember_product(ring, key, b, compute_laurent_gcd(ring, a, b));
}

/* The image under q -> q^-1. */
static inline laurent laurent_bar(laurent_ring *ring, laurent a) {
  size_t length = laurent_span(ring, a);
  if (length <= 1) return laurent_shift(ring, a, -2 * laurent_order(a));
  mpz_ptr c = allocate_integers(length);
  for (size_t i = 0; i < length; i++) laurent_coefficient(c + i, ring, a, length - 1 - i);
  laurent reversed = laurent_from_integers(ring, c, length);
  free_integers(c, length);
  return laurent_shift(ring, reversed, 1 - (int64_t)length - laurent_order(a));
}

/* The largest coefficient of p^n is about as large as the n-th power of p's Euclidean norm, or
   larger, so a power that cannot fit is known beforehand. */
static inline laurent laurent_power(laurent_ring *ring, laurent a, uint64_t n) {
  pooled_polynomial p = laurent_polynomial(ring, a);
  if (n <= 1) return n ? a : LAURENT_ONE;
  if (p.length > 1 &&
      !ring_has_room(ring, (p.length - 1) * n, n * (p.bits > 1 ? 2 * p.bits - 2 : 1) / 128))
    return LAURENT_ONE;
  laurent half = laurent_power(ring, a, n / 2), square = laurent_multiply(ring, half, half);
  return n % 2 ? laurent_multiply(ring, square, a) : square;
}

static inline laurent q_power(laurent_ring *ring, int64_t n) {
  return laurent_shift(ring, LAURENT_ONE, n);
}

/* q^n - q^-n */
static inline laurent q_difference(laurent_ring *ring, int64_t n) {
  return laurent_subtract(ring, q_power(ring, n), q_power(ring, -n));
}

/* [n] at q^d */
static inline laurent q_number(laurent_ring *ring, int64_t n, int64_t d) {
  return laurent_divide(ring, q_difference(ring, n * d), q_difference(ring, d));
}

/* [n]! at q^d, for small n. */
static inline laurent q_factorial(laurent_ring *ring, int64_t n, int64_t d) {
  laurent product = LAURENT_ONE;
  for (; n > 1; n--) product = laurent_multiply(ring, product, q_number(ring, n, d));
  return product;
}

static inline laurent q_binomial(laurent_ring *ring, int64_t n, int64_t k, int64_t d) {
  laurent below = laurent_multiply(ring, q_factorial(ring, k, d), q_factorial(ring, n - k, d));
  return laurent_divide(ring, q_factorial(ring, n, d), below);
}

/* The bindings that make this the ring of templates/pbw/straighten.h. */
typedef laurent_ring pbw_ring;
#define PBW_ONE LAURENT_ONE
#define pbw_ring_add laurent_add
#define pbw_ring_multiply laurent_multiply
#define pbw_ring_bytes(ring) ((ring)->bytes)
