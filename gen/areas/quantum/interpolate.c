#include "gen/areas/quantum/interpolate.h"

#include <gmp.h> /* first, or FLINT 3 leaves out its functions on GMP's types */

#include <flint/fmpz.h>
#include <flint/fmpz_poly.h>
#include <flint/nmod.h>
#include <flint/nmod_poly.h>
#include <flint/ulong_extras.h>

#include "gen/algebra/exact/lift.h"
#include "gen/areas/quantum/group.h"
#include "gen/areas/quantum/weights.h"
#include "gen/base/progress.h"
#include "gen/compiler/jit/kernel.h"
#include "runtime/modular.h"
#include "runtime/parallel.h"
#include "templates/pbw/laurent.h"

enum { MOST_ATTEMPTS = 4, PRODUCTS_FOR_A_THREAD = 200000 };

/* The entries that agree at the first point. Later points confirm that they are equal. */
typedef struct {
  size_t example;
  bool is_odd;
  uint64_t *newton; /* g modulo the current prime, in Newton's basis for its points */
  size_t length, capacity;
  fmpz_poly_t lifted; /* g, as the coefficients of 1, q^2 + q^-2, q^4 + q^-4, ... */
} entry_class;

typedef struct {
  const module_job *job;
  kernel loaded;
  module_builder build;
  random_stream random;
  size_t lanes;      /* points that are evaluated together */
  uint64_t *values;  /* all entries, for each lane */
  uint64_t *points;  /* q for each lane; 0 once it has proved unlucky */
  uint32_t *numbers; /* each entry's class */
  entry_class *classes;
  size_t class_count;

  uint64_t prime;
  uint64_t *nodes; /* the values of y so far */
  size_t node_count, node_capacity;
  size_t longest, stored; /* of the `newton` lists, and in all of them */
  fmpz_t modulus;
} interpolation;

typedef enum { SETTLED, UNLUCKY, PAST_DEGREE, PAST_MEMORY, CANCELLED } outcome;

static uint64_t random_point(interpolation *work) {
  return 2 + random_below(&work->random, work->prime - 3);
}

/* Chooses the basis, and sorts the entries by their values at q and -q. */
static outcome find_classes(interpolation *work) {
  const module_job *job = work->job;
  uint64_t q = random_point(work), *values = work->values;
  if (!work->build(job->layout, values, work->prime, q, true)) return UNLUCKY;
  key_table seen;
  key_table_init(&seen, sizeof *values);
  for (size_t e = 0; e < job->entry_count; e++)
    work->numbers[e] = (uint32_t)key_table_insert(&seen, &values[e], NULL);
  bool is_lucky = work->build(job->layout, values, work->prime, work->prime - q, false);
  work->classes = allocate_zeroed(seen.count, sizeof *work->classes);
  for (size_t e = 0; e < job->entry_count; e++) {
    if (work->numbers[e] < work->class_count) continue;
    entry_class *fresh = &work->classes[work->class_count];
    fresh->example = e;
    fresh->is_odd =
        memcmp(&values[e], key_table_key(&seen, work->class_count++), sizeof *values) != 0;
    fmpz_poly_init(fresh->lifted);
  }
  key_table_clear(&seen);
  return is_lucky ? SETTLED : UNLUCKY;
}

static void evaluate_lane(void *closure, size_t lane, int worker) {
  (void)worker;
  interpolation *work = closure;
  if (!work->build(work->job->layout, work->values + lane * work->job->entry_count, work->prime,
                   work->points[lane], false))
    work->points[lane] = 0;
}

static void extend_class(interpolation *work, entry_class *c, uint64_t coefficient) {
  size_t length = work->node_count + 1;
  c->newton = grow(c->newton, &c->capacity, length, sizeof *c->newton);
  memset(c->newton + c->length, 0, (length - c->length) * sizeof *c->newton);
  c->newton[length - 1] = coefficient;
  work->stored += length - c->length;
  work->longest = c->length = length;
}

