/* The straightening template over another ring, GF(101), on a Heisenberg algebra with
   x2 x0 = x0 x2 + x1, x1 x0 = a x0 x1 and x2 x1 = b x1 x2. It is associative just when a = b. */
#include "gen/algebra/pbw/table.h"
#include "tests/support/support.h"

typedef uint64_t pbw_ring;
#define PBW_ONE 1
#define pbw_ring_add(prime, a, b) (((a) + (b)) % *(prime))
#define pbw_ring_multiply(prime, a, b) ((a) * (b) % *(prime))
#define pbw_ring_bytes(prime) 0

#include "templates/pbw/table.h"

enum { PRIME = 101 };

typedef struct {
  pbw_ring prime;
  pbw_table_builder table;
  uint64_t coefficients[3];
  pbw_algebra algebra;
} heisenberg;

static void push_baked(pbw_algebra *algebra, int j, int i) {
  heisenberg *h = algebra->closure;
  pbw_push_entry(algebra, &(pbw_table){h->table.starts, h->table.numbers}, pbw_pair(j, i),
                 h->coefficients);
}

static void heisenberg_init(heisenberg *h, uint64_t a, uint64_t b) {
  h->prime = PRIME;
  pbw_table_init(&h->table);
  pbw_table_add_term(&h->table, a, (int32_t[]){0, 1}, 2);
  pbw_table_end_entry(&h->table);
  pbw_table_add_term(&h->table, 1, (int32_t[]){0, 2}, 2);
  pbw_table_add_term(&h->table, 1, (int32_t[]){1}, 1);
  pbw_table_end_entry(&h->table);
  pbw_table_add_term(&h->table, b, (int32_t[]){1, 2}, 2);
  pbw_table_end_entry(&h->table);
  for (size_t k = 0; k < h->table.coefficients.count; k++)
    h->coefficients[k] = pbw_table_coefficient(&h->table, k);
  pbw_algebra_init(&h->algebra, &h->prime, push_baked, h);
}

static void heisenberg_clear(heisenberg *h) {
  pbw_algebra_clear(&h->algebra);
  pbw_table_clear(&h->table);
}

static pbw_sum power_of(pbw_algebra *algebra, int letter, int n) {
  pbw_sum power = keep_term(&algebra->stack, 0, 1);
  pbw_sum x = keep_term(&algebra->stack, pbw_generator(algebra, letter), 1);
  while (n-- > 0) power = pbw_multiply(algebra, power, x);
  return power;
}

/* x2^4 x0^4 is the sum of k! binomial(4, k)^2 x0^(4-k) x1^k x2^(4-k). */
static void powers_follow_the_closed_formula(void **state) {
  (void)state;
  static const uint64_t EXPECTED[] = {1, 16, 72, 96, 24};
  heisenberg h;
  heisenberg_init(&h, 1, 1);
  pbw_sum product =
      pbw_multiply(&h.algebra, power_of(&h.algebra, 2, 4), power_of(&h.algebra, 0, 4));
  assert_int_equal(product.count, 5);
  for (size_t t = 0; t < product.count; t++) {
    int exponents[3] = {0};
    pbw_add_exponents(exponents, &h.algebra, product.terms[t].monomial);
    assert_int_equal(exponents[0], 4 - exponents[1]);
    assert_int_equal(exponents[2], 4 - exponents[1]);
    assert_int_equal(product.terms[t].c, EXPECTED[exponents[1]]);
  }
  heisenberg_clear(&h);
}

static void overlaps_decide_associativity(void **state) {
  (void)state;
  for (uint64_t b = 2; b <= 4; b++) {
    heisenberg h;
    heisenberg_init(&h, 3, b);
    pbw_monomial x[3];
    for (int k = 0; k < 3; k++) x[k] = pbw_generator(&h.algebra, k);
    assert_int_equal(pbw_overlap_resolves(&h.algebra, x[2], x[1], x[0], PRIME - 1), b == 3);
    heisenberg_clear(&h);
  }
}

static void powers_vanish_at_their_heights(void **state) {
  (void)state;
  heisenberg h;
  heisenberg_init(&h, PRIME - 1, PRIME - 1);
  h.algebra.heights = (uint32_t[]){2, 0, 3};
  assert_int_equal(power_of(&h.algebra, 0, 2).count, 0);
  assert_int_equal(power_of(&h.algebra, 1, 50).count, 1);
  assert_int_equal(power_of(&h.algebra, 2, 2).count, 1);
  assert_int_equal(power_of(&h.algebra, 2, 3).count, 0);
  heisenberg_clear(&h);
}

static void the_memory_limit_stops_a_product(void **state) {
  (void)state;
  heisenberg h;
  heisenberg_init(&h, 1, 1);
  h.algebra.most_bytes = 20000;
  pbw_multiply(&h.algebra, power_of(&h.algebra, 2, 40), power_of(&h.algebra, 0, 40));
  assert_true(h.algebra.is_exhausted);
  heisenberg_clear(&h);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(powers_follow_the_closed_formula),
      cmocka_unit_test(overlaps_decide_associativity),
      cmocka_unit_test(powers_vanish_at_their_heights),
      cmocka_unit_test(the_memory_limit_stops_a_product),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
