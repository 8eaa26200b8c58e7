#include "gen/areas/reflection/invariants/quotient.h"

#include "gen/areas/reflection/limits.h"

/* A product of a variable and a standard monomial. */
typedef struct {
  const uint32_t *exponents;
  size_t variables;
  size_t slot; /* in the table of products */
} candidate;

static coinvariant_element *slot_of(const quotient_builder *builder, size_t variable,
                                    size_t monomial) {
  return &builder->algebra->products[monomial * builder->algebra->variables + variable];
}

static void add_products(coinvariant_algebra *algebra, size_t first) {
  size_t n = algebra->variables;
  algebra->dimension = algebra->monomials.count;
  algebra->products =
      reallocate(algebra->products, algebra->dimension * n, sizeof *algebra->products);
  memset(algebra->products + first * n, 0,
         (algebra->dimension - first) * n * sizeof *algebra->products);
}

void quotient_start(quotient_builder *builder, coinvariant_algebra *algebra, size_t variables,
                    const scalar_field *field) {
  *builder = (quotient_builder){.algebra = algebra};
  *algebra = (coinvariant_algebra){field, variables, .starts = allocate_zeroed(2, sizeof(size_t))};
  key_table_init(&algebra->monomials, variables * sizeof(uint32_t));
  uint32_t *one = allocate_zeroed(variables, sizeof *one);
  key_table_insert(&algebra->monomials, one, NULL);
  free(one);
  algebra->starts[1] = 1;
  add_products(algebra, 0);
}

/* Descending in the reverse lexicographic order. */
static int compare_candidates(const void *left, const void *right) {
  const candidate *a = left, *b = right;
  for (size_t i = a->variables; i-- > 0;)
    if (a->exponents[i] != b->exponents[i]) return a->exponents[i] < b->exponents[i] ? -1 : 1;
  return 0;
}

static size_t find_quotient(const coinvariant_algebra *algebra, uint32_t *exponents,
                            size_t variable) {
  exponents[variable]--;
  size_t monomial = key_table_find(&algebra->monomials, exponents);
  exponents[variable]++;
  return monomial;
}

/* The last variable whose removal leaves a monomial that is not standard, or else their number.
   Products by the last variables are the sparsest. */
static size_t find_reducer(const coinvariant_algebra *algebra, uint32_t *exponents) {
  for (size_t k = algebra->variables; k-- > 0;)
    if (exponents[k] && find_quotient(algebra, exponents, k) == KEY_ABSENT) return k;
  return algebra->variables;
}

/* x_i b = x_k (x_i (b / x_k)), which needs only the products that are smaller. */
static void express(quotient_builder *builder, size_t slot, size_t reducer, uint32_t *scratch) {
  coinvariant_algebra *algebra = builder->algebra;
  size_t n = algebra->variables;
  memcpy(scratch, coinvariant_exponents(algebra, slot / n), n * sizeof *scratch);
  accumulator_add_product(&builder->sum, algebra, reducer,
                          slot_of(builder, slot % n, find_quotient(algebra, scratch, reducer)));
  accumulator_take(&algebra->products[slot], &builder->sum, NULL);
}

static void express_all(quotient_builder *builder, const candidate *candidates, size_t count) {
  coinvariant_algebra *algebra = builder->algebra;
  size_t n = algebra->variables, *reducers = allocate(count, sizeof *reducers);
  uint32_t *scratch = allocate(n, sizeof *scratch);
  for (size_t i = 0; i < count; i++) {
    reducers[i] =
        find_reducer(algebra, memcpy(scratch, candidates[i].exponents, n * sizeof *scratch));
    if (reducers[i] < n) continue;
    if (i == 0 || compare_candidates(candidates + i - 1, candidates + i) != 0)
      memcpy(builder->exponents + builder->size++ * n, scratch, n * sizeof *scratch);
    coinvariant_element_init_term(&algebra->products[candidates[i].slot], algebra,
                                  algebra->dimension + builder->size - 1, 1);
  }
  accumulator_init(&builder->sum, algebra->dimension, builder->size, algebra->field);
  for (size_t i = count; i-- > 0;)
    if (reducers[i] < n) express(builder, candidates[i].slot, reducers[i], scratch);
  free(reducers);
  free(scratch);
}

