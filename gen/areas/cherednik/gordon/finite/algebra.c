#include "gen/areas/cherednik/gordon/finite/algebra.h"

#include <math.h>

#include "gen/areas/cherednik/gordon/finite/coinvariant_factors.h"
#include "gen/areas/cherednik/gordon/finite/point.h"
#include "runtime/random.h"

const limit gordon_finite_limit = {
    "finite-verma", 30000, 0,
    "dimension of the least Verma module, for gordon over a finite field"};

const limit gordon_finite_exact_limit = {
    "finite-exact", 400, 0,
    "least Verma dimension times the free parameters, for gordon --exact over a finite field"};

/* Free parameters get random values in an extension field, and an answer is accepted once points
   with AGREEMENT_BITS random bits in each coordinate, and at least two, agree on it. */
enum { AGREEMENT_BITS = 45, MOST_POINTS = 16 };

/* Fields up to this order multiply by logarithms, some 30 times as fast as larger extensions. */
enum { TABLED_BITS = 16, LEAST_BITS = 11 };

/* Fields of one byte are many times faster still. They have too many special points to vouch for
   an answer, but QUICK_POINTS of them nearly always find it. */
enum { QUICK_BITS = 8, LEAST_QUICK_BITS = 3, QUICK_POINTS = 3 };

/* Unless t = 0, a linear form in the parameters is special whenever it lies in the prime field
   times t. That costs a random point this many of its bits. */
static double wasted_bits(const parameter_space *space) {
  return scalar_is_zero(space->t, &space->field) ? 0 : log2((double)space->field.characteristic);
}

/* The dimension of the least Verma module. Dunkl's embedding makes the algebra generically one of
   matrices of this size, so no simple module is larger. */
static double least_verma_dimension(const parameter_space *space) {
  double size = fmpz_get_d(space->group->order);
  if (scalar_is_zero(space->t, &space->field)) return size;
  return size * pow((double)space->field.characteristic, (double)space->group->rank);
}

static int64_t dimension_at(const graded_class *x, size_t degree, const finite_algebra *algebra) {
  int64_t dimension = 0;
  for (size_t i = 0; degree < x->degrees && i < x->count; i++)
    dimension += *graded_at(x, degree, i) * (int64_t)algebra->characters[i].degree;
  return dimension;
}

static bool is_largest_possible(const graded_class *simple, const finite_algebra *algebra) {
  int64_t dimension = 0;
  for (size_t d = 0; d < simple->degrees; d++) dimension += dimension_at(simple, d, algebra);
  return dimension == llround(least_verma_dimension(algebra->space));
}

/* The best class so far of one simple module, over random points. */
typedef struct {
  const finite_algebra *algebra;
  size_t character, agreements;
  graded_class *best;
  random_stream stream;
  scalar *values;
} point_search;

static trial_point draw_point(point_search *search, const factor_table *table) {
  for (size_t j = 0; j < search->algebra->space->field.parameter_count; j++)
    search->values[j].element = random_below(&search->stream, table->scalars.finite.order);
  return (trial_point){table, search->values, true};
}

static bool try_point(point_search *search, trial_point point, context *ctx) {
  graded_class trial;
  if (!finite_find_at_point(&trial, search->algebra, point, search->character, ctx)) return false;
  graded_keep_largest(search->best, &search->agreements, &trial);
  return true;
}

/* The module at a point is a quotient of the generic one, so dimensions suffice to confirm a class.
   Only a point that gives more needs the MeatAxe. */
static bool confirm_at_point(point_search *search, trial_point point, context *ctx) {
  if (search->best->degrees == 0) return try_point(search, point, ctx);
  graded_class series;
  trial_point unsplit = {point.table, point.values, false};
  if (!finite_find_at_point(&series, search->algebra, unsplit, search->character, ctx))
    return false;
  bool is_equal = series.degrees == search->best->degrees, gives_more = false;
  for (size_t d = 0; d < series.degrees; d++) {
    int64_t excess = *graded_at(&series, d, 0) - dimension_at(search->best, d, search->algebra);
    is_equal = is_equal && excess == 0;
    gives_more = gives_more || excess > 0;
  }
  graded_clear(&series);
  search->agreements += is_equal;
  return !gives_more || try_point(search, point, ctx);
}

