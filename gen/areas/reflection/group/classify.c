/* Each irreducible component is found in Shephard and Todd's list, which gives its degrees. Their
   product is the order, and their sum less the rank is the number of reflections. */
#include "gen/areas/reflection/group/arrangement.h"
#include "gen/areas/reflection/group/build.h"
#include "gen/areas/reflection/group/exceptional.h"

typedef struct {
  size_t rank, hyperplanes, reflections;
  fmpz_t order;
  ulong highest;  /* order of a reflection */
  ulong *degrees; /* of the candidate */
} component;

static bool fits(const component *part) {
  fmpz_t product;
  fmpz_init_set_ui(product, 1);
  size_t reflections = 0;
  for (size_t i = 0; i < part->rank; i++) {
    fmpz_mul_ui(product, product, part->degrees[i]);
    reflections += part->degrees[i] - 1;
  }
  bool is_match = reflections == part->reflections && fmpz_equal(product, part->order);
  fmpz_clear(product);
  return is_match;
}

static bool is_symmetric(buffer *type, const component *part) {
  size_t n = part->rank;
  for (size_t i = 0; i < n; i++) part->degrees[i] = i + 2;
  if (part->hyperplanes != n * (n + 1) / 2 || !fits(part)) return false;
  buffer_printf(type, "A%zu", n);
  return true;
}

/* G(m,p,n) has m n (n - 1) / 2 hyperplanes of order 2, and n of order e = m / p unless that is 1.
 */
static bool is_monomial(buffer *type, const component *part, ulong e) {
  size_t n = part->rank, pairs = n * (n - 1) / 2, others = part->hyperplanes - (e > 1 ? n : 0);
  ulong m = n == 1 ? e : others / pairs;
  if (others != m * pairs || m < 2 || m % e != 0) return false;
  for (size_t i = 0; i < n; i++) part->degrees[i] = i + 1 < n ? m * (i + 1) : n * e;
  if (!fits(part)) return false;
  if (m == 2)
    buffer_printf(type, "%c%zu", e == 2 ? 'B' : 'D', n);
  else
    buffer_printf(type, "G(%lu,%lu,%zu)", m, m / e, n);
  return true;
}

/* Of the groups that agree in the other numbers, none agree in the highest order too. */
static bool is_exceptional(buffer *type, const component *part, int number) {
  const exceptional_group *candidate = &exceptional_groups[number];
  ulong highest = 2;
  for (const char *order = candidate->orders; order && *order; order++)
    if ((ulong)(*order - '0') > highest) highest = (ulong)(*order - '0');
  if (strlen((const char *)candidate->degrees) != part->rank || highest != part->highest)
    return false;
  for (size_t i = 0; i < part->rank; i++) part->degrees[i] = candidate->degrees[i];
  if (!fits(part)) return false;
  buffer_printf(type, "G%d", number);
  return true;
}

static bool identify(buffer *type, const component *part) {
  if (is_symmetric(type, part) || is_monomial(type, part, part->highest) ||
      is_monomial(type, part, 1))
    return true;
  for (int number = FIRST_EXCEPTIONAL; number <= LAST_EXCEPTIONAL; number++)
    if (is_exceptional(type, part, number)) return true;
  return false;
}

static void measure(component *part, const arrangement *planes, const size_t *leaders,
                    size_t leader) {
  const reflection_group *group = planes->group;
  size_t *members = allocate(group->hyperplane_count, sizeof *members);
  for (size_t h = leader; h < group->hyperplane_count; h++) {
    if (leaders[h] != leader) continue;
    ulong order = group->orbits[group->hyperplanes[h].orbit].order;
    members[part->hyperplanes++] = h;
    part->reflections += order - 1;
    if (order > part->highest) part->highest = order;
  }
  arrangement_order(part->order, planes, members, part->hyperplanes);
  free(members);
}

static int compare_degrees(const void *a, const void *b) {
  ulong x = *(const ulong *)a, y = *(const ulong *)b;
  return (x > y) - (x < y);
}

bool classify_group(reflection_group *group, context *ctx) {
  size_t count = group->hyperplane_count, found = 0;
  size_t *leaders = allocate(2 * count, sizeof *leaders), *ranks = leaders + count;
  arrangement planes;
  arrangement_init(&planes, group);
  arrangement_components(leaders, ranks, &planes);
  group->degrees = allocate(group->rank, sizeof *group->degrees);
  fmpz_one(group->order);
  buffer type = {0};
  bool ok = true;
  for (size_t h = 0; ok && h < count; found += ranks[h++]) {
    if (ranks[h] == 0) continue;
    component part = {.rank = ranks[h], .degrees = group->degrees + found};
    fmpz_init(part.order);
    measure(&part, &planes, leaders, h);
    if (found) buffer_putc(&type, 'x');
    ok = identify(&type, &part);
    fmpz_mul(group->order, group->order, part.order);
    fmpz_clear(part.order);
  }
  while (found < group->rank) group->degrees[found++] = 1;
  if (ok) qsort(group->degrees, group->rank, sizeof *group->degrees, compare_degrees);
  group->type = type.data;
  arrangement_clear(&planes);
  free(leaders);
  return ok ||
         fail(ctx, STATUS_FAILED, "a component of the group is not in Shephard and Todd's list");
}