/* A class changes only if its polynomial so far mispredicts the new value. */
static bool add_point(interpolation *work, const uint64_t *values, uint64_t q) {
  for (size_t e = 0; q && e < work->job->entry_count; e++)
    if (values[e] != values[work->classes[work->numbers[e]].example]) return false;
  uint64_t p = work->prime, x = q ? add_mod(q, invert_mod(q, p), p) : 0;
  uint64_t y = subtract_mod(multiply_mod(x, x, p), 2, p);
  uint64_t *basis = allocate(work->node_count + 1, sizeof *basis);
  basis[0] = 1;
  for (size_t k = 0; k < work->node_count; k++)
    basis[k + 1] = multiply_mod(basis[k], subtract_mod(y, work->nodes[k], p), p);
  bool is_lucky = x && basis[work->node_count];
  uint64_t over_x = is_lucky ? invert_mod(x, p) : 0;
  uint64_t over_last = is_lucky ? invert_mod(basis[work->node_count], p) : 0;
  nmod_t mod;
  nmod_init(&mod, p);
  for (entry_class *c = work->classes; is_lucky && c < work->classes + work->class_count; c++) {
    uint64_t g = c->is_odd ? multiply_mod(values[c->example], over_x, p) : values[c->example];
    uint64_t predicted = 0;
    for (size_t k = 0; k < c->length; k++)
      predicted = nmod_addmul(predicted, c->newton[k], basis[k], mod);
    if (g != predicted)
      extend_class(work, c, multiply_mod(subtract_mod(g, predicted, p), over_last, p));
  }
  free(basis);
  work->nodes = grow(work->nodes, &work->node_capacity, work->node_count + 1, sizeof y);
  work->nodes[work->node_count++] = y;
  return is_lucky;
}

/* A relation has products of two entries and a q-number, which is a sum of entries' products only
   if the relation holds: so its own degree is allowed for. */
static size_t points_needed(const interpolation *work, size_t longest_lifted) {
  size_t longest = work->longest > longest_lifted ? work->longest : longest_lifted;
  size_t q_number = (3 * (size_t)work->job->layout->highest_power + 1) / 2 + 1;
  return 2 * longest > q_number ? 2 * longest : q_number;
}

static outcome sample_prime(interpolation *work, size_t longest_lifted, const context *ctx) {
  work->node_count = work->longest = work->stored = 0;
  for (size_t c = 0; c < work->class_count; c++) work->classes[c].length = 0;
  while (work->node_count < points_needed(work, longest_lifted)) {
    for (size_t lane = 0; lane < work->lanes; lane++) work->points[lane] = random_point(work);
    parallel_for(ctx->threads, work->lanes, evaluate_lane, work);
    for (size_t lane = 0; lane < work->lanes; lane++)
      if (!add_point(work, work->values + lane * work->job->entry_count, work->points[lane]))
        return UNLUCKY;
    if (2 * work->longest > limit_value(ctx, &entry_degree_limit) + 2) return PAST_DEGREE;
    if (4 * sizeof(uint64_t) * work->stored > limit_value(ctx, &quantum_memory_limit))
      return PAST_MEMORY;
    if (!progress_advance(ctx, (double)work->lanes)) return CANCELLED;
  }
  return SETTLED;
}

/* Horner's rule, where y sends the k-th symmetric power of q^2 to the two beside it. */
static void lift_class(interpolation *work, entry_class *c) {
  uint64_t p = work->prime, *a = allocate_zeroed(c->length + 2, sizeof *a);
  for (size_t step = 0; step < c->length; step++) {
    uint64_t node = work->nodes[c->length - 1 - step], before = a[1];
    for (size_t k = 0; k <= step; k++) {
      uint64_t beside = add_mod(before, a[k + 1], p);
      before = a[k];
      a[k] = subtract_mod(beside, multiply_mod(node, before, p), p);
    }
    a[0] = add_mod(a[0], c->newton[c->length - 1 - step], p);
  }
  nmod_poly_t residues;
  nmod_poly_init2(residues, p, (slong)c->length);
  for (size_t k = 0; k < c->length; k++) nmod_poly_set_coeff_ui(residues, (slong)k, a[k]);
  if (fmpz_is_one(work->modulus))
    fmpz_poly_set_nmod_poly(c->lifted, residues);
  else
    fmpz_poly_CRT_ui(c->lifted, c->lifted, work->modulus, residues, 1);
  nmod_poly_clear(residues);
  free(a);
}

/* An entry of a relation is a q-number and at most 2 widest products. An entry has at most
   2 longest terms, each at most twice the largest lifted coefficient. */