void quotient_open(quotient_builder *builder) {
  coinvariant_algebra *algebra = builder->algebra;
  size_t n = algebra->variables, first = algebra->starts[builder->degree++];
  size_t count = (algebra->dimension - first) * n;
  candidate *candidates = allocate(count, sizeof *candidates);
  uint32_t *products = allocate(count * n, sizeof *products);
  for (size_t i = 0; i < count; i++) {
    memcpy(products + i * n, coinvariant_exponents(algebra, first + i / n), n * sizeof *products);
    products[i * n + i % n]++;
    candidates[i] = (candidate){products + i * n, n, first * n + i};
  }
  qsort(candidates, count, sizeof *candidates, compare_candidates);
  builder->size = builder->rank = 0;
  builder->exponents = allocate(count * n, sizeof *builder->exponents);
  express_all(builder, candidates, count);
  builder->relations = allocate_zeroed(builder->size, sizeof *builder->relations);
  free(candidates);
  free(products);
}

/* Of the sum. */
static bool add_relation(quotient_builder *builder) {
  const scalar_field *field = builder->algebra->field;
  coinvariant_element relation;
  accumulator_take(&relation, &builder->sum, builder->relations);
  if (relation.count == 0) return false;
  scalar factor;
  scalar_init(&factor, field);
  scalar_invert(&factor, relation.coefficients, field);
  scalar_negate(&factor, &factor, field);
  for (size_t i = 0; i < relation.count; i++)
    scalar_multiply(relation.coefficients + i, relation.coefficients + i, &factor, field);
  scalar_clear(&factor, field);
  builder->relations[relation.monomials[0] - builder->sum.first] = relation;
  builder->rank++;
  return true;
}

static void commute(quotient_builder *builder, size_t monomial, size_t i, size_t j) {
  const coinvariant_algebra *algebra = builder->algebra;
  const coinvariant_element *other = slot_of(builder, i, monomial);
  scalar negative;
  scalar_init(&negative, algebra->field);
  accumulator_add_product(&builder->sum, algebra, i, slot_of(builder, j, monomial));
  for (size_t k = 0; k < other->count; k++) {
    scalar_negate(&negative, other->coefficients + k, algebra->field);
    accumulator_add(&builder->sum, &negative, slot_of(builder, j, other->monomials[k]));
  }
  scalar_clear(&negative, algebra->field);
  add_relation(builder);
}

static bool is_standard(const coinvariant_algebra *algebra, size_t variable, size_t monomial) {
  const coinvariant_element *product = coinvariant_product(algebra, variable, monomial);
  if (product->count != 1) return false;
  const uint32_t *a = coinvariant_exponents(algebra, monomial);
  const uint32_t *b = coinvariant_exponents(algebra, product->monomials[0]);
  for (size_t k = 0; k < algebra->variables; k++)
    if (b[k] != a[k] + (k == variable)) return false;
  return true;
}

/* The pairs in which neither product is standard come first, since they are the S-polynomials that
   most often give something new. */
void quotient_commute(quotient_builder *builder, size_t dimension, const context *ctx) {
  const coinvariant_algebra *algebra = builder->algebra;
  if (builder->degree < 2) return;
  const size_t *starts = algebra->starts + builder->degree - 2;
  for (int standard = 0; standard < 2; standard++)
    for (size_t j = algebra->variables; j-- > 0;)
      for (size_t i = j; i-- > 0;)
        for (size_t c = starts[0]; c < starts[1]; c++) {
          if (builder->size - builder->rank <= dimension || context_is_cancelled(ctx)) return;
          if (is_standard(algebra, i, c) + is_standard(algebra, j, c) == standard)
            commute(builder, c, i, j);
        }
}

/* Some terms of a polynomial that agree before one variable, and are divided by what they share. */
typedef struct {
  size_t first, end, variable;
  ulong removed; /* from the exponent of that variable */
  size_t degree; /* that is left */
} term_range;

