/* The functions with which other systems make matrices, rings and indeterminates. */
#include <inttypes.h>

#include "gen/io/read/lexer.h"
#include "gen/io/read/resolve.h"

static const char matrix_functions[] =
    "Matrix matrix ImmutableMatrix array asarray mat CoxeterMatrix coxeter_matrix CartanMatrix "
    "MatrixForm TableForm vector Vector tensor";
static const char group_functions[] = "Group GroupWithGenerators MatrixGroup matrix_group list";
static const char indeterminate_functions[] = "Indeterminate X var Symbol symbols polygen";
static const char polynomial_rings[] =
    "PolynomialRing LaurentPolynomialRing FunctionField RationalFunctionField FractionField "
    "FieldOfFractions Frac";

/* np.array is array. */
static bool calls(const expression *tree, const char *functions) {
  if (tree->kind != EXPRESSION_CALL) return false;
  const char *dot = strrchr(tree->text, '.'), *name = dot ? dot + 1 : tree->text;
  return is_one_of(name, strlen(name), functions);
}

static expression *node(resolver *r, expression_kind kind, const char *text,
                        const expression *const *operands, size_t count) {
  place where = count > 0 ? operands[0]->where : (place){0};
  return expression_new(&r->doc->memory, kind, where, text, operands, count);
}

/* The 1 of the finite field that a ring is built on, or NULL if it is not built on one. */
static const expression *finite_one(resolver *r, const expression *ring) {
  for (; ring->count > 0 && ring->kind != EXPRESSION_LIST; ring = ring->operands[0]) {
    if (calls(ring, "GF FiniteField GaloisField")) return node(r, EXPRESSION_CALL, "One", &ring, 1);
    if (!calls(ring, "Integers IntegerRing IntegerModRing Zmod ZmodnZ ZmodpZ")) continue;
    const expression *one =
        expression_new(&r->doc->memory, EXPRESSION_NUMBER, ring->where, "1", NULL, 0);
    return node(r, EXPRESSION_CALL, "ZmodpZObj", (const expression *[]){one, ring->operands[0]}, 2);
  }
  return NULL;
}

static const expression *parameter_over(resolver *r, const expression *name,
                                        const expression *ring) {
  const expression *one = finite_one(r, ring);
  return one ? node(r, EXPRESSION_PRODUCT, NULL, (const expression *[]){name, one}, 2) : name;
}

const expression *resolve_indeterminate(resolver *r, const expression *name,
                                        const expression *tree) {
  return calls(tree, indeterminate_functions) ? parameter_over(r, name, tree) : NULL;
}

const expression *resolve_generator(resolver *r, const expression *name, const expression *ring) {
  if (calls(ring, polynomial_rings) || ring->kind == EXPRESSION_SUBSCRIPT)
    return parameter_over(r, name, ring);
  if (calls(ring, "CyclotomicField") && ring->count == 1)
    return node(r, EXPRESSION_CALL, "E", ring->operands, 1);
  if (calls(ring, "NumberField") && ring->count >= 1)
    return node(r, EXPRESSION_CALL, "RootOf", ring->operands, 1);
  bool is_conway =
      ring->count == 1 || (ring->count == 2 && ring->operands[1]->kind == EXPRESSION_NUMBER);
  if (calls(ring, "GF FiniteField") && is_conway)
    return node(r, EXPRESSION_CALL, "Z", ring->operands, ring->count);
  return NULL;
}

const expression *resolver_arrange(resolver *r, const expression *const *entries, size_t rows,
                                   size_t columns, entry_order order) {
  const expression **lists = allocate(rows, sizeof *lists), **row = allocate(columns, sizeof *row);
  for (size_t i = 0; i < rows; i++) {
    for (size_t j = 0; j < columns; j++) {
      size_t high = i > j ? i : j, in_triangle = high * (high + 1) / 2 + (i + j - high);
      row[j] = entries[order == BY_ROWS      ? i * columns + j
                       : order == BY_COLUMNS ? j * rows + i
                                             : in_triangle];
    }
    lists[i] = node(r, EXPRESSION_LIST, NULL, row, columns);
  }
  const expression *matrix = node(r, EXPRESSION_LIST, NULL, lists, rows);
  free(lists);
  free(row);
  return matrix;
}

const expression *resolver_fail_size(resolver *r, const expression *call) {
  fail_at(r->ctx, call->where, "the number of entries does not fit the size of this %s",
          call->text);
  return NULL;
}

/* Given one size, Magma takes it for the number of columns and Sage for the number of rows. */
static const expression *shape(resolver *r, const expression *call, const expression *list,
                               const int64_t *sizes, size_t size_count) {
  int64_t count = (int64_t)list->count;
  if (list_depth(list) > 1) {
    bool fits =
        size_count < 2 || (sizes[0] == count && sizes[1] == (int64_t)list->operands[0]->count);
    return fits ? list : resolver_fail_size(r, call);
  }
  if (size_count == 0) return list;
  if (count == 0 || sizes[0] <= 0 || count % sizes[0]) return resolver_fail_size(r, call);
  size_t given = (size_t)sizes[0], other = list->count / given;
  if (size_count == 2 && sizes[1] != (int64_t)other) return resolver_fail_size(r, call);
  bool gives_columns = size_count == 1 && calls(call, "Matrix");
  return resolver_arrange(r, list->operands, gives_columns ? other : given,
                          gives_columns ? given : other, BY_ROWS);
}

