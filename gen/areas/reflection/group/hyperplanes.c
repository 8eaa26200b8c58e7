/* The orbits of the seeds' hyperplanes. Each orbit has a linear character that
   is the determinant on its own reflections and 1 on all others. So the seeds meet every orbit, and
   their orders there have the orbit's e as their least common multiple.

   The orbits are first found modulo a prime, which is quick in any field and tells their size
   before it is spent. Finitely many elements of finite order that are closed under conjugation
   generate a finite group (Dicman's lemma), so the group is finite if they close exactly too. */
#include <flint/ulong_extras.h>

#include "gen/areas/reflection/group/build.h"
#include "gen/areas/reflection/group/reduction.h"
#include "gen/areas/reflection/limits.h"
#include "gen/base/progress.h"
#include "runtime/key_table.h"

typedef struct {
  reflection_group *group;
  reduction_mod_p reduction; /* of the generators on V, those on V*, and the seeds */
  key_table lines;     /* for each hyperplane, the residues of its root and coroot, normalized */
  size_t *seed_planes; /* the hyperplane of each seed */
  size_t *images, capacity; /* [hyperplane * generators + i] */
} hyperplane_search;

static void search_init(hyperplane_search *search, reflection_group *group,
                        const seed_list *seeds) {
  size_t n = group->rank, width = group->generator_count, count = 2 * width + seeds->count;
  scalar_matrix *views = allocate(count, sizeof *views);
  memcpy(views, group->generators, width * sizeof *views);
  memcpy(views + width, group->dual_generators, width * sizeof *views);
  for (size_t i = 0; i < seeds->count; i++)
    views[2 * width + i] = (scalar_matrix){2, n, seeds->items[i].root};
  *search = (hyperplane_search){group, .seed_planes = allocate(seeds->count, sizeof(size_t))};
  reduction_mod_p_init(&search->reduction, views, count, &group->field, REDUCTION_PRIME_BOUND);
  key_table_init(&search->lines, 2 * n * sizeof(uint64_t));
  free(views);
}

static void search_clear(hyperplane_search *search) {
  reduction_mod_p_clear(&search->reduction);
  key_table_clear(&search->lines);
  free(search->seed_planes);
  free(search->images);
}

/* Normalizes the pair, and returns the index of its hyperplane. */
static size_t insert(hyperplane_search *search, uint64_t *pair) {
  size_t n = search->group->rank;
  residues_normalize(pair, n, &search->reduction.field);
  residues_normalize(pair + n, n, &search->reduction.field);
  return key_table_insert(&search->lines, pair, NULL);
}

static void find_images(hyperplane_search *search, size_t at, uint64_t *pair) {
  size_t n = search->group->rank, width = search->group->generator_count;
  search->images = grow(search->images, &search->capacity, (at + 1) * width, sizeof(size_t));
  for (size_t i = 0; i < width; i++) {
    const uint64_t *known = key_table_key(&search->lines, at);
    for (size_t row = 0; row < 2 * n; row++)
      pair[row] =
          residues_dot(search->reduction.entries + ((row / n * width + i) * n + row % n) * n,
                       known + row / n * n, n, &search->reduction.field);
    search->images[at * width + i] = insert(search, pair);
  }
}

/* Of the last hyperplane. */
static bool complete_orbit(hyperplane_search *search, context *ctx) {
  reflection_group *group = search->group;
  size_t first = search->lines.count - 1, most = limit_value(ctx, &hyperplane_limit);
  uint64_t *pair = allocate(2 * group->rank, sizeof *pair);
  for (size_t at = first;
       at < search->lines.count && search->lines.count <= most && !context_is_cancelled(ctx); at++)
    find_images(search, at, pair);
  free(pair);
  if (!context_goes_on(ctx)) return false;
  group->orbits[group->orbit_count++] =
      (reflection_orbit){.order = 1, .first = first, .count = search->lines.count - first};
  return search->lines.count <= most ||
         fail_limit(ctx, &hyperplane_limit, "the group has at least %zu hyperplanes",
                    search->lines.count);
}

static bool find_orbits(hyperplane_search *search, const seed_list *seeds, context *ctx) {
  reflection_group *group = search->group;
  size_t n = group->rank;
  group->orbits = allocate(seeds->count, sizeof *group->orbits);
  for (size_t i = 0; i < seeds->count; i++) {
    size_t known = search->lines.count;
    size_t index = search->seed_planes[i] =
        insert(search, search->reduction.entries + 2 * n * (group->generator_count * n + i));
    if (index == known && !complete_orbit(search, ctx)) return false;
    reflection_orbit *orbit = group->orbits;
    while (index >= orbit->first + orbit->count) orbit++;
    orbit->order *= seeds->items[i].order / n_gcd(orbit->order, seeds->items[i].order);
  }
  return true;
}

static void apply(scalar *image, const scalar_matrix *m, const scalar *vector,
                  const scalar_field *field) {
  for (size_t j = 0; j < m->columns; j++)
    if (!scalar_is_zero(vector + j, field))
      for (size_t i = 0; i < m->rows; i++)
        scalar_add_product(image + i, scalar_matrix_at(m, i, j), vector + j, field);
}

/* Whether two vectors that are not zero span one line. */
static bool are_parallel(const scalar *a, const scalar *b, size_t n, const scalar_field *field) {
  size_t lead = 0;
  while (scalar_is_zero(a + lead, field)) lead++;
  scalar *products = scalar_vector_new(2, field);
  bool is_same = true;
  for (size_t i = 0; is_same && i < n; i++) {
    if (i == lead) continue;
    scalar_multiply(products, a + i, b + lead, field);
    scalar_multiply(products + 1, b + i, a + lead, field);
    is_same = scalar_equal(products, products + 1, field);
  }
  scalar_vector_free(products, 2, field);
  return is_same;
}

