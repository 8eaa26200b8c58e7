#include "gen/areas/module/lift.h"

#include "runtime/key_table.h"

const limit lift_prime_limit = {"lift-primes", 500, 0, "primes from which one head is lifted"};

/* More bad primes, or candidates that fail, than this mean that the first prime was bad. */
enum { MOST_MISHAPS = 4 };

typedef struct {
  const lift_task *task;
  exact_quotient *quotient;
  module_entry *places;
  function_shapes shapes;
  uint64_t *images; /* of the coefficients, for each conjugate */
} lifter;

static bool start_map(specialization *map, const lift_task *task, uint64_t bound, context *ctx) {
  return specialization_init_extension(map, &task->family->extension, bound, task->stream, ctx);
}

/* A coefficient takes one constant for each power of a number field's generator. */
static size_t coefficient_width(const lifter *l) {
  return FLINT_MAX(l->task->family->extension.degree, 1);
}

/* Halving the sum keeps its cost near linear in the terms. */
static void build_sum(scalar *x, const scalar *constants, const ulong *exponents, size_t count,
                      const lifter *l) {
  const scalar_field *field = &l->task->family->field;
  size_t width = coefficient_width(l), variables = l->shapes.variables, half = count / 2;
  if (half > 0) {
    scalar rest;
    scalar_init(&rest, field);
    build_sum(x, constants, exponents, half, l);
    build_sum(&rest, constants + half * width, exponents + half * variables, count - half, l);
    scalar_add(x, x, &rest, field);
    scalar_clear(&rest, field);
    return;
  }
  slong *powers = allocate_zeroed(variables + 1, sizeof *powers);
  for (size_t j = 0; j < count * variables; j++) powers[j] = (slong)exponents[j];
  for (size_t i = 0; i < count * width; i++, powers[variables]++)
    scalar_add_term(x, constants + i, powers, field);
  free(powers);
}

/* Returns the constants after those that it has used. */
static const scalar *build_polynomial(scalar *x, const scalar *constants,
                                      const monomial_list *monomials, const lifter *l) {
  scalar_set_integer(x, 0, &l->task->family->field);
  build_sum(x, constants, monomials->exponents, monomials->count, l);
  return constants + monomials->count * coefficient_width(l);
}

/* Builds the functions from their coefficients. */
static bool try_candidate(lifter *l, const scalar *constants) {
  const module_family *family = l->task->family;
  const scalar_field *field = &family->field;
  exact_quotient *q = l->quotient;
  scalar factor;
  scalar_init(&factor, field);
  for (const function_group *g = l->shapes.groups; g < l->shapes.groups + l->shapes.count; g++) {
    constants = build_polynomial(&factor, constants, &g->denominator, l);
    if (!scalar_is_zero(&factor, field)) extension_invert(&factor, &factor, &family->extension);
    for (size_t m = 0; m < g->count; m++) {
      scalar *x = &q->values[g->members[m]];
      constants = build_polynomial(x, constants, &g->numerator, l);
      extension_multiply(x, x, &factor, &family->extension);
    }
  }
  scalar_clear(&factor, field);
  return exact_quotient_check(q, l->task->module, family, l->task->ctx);
}

/* The first sample finds the functions and their monomials, and fits them. */
static las_vegas explore(lifter *l, specialization *map, context *ctx) {
  form_sampler sampler;
  form_sampler_init(&sampler, l->task, map);
  las_vegas result = LAS_VEGAS_UNLUCKY;
  if (form_sampler_find_functions(&l->places, l->quotient, &sampler)) {
    sampler.places = l->places;
    sampler.count = l->quotient->value_count;
    l->quotient->values = scalar_vector_new(sampler.count, map->from);
    black_box box = form_sampler_box(&sampler);
    result = function_shapes_init(&l->shapes, &box, ctx);
    if (result == LAS_VEGAS_DONE) {
      l->images = allocate(function_shapes_size(&l->shapes), sizeof *l->images);
      if (!function_shapes_fit(l->images, &l->shapes, &box)) result = LAS_VEGAS_UNLUCKY;
    }
  }
  if (result == LAS_VEGAS_DONE) function_shapes_trim(&l->shapes, l->images);
  form_sampler_clear(&sampler);
  return result;
}

/* The coefficients so far. A cyclotomic field gives all their conjugates at each prime, and another
   number field gives one. Only the lift for the family's field is in use. */
typedef struct {
  size_t count, conjugates;
  bool is_cyclotomic;
  cyclotomic_lift cyclotomic;
  extension_lift general;
} number_lift;

static bool add_prime(number_lift *lift, lifter *l, specialization *map, size_t first_conjugate) {
  form_sampler sampler;
  form_sampler_init(&sampler, l->task, map);
  sampler.places = l->places;
  sampler.count = l->quotient->value_count;
  black_box box = form_sampler_box(&sampler);
  bool fits = true;
  for (size_t c = first_conjugate; fits && c < lift->conjugates; c++) {
    if (c > 0) specialization_conjugate(map, lift->cyclotomic.units[c]);
    fits = function_shapes_fit(l->images + c * lift->count, &l->shapes, &box);
  }
  form_sampler_clear(&sampler);
  if (fits && lift->is_cyclotomic) cyclotomic_lift_add(&lift->cyclotomic, l->images, map->prime);
  if (fits && !lift->is_cyclotomic)
    extension_lift_add(&lift->general, l->images, map->prime, map->point[map->variables]);
  return fits;
}

