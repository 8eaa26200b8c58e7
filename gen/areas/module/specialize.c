#include "gen/areas/module/specialize.h"

#include "runtime/memory.h"
#include "runtime/modular.h"

/* A random point in a field this large is seldom bad, and its arithmetic is still by tables. */
enum { ROOMY_ORDER = 1 << 12, TABLE_ORDER = 1 << 16 };

/* The degree is odd or even with the bound, where both leave room. */
static int extension_degree(uint64_t order, uint64_t bound) {
  int degree = 1;
  uint64_t power = order;
  for (; power < ROOMY_ORDER; power *= order) degree++;
  if (power > TABLE_ORDER / order) return degree;
  for (power *= order, degree++; power <= TABLE_ORDER / order; power *= order) degree++;
  return degree - (int)(bound & 1);
}

static bool load_extension(loaded_field *field, const scalar_field *from, uint64_t bound,
                           context *ctx) {
  const finite_field *base = &from->finite;
  int degree = from->parameter_count ? extension_degree(base->order, bound) : 1;
  if (degree == 1) return field_load(field, base, ctx);
  finite_field larger;
  if (!finite_field_init(&larger, base->characteristic, base->degree * degree, ctx)) return false;
  bool ok = field_load(field, &larger, ctx);
  finite_field_clear(&larger);
  return ok;
}

static bool choose_prime(specialization *map, const field_extension *from, uint64_t bound,
                         context *ctx) {
  ulong order = from->field->numbers.order;
  for (;; bound = map->prime.prime) {
    map->prime = split_prime_below(bound, order);
    map->root = map->prime.root;
    if (!map->prime.prime)
      return fail(ctx, STATUS_FAILED, "too few primes split in Q(E(%lu))", order);
    if (!from->degree || extension_choose_root(map->point + map->variables, map->prime, from))
      return true;
  }
}

bool specialization_init_extension(specialization *map, const field_extension *from, uint64_t bound,
                                   random_stream *stream, context *ctx) {
  *map = (specialization){.from = from->field,
                          .variables = extension_variables(from),
                          .point = allocate(from->field->parameter_count, sizeof *map->point),
                          .root_changes = 1,
                          .point_changes = 1};
  bool ok = from->field->characteristic ? load_extension(&map->field, from->field, bound, ctx)
                                        : choose_prime(map, from, bound, ctx) &&
                                              field_load_prime(&map->field, map->prime.prime, ctx);
  for (size_t j = 0; ok && j < map->variables; j++)
    map->point[j] = random_below(stream, map->field.scalars.order);
  if (!ok) specialization_clear(map);
  return ok;
}

bool specialization_init(specialization *map, const scalar_field *from, uint64_t bound,
                         random_stream *stream, context *ctx) {
  return specialization_init_extension(map, &(field_extension){.field = from}, bound, stream, ctx);
}

void specialization_clear(specialization *map) {
  field_clear(&map->field);
  free(map->point);
  map->point = NULL;
}

void specialization_set_point(specialization *map, const uint64_t *point) {
  memcpy(map->point, point, map->variables * sizeof *point);
  map->point_changes++;
}

void specialization_conjugate(specialization *map, ulong exponent) {
  map->root = power_mod(map->prime.root, exponent, map->prime.prime);
  map->root_changes++;
  map->point_changes++;
}

struct scalar_image {
  scalar_terms parts[2];
  uint64_t *coefficients; /* the images of both parts' */
  uint64_t root_changes, point_changes, element;
};

void scalar_images_init(scalar_images *images, const scalar *values, size_t count,
                        const specialization *map) {
  *images = (scalar_images){map, values, count, allocate_zeroed(count, sizeof *images->images)};
}

static void forget(struct scalar_image *image, const scalar_field *from) {
  if (!image->coefficients) return;
  for (int part = 0; part < 2; part++) scalar_terms_clear(&image->parts[part], from);
  free(image->coefficients);
}

void scalar_images_clear(scalar_images *images) {
  for (size_t i = 0; i < images->count; i++) forget(&images->images[i], images->map->from);
  free(images->images);
}

static bool map_constant(uint64_t *x, const scalar *constant, const specialization *map) {
  if (map->from->characteristic && map->from->finite.order == map->field.scalars.order)
    return *x = constant->element, true;
  if (map->from->characteristic)
    return finite_field_map(x, &map->field.scalars, constant->element, &map->from->finite);
  return cyclotomic_reduce(x, &constant->number, map->prime.prime, map->root);
}

static bool map_coefficients(struct scalar_image *image, const scalar *exact,
                             const specialization *map) {
  if (!image->coefficients) {
    scalar_terms_init(&image->parts[0], exact, SCALAR_NUMERATOR, map->from);
    scalar_terms_init(&image->parts[1], exact, SCALAR_DENOMINATOR, map->from);
    image->coefficients = allocate(image->parts[0].count + image->parts[1].count, sizeof(uint64_t));
  }
  uint64_t *next = image->coefficients;
  for (int part = 0; part < 2; part++)
    for (size_t i = 0; i < image->parts[part].count; i++)
      if (!map_constant(next++, &image->parts[part].coefficients[i], map)) return false;
  image->root_changes = map->root_changes;
  return true;
}

static uint64_t evaluate(const scalar_terms *terms, const uint64_t *coefficients,
                         const specialization *map) {
  const finite_field *field = &map->field.scalars;
  size_t variables = map->from->parameter_count;
  uint64_t sum = 0;
  for (size_t i = 0; i < terms->count; i++) {
    uint64_t term = coefficients[i];
    for (size_t j = 0; j < variables; j++) {
      ulong exponent = terms->exponents[i * variables + j];
      if (exponent == 0) continue;
      uint64_t x = map->point[j];
      term = finite_field_multiply(term, exponent > 1 ? finite_field_power(x, exponent, field) : x,
                                   field);
    }
    sum = finite_field_add(sum, term, field);
  }
  return sum;
}

static bool update(struct scalar_image *image, const scalar *exact, const specialization *map) {
  if (map->from->parameter_count == 0) return map_constant(&image->element, exact, map);
  if (image->root_changes != map->root_changes && !map_coefficients(image, exact, map))
    return false;
  const finite_field *field = &map->field.scalars;
  uint64_t below = evaluate(&image->parts[1], image->coefficients + image->parts[0].count, map);
  image->element = evaluate(&image->parts[0], image->coefficients, map);
  if (below > 1)
    image->element =
        finite_field_multiply(image->element, finite_field_invert(below, field), field);
  return below != 0;
}

bool scalar_images_get(uint64_t *x, scalar_images *images, size_t index) {
  struct scalar_image *image = &images->images[index];
  const specialization *map = images->map;
  if (image->point_changes != map->point_changes && !update(image, &images->values[index], map))
    return false;
  image->point_changes = map->point_changes;
  *x = image->element;
  return true;
}
