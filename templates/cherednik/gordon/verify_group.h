/* The group, rebuilt from its generators: its order, its reflections, and its representations. */
#pragma once

#include "runtime/key_table.h"
#include "templates/cherednik/gordon/matrices.h"

static matrix generators[GENERATORS], representations[VERTICES][GENERATORS];

/* nu -> V* (x) mu and back, for each arrow. */
static matrix embeddings[ARROWS], projections[ARROWS];

/* The sum over all reflections of (y_i, x_j)_s c(s) s, in each representation. */
static matrix commutators[VERTICES][RANK][RANK];

/* Element k > 0 is element parents[k] times generator letters[k]. */
static key_table elements;
static size_t parents[ORDER], letters[ORDER];

static matrix element(size_t k) {
  matrix g = zero_matrix(RANK, RANK);
  memcpy(g.entries, key_table_key(&elements, k), sizeof(uint64_t[RANK][RANK]));
  return g;
}

/* Reduction modulo a large prime is faithful on a finite group. */
static void enumerate_group(void) {
  cursor at = GENERATOR_ENTRIES;
  for (size_t g = 0; g < GENERATORS; g++) generators[g] = next_matrix(&at, RANK, RANK);
  require_end(at);
  key_table_init(&elements, sizeof(uint64_t[RANK][RANK]));
  key_table_insert(&elements, identity_matrix(RANK).entries, NULL);
  for (size_t k = 0; k < elements.count; k++)
    for (size_t g = 0; g < GENERATORS; g++) {
      bool is_new;
      size_t next =
          key_table_insert(&elements, product(element(k), generators[g]).entries, &is_new);
      require(next < ORDER, "the group has the stated order");
      if (!is_new) continue;
      parents[next] = k;
      letters[next] = g;
    }
  require(elements.count == ORDER, "the group has the stated order");
}

/* The arrows out of a vertex must split V* (x) mu. That makes each target a representation of G
   if the vertex is one. */
static void split_tensor(size_t vertex) {
  size_t size = RANK * DIMENSIONS[vertex];
  matrix all = zero_matrix(size, 0);
  for (size_t a = 0; a < ARROWS; a++)
    if (ENDS[a][0] == vertex) all = side_by_side(all, embeddings[a]);
  matrix back = inverse(all, "the embeddings split each tensor product");
  for (size_t a = 0, row = 0; a < ARROWS; a++) {
    if (ENDS[a][0] != vertex) continue;
    projections[a] = block(back, row, 0, embeddings[a].columns, size);
    row += embeddings[a].columns;
  }
  for (size_t g = 0; g < GENERATORS; g++) {
    matrix dual = transpose(inverse(generators[g], "the generators are invertible"));
    matrix tensor = kronecker(dual, representations[vertex][g]);
    for (size_t a = 0; a < ARROWS; a++)
      require(
          ENDS[a][0] != vertex || are_equal(product(tensor, embeddings[a]),
                                            product(embeddings[a], representations[ENDS[a][1]][g])),
          "the embeddings commute with the group");
  }
}

/* Every irreducible representation lies in a tensor power of V*, and so in one of the vertices.
   If the squares of their dimensions add up to no more than the order, each is irreducible. */
static void load_representations(void) {
  cursor at = REPRESENTATION_ENTRIES;
  uint64_t squares = 0;
  for (size_t v = 0; v < VERTICES; v++) {
    squares += (uint64_t)DIMENSIONS[v] * DIMENSIONS[v];
    require(squares <= ORDER && DIMENSIONS[v] > 0, "the representations are irreducible");
    for (size_t g = 0; g < GENERATORS; g++) {
      representations[v][g] = next_matrix(&at, DIMENSIONS[v], DIMENSIONS[v]);
      require(v > 0 || are_equal(representations[v][g], identity_matrix(DIMENSIONS[v])),
              "the first representation is trivial");
    }
  }
  require_end(at);
  at = EMBEDDING_ENTRIES;
  for (size_t a = 0; a < ARROWS; a++) {
    require(ENDS[a][0] < VERTICES && ENDS[a][1] < VERTICES, "the arrows join vertices");
    embeddings[a] = next_matrix(&at, RANK * DIMENSIONS[ENDS[a][0]], DIMENSIONS[ENDS[a][1]]);
  }
  require_end(at);
  size_t queue[VERTICES] = {0}, reached = 1;
  bool is_reached[VERTICES] = {true};
  for (size_t k = 0; k < reached; k++) {
    split_tensor(queue[k]);
    for (size_t a = 0; a < ARROWS; a++) {
      if (ENDS[a][0] != queue[k] || is_reached[ENDS[a][1]]) continue;
      is_reached[ENDS[a][1]] = true;
      queue[reached++] = ENDS[a][1];
    }
  }
  require(reached == VERTICES, "every representation lies in a tensor power of V*");
}

static matrix one_minus(matrix g) {
  matrix m = identity_matrix(RANK);
  add_matrix(m, g, prime - 1);
  return m;
}

/* 1 - s is a root times a coroot, and its trace is their pairing. */
static void add_reflection(size_t k, uint64_t c) {
  matrix moved = one_minus(element(k));
  uint64_t trace = 0;
  for (size_t i = 0; i < RANK; i++) trace = add_mod(trace, *entry(moved, i, i), prime);
  uint64_t weight = multiply_mod(c, inverse_of(trace), prime);
  for (size_t v = 0; v < VERTICES; v++) {
    matrix s = identity_matrix(DIMENSIONS[v]);
    for (size_t g = k; g > 0; g = parents[g]) s = product(representations[v][letters[g]], s);
    for (size_t i = 0; i < RANK; i++)
      for (size_t j = 0; j < RANK; j++)
        add_matrix(commutators[v][i][j], s, multiply_mod(weight, *entry(moved, j, i), prime));
  }
}

static void add_class(bool *is_counted, matrix s, uint64_t c) {
  size_t k = key_table_find(&elements, s.entries);
  require(k != KEY_ABSENT, "the reflections lie in the group");
  if (is_counted[k]) return;
  is_counted[k] = true;
  arena scratch = {0}, *outer = pool;
  pool = &scratch;
  add_reflection(k, c);
  arena_clear(&scratch);
  pool = outer;
  for (size_t g = 0; g < GENERATORS; g++) {
    matrix back = inverse(generators[g], "the generators are invertible");
    add_class(is_counted, product(product(generators[g], s), back), c);
  }
}

static void sum_reflections(void) {
  for (size_t k = 0; k < (size_t)VERTICES * RANK * RANK; k++) {
    size_t v = k / RANK / RANK;
    commutators[v][k / RANK % RANK][k % RANK] = zero_matrix(DIMENSIONS[v], DIMENSIONS[v]);
  }
  bool *is_counted = arena_allocate(pool, ORDER, sizeof(bool));
  cursor at = CLASS_ENTRIES;
  for (size_t j = 0; j < CLASSES; j++) {
    matrix s = next_matrix(&at, RANK, RANK);
    add_class(is_counted, s, next_entry(&at));
  }
  require_end(at);
  for (size_t k = 0; k < ORDER; k++)
    require(is_counted[k] == (eliminate(one_minus(element(k)), RANK) == 1),
            "the classes hold all the reflections and nothing else");
}

static void verify_group(void) {
  enumerate_group();
  load_representations();
  sum_reflections();
  key_table_clear(&elements);
}
