/* A structure constants table of GAP, or matrices in any syntax that gen/io/read knows. */
#include <flint/fmpq_vec.h>
#include <strings.h>

#include "gen/algebra/exact/scalar_read.h"
#include "gen/areas/lie/read/read.h"
#include "gen/io/read/structure_constants.h"

static const char CARTAN_NAMES[] = "cartan Cartan cartan_subalgebra";

/* The variable `field`, or else a variable F or K that is a field, or else the first argument of
   the call that makes the algebra. GAP's CF(1) is Q, which needs no name. */
static const expression *find_named_field(const document *doc, const context *ctx) {
  const expression *tree = document_find(doc, "field");
  if (tree) return strcmp(expression_quote(tree).text, "CF(1)") == 0 ? NULL : tree;
  tree = document_find(doc, "F K");
  for (size_t i = 0; i < doc->count; i++) {
    const expression *call = doc->variables[i].tree;
    if (expression_is_call(call, "LieAlgebraByStructureConstants", 2)) tree = call->operands[0];
  }
  field_name name;
  context ignored = context_branch(ctx);
  bool may_be_field = tree && (tree->kind == EXPRESSION_CALL || tree->kind == EXPRESSION_NAME);
  return may_be_field && field_name_from_tree(&name, tree, &ignored) ? tree : NULL;
}

/* Without a name, the field is the least that has all the entries. Clears the needs. */
static bool settle_field(algebra_reader *reader, const document *doc, field_needs *needs,
                         const expression *cartan, context *ctx) {
  const expression *tree = find_named_field(doc, ctx);
  bool ok = !cartan || field_needs_add(needs, cartan, ctx);
  field_name name = {needs->characteristic, needs->degree ? needs->degree : 1};
  if (ok && !needs->characteristic && needs->root_order > 2 && !tree && !reader->given->is_named)
    ok = fail_at(ctx, reader->start, "the field must be Q or finite, but the entries need E(%lu)",
                 needs->root_order);
  bool has_own =
      tree || !reader->given->is_named || (reader->given->is_least && name.characteristic);
  field_needs_clear(needs);
  if (!ok || (tree && !field_name_from_tree(&name, tree, ctx))) return false;
  if (has_own && !field_choice_init(&reader->own, name, ctx)) return false;
  return reader_settle_field(reader, tree ? tree->where : reader->start, ctx);
}

static bool add_needs(field_needs *needs, const expression *const *trees, size_t count,
                      context *ctx) {
  for (size_t i = 0; i < count; i++)
    if (!field_needs_add(needs, trees[i], ctx)) {
      field_needs_clear(needs);
      return false;
    }
  return true;
}

static bool store_terms(algebra_reader *reader, const structure_document *table,
                        const fmpq *constants, context *ctx) {
  size_t d = table->dimension;
  fmpq *entries = _fmpq_vec_init((slong)d);
  bool ok = true;
  for (size_t next = 0; ok && next < table->term_count;) {
    structure_term first = table->terms[next];
    size_t row = first.i * d + first.j;
    for (size_t k = 0; k < d; k++) fmpq_zero(entries + k);
    for (const structure_term *term = table->terms + next;
         next < table->term_count && term->i == first.i && term->j == first.j; term++, next++) {
      ok &= fmpq_is_zero(entries + term->k);
      fmpq_set(entries + term->k, constants + term->constant);
    }
    dense_set_numbers(&reader->algebra->table, row, entries);
    reader->is_set[row] = true;
    if (!ok)
      fail_at(ctx, (place){reader->start.file, 0, 0},
              "the bracket [e%d, e%d] names a basis element twice", first.i + 1, first.j + 1);
  }
  _fmpq_vec_clear(entries, (slong)d);
  if (table->is_complete) memset(reader->is_set, true, d * d);
  return ok;
}

static bool read_table(algebra_reader *reader, structure_document *table, const expression *cartan,
                       context *ctx) {
  field_needs needs = {0};
  if (!add_needs(&needs, table->constants, table->constant_count, ctx) ||
      !settle_field(reader, &table->rest, &needs, cartan, ctx) ||
      !reader_start_table(reader, table->dimension, ctx))
    return false;
  fmpq *constants = _fmpq_vec_init((slong)table->constant_count + 1);
  bool ok = true;
  for (size_t i = 0; ok && i < table->constant_count; i++)
    ok = reader_entry(constants + i, reader, table->constants[i], ctx);
  ok = ok && store_terms(reader, table, constants, ctx) && reader_finish_table(reader, ctx) &&
       reader_cartan(reader, &table->rest, cartan, ctx);
  _fmpq_vec_clear(constants, (slong)table->constant_count + 1);
  return ok;
}

static bool read_matrices(algebra_reader *reader, document *doc, const expression *cartan,
                          context *ctx) {
  for (size_t i = 0; i < doc->count; i++)
    doc->variables[i].is_replaced |=
        doc->variables[i].name && doc->variables[i].tree == cartan &&
        strncasecmp(doc->variables[i].name, "cartan", strlen("cartan")) == 0;
  entry_matrix *matrices;
  size_t count;
  field_needs needs = {0};
  if (!document_matrices(&matrices, &count, doc, "matrices basis", ctx)) return false;
  for (size_t i = 0; i < count; i++)
    if (!add_needs(&needs, matrices[i].entries, matrices[i].rows * matrices[i].columns, ctx))
      return false;
  return settle_field(reader, doc, &needs, cartan, ctx) &&
         reader_span(reader, doc, matrices, count, cartan, ctx);
}

bool read_document_algebra(algebra_reader *reader, input_text *input, context *ctx) {
  structure_document doc;
  if (!structure_document_parse(&doc, input, ctx)) return false;
  const expression *cartan = document_find(&doc.rest, CARTAN_NAMES);
  bool ok = doc.dimension ? read_table(reader, &doc, cartan, ctx)
                          : read_matrices(reader, &doc.rest, cartan, ctx);
  structure_document_clear(&doc);
  return ok;
}
