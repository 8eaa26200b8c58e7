#include "gen/areas/reflection/group/arrangement.h"

static const uint64_t *root_of(const arrangement *planes, size_t h) {
  return planes->reduction.entries + 2 * h * planes->group->rank;
}

static uint64_t pairing(const arrangement *planes, const uint64_t *vector, size_t h) {
  size_t n = planes->group->rank;
  return residues_dot(vector, root_of(planes, h) + n, n, &planes->reduction.field);
}

void arrangement_init(arrangement *planes, const reflection_group *group) {
  size_t n = group->rank, count = group->hyperplane_count;
  scalar_matrix *views = allocate(count + group->orbit_count, sizeof *views);
  for (size_t h = 0; h < count; h++) views[h] = (scalar_matrix){2, n, group->hyperplanes[h].root};
  for (size_t i = 0; i < group->orbit_count; i++)
    views[count + i] =
        (scalar_matrix){1, 1, &group->classes[group->orbits[i].first_class].determinant};
  planes->group = group;
  reduction_mod_p_init(&planes->reduction, views, count + group->orbit_count, &group->field,
                       REDUCTION_PRIME_BOUND);
  free(views);
  key_table_init(&planes->lines, n * sizeof(uint64_t));
  for (size_t h = 0; h < count; h++) {
    uint64_t *line = duplicate(root_of(planes, h), n, sizeof *line);
    residues_normalize(line, n, &planes->reduction.field);
    key_table_insert(&planes->lines, line, NULL);
    free(line);
  }
}

void arrangement_clear(arrangement *planes) {
  reduction_mod_p_clear(&planes->reduction);
  key_table_clear(&planes->lines);
}

size_t arrangement_basis(size_t *basis, const arrangement *planes) {
  size_t n = planes->group->rank, count = 0;
  const finite_field *field = &planes->reduction.field;
  uint64_t *echelon = allocate(n * n, sizeof *echelon);
  for (size_t h = 0; count < n && h < planes->group->hyperplane_count; h++) {
    memcpy(echelon + count * n, root_of(planes, h), n * sizeof *echelon);
    if (residues_extend_echelon(echelon, count, n, field)) basis[count++] = h;
  }
  free(echelon);
  return count;
}

static size_t find_leader(const size_t *leaders, size_t h) {
  while (leaders[h] != h) h = leaders[h];
  return h;
}

/* Roots lie in one component if they are not orthogonal, and it is enough to try a basis. */
void arrangement_components(size_t *leaders, size_t *ranks, const arrangement *planes) {
  size_t count = planes->group->hyperplane_count;
  size_t *basis = allocate(planes->group->rank, sizeof *basis),
         rank = arrangement_basis(basis, planes);
  for (size_t h = 0; h < count; h++) leaders[h] = h, ranks[h] = 0;
  for (size_t h = 0; h < count; h++)
    for (size_t i = 0; i < rank; i++) {
      if (pairing(planes, root_of(planes, basis[i]), h) == 0) continue;
      size_t a = find_leader(leaders, h), b = find_leader(leaders, basis[i]);
      leaders[a > b ? a : b] = a > b ? b : a;
    }
  for (size_t h = 0; h < count; h++) leaders[h] = leaders[leaders[h]];
  for (size_t i = 0; i < rank; i++) ranks[leaders[basis[i]]]++;
  free(basis);
}

/* Orbits on the lines of the roots. Line h holds the vector factors[h] lines[h] of the orbit. */
typedef struct {
  const arrangement *planes;
  size_t *generators, generator_count;
  size_t *reached, count;
  size_t *applied;   /* how many generators have acted on each line */
  uint64_t *factors; /* 0 for a line that is not reached */
  uint64_t *image;
  ulong scalars; /* how many multiples of the first vector are known to lie in its orbit */
} line_orbit;

static void step(line_orbit *orbit, size_t h, size_t mirror) {
  const arrangement *planes = orbit->planes;
  const finite_field *field = &planes->reduction.field;
  size_t n = planes->group->rank;
  const uint64_t *line = key_table_key(&planes->lines, h);
  uint64_t height = pairing(planes, line, mirror);
  if (height == 0) return;
  const uint64_t *determinants = root_of(planes, planes->group->hyperplane_count);
  uint64_t z = determinants[planes->group->hyperplanes[mirror].orbit];
  memcpy(orbit->image, line, n * sizeof *line);
  residues_add_multiple(orbit->image,
                        finite_field_multiply(height, finite_field_subtract(z, 1, field), field),
                        root_of(planes, mirror), n, field);
  uint64_t factor =
      finite_field_multiply(orbit->factors[h], residues_normalize(orbit->image, n, field), field);
  size_t target = key_table_find(&planes->lines, orbit->image);
  if (orbit->factors[target] == 0) {
    orbit->factors[target] = factor;
    orbit->reached[orbit->count++] = target;
  } else if (orbit->scalars && factor != orbit->factors[target]) {
    uint64_t ratio =
        finite_field_multiply(factor, finite_field_invert(orbit->factors[target], field), field);
    ratio = finite_field_power(ratio, orbit->scalars, field);
    if (ratio != 1) orbit->scalars *= finite_field_element_order(ratio, field);
  }
}

static void add_line(line_orbit *orbit, size_t h) {
  orbit->factors[h] = 1;
  orbit->reached[orbit->count++] = h;
  for (size_t at = 0; at < orbit->count; at++)
    for (size_t line = orbit->reached[at]; orbit->applied[line] < orbit->generator_count;)
      step(orbit, line, orbit->generators[orbit->applied[line]++]);
}

static void restart(line_orbit *orbit, ulong scalars) {
  while (orbit->count > 0) {
    size_t line = orbit->reached[--orbit->count];
    orbit->factors[line] = orbit->applied[line] = 0;
  }
  orbit->scalars = scalars;
}

/* By Steinberg's theorem, the stabilizer of a root is generated by the reflections that fix it. */
void arrangement_order(fmpz_t order, const arrangement *planes, size_t *members, size_t count) {
  size_t all = planes->group->hyperplane_count;
  line_orbit orbit = {planes,
                      .generators = allocate(count, sizeof(size_t)),
                      .reached = allocate(count, sizeof(size_t)),
                      .applied = allocate_zeroed(all, sizeof(size_t)),
                      .factors = allocate_zeroed(all, sizeof(uint64_t)),
                      .image = allocate(planes->group->rank, sizeof(uint64_t))};
  fmpz_one(order);
  while (count > 0) {
    restart(&orbit, 0);
    orbit.generator_count = 0;
    for (size_t i = 0; i < count; i++) {
      if (orbit.factors[members[i]]) continue;
      orbit.generators[orbit.generator_count++] = members[i];
      add_line(&orbit, members[i]);
    }
    restart(&orbit, 1);
    size_t fixed = members[0], kept = 0;
    add_line(&orbit, fixed);
    fmpz_mul_ui(order, order, orbit.count * orbit.scalars);
    for (size_t i = 0; i < count; i++)
      if (pairing(planes, root_of(planes, fixed), members[i]) == 0) members[kept++] = members[i];
    count = kept;
  }
  free(orbit.generators);
  free(orbit.reached);
  free(orbit.applied);
  free(orbit.factors);
  free(orbit.image);
}
