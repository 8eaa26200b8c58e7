#include "gen/areas/coxeter/matrix.h"

#include <ctype.h>
#include <inttypes.h>
#include <unistd.h>

#include "gen/algebra/cartan/type.h"
#include "gen/io/read/matrix.h"

const limit coxeter_rank_limit = {"coxeter-rank", MOST_GENERATORS, MOST_GENERATORS,
                                  "generators of a Coxeter group"};

static bool check_rank(size_t rank, context *ctx) {
  return rank <= limit_value(ctx, &coxeter_rank_limit) ||
         fail_limit(ctx, &coxeter_rank_limit, "the rank is %zu", rank);
}

/* A name wins over a file of that name, unless it is no type. */
static bool is_name(const char *object, const context *ctx) {
  cartan_type type;
  context ignored = context_branch(ctx);
  return cartan_type_is_name(object) &&
         (cartan_type_read(&type, object, &ignored) || access(object, F_OK) != 0);
}

static bool read_name(coxeter_matrix *matrix, const char *name, context *ctx) {
  cartan_type type;
  if (!cartan_type_read(&type, name, ctx) || !check_rank((size_t)type.rank, ctx)) return false;
  matrix->rank = type.rank;
  matrix->bonds = allocate((size_t)type.rank * type.rank, sizeof *matrix->bonds);
  cartan_type_coxeter_matrix(matrix->bonds, &type);
  return true;
}

static bool read_bond(uint32_t *bond, const entry_matrix *entries, size_t i, size_t j,
                      context *ctx) {
  int64_t number;
  bool is_infinite = false;
  if (!matrix_entry_integer(&number, &is_infinite, entries, i, j, ctx)) return false;
  if (number < -1 || number > INT32_MAX)
    return fail_at(ctx, matrix_entry(entries, i, j)->where,
                   "entry (%zu,%zu) is %" PRId64
                   ", but a bond is an integer from 2 to %d, or "
                   "infinity written 0, -1 or inf",
                   i + 1, j + 1, number, INT32_MAX);
  *bond = number < 0 ? INFINITE_BOND : (uint32_t)number;
  return true;
}

static bool check_bond(const coxeter_matrix *matrix, const entry_matrix *entries, int i, int j,
                       context *ctx) {
  const expression *entry = matrix_entry(entries, (size_t)i, (size_t)j);
  uint32_t bond = coxeter_bond(matrix, i, j);
  if (i == j && bond != 1)
    return fail_at(ctx, entry->where,
                   "a Coxeter matrix has 1 on the diagonal, but entry (%d,%d) is %s%s", i + 1,
                   j + 1, expression_quote(entry).text,
                   bond == 2 ? "; a Cartan matrix is for 'weylc coxeter roots --cartan'" : "");
  if (i != j && bond == 1)
    return fail_at(ctx, entry->where,
                   "entry (%d,%d) is 1, which only the diagonal may be; "
                   "generators that commute have the bond 2",
                   i + 1, j + 1);
  if (j < i && bond != coxeter_bond(matrix, j, i))
    return fail_at(ctx, entry->where,
                   "a Coxeter matrix is symmetric, but entry (%d,%d) is %s and entry (%d,%d) is %s",
                   i + 1, j + 1, expression_quote(entry).text, j + 1, i + 1,
                   expression_quote(matrix_entry(entries, (size_t)j, (size_t)i)).text);
  return true;
}

static bool read_square(coxeter_matrix *matrix, document *doc, context *ctx) {
  entry_matrix entries;
  if (!document_square_matrix(&entries, doc, "coxeter_matrix", ctx) ||
      !check_rank(entries.rows, ctx))
    return false;
  int rank = matrix->rank = (int)entries.rows;
  matrix->bonds = allocate((size_t)rank * rank, sizeof *matrix->bonds);
  for (int i = 0; i < rank; i++)
    for (int j = 0; j < rank; j++)
      if (!read_bond(&matrix->bonds[i * rank + j], &entries, (size_t)i, (size_t)j, ctx) ||
          !check_bond(matrix, &entries, i, j, ctx))
        return false;
  return true;
}

/* [5,3,3,5] lists the bonds along a path. No row of a Coxeter matrix alone begins like that. */
static bool is_symbol(const char *object) {
  if (object[0] != '[' || strpbrk(object + 1, "[;\n") || !strchr(object, ']')) return false;
  const char *first = object + 1 + strspn(object + 1, " ");
  return *first != ']' && (first[0] != '1' || isdigit((unsigned char)first[1]));
}

