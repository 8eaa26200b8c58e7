#include "gen/areas/reflection/invariants/accumulator.h"

enum { FINITE_FIELD_WORK = 10, CYCLOTOMIC_WORK = 100 };

void accumulator_init(accumulator *sum, size_t first, size_t size, const scalar_field *field) {
  *sum = (accumulator){field, first, size, .taken = allocate(size, sizeof *sum->taken)};
  sum->touched = allocate_zeroed(size / 64 + 1, sizeof *sum->touched);
  if (field->characteristic && field->finite.degree == 1 &&
      field->characteristic < SMALL_PRIME_BOUND)
    sum->wide = allocate_zeroed(size, sizeof *sum->wide);
  else
    sum->sums = scalar_vector_new(size, field);
}

void accumulator_clear(accumulator *sum) {
  if (sum->sums) scalar_vector_free(sum->sums, sum->size, sum->field);
  free(sum->wide);
  free(sum->touched);
  free(sum->taken);
}

static void touch(accumulator *sum, const coinvariant_element *a) {
  size_t low = a->monomials[0] - sum->first, high = a->monomials[a->count - 1] - sum->first;
  if (4 * a->count > high - low + 64) {
    for (size_t word = low / 64; word <= high / 64; word++)
      sum->touched[word] |= (word == low / 64 ? UINT64_MAX << low % 64 : UINT64_MAX) &
                            (word == high / 64 ? UINT64_MAX >> (63 - high % 64) : UINT64_MAX);
    return;
  }
  for (size_t i = 0; i < a->count; i++) {
    size_t at = a->monomials[i] - sum->first;
    sum->touched[at / 64] |= UINT64_C(1) << at % 64;
  }
}

void accumulator_add(accumulator *sum, const scalar *factor, const coinvariant_element *a) {
  if (a->count == 0) return;
  touch(sum, a);
  size_t first = sum->first, count = a->count;
  if (sum->wide) {
    uint64_t multiple = factor->element;
    for (size_t i = 0; i < count; i++)
      sum->wide[a->monomials[i] - first] += (__uint128_t)multiple * a->coefficients[i].element;
    sum->work += count;
    return;
  }
  for (size_t i = 0; i < count; i++)
    scalar_add_product(sum->sums + (a->monomials[i] - first), factor, a->coefficients + i,
                       sum->field);
  sum->work += count * (sum->field->characteristic ? FINITE_FIELD_WORK : CYCLOTOMIC_WORK);
}

void accumulator_add_product(accumulator *sum, const coinvariant_algebra *algebra, size_t variable,
                             const coinvariant_element *a) {
  for (size_t i = 0; i < a->count; i++)
    accumulator_add(sum, a->coefficients + i,
                    coinvariant_product(algebra, variable, a->monomials[i]));
}

/* Whether the monomial stays, once its relation has been applied. */
static bool settle(accumulator *sum, size_t at, const coinvariant_element *relations) {
  const coinvariant_element *relation = relations && relations[at].count ? relations + at : NULL;
  if (sum->wide) {
    scalar factor = {.element = (uint64_t)(sum->wide[at] % sum->field->characteristic)};
    if (relation && factor.element) accumulator_add(sum, &factor, relation);
    return (sum->wide[at] = relation ? 0 : factor.element) != 0;
  }
  if (scalar_is_zero(sum->sums + at, sum->field)) return false;
  if (!relation) return true;
  scalar factor;
  scalar_init(&factor, sum->field);
  scalar_set(&factor, sum->sums + at, sum->field);
  accumulator_add(sum, &factor, relation);
  scalar_clear(&factor, sum->field);
  return false;
}

void accumulator_take(coinvariant_element *x, accumulator *sum,
                      const coinvariant_element *relations) {
  size_t count = 0;
  for (size_t word = 0; word <= sum->size / 64; word++)
    for (uint64_t *bits = sum->touched + word; *bits; *bits &= *bits - 1) {
      size_t at = 64 * word + (size_t)__builtin_ctzll(*bits);
      if (settle(sum, at, relations)) sum->taken[count++] = (uint32_t)at;
    }
  *x = (coinvariant_element){0};
  if (count == 0) return;
  *x = (coinvariant_element){count, allocate(count, sizeof *x->monomials),
                             scalar_vector_new(count, sum->field)};
  for (size_t i = 0; i < count; i++) {
    size_t at = sum->taken[i];
    x->monomials[i] = (uint32_t)(sum->first + at);
    if (sum->wide) {
      x->coefficients[i].element = (uint64_t)sum->wide[at];
      sum->wide[at] = 0;
    } else {
      scalar_swap(x->coefficients + i, sum->sums + at);
    }
  }
  sum->work += FINITE_FIELD_WORK * count;
}

void coinvariant_element_init_term(coinvariant_element *x, const coinvariant_algebra *algebra,
                                   size_t monomial, slong coefficient) {
  *x = (coinvariant_element){1, allocate(1, sizeof *x->monomials),
                             scalar_vector_new(1, algebra->field)};
  x->monomials[0] = (uint32_t)monomial;
  scalar_set_integer(x->coefficients, coefficient, algebra->field);
}

void coinvariant_element_clear(coinvariant_element *x, const coinvariant_algebra *algebra) {
  free(x->monomials);
  scalar_vector_free(x->coefficients, x->count, algebra->field);
  *x = (coinvariant_element){0};
}