bool finite_algebra_find(graded_class *simple, const finite_algebra *algebra, size_t character,
                         context *ctx) {
  if (algebra->space->field.parameter_count == 0)
    return finite_find_at_point(simple, algebra, (trial_point){algebra->split, NULL, true},
                                character, ctx);
  double bits = log2((double)algebra->large->scalars.finite.order) - wasted_bits(algebra->space);
  size_t enough = (size_t)fmax(2, ceil(AGREEMENT_BITS / bits));
  point_search search = {.algebra = algebra,
                         .character = character,
                         .best = simple,
                         .stream = random_start(algebra->seed, 0),
                         .values = allocate(algebra->space->field.parameter_count, sizeof(scalar))};
  *simple = (graded_class){0};
  bool ok = true, is_found = false;
  for (size_t attempt = 0; ok && !is_found && algebra->quick && attempt < QUICK_POINTS; attempt++) {
    ok = confirm_at_point(&search, draw_point(&search, algebra->quick), ctx);
    is_found = ok && is_largest_possible(simple, algebra);
  }
  search.agreements = 0;
  for (size_t attempt = 0; ok && !is_found && attempt < MOST_POINTS; attempt++) {
    ok = confirm_at_point(&search, draw_point(&search, algebra->large), ctx);
    is_found = ok && (search.agreements == enough || is_largest_possible(simple, algebra));
  }
  free(search.values);
  if (is_found) return true;
  graded_clear(simple);
  return ok && fail(ctx, STATUS_FAILED, "too few of %d points agree on %s; try another --seed",
                    MOST_POINTS, algebra->characters[character].label);
}

bool finite_algebra_check_exact(const finite_algebra *algebra, context *ctx) {
  double size =
      least_verma_dimension(algebra->space) * (double)algebra->space->field.parameter_count;
  return size <= (double)limit_value(ctx, &gordon_finite_exact_limit) ||
         fail_limit(ctx, &gordon_finite_exact_limit,
                    "the dimension of the least Verma module times the free parameters is %.0f",
                    size);
}

bool finite_algebra_prove(const graded_class *simple, const finite_algebra *algebra,
                          size_t character, context *ctx) {
  if (algebra->space->field.parameter_count == 0 || is_largest_possible(simple, algebra))
    return true;
  graded_class series;
  if (!finite_find_exact_series(&series, algebra, character, ctx)) return false;
  bool is_equal = series.degrees == simple->degrees;
  for (size_t d = 0; is_equal && d < series.degrees; d++)
    is_equal = *graded_at(&series, d, 0) == dimension_at(simple, d, algebra);
  graded_clear(&series);
  return is_equal || fail(ctx, STATUS_FAILED, "every point was special for %s; try another --seed",
                          algebra->characters[character].label);
}

/* sum += copies q^shift (x times a simple module). */
static void add_product(graded_class *sum, const graded_class *x, size_t simple, int64_t copies,
                        size_t shift, const finite_algebra *algebra) {
  size_t count = algebra->count;
  for (size_t k = 0; copies != 0 && k < x->degrees * count; k++) {
    const int64_t *product = algebra->products + (simple * count + k % count) * count;
    for (size_t i = 0; x->multiplicities[k] != 0 && i < count; i++)
      *graded_at(sum, k / count + shift, i) += copies * x->multiplicities[k] * product[i];
  }
}

void finite_algebra_verma(graded_class *verma, const finite_algebra *algebra, size_t character) {
  add_product(verma, &algebra->coinvariants, character, 1, 0, algebra);
}

static bool multiply_simples(finite_algebra *algebra, context *ctx) {
  const factor_table *table = algebra->split;
  size_t count = table->count;
  algebra->products = allocate_zeroed(count * count * count, sizeof(int64_t));
  bool ok = true;
  for (size_t a = 0; a < count; a++)
    for (size_t b = 0; ok && b <= a; b++) {
      dense_matrix *tensor = dense_array_new(table->generator_count);
      for (size_t g = 0; g < table->generator_count; g++)
        dense_init_kronecker(tensor + g, table->simples[a] + g, table->simples[b] + g);
      int64_t *product = algebra->products + (a * count + b) * count;
      ok = factor_table_count(product, table, tensor, ctx);
      memmove(algebra->products + (b * count + a) * count, product, count * sizeof *product);
      dense_array_free(tensor, table->generator_count);
    }
  return ok;
}