static bool read_symbol(coxeter_matrix *matrix, document *doc, context *ctx) {
  entry_matrix entries;
  if (!document_vector(&entries, doc, "", ctx) || !check_rank(entries.columns + 1, ctx))
    return false;
  int rank = matrix->rank = (int)entries.columns + 1;
  uint32_t *bonds = matrix->bonds = allocate((size_t)rank * rank, sizeof *bonds);
  for (int i = 0; i < rank * rank; i++) bonds[i] = i % (rank + 1) == 0 ? 1 : 2;
  for (int i = 0; i + 1 < rank; i++) {
    uint32_t *bond = &bonds[i * rank + i + 1];
    if (!read_bond(bond, &entries, 0, (size_t)i, ctx)) return false;
    if (*bond == 1)
      return fail_at(ctx, entries.entries[i]->where, "a Coxeter symbol has no bond 1");
    bonds[(i + 1) * rank + i] = *bond;
  }
  return true;
}

bool coxeter_matrix_read(coxeter_matrix *matrix, const char *object, context *ctx) {
  *matrix = (coxeter_matrix){0};
  if (is_name(object, ctx)) return read_name(matrix, object, ctx);
  document doc;
  if (!document_read(&doc, object, ctx)) return false;
  bool ok = (is_symbol(object) ? read_symbol : read_square)(matrix, &doc, ctx);
  document_clear(&doc);
  if (!ok) coxeter_matrix_clear(matrix);
  return ok;
}

void coxeter_matrix_clear(coxeter_matrix *matrix) {
  free(matrix->bonds);
  matrix->bonds = NULL;
}

value *coxeter_matrix_value(const coxeter_matrix *matrix) {
  value *rows = value_list();
  for (int s = 0; s < matrix->rank; s++) {
    value *row = value_push(rows, value_list());
    for (int t = 0; t < matrix->rank; t++)
      value_push(row, value_integer(coxeter_bond(matrix, s, t)));
  }
  return rows;
}

static bool read_cartan_entry(cartan_matrix *matrix, const entry_matrix *entries, size_t i,
                              size_t j, context *ctx) {
  int64_t number;
  place where = matrix_entry(entries, i, j)->where;
  if (!matrix_entry_integer(&number, NULL, entries, i, j, ctx)) return false;
  if (i == j ? number != 2 : number > 0 || number < -INT32_MAX)
    return fail_at(ctx, where,
                   "a Cartan matrix has 2 on the diagonal and integers from 0 down to "
                   "-%d elsewhere, but entry (%zu,%zu) is %" PRId64,
                   INT32_MAX, i + 1, j + 1, number);
  matrix->entries[i * entries->rows + j] = (int)number;
  return j >= i || !number == !matrix->entries[j * entries->rows + i] ||
         fail_at(ctx, where,
                 "entries (%zu,%zu) and (%zu,%zu) of a Cartan matrix are both zero or "
                 "both negative",
                 i + 1, j + 1, j + 1, i + 1);
}

static bool read_cartan_name(cartan_matrix *matrix, const char *name, context *ctx) {
  cartan_type type;
  if (!cartan_type_read(&type, name, ctx) || !check_rank((size_t)type.rank, ctx)) return false;
  if (!cartan_type_is_crystallographic(&type))
    return fail(ctx, STATUS_INPUT, "%s names no Cartan matrix over the integers", name);
  *matrix = (cartan_matrix){type.rank, allocate((size_t)type.rank * type.rank, sizeof(int))};
  cartan_type_cartan_matrix(matrix->entries, &type);
  return true;
}

bool cartan_matrix_read(cartan_matrix *matrix, const char *object, context *ctx) {
  if (is_name(object, ctx)) return read_cartan_name(matrix, object, ctx);
  document doc;
  entry_matrix entries;
  if (!document_read(&doc, object, ctx)) return false;
  bool ok =
      document_square_matrix(&entries, &doc, "cartan_matrix", ctx) && check_rank(entries.rows, ctx);
  size_t rank = ok ? entries.rows : 0;
  *matrix = (cartan_matrix){(int)rank, allocate(rank * rank, sizeof(int))};
  for (size_t k = 0; ok && k < rank * rank; k++)
    ok = read_cartan_entry(matrix, &entries, k / rank, k % rank, ctx);
  document_clear(&doc);
  if (!ok) free(matrix->entries);
  return ok;
}

void cartan_matrix_weyl_group(coxeter_matrix *matrix, const cartan_matrix *cartan) {
  int rank = matrix->rank = cartan->rank;
  matrix->bonds = allocate((size_t)rank * rank, sizeof *matrix->bonds);
  cartan_matrix_bonds(matrix->bonds, cartan->entries, rank);
}
