#include "gen/areas/lie/read.h"

#include <flint/fmpq_vec.h>
#include <inttypes.h>

#include "gen/algebra/exact/scalar_read.h"

bool field_choice_init(field_choice *choice, field_name name, context *ctx) {
  *choice = (field_choice){.is_named = true};
  return name.characteristic == 0 ||
         finite_field_init(&choice->scalars, name.characteristic, name.degree, ctx);
}

void field_choice_clear(field_choice *choice) {
  finite_field_clear(&choice->scalars);
}

bool reader_settle_field(algebra_reader *reader, place where, context *ctx) {
  const field_choice *chosen = reader->own.is_named ? &reader->own : reader->given;
  if (reader->given->is_named && chosen->scalars.order != reader->given->scalars.order)
    return fail_at(ctx, where, "this field is not the one that --field names");
  if (field_choice_scalars(chosen))
    scalar_field_init_finite(&reader->scalars, &chosen->scalars, NULL, 0);
  else
    scalar_field_init_cyclotomic(&reader->scalars, 1, NULL, 0);
  return reader->has_scalars = true;
}

bool reader_start_table(algebra_reader *reader, size_t dimension, context *ctx) {
  const finite_field *finite = reader->scalars.characteristic ? &reader->scalars.finite : NULL;
  if (!lie_algebra_init(reader->algebra, finite, dimension, ctx)) return false;
  reader->is_set = allocate_zeroed(dimension * dimension, sizeof *reader->is_set);
  return true;
}

bool reader_finish_table(algebra_reader *reader, context *ctx) {
  lie_algebra *algebra = reader->algebra;
  size_t d = algebra->dimension;
  place where = {reader->start.file, 0, 0};
  for (size_t i = 0; i < d; i++) {
    if (ground_matrix_leading_column(&algebra->table, i * d + i) < d)
      return fail_at(ctx, where, "this is no Lie algebra: [e%zu, e%zu] is not zero", i + 1, i + 1);
    for (size_t j = i + 1; j < d; j++) {
      if (!reader->is_set[i * d + j] && !reader->is_set[j * d + i]) continue;
      if (!reader->is_set[i * d + j]) {
        lie_algebra_mirror(algebra, j, i);
        continue;
      }
      /* Adding the one to the other must leave zero, and mirroring then restores it. */
      if (reader->is_set[j * d + i]) {
        ground_matrix_add_row(&algebra->table, j * d + i, &algebra->table, i * d + j, 1);
        if (ground_matrix_leading_column(&algebra->table, j * d + i) < d)
          return fail_at(ctx, where,
                         "this is no Lie algebra: [e%zu, e%zu] is not the negative of [e%zu, e%zu]",
                         j + 1, i + 1, i + 1, j + 1);
      }
      lie_algebra_mirror(algebra, i, j);
    }
  }
  return true;
}

/* A negative integer numbers no element, but above -p it can only mean one of the prime field. */
static bool read_code(fmpq_t entry, const finite_field *field, const expression *tree,
                      context *ctx) {
  int64_t code;
  if (!expression_integer(&code, tree, ctx)) return false;
  if (code <= -(int64_t)field->characteristic || code >= (int64_t)field->order)
    return fail_at(ctx, tree->where,
                   "the elements of GF(%" PRIu64 ") are numbered from 0 to %" PRIu64
                   ", but here is %" PRId64,
                   field->order, field->order - 1, code);
  fmpq_set_si(entry, code < 0 ? code + (int64_t)field->characteristic : code, 1);
  return true;
}

bool reader_entry(fmpq_t entry, const algebra_reader *reader, const expression *tree,
                  context *ctx) {
  const scalar_field *field = &reader->scalars;
  const expression *digits = tree->kind == EXPRESSION_NEGATIVE ? tree->operands[0] : tree;
  if (reader->has_codes && field->characteristic && field->finite.degree > 1 &&
      digits->kind == EXPRESSION_NUMBER)
    return read_code(entry, &field->finite, tree, ctx);
  scalar x;
  scalar_init(&x, field);
  bool ok = scalar_evaluate(&x, tree, field, ctx);
  if (field->characteristic)
    fmpq_set_ui(entry, x.element, 1);
  else
    scalar_get_rational(entry, &x, field);
  scalar_clear(&x, field);
  return ok;
}

bool reader_init_rows(ground_matrix *rows, const algebra_reader *reader, const ground_field *field,
                      const entry_matrix *matrices, size_t count, context *ctx) {
  size_t size = matrices->rows * matrices->columns;
  fmpq *entries = _fmpq_vec_init((slong)size);
  ground_matrix_init(rows, count, size, field);
  bool ok = true;
  for (size_t i = 0; ok && i < count; i++) {
    for (size_t j = 0; ok && j < size; j++)
      ok = reader_entry(entries + j, reader, matrices[i].entries[j], ctx);
    ground_matrix_set_row(rows, i, entries);
  }
  _fmpq_vec_clear(entries, (slong)size);
  if (!ok) ground_matrix_clear(rows);
  return ok;
}

bool reader_cartan(algebra_reader *reader, document *doc, const expression *tree, context *ctx) {
  lie_algebra *algebra = reader->algebra;
  entry_matrix vectors;
  ground_matrix flat;
  if (!tree || (tree->kind == EXPRESSION_LIST && tree->count == 0)) return true;
  if (!matrix_from_tree(&vectors, doc, tree, ctx)) return false;
  if (vectors.columns != algebra->dimension)
    return fail_at(ctx, tree->where,
                   "the vectors of `cartan` have %zu entries, but the algebra has dimension %zu",
                   vectors.columns, algebra->dimension);
  if (!reader_init_rows(&flat, reader, &algebra->field, &vectors, 1, ctx)) return false;
  ground_matrix_init(&algebra->cartan, vectors.rows, vectors.columns, &algebra->field);
  ground_matrix_unflatten(&algebra->cartan, &flat, 0);
  ground_matrix_clear(&flat);
  return true;
}

/* Mathematica's lists open with a brace too, but no key follows it. */
static bool is_json(const char *text) {
  while (*text && strchr(" \t\n#/`", *text)) text += strchr("#/`", *text) ? strcspn(text, "\n") : 1;
  return *text == '{' && !strchr("{0123456789-", text[1 + strspn(text + 1, " \t\n")]);
}

bool lie_algebra_parse(lie_algebra *algebra, input_text *input, const field_choice *field,
                       context *ctx) {
  static const char OWN_TEXT[] = "The Chevalley Lie algebra";
  *algebra = (lie_algebra){0};
  algebra_reader reader = {algebra, {input->name, 1, 1}, .given = field};
  if (strncmp(input->data, OWN_TEXT, strlen(OWN_TEXT)) == 0)
    return fail_at(ctx, reader.start, "this is text for people; construct it with --json");
  bool ok = is_json(input->data) ? read_json_algebra(&reader, input, ctx)
                                 : read_document_algebra(&reader, input, ctx);
  field_choice_clear(&reader.own);
  if (reader.has_scalars) scalar_field_clear(&reader.scalars);
  free(reader.is_set);
  if (!ok) lie_algebra_clear(algebra);
  return ok;
}

bool lie_algebra_read(lie_algebra *algebra, const char *object, const field_choice *field,
                      context *ctx) {
  input_text input;
  if (!text_load(&input, object, ctx)) return false;
  bool ok = lie_algebra_parse(algebra, &input, field, ctx);
  text_clear(&input);
  return ok;
}
