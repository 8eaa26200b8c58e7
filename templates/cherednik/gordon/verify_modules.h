/* The modules as the algebra sees them: x_j, y_i and the reflections acting on vectors. */
#pragma once

#include "templates/cherednik/gordon/verify_group.h"

/* The maps between the degree of one row of MULTIPLICITIES and the next. */
static matrix (*raising)[ARROWS], (*lowering)[ARROWS];

/* An element of one degree: of mu (x) M(d, mu) for each mu, as a matrix with a row for each basis
   vector of mu. */
typedef struct {
  size_t row;
  matrix *parts;
} vector;

static vector zero_vector(size_t row) {
  vector v = {row, arena_allocate(pool, VERTICES, sizeof(matrix))};
  for (size_t mu = 0; mu < VERTICES; mu++)
    v.parts[mu] = zero_matrix(DIMENSIONS[mu], MULTIPLICITIES[row][mu]);
  return v;
}

static vector random_vector(size_t row) {
  vector v = zero_vector(row);
  for (size_t mu = 0; mu < VERTICES; mu++)
    for (size_t k = 0; k < v.parts[mu].rows * v.parts[mu].columns; k++)
      v.parts[mu].entries[k] = random_below(&randomness, prime);
  return v;
}

static bool are_equal_vectors(vector a, vector b) {
  for (size_t mu = 0; mu < VERTICES; mu++)
    if (!are_equal(a.parts[mu], b.parts[mu])) return false;
  return true;
}

/* Both operators commute with G in the right way, because the embeddings do. */
static vector apply_x(size_t j, vector v) {
  vector image = zero_vector(v.row + 1);
  for (size_t a = 0; a < ARROWS; a++) {
    size_t mu = ENDS[a][0], nu = ENDS[a][1];
    if (!v.parts[mu].columns || !image.parts[nu].columns) continue;
    matrix on_group = block(projections[a], 0, j * DIMENSIONS[mu], DIMENSIONS[nu], DIMENSIONS[mu]);
    add_matrix(image.parts[nu],
               product(product(on_group, v.parts[mu]), transpose(raising[v.row][a])), 1);
  }
  return image;
}

static vector apply_y(size_t i, vector v) {
  vector image = zero_vector(v.row - 1);
  for (size_t a = 0; a < ARROWS; a++) {
    size_t mu = ENDS[a][0], nu = ENDS[a][1];
    if (!v.parts[nu].columns || !image.parts[mu].columns) continue;
    matrix on_group = block(embeddings[a], i * DIMENSIONS[mu], 0, DIMENSIONS[mu], DIMENSIONS[nu]);
    add_matrix(image.parts[mu],
               product(product(on_group, v.parts[nu]), transpose(lowering[image.row][a])), 1);
  }
  return image;
}

static void verify_relations(size_t row, size_t degree, size_t degrees) {
  vector v = random_vector(row), up[RANK], down[RANK];
  for (size_t i = 0; i < RANK; i++) {
    up[i] = apply_x(i, v);
    if (degree > 0) down[i] = apply_y(i, v);
  }
  for (size_t i = 0; i < RANK; i++)
    for (size_t j = 0; j < RANK; j++) {
      vector sum = degree > 0 ? apply_x(j, down[i]) : zero_vector(row);
      for (size_t mu = 0; mu < VERTICES; mu++)
        add_matrix(sum.parts[mu], product(commutators[mu][i][j], v.parts[mu]), 1);
      require(are_equal_vectors(apply_y(i, up[j]), sum), "[y, x] is the sum over the reflections");
      if (j < i && degree + 2 < degrees)
        require(are_equal_vectors(apply_x(i, up[j]), apply_x(j, up[i])), "the x_i commute");
      if (j < i && degree >= 2)
        require(are_equal_vectors(apply_y(i, down[j]), apply_y(j, down[i])), "the y_i commute");
    }
}

/* The x_j reach all of the next degree and the y_i kill nothing in it. A rank can only fall on
   reduction, so this holds in characteristic 0 too. */
static void verify_ranks(size_t row) {
  for (size_t nu = 0; nu < VERTICES; nu++) {
    size_t size = MULTIPLICITIES[row + 1][nu];
    matrix up = zero_matrix(size, 0), down = zero_matrix(size, 0);
    for (size_t a = 0; size > 0 && a < ARROWS; a++) {
      if (ENDS[a][1] != nu) continue;
      up = side_by_side(up, raising[row][a]);
      down = side_by_side(down, transpose(lowering[row][a]));
    }
    require(eliminate(up, up.columns) == size && eliminate(down, down.columns) == size,
            "the modules are simple");
  }
}

static uint64_t dimension_of(size_t row) {
  uint64_t dimension = 0;
  for (size_t mu = 0; mu < VERTICES; mu++) {
    require(MULTIPLICITIES[row][mu] <= DIMENSIONS[mu], "no module is larger than the group");
    dimension += (uint64_t)MULTIPLICITIES[row][mu] * DIMENSIONS[mu];
  }
  return dimension;
}

/* The number of degrees of the module that begins at this row. */
static size_t count_degrees(size_t first) {
  size_t end = first;
  while (end < ROWS && dimension_of(end) > 0) end++;
  require(first < end && end < ROWS, "a row of zeros ends each module");
  return end - first;
}

/* The vertex of degree 0, or VERTICES if that degree is not irreducible. */
static size_t lowest_vertex(size_t first) {
  size_t mu = 0;
  while (mu < VERTICES && MULTIPLICITIES[first][mu] == 0) mu++;
  return mu < VERTICES && dimension_of(first) == DIMENSIONS[mu] ? mu : VERTICES;
}

static void verify_module(cursor *at, size_t first, size_t degrees) {
  require(lowest_vertex(first) < VERTICES, "degree 0 of each module is irreducible");
  arena maps = {0}, scratch = {0};
  pool = &maps;
  for (size_t row = first; row < first + degrees; row++)
    for (size_t a = 0; a < ARROWS; a++) {
      size_t low = MULTIPLICITIES[row][ENDS[a][0]], high = MULTIPLICITIES[row + 1][ENDS[a][1]];
      raising[row][a] = next_matrix(at, high, low);
      lowering[row][a] = next_matrix(at, low, high);
    }
  pool = &scratch;
  for (size_t degree = 0; degree < degrees; degree++) {
    verify_relations(first + degree, degree, degrees);
    verify_ranks(first + degree);
    arena_clear(&scratch);
  }
  arena_clear(&maps);
  pool = NULL;
}

static void verify_modules(void) {
  raising = arena_allocate(pool, ROWS, sizeof *raising);
  lowering = arena_allocate(pool, ROWS, sizeof *lowering);
  cursor at = MAP_ENTRIES;
  for (size_t first = 0; first < ROWS; first += count_degrees(first) + 1)
    verify_module(&at, first, count_degrees(first));
  require_end(at);
}
