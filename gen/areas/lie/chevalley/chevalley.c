#include "gen/areas/lie/chevalley/chevalley.h"

#include "gen/areas/lie/chevalley/recognize.h"
#include "gen/areas/lie/chevalley/refusals.h"
#include "gen/base/progress.h"

const limit cartan_search_limit = {"cartan-rounds", 25, 0,
                                   "rounds of the search for a Cartan subalgebra"};

/* In characteristic 2, a twisted torus often has a split Lie algebra, which has no root vectors
   over the field. For the simply connected B_4 and D_4, about nine tori in ten are of that kind. */
enum { TORI_IN_A_BINARY_ROUND = 12 };

void chevalley_basis_clear(chevalley_basis *basis) {
  root_datum_clear(&basis->datum);
  dense_clear(&basis->vectors);
  free(basis->fits);
}

static int list_types(simple_type types[MOST_TYPES], const recognition *job) {
  if (!job->question->type)
    return lie_types_of_dimension(types, job->algebra->dimension, job->cartan->rows);
  types[0] = *job->question->type;
  return (size_t)types[0].index == job->cartan->rows;
}

bool recognize_type(chevalley_basis *basis, int *line_of, const bracket_pattern *pattern,
                    const recognition *job, context *ctx) {
  const chevalley_question *question = job->question;
  size_t d = job->algebra->dimension;
  simple_type types[MOST_TYPES];
  for (int i = 0, count = list_types(types, job); i < count; i++) {
    root_datum_init(&basis->datum, types[i]);
    bool matches = pattern_match(line_of, pattern, &basis->datum.roots);
    if (matches &&
        (!question->isogeny || root_datum_choose(&basis->datum, question->isogeny, ctx))) {
      dense_init(&basis->vectors, d, d, &job->algebra->field);
      basis->fits = allocate_zeroed((size_t)basis->datum.isogeny_count, sizeof *basis->fits);
      return true;
    }
    root_datum_clear(&basis->datum);
    if (matches) return false;
  }
  if (question->type)
    return fail(ctx, STATUS_INPUT, "the root vectors do not multiply as in type %c%d",
                question->type->letter, question->type->index);
  return refuse_type(ctx, "the root vectors multiply as in no irreducible root system");
}

/* `numbers` are those of the vectors in the user's list. */
static bool check_commuting(const recognition *job, const size_t *numbers, context *ctx) {
  basis_pair pair;
  return lie_algebra_visit_brackets(&pair, job->algebra, job->cartan, NULL, NULL, ctx) &&
         (pair.b == 0 ||
          fail(ctx, STATUS_INPUT,
               "the Cartan subalgebra is not split toral: its vectors %zu and %zu do not commute",
               numbers[pair.a] + 1, numbers[pair.b] + 1));
}

static bool check_rank(const recognition *job, context *ctx) {
  simple_type types[MOST_TYPES];
  const simple_type *asked = job->question->type;
  if (job->cartan->rows > 0 && list_types(types, job) > 0) return true;
  int count = asked ? 1 : lie_types_of_dimension(types, job->algebra->dimension, 0);
  if (asked) types[0] = *asked;
  buffer cause = {0};
  buffer_printf(&cause, "the subalgebra has dimension %zu, which is not the rank of",
                job->cartan->rows);
  for (int i = 0; i < count; i++)
    buffer_printf(&cause, "%s %c%d", i ? " or" : "", types[i].letter, types[i].index);
  refuse_type(ctx, cause.data);
  buffer_clear(&cause);
  return false;
}

/* A basis that fails its check shows that the algebra only looked like a Chevalley algebra. */
static bool check_or_refuse(chevalley_basis *basis, const recognition *job, context *ctx) {
  if (chevalley_basis_check(basis, job->algebra, job->cartan, ctx)) return true;
  chevalley_basis_clear(basis);
  char cause[sizeof ctx->message];
  memcpy(cause, ctx->message, sizeof cause);
  return context_goes_on(ctx) && refuse_type(ctx, cause);
}

static bool find_with(chevalley_basis *basis, const dense_matrix *spanning, recognition job,
                      context *ctx) {
  size_t rank, *chosen = dense_independent_rows(&rank, spanning);
  dense_matrix cartan;
  dense_init_rows(&cartan, spanning, chosen, rank);
  job.cartan = &cartan;
  bool is_finite = job.algebra->characteristic != 0;
  bool ok = check_commuting(&job, chosen, ctx) && check_rank(&job, ctx) &&
            (is_finite ? recognize_finite : recognize_rational)(basis, &job, ctx) &&
            check_or_refuse(basis, &job, ctx);
  dense_clear(&cartan);
  free(chosen);
  return ok;
}

