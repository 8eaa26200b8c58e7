#include "gen/areas/lie/chevalley/chevalley.h"
#include "gen/verbs/deliver.h"
#include "gen/verbs/lie/lie_verbs.h"
#include "gen/verbs/lie/print.h"

static void write_matrices(result_writer *w, const dense_matrix *vectors,
                           const lie_algebra *algebra) {
  dense_matrix squares;
  dense_init_product(&squares, vectors, &algebra->matrices);
  dense_reshape(&squares, algebra->matrix_size);
  writer_open_list(w);
  for (size_t i = 0; i < vectors->rows; i++) {
    dense_matrix square = lie_action(&squares, i);
    lie_write_rows(w, &square);
  }
  writer_close_list(w);
  dense_clear(&squares);
}

static void write_basis(result_writer *w, const chevalley_basis *basis,
                        const lie_algebra *algebra) {
  const root_datum *datum = &basis->datum;
  const lie_roots *roots = &datum->roots;
  dense_matrix x = dense_rows(&basis->vectors, 0, (size_t)roots->count);
  dense_matrix h = dense_rows(&basis->vectors, x.rows, (size_t)roots->rank);
  field_scope made;
  field_scope_init(&made, &algebra->finite.scalars, NULL, 0);
  writer_begin_result(w, &made.scope);
  lie_write_datum(w, datum, algebra);
  writer_open_list(writer_key(w, "isogenies"));
  for (int i = 0; i < datum->isogeny_count; i++)
    if (basis->fits[i]) writer_string(w, datum->isogenies[i].name);
  writer_close_list(w);
  writer_string(writer_key(w, "status"), "proved");
  lie_write_integers(writer_key(w, "roots"), roots->coordinates, roots->count, roots->rank);
  lie_write_rows(writer_key(w, "X"), &x);
  lie_write_rows(writer_key(w, "H"), &h);
  if (algebra->matrix_size) {
    writer_open_list(writer_key(w, "basis"));
    for (size_t i = 0; i < algebra->dimension; i++)
      writer_integer(w, (int64_t)algebra->positions[i] + 1);
    writer_close_list(w);
    write_matrices(writer_key(w, "X_matrices"), &x, algebra);
    write_matrices(writer_key(w, "H_matrices"), &h, algebra);
  }
  writer_end_result(w, &made.scope);
  field_scope_clear(&made);
}

static void print_lattice(buffer *out, const char *name, const int *entries, int rank,
                          output_format format) {
  value *matrix = value_list();
  for (int i = 0; i < rank; i++)
    value_push(matrix, value_integers(entries + i * rank, (size_t)rank, 0));
  buffer_printf(out, format == FORMAT_LATEX ? "\\par\\noindent %s matrix: $" : "%s matrix: ", name);
  (format == FORMAT_LATEX ? print_latex_inline : print_json)(out, matrix);
  buffer_puts(out, format == FORMAT_LATEX ? "$\n" : "\n");
  value_free(matrix);
}

static void print_basis(buffer *out, const chevalley_basis *basis, const lie_algebra *algebra,
                        output_format format) {
  const root_datum *datum = &basis->datum;
  buffer_puts(out, "A Chevalley basis of ");
  lie_print_description(out, datum, algebra, format);
  buffer_puts(out, ", proved by CB1 to CB4.\n");
  size_t others = 0;
  for (int i = 0; i < datum->isogeny_count; i++)
    if (basis->fits[i] && i != datum->chosen)
      buffer_printf(out, "%s%s", others++ ? ", " : "Other isogenies with the same Lie algebra: ",
                    datum->isogenies[i].name);
  if (others) buffer_puts(out, ".\n");
  const isogeny *lattice = root_datum_isogeny(datum);
  print_lattice(out, "root", lattice->root_matrix, datum->roots.rank, format);
  print_lattice(out, "coroot", lattice->coroot_matrix, datum->roots.rank, format);
  buffer name = {0};
  for (size_t i = 0; i < algebra->dimension; i++, name.length = 0) {
    lie_print_name(&name, names_of_roots(&datum->roots), i, format);
    lie_print_equation(out, name.data, &basis->vectors, i,
                       (basis_names){.letter = 'e', .positions = algebra->positions}, format);
  }
  buffer_clear(&name);
}

static bool deliver(const request *req, const chevalley_basis *basis, const lie_algebra *algebra,
                    context *ctx) {
  if (req->emit) {
    standalone_program program;
    chevalley_certificate(&program, algebra, basis, ctx);
    return save_program(req, &program, ctx);
  }
  stage_enter(ctx, STAGE_REPORT);
  buffer text = {0};
  if (format_is_data(req->out->format))
    write_basis(&(result_writer){.out = &text, .format = req->out->format}, basis, algebra);
  else
    print_basis(&text, basis, algebra, req->out->format);
  return report_and_clear(req->out, &text, ctx);
}

bool run_lie_chevalley(const request *req, context *ctx) {
  const char *named = request_option(req, "type");
  simple_type type;
  field_choice field;
  if ((named && !lie_type_read(&type, named, ctx)) || !request_field(&field, req, ctx))
    return false;
  chevalley_question question = {named ? &type : NULL, request_option(req, "isogeny")};
  lie_algebra algebra;
  bool ok = lie_algebra_load(&algebra, req->object, &field, question.isogeny, ctx);
  field_choice_clear(&field);
  if (!ok) return false;
  stage_enter(ctx, STAGE_RUN);
  chevalley_basis basis;
  ok = chevalley_basis_find(&basis, &algebra, &question, ctx);
  if (ok) {
    ok = deliver(req, &basis, &algebra, ctx);
    chevalley_basis_clear(&basis);
  }
  lie_algebra_clear(&algebra);
  return ok;
}