static bool is_proved(const interpolation *work, size_t *longest) {
  size_t bits = 0;
  for (const entry_class *c = work->classes; c < work->classes + work->class_count; c++) {
    bits = FLINT_MAX(bits, (size_t)FLINT_ABS(fmpz_poly_max_bits(c->lifted)));
    *longest = FLINT_MAX(*longest, (size_t)fmpz_poly_length(c->lifted));
  }
  size_t count_bits = bit_length(4 * *longest * (size_t)work->job->layout->widest + 1);
  return fmpz_bits(work->modulus) > 2 * (bits + 1) + count_bits + 1;
}

static laurent class_value(laurent_ring *ring, const entry_class *c) {
  size_t half = (size_t)fmpz_poly_length(c->lifted), length = half ? 4 * half - 3 : 0;
  mpz_ptr coefficients = allocate_integers(length);
  for (size_t k = 0; k < length; k++) {
    slong power = (slong)k / 2 + 1 - (slong)half;
    if (k % 2 == 0) fmpz_get_mpz(coefficients + k, c->lifted->coeffs + FLINT_ABS(power));
  }
  laurent g =
      laurent_shift(ring, laurent_from_integers(ring, coefficients, length), 2 - 2 * (int64_t)half);
  free_integers(coefficients, length);
  return c->is_odd ? laurent_multiply(ring, g, q_number(ring, 2, 1)) : g;
}

static outcome attempt(laurent *entries, laurent_ring *ring, interpolation *work,
                       const context *ctx) {
  work->prime = split_prime_below(UINT64_C(1) << work->job->prime_bits, 2).prime;
  fmpz_one(work->modulus);
  outcome result = find_classes(work);
  for (size_t longest = 0; result == SETTLED;
       work->prime = split_prime_below(work->prime, 2).prime) {
    result = sample_prime(work, longest, ctx);
    for (size_t c = 0; result == SETTLED && c < work->class_count; c++)
      lift_class(work, &work->classes[c]);
    fmpz_mul_ui(work->modulus, work->modulus, work->prime);
    if (is_proved(work, &longest)) break;
  }
  for (size_t e = 0; result == SETTLED && e < work->job->entry_count; e++) {
    const entry_class *c = &work->classes[work->numbers[e]];
    entries[e] = c->example == e ? class_value(ring, c) : entries[c->example];
  }
  for (; work->class_count > 0; work->class_count--) {
    free(work->classes[work->class_count - 1].newton);
    fmpz_poly_clear(work->classes[work->class_count - 1].lifted);
  }
  free(work->classes);
  work->classes = NULL;
  return result == SETTLED && ring->is_exhausted ? PAST_MEMORY : result;
}

bool interpolate_module(laurent *entries, laurent_ring *ring, const module_job *job, context *ctx) {
  interpolation work = {.job = job};
  if (!kernel_load(&work.loaded, job->code, ctx)) return false;
  work.build = (module_builder)kernel_find(&work.loaded, "build_module");
  work.random = random_start(ctx->seed, 0);
  work.lanes = job->products < PRODUCTS_FOR_A_THREAD ? 1 : (size_t)FLINT_MIN(ctx->threads, 8);
  work.values = allocate(work.lanes * job->entry_count, sizeof *work.values);
  work.points = allocate(work.lanes, sizeof *work.points);
  work.numbers = allocate(job->entry_count, sizeof *work.numbers);
  fmpz_init(work.modulus);

  progress_begin(ctx, "values of q", 0);
  outcome result = UNLUCKY;
  for (int n = 0; result == UNLUCKY && n < MOST_ATTEMPTS; n++)
    result = attempt(entries, ring, &work, ctx);
  progress_end(ctx);

  fmpz_clear(work.modulus);
  free(work.nodes);
  free(work.numbers);
  free(work.points);
  free(work.values);
  kernel_clear(&work.loaded);
  if (result == CANCELLED) return context_goes_on(ctx);
  if (result == PAST_DEGREE)
    return fail_limit(ctx, &entry_degree_limit, "the matrices have entries of high degree");
  if (result == PAST_MEMORY)
    return fail_limit(ctx, &quantum_memory_limit, "the matrices are too large");
  return result == SETTLED ||
         fail(ctx, STATUS_FAILED, "the module did not have its dimension at random values of q");
}