static bool acts_diagonally(const lie_algebra *algebra, size_t i) {
  size_t d = algebra->dimension;
  for (size_t j = 0; j < d; j++)
    for (size_t k = dense_leading_column(&algebra->table, i * d + j); k < d; k++)
      if (k != j && !dense_entry_is_zero(&algebra->table, i * d + j, k)) return false;
  return true;
}

/* Tables from books and other programs mostly have a Cartan subalgebra among their basis. */
static bool find_with_diagonal(chevalley_basis *basis, const recognition *job, context *ctx) {
  size_t d = job->algebra->dimension;
  dense_matrix diagonal;
  dense_init(&diagonal, d, d, &job->algebra->field);
  for (size_t i = 0; i < d; i++)
    if (acts_diagonally(job->algebra, i)) dense_put_integer(&diagonal, i, i, 1);
  bool found = find_with(basis, &diagonal, *job, ctx);
  dense_clear(&diagonal);
  return found;
}

static bool find_with_random_torus(chevalley_basis *basis, const recognition *job, context *ctx) {
  uint64_t tori = job->algebra->characteristic == 2 ? TORI_IN_A_BINARY_ROUND : 1;
  for (uint64_t tries = 0; tries / tori < limit_value(ctx, &cartan_search_limit); tries++) {
    dense_matrix torus;
    bool is_cartan;
    if (!init_random_torus(&torus, &is_cartan, job->algebra, job->stream, ctx)) return false;
    bool found = find_with(basis, &torus, *job, ctx);
    dense_clear(&torus);
    progress_advance(ctx, 1);
    if (found) return true;
    /* From characteristic 5 on, any split Cartan subalgebra of a Chevalley algebra would serve. */
    if (!context_goes_on(ctx) || (is_cartan && job->algebra->characteristic >= 5)) return false;
  }
  return fail_limit(
      ctx, &cartan_search_limit,
      "gave up the search for a split Cartan subalgebra: the algebra may be a twisted "
      "form, or not of %s, or need more rounds",
      job->question->type || job->question->isogeny ? "the given type and isogeny"
                                                    : "Chevalley type");
}

static bool find_with_rational_torus(chevalley_basis *basis, const recognition *job, context *ctx) {
  dense_matrix torus;
  if (!init_rational_torus(&torus, job->algebra, job->stream, ctx))
    return context_goes_on(ctx) &&
           fail(ctx, STATUS_INPUT,
                "gave up the search for a split Cartan subalgebra, which over Q tries only short "
                "combinations of the basis: the algebra may not be split; if it is, name one as "
                "`cartan`");
  bool found = find_with(basis, &torus, *job, ctx);
  dense_clear(&torus);
  return found;
}

static bool find_without_cartan(chevalley_basis *basis, const recognition *job, context *ctx) {
  if (find_with_diagonal(basis, job, ctx)) return true;
  if (!lie_algebra_test_jacobi(job->algebra, job->stream, ctx)) return false;
  if (job->algebra->characteristic == 0) return find_with_rational_torus(basis, job, ctx);
  progress_begin(ctx, "Cartan subalgebras tried", 0);
  bool found = find_with_random_torus(basis, job, ctx);
  progress_end(ctx);
  return found;
}

static bool check_dimension(size_t dimension, const simple_type *asked, context *ctx) {
  simple_type types[MOST_TYPES];
  if (asked && lie_type_dimension(*asked) != dimension)
    return fail(ctx, STATUS_INPUT, "the algebra has dimension %zu, but type %c%d has dimension %zu",
                dimension, asked->letter, asked->index, lie_type_dimension(*asked));
  return lie_types_of_dimension(types, dimension, 0) > 0 ||
         fail(ctx, STATUS_INPUT,
              "the algebra is of no Chevalley type: no irreducible root datum has dimension %zu",
              dimension);
}

/* A basis proves the Jacobi identity. After a failure, that identity is the first suspect. */
bool chevalley_basis_find(chevalley_basis *basis, const lie_algebra *algebra,
                          const chevalley_question *question, context *ctx) {
  random_stream stream = random_start(ctx->seed, 0);
  recognition job = {algebra, NULL, question, &stream};
  if (check_dimension(algebra->dimension, question->type, ctx)) {
    if (algebra->cartan.rows == 0) return find_without_cartan(basis, &job, ctx);
    if (find_with(basis, &algebra->cartan, job, ctx)) return true;
  }
  lie_algebra_test_jacobi(algebra, &stream, ctx);
  return false;
}
