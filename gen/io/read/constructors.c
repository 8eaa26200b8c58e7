/* The functions with which other systems make matrices, and objects from matrices. */
#include "gen/io/read/lexer.h"
#include "gen/io/read/resolve.h"
#include "gen/io/read/rings.h"

static const char matrix_functions[] =
    "Matrix matrix ImmutableMatrix array asarray mat CoxeterMatrix coxeter_matrix CartanMatrix "
    "MatrixForm TableForm vector Vector tensor";
static const char group_functions[] = "Group GroupWithGenerators MatrixGroup matrix_group list";
/* These make a module, an algebra or a group from a field and a list of matrices. */
static const char object_functions[] =
    "GModuleByMats LieAlgebra lie_algebra Algebra AlgebraWithOne MatrixGroup matrix_group";

/* How a matrix is stored does not change its entries. */
static const char storage_keywords[] = "sparse immutable mutable copy implementation check";
static const char exact_types[] =
    "int float complex object int32 int64 float64 complex128 double Integer Int Int64";

bool expression_calls(const expression *tree, const char *functions) {
  if (tree->kind != EXPRESSION_CALL) return false;
  const char *dot = strrchr(tree->text, '.'), *name = dot ? dot + 1 : tree->text;
  return is_one_of(name, strlen(name), functions);
}

static expression *node(resolver *r, expression_kind kind, const char *text,
                        const expression *const *operands, size_t count) {
  place where = count > 0 ? operands[0]->where : (place){0};
  return expression_new(&r->doc->memory, kind, where, text, operands, count);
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
    int64_t columns = (int64_t)list->operands[0]->count;
    bool fits = size_count == 2 ? sizes[0] == count && sizes[1] == columns
                                : size_count == 0 || sizes[0] == count || sizes[0] == columns;
    return fits ? list : resolver_fail_size(r, call);
  }
  if (size_count == 0) return list;
  if (count == 0 || sizes[0] <= 0 || count % sizes[0]) return resolver_fail_size(r, call);
  size_t given = (size_t)sizes[0], other = list->count / given;
  if (size_count == 2 && sizes[1] != (int64_t)other) return resolver_fail_size(r, call);
  bool gives_columns = size_count == 1 && expression_calls(call, "Matrix");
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

static void keep_keyword(resolver *r, const expression *name, const expression *tree) {
  document_keyword *keyword = arena_allocate(&r->doc->memory, 1, sizeof *keyword);
  *keyword = (document_keyword){name, tree, false, r->doc->keywords};
  r->doc->keywords = keyword;
}

static bool is_word_among(const expression *tree, const char *words) {
  if (tree->kind != EXPRESSION_NAME && tree->kind != EXPRESSION_STRING) return false;
  const char *dot = strrchr(tree->text, '.'), *word = dot ? dot + 1 : tree->text;
  return is_one_of(word, strlen(word), words);
}

typedef struct {
  const expression *entries, *ring, *sizes[2];
} matrix_arguments;

static void read_keyword(resolver *r, matrix_arguments *given, const expression *equation) {
  const expression *name = equation->operands[0], *tree = equation->operands[1];
  if (is_word_among(name, "ring base_ring") && !given->ring)
    given->ring = tree;
  else if (is_word_among(name, "nrows") && !given->sizes[0])
    given->sizes[0] = tree;
  else if (is_word_among(name, "ncols") && given->sizes[0] && !given->sizes[1])
    given->sizes[1] = tree;
  else if (is_word_among(name, "entries data") && !given->entries && list_depth(tree) > 0)
    given->entries = tree;
  else if (!is_word_among(name, storage_keywords) &&
           !(is_word_among(name, "dtype") && is_word_among(tree, exact_types)))
    keep_keyword(r, name, tree);
}

/* False if the argument has no known meaning. */
static bool read_argument(resolver *r, matrix_arguments *given, const expression *call, size_t i) {
  const expression *argument = call->operands[i];
  if (argument->kind == EXPRESSION_EQUATION) {
    read_keyword(r, given, argument);
    return !expression_is_name(argument->operands[0], "scan"); /* Maple's reorders */
  }
  if (argument->kind == EXPRESSION_LIST && !given->entries) {
    given->entries = argument;
  } else if (argument->kind == EXPRESSION_LIST) {
    if (!expression_calls(call, "CoxeterMatrix CartanMatrix")) return false;
    keep_keyword(
        r, expression_new(&r->doc->memory, EXPRESSION_NAME, argument->where, "index_set", NULL, 0),
        argument);
  } else if (argument->kind == EXPRESSION_NUMBER) {
    if (given->sizes[1] || given->entries) return false;
    given->sizes[given->sizes[0] != NULL] = argument;
  } else if (i == 0 || (!given->ring && ring_base(&r->doc->memory, argument).kind != RING_NONE)) {
    given->ring = argument;
  } else {
    return is_word_among(argument, exact_types) ||
           (argument->kind == EXPRESSION_NAME && !given->entries);
  }
  return true;
}

