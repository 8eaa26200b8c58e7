/* A quick way to see that a group is infinite. There is an exponent that kills every element of
   finite order in GL(n, K), so a residue that survives it proves an infinite order. */
#include <flint/nmod_mat.h>

#include "gen/algebra/exact/primes.h"
#include "gen/areas/reflection/group/build.h"
#include "gen/areas/reflection/group/reduction.h"
#include "runtime/memory.h"
#include "runtime/random.h"

enum { RANDOM_ELEMENTS = 24, MOST_PAIRED = 12 };

typedef struct {
  size_t count;
  nmod_mat_struct *generators;
  size_t factor_count;
  ulong *factors; /* of the exponent */
} order_test;

/* An eigenvalue of order k has degree phi(lcm(k, w)) / phi(w) over a field with w roots of unity,
   and that degree is at most the rank. */
static void find_exponent(order_test *test, ulong rank, ulong roots) {
  test->factors = allocate(rank + 2, sizeof *test->factors);
  test->factors[test->factor_count++] = roots;
  for (ulong q = 2; q <= rank + 1; q++) {
    if (!is_prime(q)) continue;
    ulong power = 1;
    for (ulong degree = roots % q ? q - 1 : q; degree <= rank; degree *= q) power *= q;
    test->factors[test->factor_count++] = power;
  }
}

static bool survives(const order_test *test, const nmod_mat_t element) {
  nmod_mat_t power, next;
  nmod_mat_init_set(power, element);
  nmod_mat_init_set(next, element);
  for (size_t i = 0; i < test->factor_count; i++) {
    nmod_mat_pow(next, power, test->factors[i]);
    nmod_mat_swap(next, power);
  }
  nmod_mat_one(next);
  bool is_one = nmod_mat_equal(next, power);
  nmod_mat_clear(power);
  nmod_mat_clear(next);
  return !is_one;
}

static void multiply_by(nmod_mat_t a, const nmod_mat_t b) {
  nmod_mat_t product;
  nmod_mat_init_set(product, a);
  nmod_mat_mul(product, a, b);
  nmod_mat_swap(a, product);
  nmod_mat_clear(product);
}

/* A random walk, which starts with the product of all generators. */
static bool has_survivor(const order_test *test) {
  random_stream stream = random_start(0, 0);
  nmod_mat_t element;
  nmod_mat_init_set(element, test->generators);
  for (size_t i = 1; i < test->count; i++) multiply_by(element, test->generators + i);
  bool found = false;
  for (int round = 0; !found && round < RANDOM_ELEMENTS; round++) {
    found = survives(test, element);
    for (uint64_t steps = 1 + random_below(&stream, 4 * test->count); steps > 0; steps--)
      multiply_by(element, test->generators + random_below(&stream, test->count));
  }
  nmod_mat_clear(element);
  return found;
}

static bool refuse(const order_test *test, context *ctx) {
  for (size_t i = 0; i < test->count; i++)
    if (survives(test, test->generators + i))
      return fail(ctx, STATUS_INPUT, "the group is not finite: generator %zu has infinite order",
                  i + 1);
  for (size_t j = 1; j < test->count && j < MOST_PAIRED; j++)
    for (size_t i = 0; i < j; i++) {
      nmod_mat_t product;
      nmod_mat_init_set(product, test->generators + i);
      multiply_by(product, test->generators + j);
      bool is_infinite = survives(test, product);
      nmod_mat_clear(product);
      if (is_infinite)
        return fail(ctx, STATUS_INPUT,
                    "the group is not finite: the product of generators %zu and %zu has infinite "
                    "order",
                    i + 1, j + 1);
    }
  return fail(ctx, STATUS_INPUT,
              "the group is not finite: a product of the generators has infinite order");
}

bool check_element_orders(const reflection_group *group, context *ctx) {
  size_t n = group->rank, count = group->generator_count;
  reduction_mod_p reduction;
  reduction_mod_p_init(&reduction, group->generators, count, &group->field, REDUCTION_PRIME_BOUND);
  order_test test = {.count = count, .generators = allocate(count, sizeof *test.generators)};
  find_exponent(&test, n, cyclotomic_field_roots(&group->field.numbers));
  for (size_t g = 0; g < count; g++) {
    nmod_mat_init(test.generators + g, n, n, reduction.field.characteristic);
    for (size_t i = 0; i < n * n; i++)
      nmod_mat_entry(test.generators + g, i / n, i % n) = reduction.entries[g * n * n + i];
  }
  bool ok = !has_survivor(&test) || refuse(&test, ctx);
  for (size_t g = 0; g < count; g++) nmod_mat_clear(test.generators + g);
  free(test.generators);
  free(test.factors);
  reduction_mod_p_clear(&reduction);
  return ok;
}