static bool find_frobenius(size_t *image, const factor_table *table, size_t index, context *ctx) {
  size_t size = table->simples[index]->rows;
  dense_matrix *twisted = dense_array_new(table->generator_count);
  scalar entry;
  for (size_t g = 0; g < table->generator_count; g++) {
    dense_init(twisted + g, size, size, &table->field);
    for (size_t k = 0; k < size * size; k++) {
      dense_get(&entry, table->simples[index] + g, k / size, k % size);
      scalar_power(&entry, &entry, (slong)table->scalars.characteristic, &table->scalars);
      dense_set(twisted + g, k / size, k % size, &entry);
    }
  }
  bool ok = factor_table_identify(image, table, twisted, ctx);
  dense_array_free(twisted, table->generator_count);
  return ok;
}

/* The polynomials are free over their p-th powers. So modulo the p-th powers of the invariants,
   their class is that of K[x] / (x_i^p) times the Frobenius twist of the coinvariants. */
static bool pass_to_powers(finite_algebra *algebra, context *ctx) {
  const graded_class *plain = &algebra->coinvariants;
  size_t p = algebra->space->field.characteristic;
  graded_class truncated, product = {0};
  bool ok = finite_find_truncated(&truncated, algebra, ctx);
  if (ok) graded_init(&product, truncated.degrees + p * (plain->degrees - 1), algebra->count);
  for (size_t i = 0, image; ok && i < algebra->count; i++) {
    ok = find_frobenius(&image, algebra->split, i, ctx);
    for (size_t d = 0; ok && d < plain->degrees; d++)
      add_product(&product, &truncated, image, *graded_at(plain, d, i), p * d, algebra);
  }
  graded_clear(&algebra->coinvariants);
  algebra->coinvariants = product;
  graded_clear(&truncated);
  return ok;
}

static bool check_size(const parameter_space *space, context *ctx) {
  double size = least_verma_dimension(space);
  return size <= (double)limit_value(ctx, &gordon_finite_limit) ||
         fail_limit(ctx, &gordon_finite_limit, "the Verma modules have a dimension of about %.0f",
                    size);
}

static bool add_extensions(finite_algebra *algebra, context *ctx) {
  const finite_field *small = &algebra->split->scalars.finite;
  double bits = log2((double)small->order);
  int steps = (int)(TABLED_BITS / bits);
  while (steps * bits - wasted_bits(algebra->space) < LEAST_BITS) steps++;
  algebra->large = factor_table_new_extended(algebra->split, steps * small->degree, ctx);
  int quick = (int)(QUICK_BITS / bits);
  if (!algebra->large || quick * bits - wasted_bits(algebra->space) < LEAST_QUICK_BITS)
    return algebra->large != NULL;
  algebra->quick = factor_table_new_extended(algebra->split, quick * small->degree, ctx);
  return algebra->quick != NULL;
}

finite_algebra *finite_algebra_new(const parameter_space *space, uint64_t seed, context *ctx) {
  finite_algebra *algebra = allocate_zeroed(1, sizeof *algebra);
  algebra->space = space;
  algebra->seed = seed;
  if (!check_size(space, ctx) || !group_elements_init(&algebra->elements, space->group, ctx)) {
    free(algebra);
    return NULL;
  }
  bool ok = coinvariant_factors_init(&algebra->split, &algebra->characters, &algebra->coinvariants,
                                     space->group,
                                     scalar_field_constants(&space->field)->finite.degree, ctx);
  if (ok) algebra->count = algebra->split->count;
  if (ok && multiply_simples(algebra, ctx) &&
      (scalar_is_zero(space->t, &space->field) || pass_to_powers(algebra, ctx)) &&
      (space->field.parameter_count == 0 || add_extensions(algebra, ctx)))
    return algebra;
  finite_algebra_free(algebra);
  return NULL;
}

void finite_algebra_free(finite_algebra *algebra) {
  if (!algebra) return;
  for (size_t i = 0; i < algebra->count; i++) free(algebra->characters[i].label);
  free(algebra->characters);
  free(algebra->products);
  graded_clear(&algebra->coinvariants);
  factor_table_free(algebra->split);
  factor_table_free(algebra->quick);
  factor_table_free(algebra->large);
  group_elements_clear(&algebra->elements);
  free(algebra);
}