static bool get_number(scalar *constants, const number_lift *lift, size_t index) {
  return lift->is_cyclotomic
             ? cyclotomic_lift_get(&constants[index].number, &lift->cyclotomic, index)
             : extension_lift_get(constants + index * lift->general.extension->degree,
                                  &lift->general, index);
}

/* The first prime is in the map already, with its first conjugate fitted. */
static las_vegas add_primes(lifter *l, specialization *map, number_lift *lift, scalar *constants,
                            context *ctx) {
  for (size_t primes = 0, mishaps = 0, known = 0; mishaps < MOST_MISHAPS; primes++) {
    if (primes == limit_value(ctx, &lift_prime_limit)) {
      fail_limit(ctx, &lift_prime_limit, "the head's coefficients need more than %zu primes",
                 primes);
      return LAS_VEGAS_FAILED;
    }
    uint64_t bound = map->prime.prime;
    if (primes > 0) specialization_clear(map);
    if (primes > 0 && !start_map(map, l->task, bound, ctx)) return LAS_VEGAS_FAILED;
    if (!add_prime(lift, l, map, primes == 0)) {
      mishaps++;
      continue;
    }
    while (known < lift->count && get_number(constants, lift, known)) known++;
    if (known < lift->count) continue;
    if (try_candidate(l, constants)) return LAS_VEGAS_DONE;
    mishaps++;
    known = 0;
  }
  return LAS_VEGAS_UNLUCKY;
}

static las_vegas lift_from_primes(lifter *l, specialization *map, scalar *constants, context *ctx) {
  const field_extension *extension = &l->task->family->extension;
  const cyclotomic_field *numbers = &extension->field->numbers;
  number_lift lift = {.count = function_shapes_size(&l->shapes),
                      .conjugates = extension->degree ? 1 : (size_t)numbers->degree,
                      .is_cyclotomic = !extension->degree};
  if (lift.is_cyclotomic)
    cyclotomic_lift_init(&lift.cyclotomic, lift.count, numbers);
  else
    extension_lift_init(&lift.general, lift.count, extension);
  l->images = reallocate(l->images, lift.count * lift.conjugates, sizeof *l->images);
  las_vegas result = add_primes(l, map, &lift, constants, ctx);
  if (lift.is_cyclotomic)
    cyclotomic_lift_clear(&lift.cyclotomic);
  else
    extension_lift_clear(&lift.general);
  return result;
}

/* The coefficients must lie in the user's field. */
static las_vegas lift_from_extension(lifter *l, const specialization *map, scalar *constants) {
  const finite_field *small = &map->from->finite, *large = &map->field.scalars;
  key_table preimages;
  key_table_init(&preimages, sizeof(uint64_t));
  for (uint64_t a = 0, x; large->order > small->order && a < small->order; a++)
    if (finite_field_map(&x, large, a, small)) key_table_insert(&preimages, &x, NULL);
  bool are_inside = true;
  for (size_t i = 0, size = function_shapes_size(&l->shapes); i < size && are_inside; i++) {
    constants[i].element =
        preimages.count ? key_table_find(&preimages, &l->images[i]) : l->images[i];
    are_inside = constants[i].element < small->order;
  }
  key_table_clear(&preimages);
  return are_inside && try_candidate(l, constants) ? LAS_VEGAS_DONE : LAS_VEGAS_UNLUCKY;
}

static las_vegas interpolate(lifter *l, uint64_t bound, context *ctx) {
  const scalar_field *field = &l->task->family->field;
  specialization map;
  if (!start_map(&map, l->task, bound, ctx)) return LAS_VEGAS_FAILED;
  las_vegas result = explore(l, &map, ctx);
  if (result == LAS_VEGAS_DONE) {
    size_t count = function_shapes_size(&l->shapes) * coefficient_width(l);
    scalar *constants = scalar_vector_new(count, scalar_field_constants(field));
    result = field->characteristic ? lift_from_extension(l, &map, constants)
                                   : lift_from_primes(l, &map, constants, ctx);
    scalar_vector_free(constants, count, scalar_field_constants(field));
  }
  specialization_clear(&map);
  return result;
}

/* The model is exact if nothing was specialized, or if its forms are all the unit vectors. */
static las_vegas copy_model(exact_quotient *q, const lift_task *task) {
  const field_matrix *forms = &task->model->forms.basis;
  for (size_t i = 0; i < forms->rows; i++)
    for (size_t j = q->pivots[i] + 1; j < forms->columns; j++)
      if (field_matrix_get(forms, i, j)) module_matrix_append(&q->tails, i, j, q->value_count++);
  module_matrix_index(&q->tails, q->dimension);
  q->values = scalar_vector_new(q->value_count, &task->family->field);
  for (size_t k = 0; k < q->value_count; k++)
    q->values[k].element =
        field_matrix_get(forms, q->tails.entries[k].row, q->tails.entries[k].column);
  return exact_quotient_check(q, task->module, task->family, task->ctx) ? LAS_VEGAS_DONE
                                                                        : LAS_VEGAS_UNLUCKY;
}

las_vegas exact_quotient_init_lift(exact_quotient *quotient, const lift_task *task, uint64_t bound,
                                   context *ctx) {
  const field_span *forms = &task->model->forms;
  *quotient =
      (exact_quotient){.dimension = forms->basis.rows,
                       .pivots = duplicate(forms->pivots, forms->basis.rows, sizeof(size_t))};
  if (forms->basis.rows == forms->basis.columns || module_family_is_finite(task->family))
    return copy_model(quotient, task);
  lifter l = {.task = task, .quotient = quotient};
  las_vegas result = interpolate(&l, bound, ctx);
  function_shapes_clear(&l.shapes);
  free(l.images);
  free(l.places);
  return result;
}