static const expression *symmetric(resolver *r, const expression *call, const expression *list) {
  size_t size = 0;
  while (size * (size + 1) / 2 < list->count) size++;
  if (size == 0 || size * (size + 1) / 2 != list->count) return resolver_fail_size(r, call);
  return resolver_spend(r, list->count, call->where)
             ? resolver_arrange(r, list->operands, size, size, LOWER_TRIANGLE)
             : NULL;
}

/* Matrix(ring, rows, columns, entries, option=...), where only the entries are needed. */
static const expression *resolve_matrix(resolver *r, const expression *call) {
  const expression *list = NULL, *one = NULL;
  int64_t sizes[2] = {0, 0};
  size_t size_count = 0;
  for (size_t i = 0; i < call->count; i++) {
    const expression *argument = call->operands[i];
    if (argument->kind == EXPRESSION_EQUATION) {
      if (expression_is_name(argument->operands[0], "scan")) return call; /* Maple's reorders */
      if (expression_is_name(argument->operands[0], "ring") ||
          expression_is_name(argument->operands[0], "base_ring"))
        one = finite_one(r, argument->operands[1]);
    } else if (argument->kind == EXPRESSION_LIST) {
      if (list) return call;
      list = argument;
    } else if (argument->kind == EXPRESSION_NUMBER) {
      if (size_count == 2 || list) return call;
      if (!expression_integer(&sizes[size_count++], argument, r->ctx)) return NULL;
    } else if (i == 0) {
      one = finite_one(r, argument);
    } else if (argument->kind != EXPRESSION_NAME) {
      return call;
    }
  }
  if (!list) return call;
  list = calls(call, "SymmetricMatrix") ? symmetric(r, call, list)
                                        : shape(r, call, list, sizes, size_count);
  return list && one ? resolver_scale(r, list, one) : list;
}

/* MatrixAlgebra(R, n)![...] and GL(n, R)![...] are Matrix(R, n, n, [...]). */
static const expression *resolve_coercion(resolver *r, const expression *call) {
  const expression *structure = call->operands[0];
  bool is_group = calls(structure, "GL SL GeneralLinearGroup SpecialLinearGroup");
  bool is_square = is_group || calls(structure, "MatrixAlgebra MatrixRing MatrixLieAlgebra");
  if (!is_square && !calls(structure, "RMatrixSpace KMatrixSpace")) return call;
  if (structure->count != (is_square ? 2 : 3)) return call;
  const expression *ring = structure->operands[is_group], *rows = structure->operands[!is_group];
  if (ring->kind == EXPRESSION_NUMBER) ring = node(r, EXPRESSION_CALL, "GF", &ring, 1);
  const expression *arguments[] = {ring, rows, is_square ? rows : structure->operands[2],
                                   call->operands[1]};
  return resolve_matrix(r, node(r, EXPRESSION_CALL, "Matrix", arguments, 4));
}

static const expression *transpose(resolver *r, const expression *call) {
  const expression *matrix = call->operands[0];
  size_t rows = matrix->count, columns = matrix->operands[0]->count;
  for (size_t i = 0; i < rows; i++) {
    const expression *row = matrix->operands[i];
    if (row->kind != EXPRESSION_LIST || row->count != columns || columns == 0) return matrix;
  }
  const expression **entries = allocate(rows * columns, sizeof *entries);
  for (size_t i = 0; i < rows; i++)
    memcpy(entries + i * columns, matrix->operands[i]->operands, columns * sizeof *entries);
  const expression *result = resolver_arrange(r, entries, columns, rows, BY_COLUMNS);
  free(entries);
  return result;
}

static const expression *resolve_record(resolver *r, const expression *call) {
  for (size_t i = 0; i < call->count; i++) {
    const expression *field = call->operands[i];
    if (field->kind != EXPRESSION_EQUATION || field->operands[0]->kind != EXPRESSION_NAME)
      return call;
  }
  return node(r, EXPRESSION_RECORD, NULL, call->operands, call->count);
}

/* As in Maxima's matrix([1, 3], [3, 1]). */
static bool are_rows(const expression *call) {
  for (size_t i = 0; i < call->count; i++)
    if (list_depth(call->operands[i]) != 1) return false;
  return true;
}

const expression *resolve_constructor(resolver *r, const expression *call) {
  if (call->count == 0 || calls(call, "E Z")) return call;
  if (calls(call, "!")) return resolve_coercion(r, call);
  const expression *r_matrix = resolve_r_matrix(r, call);
  if (r_matrix != call) return r_matrix;
  size_t depth = list_depth(call->operands[0]);
  if (calls(call, "matrix") && call->count > 1 && are_rows(call))
    return node(r, EXPRESSION_LIST, NULL, call->operands, call->count);
  if (calls(call, matrix_functions) || calls(call, "SymmetricMatrix"))
    return resolve_matrix(r, call);
  if (calls(call, "TransposedMat Transpose transpose t") && call->count == 1 && depth == 2)
    return transpose(r, call);
  if (calls(call, group_functions) && depth == 3 && call->count == 1) return call->operands[0];
  if (calls(call, group_functions) && depth == 2)
    return node(r, EXPRESSION_LIST, NULL, call->operands, call->count);
  if (calls(call, "Rational") && call->count == 2) {
    const expression *divisor = node(r, EXPRESSION_RECIPROCAL, NULL, &call->operands[1], 1);
    return node(r, EXPRESSION_PRODUCT, NULL, (const expression *[]){call->operands[0], divisor}, 2);
  }
  return calls(call, "rec") ? resolve_record(r, call) : call;
}