/* Matrix(ring, rows, columns, entries, option=...), where only the entries are needed. */
static const expression *resolve_matrix(resolver *r, const expression *call) {
  matrix_arguments given = {0};
  for (size_t i = 0; i < call->count; i++)
    if (!read_argument(r, &given, call, i)) return call;
  if (!given.entries) return call;
  int64_t sizes[2] = {0, 0};
  size_t count = 0;
  for (; count < 2 && given.sizes[count]; count++)
    if (!expression_integer(&sizes[count], given.sizes[count], r->ctx)) return NULL;
  const expression *list = expression_calls(call, "SymmetricMatrix")
                               ? symmetric(r, call, given.entries)
                               : shape(r, call, given.entries, sizes, count);
  return list && given.ring ? over_ring(r, list, given.ring) : list;
}

/* The ring, rows and columns of GL(n, R), MatrixAlgebra(R, n) or MatrixSpace(R, m, n). */
static bool read_structure(const expression **parts, resolver *r, const expression *structure) {
  bool is_group = expression_calls(structure, "GL SL GeneralLinearGroup SpecialLinearGroup");
  if (!is_group && !expression_calls(structure,
                                     "MatrixAlgebra MatrixRing MatrixLieAlgebra RMatrixSpace "
                                     "KMatrixSpace MatrixSpace matrix_space"))
    return false;
  size_t count = structure->count;
  while (count > 0 && structure->operands[count - 1]->kind == EXPRESSION_EQUATION &&
         is_word_among(*structure->operands[count - 1]->operands, storage_keywords))
    count--;
  if (count != 2 && (is_group || count != 3)) return false;
  parts[0] = structure->operands[is_group];
  parts[1] = structure->operands[!is_group];
  parts[2] = count == 3 ? structure->operands[2] : parts[1];
  if (parts[0]->kind == EXPRESSION_NUMBER || parts[0]->kind == EXPRESSION_POWER)
    parts[0] = node(r, EXPRESSION_CALL, "GF", parts, 1);
  return true;
}

const expression *resolve_coercion(resolver *r, const expression *call) {
  const expression *structure = call->operands[0], *entries = call->operands[1];
  const expression *arguments[4] = {[3] = entries};
  if (read_structure(arguments, r, structure))
    return list_depth(entries) ? resolve_matrix(r, node(r, EXPRESSION_CALL, "Matrix", arguments, 4))
                               : call;
  /* In a ring of matrices a scalar is a matrix, and in a field a list is one element. */
  bool is_ring = ring_base(&r->doc->memory, structure).kind != RING_NONE;
  return is_ring && list_depth(entries) != 1 ? over_ring(r, entries, structure) : call;
}

/* Whether the rows are those of one matrix of this size, and not the entries of several. */
static bool is_one_matrix(const expression *item, const expression *size) {
  int64_t columns;
  return list_depth(item) < 2 || (list_depth(item) == 2 && expression_is_digits(size, &columns) &&
                                  (int64_t)item->operands[0]->count == columns);
}

/* Magma's sub<structure | a, b, ...> is the list of its generators. */
static const expression *resolve_substructure(resolver *r, const expression *call) {
  const expression *parts[3], **matrices = NULL;
  if (!read_structure(parts, r, call->operands[0])) return call;
  document_name_ring(r->doc, parts[0], ROLE_OF_OBJECT);
  size_t count = 0, capacity = 0;
  bool ok = true;
  for (size_t i = 1; ok && i < call->count; i++) {
    const expression *item = call->operands[i];
    bool is_one = is_one_matrix(item, parts[2]);
    for (size_t j = 0; ok && j < (is_one ? 1 : item->count); j++) {
      const expression *pair[] = {call->operands[0], is_one ? item : item->operands[j]};
      matrices = grow(matrices, &capacity, count + 1, sizeof *matrices);
      matrices[count] = resolve_coercion(r, node(r, EXPRESSION_CALL, "!", pair, 2));
      ok = matrices[count++] != NULL;
    }
  }
  const expression *list = !ok     ? NULL
                           : count ? node(r, EXPRESSION_LIST, NULL, matrices, count)
                                   : call;
  free(matrices);
  return list;
}

