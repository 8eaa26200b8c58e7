/* A Chevalley basis over a finite field. */
#include "gen/areas/lie/chevalley/recognize.h"
#include "gen/areas/lie/chevalley/finite/frame.h"
#include "gen/areas/lie/chevalley/finite/scale.h"
#include "gen/areas/lie/chevalley/refusals.h"

typedef struct {
  graded_algebra graded;
  graded_vector *lines;
  int line_count, *line_of;
} root_lines;

/* False if the bracket is in none of the lines, and not in H. */
static bool locate_bracket(int *found, const root_lines *known, int a, int b) {
  const graded_algebra *graded = &known->graded;
  graded_vector bracket;
  *found = BRACKET_ZERO;
  if (!graded_bracket(&bracket, graded, &known->lines[a], &known->lines[b])) return true;
  size_t size = graded_size(graded, bracket.space);
  if (bracket.space == 0) {
    *found = BRACKET_TORAL;
    while (size > graded->rank && bracket.entries[size - 1] == 0) size--;
    return size == graded->rank;
  }
  uint64_t leading = graded_leading_entry(graded, &bracket);
  graded_scale(&bracket, graded, finite_field_invert(leading, &graded->field->scalars));
  for (*found = 0; *found < known->line_count; ++*found) {
    const graded_vector *line = &known->lines[*found];
    if (line->space == bracket.space &&
        memcmp(line->entries, bracket.entries, size * sizeof *line->entries) == 0)
      return true;
  }
  return false;
}

static bool identify_roots(chevalley_basis *basis, root_lines *known, const recognition *job,
                           context *ctx) {
  int count = known->line_count;
  bracket_pattern pattern = {count, job->algebra->characteristic,
                             allocate((size_t)count * count, sizeof(int))};
  bool ok = true;
  for (int a = 0; ok && a < count; a++)
    for (int b = 0; ok && b <= a; b++) {
      ok = locate_bracket(&pattern.brackets[a * count + b], known, a, b);
      pattern.brackets[b * count + a] = pattern.brackets[a * count + b];
    }
  ok = ok ? recognize_type(basis, known->line_of, &pattern, job, ctx)
          : refuse_type(ctx, "the weight spaces do not split into root lines");
  free(pattern.brackets);
  return ok;
}

/* The symmetries of the diagram of D_n permute its intermediate lattices. The identity, a swap of
   the last two nodes, and for D_4 of the first with either, take each of them to each. */
static int symmetry_count(simple_type type) {
  return type.letter != 'D' ? 1 : type.index == 4 ? 4 : 2;
}

static void set_root_vectors(graded_vector *x, const root_lines *known, const lie_roots *roots,
                             int symmetry) {
  int n = roots->rank, *image = allocate((size_t)n, sizeof *image);
  int i = symmetry == 1 ? n - 2 : 0, j = symmetry == 0 ? 0 : symmetry == 2 ? n - 2 : n - 1;
  for (int a = 0; a < roots->count; a++) {
    const int *root = roots->coordinates + a * n;
    memcpy(image, root, (size_t)n * sizeof *image);
    image[i] = root[j];
    image[j] = root[i];
    x[a] = known->lines[known->line_of[root_find(roots, image)]];
  }
  free(image);
  scale_root_vectors(x, &known->graded, roots);
}

static void set_vectors(chevalley_basis *basis, const graded_algebra *graded,
                        const graded_vector *x, const field_matrix *h) {
  size_t d = graded->dimension, count = d - graded->rank;
  field_matrix coordinates;
  field_matrix_init(&coordinates, d, d, graded->field);
  for (size_t a = 0; a < count; a++)
    for (size_t k = 0; k < graded_size(graded, x[a].space); k++)
      field_matrix_set(&coordinates, a, graded->starts[x[a].space] + k, x[a].entries[k]);
  field_matrix_copy_block(&coordinates, count, 0, h, 0, 0, graded->rank, graded->rank);
  field_matrix_multiply(&basis->vectors.finite, &coordinates, &graded->basis, graded->field);
  field_matrix_clear(&coordinates);
}

/* Finds which isogenies fit, and the vectors for the one that was asked for, or else the first. */
static bool fit_isogenies(chevalley_basis *basis, const root_lines *known, const recognition *job) {
  root_datum *datum = &basis->datum;
  graded_vector *x = allocate((size_t)known->line_count, sizeof *x);
  int best = datum->isogeny_count;
  for (int symmetry = 0; symmetry < symmetry_count(datum->roots.type); symmetry++) {
    set_root_vectors(x, known, &datum->roots, symmetry);
    for (int i = 0; i < datum->isogeny_count; i++) {
      field_matrix h;
      if (basis->fits[i] || !init_toral_basis(&h, &known->graded, x, &datum->roots,
                                              &datum->isogenies[i], job->stream))
        continue;
      basis->fits[i] = true;
      if (i < best && (!job->question->isogeny || i == datum->chosen)) {
        best = i;
        set_vectors(basis, &known->graded, x, &h);
      }
      field_matrix_clear(&h);
    }
  }
  free(x);
  if (best < datum->isogeny_count) datum->chosen = best;
  return best < datum->isogeny_count;
}

static bool refuse_isogeny(const chevalley_basis *basis, context *ctx) {
  const root_datum *datum = &basis->datum;
  for (int i = 0; i < datum->isogeny_count; i++)
    if (basis->fits[i])
      return fail(ctx, STATUS_INPUT, "the algebra has type %c%d with the isogeny %s, and not %s",
                  datum->roots.type.letter, datum->roots.rank, datum->isogenies[i].name,
                  root_datum_isogeny(datum)->name);
  return refuse_type(ctx, "the roots and coroots belong to no lattice in the subalgebra");
}

bool recognize_finite(chevalley_basis *basis, const recognition *job, context *ctx) {
  root_lines known;
  if (!graded_algebra_init(&known.graded, job->algebra, job->cartan, ctx)) return false;
  known.line_count = (int)(known.graded.dimension - known.graded.rank);
  known.lines = find_root_lines(&known.graded, job->stream);
  known.line_of = allocate((size_t)known.line_count, sizeof(int));
  bool ok = identify_roots(basis, &known, job, ctx);
  if (ok && !fit_isogenies(basis, &known, job)) {
    ok = refuse_isogeny(basis, ctx);
    chevalley_basis_clear(basis);
  }
  free(known.lines);
  free(known.line_of);
  graded_algebra_clear(&known.graded);
  return ok;
}
