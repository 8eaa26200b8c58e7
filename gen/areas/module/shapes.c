/* The degrees of rational functions, from their restrictions to lines. */
#include "gen/areas/module/samples.h"
#include "runtime/key_table.h"

const limit interpolation_limit = {"interpolation-terms", 8000, 0,
                                   "possible terms of one rational function that is lifted"};

/* Each function is fitted alone on a line, so a line gets this share of the limit. */
enum { LINE_SHARE = 8 };

typedef struct {
  size_t degrees[2]; /* of the numerator and the denominator */
  uint64_t hash;     /* of the denominator */
} line_shape;

static size_t last_term(const uint64_t *coefficients, size_t degree) {
  while (degree > 0 && !coefficients[degree]) degree--;
  return degree;
}

/* Tries the functions that have no hash yet. Returns whether all now have one. */
static bool fit_on_line(line_shape *found, const sample_set *samples, size_t degree) {
  monomial_list powers = {degree + 1, degree + 1, allocate(degree + 1, sizeof(ulong))};
  for (size_t i = 0; i <= degree; i++) powers.exponents[i] = i;
  field_matrix values;
  sample_set_init_monomials(&values, samples, samples->count, &powers);
  uint64_t *numerator = allocate(2 * powers.count, sizeof *numerator),
           *denominator = numerator + powers.count;
  bool are_all_found = true;
  for (size_t f = 0; f < samples->box->count && are_all_found; f++) {
    if (found[f].hash) continue;
    are_all_found = sample_set_fit(numerator, samples, f, &values, &values);
    if (!are_all_found) break;
    found[f] = (line_shape){{last_term(numerator, degree), last_term(denominator, degree)}, 1};
    found[f].hash |= hash_bytes(denominator, (found[f].degrees[1] + 1) * sizeof *denominator);
  }
  free(numerator);
  field_matrix_clear(&values);
  free(powers.exponents);
  return are_all_found;
}

static las_vegas find_degrees_on_line(line_shape *found, const black_box *box,
                                      const uint64_t *origin, const uint64_t *direction,
                                      context *ctx) {
  sample_set samples;
  sample_set_init(&samples, box, origin, direction);
  las_vegas result = LAS_VEGAS_DONE;
  for (size_t degree = 0; result == LAS_VEGAS_DONE; degree += 1 + degree / 2) {
    if (LINE_SHARE * degree > limit_value(ctx, &interpolation_limit)) {
      result = LAS_VEGAS_FAILED;
      fail_limit(ctx, &interpolation_limit,
                 "the head has entries of degree near %zu or more, which counts as %zu terms",
                 degree, LINE_SHARE * degree);
    } else if (!sample_set_extend(&samples, 2 * degree + 1 + SPARE_SAMPLES)) {
      result = LAS_VEGAS_UNLUCKY;
    } else if (fit_on_line(found, &samples, degree)) {
      break;
    }
  }
  sample_set_clear(&samples);
  return result;
}

/* What the lines have shown. Line j < variables is parallel to axis j, and the last is random. */
typedef struct {
  const black_box *box;
  line_shape *lines;
  bool *is_homogeneous;
  uint64_t most_terms;
} survey;

static const line_shape *on_line(const survey *s, size_t line, size_t function) {
  return &s->lines[line * s->box->count + function];
}

/* Compares the values at two multiples of one point. */
static bool test_homogeneity(survey *s, const uint64_t *direction) {
  const black_box *box = s->box;
  const finite_field *field = &box->field->scalars;
  uint64_t *origin = allocate_zeroed(box->variables, sizeof *origin);
  sample_set ray;
  sample_set_init(&ray, box, origin, direction);
  bool ok = sample_set_extend(&ray, 2);
  for (size_t f = 0; ok && f < box->count; f++) {
    const size_t *degrees = on_line(s, box->variables, f)->degrees;
    uint64_t sides[2];
    for (size_t i = 0; i < 2; i++)
      sides[i] = finite_field_multiply(
          finite_field_multiply(ray.values[i * box->count + f],
                                finite_field_power(ray.points[i], degrees[1], field), field),
          finite_field_power(ray.points[1 - i], degrees[0], field), field);
    s->is_homogeneous[f] = sides[0] == sides[1];
  }
  sample_set_clear(&ray);
  free(origin);
  return ok;
}