/* Horner's rule: f = x f' + f'', where x does not occur in f''. */
static void add_terms(accumulator *sum, quotient_builder *builder, const scalar_terms *terms,
                      term_range range) {
  const coinvariant_algebra *algebra = builder->algebra;
  coinvariant_element part;
  if (range.degree == 0) {
    coinvariant_element_init_term(&part, algebra, 0, 1);
    accumulator_add(sum, terms->coefficients + range.first, &part);
    coinvariant_element_clear(&part, algebra);
    return;
  }
  for (; range.first < range.end; range.variable++, range.removed = 0) {
    term_range divided = {range.first, range.first, range.variable, range.removed + 1,
                          range.degree - 1};
    while (divided.end < range.end &&
           terms->exponents[divided.end * algebra->variables + range.variable] > range.removed)
      divided.end++;
    if (divided.end == range.first) continue;
    accumulator lower;
    const size_t *starts = algebra->starts + divided.degree;
    accumulator_init(&lower, starts[0], starts[1] - starts[0], algebra->field);
    add_terms(&lower, builder, terms, divided);
    accumulator_take(&part, &lower, NULL);
    builder->work += lower.work;
    accumulator_clear(&lower);
    accumulator_add_product(sum, algebra, range.variable, &part);
    coinvariant_element_clear(&part, algebra);
    range.first = divided.end;
  }
}

bool quotient_relate(quotient_builder *builder, const scalar_terms *terms) {
  add_terms(&builder->sum, builder, terms,
            (term_range){.end = terms->count, .degree = builder->degree});
  return add_relation(builder);
}

static void rewrite(quotient_builder *builder, coinvariant_element *x, const uint32_t *numbers) {
  bool is_reduced = true;
  for (size_t i = 0; is_reduced && i < x->count; i++)
    is_reduced = builder->relations[x->monomials[i] - builder->sum.first].count == 0;
  if (!is_reduced) {
    scalar one;
    scalar_init(&one, builder->algebra->field);
    scalar_set_integer(&one, 1, builder->algebra->field);
    accumulator_add(&builder->sum, &one, x);
    scalar_clear(&one, builder->algebra->field);
    coinvariant_element_clear(x, builder->algebra);
    accumulator_take(x, &builder->sum, builder->relations);
  }
  for (size_t i = 0; i < x->count; i++)
    x->monomials[i] = numbers[x->monomials[i] - builder->sum.first];
}

bool quotient_close(quotient_builder *builder, context *ctx) {
  coinvariant_algebra *algebra = builder->algebra;
  size_t n = algebra->variables, first = algebra->dimension, degree = builder->degree;
  uint32_t *numbers = allocate_zeroed(builder->size, sizeof *numbers);
  for (size_t i = 0; i < builder->size; i++)
    if (builder->relations[i].count == 0)
      numbers[i] =
          (uint32_t)key_table_insert(&algebra->monomials, builder->exponents + i * n, NULL);
  for (size_t slot = algebra->starts[degree - 1] * n; slot < first * n; slot++)
    rewrite(builder, &algebra->products[slot], numbers);
  add_products(algebra, first);
  algebra->starts = reallocate(algebra->starts, degree + 2, sizeof *algebra->starts);
  algebra->starts[degree + 1] = algebra->dimension;
  if (algebra->dimension > first) algebra->top_degree = degree;

  for (size_t i = 0; i < builder->size; i++)
    coinvariant_element_clear(&builder->relations[i], algebra);
  builder->work += builder->sum.work;
  accumulator_clear(&builder->sum);
  free(builder->relations);
  free(builder->exponents);
  free(numbers);
  if (!context_goes_on(ctx)) return false;
  if (algebra->dimension > limit_value(ctx, &coinvariant_limit))
    return fail_limit(ctx, &coinvariant_limit, "the coinvariant algebra has dimension at least %zu",
                      algebra->dimension);
  return builder->work <= limit_value(ctx, &coinvariant_work_limit) ||
         fail_limit(ctx, &coinvariant_work_limit,
                    "the coinvariant algebra took %lu steps up to degree %zu", builder->work,
                    degree);
}
