/* A structure constants table of GAP, or matrices in any syntax that gen/io/read knows. */
#include <flint/fmpq_vec.h>
#include <strings.h>

#include "gen/algebra/exact/scalar_read.h"
#include "gen/areas/lie/read/read.h"
#include "gen/io/read/rings.h"
#include "gen/io/read/structure_constants.h"

static const char CARTAN_NAMES[] = "cartan Cartan cartan_subalgebra";

/* The 1 of the field that the document names, or NULL. The reader settles the field itself, so the
   entries are left as they are. */
static bool find_field(const expression **one, document *doc, context *ctx) {
  if (!document_field_one(one, doc, ctx)) return false;
  doc->rings = NULL;
  return true;
}

/* Without a name, the field is the least that has all the entries. Clears the needs. */
static bool settle_field(algebra_reader *reader, const expression *one, field_needs *needs,
                         const expression *cartan, context *ctx) {
  field_needs named = {0};
  bool ok = !one || field_needs_add(&named, one, ctx);
  if (ok && (named.root_order > 2 || named.parameter_count))
    ok = fail_at(ctx, one->where, "the field must be Q or finite, but the input names %s",
                 expression_quote(one->operands[0]).text);
  field_needs_clear(&named);
  ok = ok && (!one || field_needs_add(needs, one, ctx)) &&
       (!cartan || field_needs_add(needs, cartan, ctx));
  field_name name = {needs->characteristic, needs->degree ? needs->degree : 1};
  if (ok && !needs->characteristic && needs->root_order > 2 && !reader->given->is_named)
    ok = fail_at(ctx, reader->start, "the field must be Q or finite, but the entries need E(%lu)",
                 needs->root_order);
  bool has_own =
      one || !reader->given->is_named || (reader->given->is_least && name.characteristic);
  field_needs_clear(needs);
  if (!ok || (has_own && !field_choice_init(&reader->own, name, ctx))) return false;
  return reader_settle_field(reader, one ? one->where : reader->start, ctx);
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
  const expression *one;
  if (!find_field(&one, &table->rest, ctx) ||
      !add_needs(&needs, table->constants, table->constant_count, ctx) ||
      !settle_field(reader, one, &needs, cartan, ctx) ||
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
  const expression *one;
  if (!find_field(&one, doc, ctx) ||
      !document_matrices(&matrices, &count, doc, "matrices basis", ctx))
    return false;
  for (size_t i = 0; i < count; i++)
    if (!add_needs(&needs, matrices[i].entries, matrices[i].rows * matrices[i].columns, ctx))
      return false;
  return settle_field(reader, one, &needs, cartan, ctx) &&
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