static las_vegas take_survey(survey *s, context *ctx) {
  const black_box *box = s->box;
  size_t n = box->variables;
  uint64_t *origin = allocate(2 * n, sizeof *origin), *direction = origin + n;
  las_vegas result = LAS_VEGAS_DONE;
  for (size_t line = 0; line <= n && result == LAS_VEGAS_DONE; line++) {
    for (size_t j = 0; j < n; j++) {
      origin[j] = random_below(box->stream, box->field->scalars.order);
      direction[j] = line < n ? line == j : random_below(box->stream, box->field->scalars.order);
    }
    result = find_degrees_on_line(s->lines + line * box->count, box, origin, direction, ctx);
  }
  if (result == LAS_VEGAS_DONE && !test_homogeneity(s, direction)) result = LAS_VEGAS_UNLUCKY;
  free(origin);
  return result;
}

typedef struct {
  size_t variables;
  ulong *most, *current; /* exponents */
  bool is_homogeneous;
  uint64_t most_terms;
} monomial_search;

/* Stops one monomial past the limit. */
static void list_monomials(monomial_list *list, monomial_search *search, size_t j, size_t degree) {
  size_t n = search->variables, reach = 0;
  for (size_t k = j; k < n; k++) reach += search->most[k];
  if ((search->is_homogeneous && reach < degree) || list->count > search->most_terms) return;
  if (j == n) {
    list->exponents = grow(list->exponents, &list->capacity, list->count + 1, n * sizeof(ulong));
    memcpy(list->exponents + n * list->count++, search->current, n * sizeof(ulong));
    return;
  }
  for (ulong e = 0; e <= degree && e <= search->most[j]; e++) {
    search->current[j] = e;
    list_monomials(list, search, j + 1, degree - e);
  }
}

static void list_part(monomial_list *list, const function_group *group, int part, const survey *s) {
  size_t n = s->box->variables, first = group->members[0];
  monomial_search search = {n, allocate_zeroed(2 * n, sizeof(ulong)), NULL,
                            s->is_homogeneous[first], s->most_terms};
  search.current = search.most + n;
  for (size_t j = 0; j < n; j++)
    for (size_t m = 0; m < group->count; m++) {
      size_t degree = on_line(s, j, group->members[m])->degrees[part];
      if (degree > search.most[j]) search.most[j] = degree;
    }
  list_monomials(list, &search, 0, on_line(s, n, first)->degrees[part]);
  free(search.most);
}

static void form_groups(function_shapes *shapes, const survey *s) {
  key_table kinds;
  key_table_init(&kinds, 3 * sizeof(uint64_t));
  for (size_t f = 0; f < s->box->count; f++) {
    const line_shape *shape = on_line(s, shapes->variables, f);
    uint64_t kind[3] = {shape->hash, shape->degrees[0], s->is_homogeneous[f]};
    function_group *group = &shapes->groups[key_table_insert(&kinds, kind, NULL)];
    group->members = grow(group->members, &group->capacity, group->count + 1, sizeof(size_t));
    group->members[group->count++] = f;
  }
  shapes->count = kinds.count;
  key_table_clear(&kinds);
}

las_vegas function_shapes_init(function_shapes *shapes, const black_box *box, context *ctx) {
  *shapes =
      (function_shapes){allocate_zeroed(box->count, sizeof *shapes->groups), 0, box->variables};
  survey s = {box, allocate_zeroed((box->variables + 1) * box->count, sizeof *s.lines),
              allocate_zeroed(box->count, sizeof *s.is_homogeneous),
              limit_value(ctx, &interpolation_limit)};
  las_vegas result = box->variables > 0 && box->count > 0 ? take_survey(&s, ctx) : LAS_VEGAS_DONE;
  if (result == LAS_VEGAS_DONE) form_groups(shapes, &s);
  for (size_t i = 0; i < shapes->count && result == LAS_VEGAS_DONE; i++) {
    function_group *group = &shapes->groups[i];
    list_part(&group->numerator, group, 0, &s);
    list_part(&group->denominator, group, 1, &s);
    size_t terms = group->numerator.count + group->denominator.count;
    if (terms <= limit_value(ctx, &interpolation_limit)) continue;
    result = LAS_VEGAS_FAILED;
    fail_limit(ctx, &interpolation_limit, "an entry of the head may have %zu terms or more", terms);
  }
  free(s.is_homogeneous);
  free(s.lines);
  return result;
}

void function_shapes_clear(function_shapes *shapes) {
  for (size_t i = 0; i < shapes->count; i++) {
    free(shapes->groups[i].members);
    free(shapes->groups[i].numerator.exponents);
    free(shapes->groups[i].denominator.exponents);
  }
  free(shapes->groups);
}
