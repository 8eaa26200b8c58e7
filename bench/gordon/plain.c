/* The baseline: the plain recursion on FLINT's nmod_mat, for every character, modulo one prime at
   one random point. It takes the group and its representations from weylc, and prints the Poincare
   series of each simple module on a line.

   Degree d + 1 is the image of x_j (x) v -> sum of x_i (x) y_i x_j v, and the matrices of the
   reflections are carried along. The prime has 26 bits, so FLINT sums products in one word. */
#include <flint/nmod_mat.h>
#include <flint/nmod_vec.h>
#include <stdio.h>

#include "gen/algebra/exact/lift.h"
#include "gen/areas/reflection/characters/representation.h"
#include "runtime/modular.h"
#include "runtime/random.h"

static reflection_group group;
static character_table table;
static split_prime prime;
static slong rank, reflections;
static nmod_mat_struct *on_dual; /* each reflection on V* */
static uint64_t *weights;        /* (y_i, x_j)_s c(s) at [(s * rank + i) * rank + j] */

static uint64_t reduce(const scalar *a) {
  uint64_t residue = 0;
  scalar_reduce(&residue, a, prime.prime, prime.root, NULL, &group.field);
  return residue;
}

static void free_matrices(nmod_mat_struct *matrices, slong count) {
  for (slong k = 0; k < count; k++) nmod_mat_clear(matrices + k);
  free(matrices);
}

/* The matrix of each reflection, from those of the generators. */
static nmod_mat_struct *reflection_matrices(const scalar_matrix *exact) {
  slong size = (slong)exact->rows, count = (slong)group.generator_count;
  nmod_mat_struct *generators = allocate((size_t)count, sizeof *generators);
  nmod_mat_struct *all = allocate((size_t)reflections, sizeof *all);
  for (slong g = 0; g < count; g++) {
    nmod_mat_init(generators + g, size, size, prime.prime);
    for (slong k = 0; k < size * size; k++)
      nmod_mat_entry(generators + g, k / size, k % size) = reduce(exact[g].entries + k);
  }
  for (slong s = 0; s < reflections; s++) {
    nmod_mat_init(all + s, size, size, prime.prime);
    nmod_mat_one(all + s);
    for (uint32_t g = table.elements.reflections[s]; g > 0; g = table.elements.parents[g])
      nmod_mat_mul(all + s, generators + table.elements.letters[g], all + s);
  }
  free_matrices(generators, count);
  return all;
}

static void choose_weights(void) {
  weights = allocate((size_t)(reflections * rank * rank), sizeof *weights);
  for (slong k = 0; k < reflections * rank * rank; k++) {
    const reflection *s = group.reflections + k / rank / rank;
    const reflection_hyperplane *hyperplane = group.hyperplanes + s->hyperplane;
    uint64_t pairing = multiply_mod(reduce(hyperplane->coroot + k / rank % rank),
                                    reduce(hyperplane->root + k % rank), prime.prime);
    weights[k] = multiply_mod(pairing, mix_bits(s->class_index + 1) % prime.prime, prime.prime);
  }
}

typedef struct {
  slong size;
  nmod_mat_struct *action;
  nmod_mat_t raising;  /* into this degree: a block of columns for each x_j */
  nmod_mat_t lowering; /* out of it: a block of rows for each y_i */
} degree;

/* Block (i, j) is y_i x_j = x_j y_i + [y_i, x_j]. */
static void init_gram(nmod_mat_t gram, const degree *piece) {
  slong size = piece->size, below = piece->lowering->r / rank;
  nmod_mat_init(gram, rank * size, rank * size, prime.prime);
  for (slong i = 0; i < rank; i++)
    for (slong j = 0; j < rank; j++) {
      nmod_mat_t block, up, down;
      nmod_mat_window_init(block, gram, i * size, j * size, (i + 1) * size, (j + 1) * size);
      if (below > 0) {
        nmod_mat_window_init(up, piece->raising, 0, j * below, size, (j + 1) * below);
        nmod_mat_window_init(down, piece->lowering, i * below, 0, (i + 1) * below, size);
        nmod_mat_mul(block, up, down);
        nmod_mat_window_clear(up);
        nmod_mat_window_clear(down);
      }
      for (slong s = 0; s < reflections; s++) {
        uint64_t weight = weights[(s * rank + i) * rank + j];
        for (slong r = 0; weight && r < size; r++)
          _nmod_vec_scalar_addmul_nmod(&nmod_mat_entry(block, r, 0),
                                       &nmod_mat_entry(piece->action + s, r, 0), size, weight,
                                       gram->mod);
      }
      nmod_mat_window_clear(block);
    }
}