/* GModuleByMats(gens, F) and LieAlgebra(F, mats) are their matrices, over that field. */
static const expression *resolve_object(resolver *r, const expression *call) {
  const expression *matrices = NULL;
  for (size_t i = 0; i < call->count; i++)
    if (list_depth(call->operands[i]) == 3 && !matrices) matrices = call->operands[i];
  bool is_understood = matrices != NULL;
  for (size_t i = 0; matrices && i < call->count; i++) {
    const expression *argument = call->operands[i];
    int64_t size;
    if (expression_is_digits(argument, &size)) {
      if (size != (int64_t)matrices->operands[0]->count) return resolver_fail_size(r, call);
    } else if (argument->kind == EXPRESSION_EQUATION) {
      if (!is_word_among(*argument->operands, storage_keywords))
        keep_keyword(r, argument->operands[0], argument->operands[1]);
    } else if (argument->kind == EXPRESSION_LIST) {
      is_understood &= argument == matrices;
    } else if (!is_word_among(argument, "basis")) {
      document_name_ring(r->doc, argument, ROLE_OF_OBJECT);
    }
  }
  if (!is_understood) return call;
  const expression *earlier = r->doc->object;
  if (!earlier || earlier->operands != matrices->operands) r->doc->object_count++;
  return r->doc->object = matrices;
}

/* A call that is not understood may still name the field, or label the rows of a matrix. */
static void note_arguments(resolver *r, const expression *call) {
  if (expression_calls(call, "One Zero") || is_indeterminate(call) ||
      ring_base(&r->doc->memory, call).kind != RING_NONE)
    return;
  const expression *parts[3];
  if (read_structure(parts, r, call)) document_name_ring(r->doc, parts[0], ROLE_MENTIONED);
  bool has_matrix = false;
  for (size_t i = 0; i < call->count; i++) has_matrix |= list_depth(call->operands[i]) > 1;
  for (size_t i = 0; i < call->count; i++) {
    const expression *argument = call->operands[i];
    bool is_keyword = argument->kind == EXPRESSION_EQUATION;
    if (is_keyword && has_matrix && expression_is_name(*argument->operands, "index_set"))
      keep_keyword(r, argument->operands[0], argument->operands[1]);
    if (is_keyword) argument = argument->operands[1];
    bool is_field = i == 0 && expression_calls(call, "LieAlgebraByStructureConstants");
    document_name_ring(r->doc, argument, is_field ? ROLE_OF_OBJECT : ROLE_MENTIONED);
  }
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
  if (call->count == 0 || expression_calls(call, "E Z")) return call;
  if (expression_calls(call, "!")) return resolve_coercion(r, call);
  if (expression_calls(call, "<>")) return resolve_substructure(r, call);
  if (expression_calls(call, "ImmutableMatrix") && call->count == 2 &&
      list_depth(call->operands[1]) == 2 &&
      call->operands[0]->kind == EXPRESSION_NUMBER) /* the order of a field, and not a size */
    return over_ring(r, call->operands[1], node(r, EXPRESSION_CALL, "GF", call->operands, 1));
  const expression *r_matrix = resolve_r_matrix(r, call);
  if (r_matrix != call) return r_matrix;
  size_t depth = list_depth(call->operands[0]);
  if (expression_calls(call, "matrix") && call->count > 1 && are_rows(call))
    return node(r, EXPRESSION_LIST, NULL, call->operands, call->count);
  if (expression_calls(call, matrix_functions) || expression_calls(call, "SymmetricMatrix"))
    return resolve_matrix(r, call);
  if (expression_calls(call, "TransposedMat Transpose transpose t") && call->count == 1 &&
      depth == 2)
    return transpose(r, call);
  if (expression_calls(call, "list") && depth == 1 && call->count == 1) return call->operands[0];
  if (expression_calls(call, group_functions) && depth == 3 && call->count == 1)
    return call->operands[0];
  if (expression_calls(call, group_functions) && depth == 2)
    return node(r, EXPRESSION_LIST, NULL, call->operands, call->count);
  if (expression_calls(call, "Rational") && call->count == 2) {
    const expression *divisor = node(r, EXPRESSION_RECIPROCAL, NULL, &call->operands[1], 1);
    return node(r, EXPRESSION_PRODUCT, NULL, (const expression *[]){call->operands[0], divisor}, 2);
  }
  if (expression_calls(call, "rec")) return resolve_record(r, call);
  const expression *object =
      expression_calls(call, object_functions) ? resolve_object(r, call) : call;
  if (object == call) note_arguments(r, call);
  return object;
}