/* Takes over a root and coroot. False if the hyperplane with their residues has others. */
static bool settle(reflection_group *group, size_t index, scalar *root, size_t orbit) {
  size_t n = group->rank;
  if (index == group->hyperplane_count) {
    group->hyperplanes[group->hyperplane_count++] = (reflection_hyperplane){root, root + n, orbit};
    return true;
  }
  const reflection_hyperplane *known = &group->hyperplanes[index];
  bool is_same = are_parallel(root, known->root, n, &group->field) &&
                 are_parallel(root + n, known->coroot, n, &group->field);
  scalar_vector_free(root, 2 * n, &group->field);
  return is_same;
}

/* The reduction of a group that is known to be finite is faithful, so only new images are needed.
 */
static bool settle_images(const hyperplane_search *search, size_t at) {
  reflection_group *group = search->group;
  const reflection_hyperplane *plane = &group->hyperplanes[at];
  size_t n = group->rank, width = group->generator_count;
  bool is_finite = group->name || group->field.characteristic;
  for (size_t i = 0; i < width; i++) {
    size_t index = search->images[at * width + i];
    if (is_finite && index < group->hyperplane_count) continue;
    scalar *image = scalar_vector_new(2 * n, &group->field);
    apply(image, &group->generators[i], plane->root, &group->field);
    apply(image + n, &group->dual_generators[i], plane->coroot, &group->field);
    if (!settle(group, index, image, plane->orbit)) return false;
  }
  return true;
}

static bool find_roots(const hyperplane_search *search, const seed_list *seeds, context *ctx) {
  reflection_group *group = search->group;
  size_t size = 2 * group->rank, at = 0;
  group->hyperplanes = allocate(search->lines.count, sizeof *group->hyperplanes);
  progress_begin(ctx, "hyperplanes", (double)search->lines.count);
  bool closes = true;
  for (size_t i = 0; closes && i < seeds->count; i++) {
    scalar *root = scalar_vector_new(size, &group->field);
    for (size_t j = 0; j < size; j++) scalar_set(root + j, seeds->items[i].root + j, &group->field);
    closes =
        settle(group, search->seed_planes[i], root, at ? group->hyperplanes[at - 1].orbit + 1 : 0);
    while (closes && at < group->hyperplane_count)
      closes = progress_advance(ctx, 1) && settle_images(search, at++);
  }
  progress_end(ctx);
  return context_goes_on(ctx) && (closes || refuse_unfaithful(ctx));
}

static void list_reflections(reflection_group *group) {
  size_t classes = 0, reflections = 0;
  for (size_t i = 0; i < group->orbit_count; i++) {
    classes += group->orbits[i].order - 1;
    reflections += (group->orbits[i].order - 1) * group->orbits[i].count;
  }
  group->classes = allocate(classes, sizeof *group->classes);
  group->reflections = allocate(reflections, sizeof *group->reflections);
  for (size_t i = 0; i < group->orbit_count; i++) {
    reflection_orbit *orbit = &group->orbits[i];
    orbit->first_class = group->class_count;
    for (ulong j = 1; j < orbit->order; j++, group->class_count++) {
      reflection_class *class = &group->classes[group->class_count];
      *class = (reflection_class){i, j, .first = group->reflection_count, .count = orbit->count};
      scalar_init(&class->determinant, &group->field);
      scalar_set_root(&class->determinant, orbit->order, (slong)j, &group->field);
      for (size_t h = 0; h < orbit->count; h++)
        group->reflections[group->reflection_count++] =
            (reflection){orbit->first + h, group->class_count};
    }
  }
}

/* Each class holds a number of the field, whose degree grows with the number of classes. */
static bool check_orders(const reflection_group *group, context *ctx) {
  for (size_t i = 0; i < group->orbit_count; i++) {
    ulong order = group->orbits[i].order;
    scalar root;
    scalar_init(&root, &group->field);
    bool is_known = scalar_set_root(&root, order, 1, &group->field);
    scalar_clear(&root, &group->field);
    if (!is_known)
      return fail(ctx, STATUS_INPUT,
                  "the field has no known Conway polynomial, so its E(%lu) is not defined", order);
    if (order > limit_value(ctx, &hyperplane_limit))
      return fail_limit(ctx, &hyperplane_limit, "one hyperplane has %lu reflections", order - 1);
  }
  return true;
}

static bool check_room(const hyperplane_search *search, context *ctx) {
  const reflection_group *group = search->group;
  double numbers = (double)(2 * group->rank * search->lines.count);
  for (size_t i = 0; i < group->orbit_count; i++) numbers += (double)group->orbits[i].order;
  double degree = group->field.characteristic ? 1 : (double)group->field.numbers.degree;
  return numbers * degree <= (double)limit_value(ctx, &root_entry_limit) ||
         fail_limit(ctx, &root_entry_limit,
                    "the reflections need %.0f numbers of a field of degree %.0f", numbers, degree);
}

bool find_hyperplanes(reflection_group *group, const seed_list *seeds, context *ctx) {
  hyperplane_search search;
  search_init(&search, group, seeds);
  bool ok = find_orbits(&search, seeds, ctx) && check_orders(group, ctx) &&
            check_room(&search, ctx) && find_roots(&search, seeds, ctx);
  search_clear(&search);
  if (ok) list_reflections(group);
  return ok;
}