/* s x_j v = s(x_j) s(v), for the x_j v that are the new basis. */
static void raise_action(degree *piece, const slong *pivots, slong size) {
  for (slong s = 0; s < reflections; s++) {
    nmod_mat_t images;
    nmod_mat_init(images, rank * piece->size, size, prime.prime);
    for (slong k = 0; k < size; k++)
      for (slong i = 0; i < rank; i++) {
        uint64_t factor = nmod_mat_entry(on_dual + s, i, pivots[k] / piece->size);
        for (slong r = 0; factor && r < piece->size; r++)
          nmod_mat_entry(images, i * piece->size + r, k) = nmod_mul(
              factor, nmod_mat_entry(piece->action + s, r, pivots[k] % piece->size), images->mod);
      }
    nmod_mat_clear(piece->action + s);
    nmod_mat_init(piece->action + s, size, size, prime.prime);
    nmod_mat_mul(piece->action + s, piece->raising, images);
    nmod_mat_clear(images);
  }
}

static void raise_degree(degree *piece) {
  nmod_mat_t gram, reduced;
  init_gram(gram, piece);
  nmod_mat_init_set(reduced, gram);
  slong size = nmod_mat_rref(reduced), *pivots = allocate((size_t)size, sizeof *pivots);
  nmod_mat_clear(piece->raising);
  nmod_mat_clear(piece->lowering);
  nmod_mat_init(piece->raising, size, gram->c, prime.prime);
  nmod_mat_init(piece->lowering, gram->r, size, prime.prime);
  for (slong k = 0; k < size; k++) {
    for (pivots[k] = 0; nmod_mat_entry(reduced, k, pivots[k]) == 0;) pivots[k]++;
    for (slong c = 0; c < gram->c; c++) {
      nmod_mat_entry(piece->raising, k, c) = nmod_mat_entry(reduced, k, c);
      nmod_mat_entry(piece->lowering, c, k) = nmod_mat_entry(gram, c, pivots[k]);
    }
  }
  if (size > 0) raise_action(piece, pivots, size);
  piece->size = size;
  free(pivots);
  nmod_mat_clear(gram);
  nmod_mat_clear(reduced);
}

static void print_series(const representation *rho) {
  degree piece = {.size = (slong)rho->dimension, .action = reflection_matrices(rho->generators)};
  nmod_mat_init(piece.raising, piece.size, 0, prime.prime);
  nmod_mat_init(piece.lowering, 0, piece.size, prime.prime);
  for (; piece.size > 0; raise_degree(&piece)) printf("%ld ", (long)piece.size);
  putchar('\n');
  free_matrices(piece.action, reflections);
  nmod_mat_clear(piece.raising);
  nmod_mat_clear(piece.lowering);
}

int main(int argc, char **argv) {
  context ctx;
  context_init(&ctx);
  bool ok = argc == 2 && reflection_group_read(&group, argv[1], &ctx) &&
            character_table_init(&table, &group, &ctx);
  if (ok) {
    prime = split_prime_below(1 << 26, group.field.numbers.order);
    rank = (slong)group.rank;
    reflections = (slong)group.reflection_count;
    on_dual = reflection_matrices(group.dual_generators);
    choose_weights();
  }
  for (size_t i = 0; ok && i < table.count; i++) {
    representation rho;
    ok = representation_init(&rho, &table, i, &ctx);
    if (!ok) break;
    print_series(&rho);
    representation_clear(&rho, &group.field);
  }
  if (!ok) fprintf(stderr, "usage: %s GROUP\n%s\n", argv[0], ctx.message);
  return !ok;
}
