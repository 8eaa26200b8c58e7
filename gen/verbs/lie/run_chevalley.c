#include "gen/areas/lie/print.h"
#include "gen/base/stage.h"
#include "gen/io/report/formats.h"
#include "gen/verbs/lie/lie_verbs.h"

static value *value_of_matrices(const ground_matrix *vectors, const lie_algebra *algebra,
                                output_format format) {
  ground_matrix flat, square;
  ground_matrix_init_product(&flat, vectors, &algebra->matrices);
  ground_matrix_init(&square, algebra->matrix_size, algebra->matrix_size, &algebra->field);
  value *list = value_list();
  for (size_t i = 0; i < flat.rows; i++) {
    ground_matrix_unflatten(&square, &flat, i);
    value_push(list, lie_value_rows(&square, format));
  }
  ground_matrix_clear(&flat);
  ground_matrix_clear(&square);
  return list;
}

static value *value_of_basis(const chevalley_basis *basis, const lie_algebra *algebra,
                             output_format format) {
  const root_datum *datum = &basis->datum;
  size_t count = (size_t)datum->roots.count;
  ground_matrix x = ground_matrix_rows(&basis->vectors, 0, count);
  ground_matrix h = ground_matrix_rows(&basis->vectors, count, (size_t)datum->roots.rank);
  value *result = lie_value_datum(datum, &algebra->field, format);
  value *fitting = value_set(result, "isogenies", value_list());
  for (int i = 0; i < datum->isogeny_count; i++)
    if (basis->fits[i]) value_push(fitting, value_string(datum->isogenies[i].name));
  value_set(result, "status", value_string("proved"));
  value_set(result, "roots", lie_value_roots(&datum->roots));
  value_set(result, "X", lie_value_rows(&x, format));
  value_set(result, "H", lie_value_rows(&h, format));
  if (algebra->matrix_size) {
    value *positions = value_set(result, "basis", value_list());
    for (size_t i = 0; i < algebra->dimension; i++)
      value_push(positions, value_integer((int64_t)algebra->positions[i] + 1));
    value_set(result, "X_matrices", value_of_matrices(&x, algebra, format));
    value_set(result, "H_matrices", value_of_matrices(&h, algebra, format));
  }
  return result;
}

static void print_lattice(buffer *out, const chevalley_basis *basis, const lie_algebra *algebra,
                          output_format format) {
  value *record = lie_value_datum(&basis->datum, &algebra->field, FORMAT_JSON);
  for (int is_dual = 0; is_dual < 2; is_dual++) {
    const char *name = is_dual ? "coroot" : "root";
    buffer_printf(out,
                  format == FORMAT_LATEX ? "\\par\\noindent %s matrix: $" : "%s matrix: ", name);
    (format == FORMAT_LATEX ? print_latex_inline : print_json)(
        out, value_get(record, is_dual ? "coroot_matrix" : "root_matrix"));
    buffer_puts(out, format == FORMAT_LATEX ? "$\n" : "\n");
  }
  value_free(record);
}

static void print_basis(buffer *out, const chevalley_basis *basis, const lie_algebra *algebra,
                        output_format format) {
  const root_datum *datum = &basis->datum;
  buffer_puts(out, "A Chevalley basis of ");
  lie_print_description(out, datum, &algebra->field, format);
  buffer_puts(out, ", proved by CB1 to CB4.\n");
  size_t others = 0;
  for (int i = 0; i < datum->isogeny_count; i++)
    if (basis->fits[i] && i != datum->chosen)
      buffer_printf(out, "%s%s", others++ ? ", " : "Other isogenies with the same Lie algebra: ",
                    datum->isogenies[i].name);
  if (others) buffer_puts(out, ".\n");
  print_lattice(out, basis, algebra, format);
  buffer name = {0};
  for (size_t i = 0; i < algebra->dimension; i++, name.length = 0) {
    lie_print_name(&name, (basis_names){.roots = &datum->roots}, i, format);
    lie_print_equation(out, name.data, &basis->vectors, i,
                       (basis_names){NULL, 'e', algebra->positions}, format);
  }
  buffer_clear(&name);
}

static bool report_basis(const request *req, const chevalley_basis *basis,
                         const lie_algebra *algebra, context *ctx) {
  output_format format = req->out->format;
  stage_enter(ctx, STAGE_REPORT);
  if (format == FORMAT_JSON || format == FORMAT_GAP)
    return report_result(req->out, value_of_basis(basis, algebra, format), NULL, ctx);
  buffer text = {0};
  print_basis(&text, basis, algebra, format);
  return report_and_clear(req->out, &text, ctx);
}

bool run_lie_chevalley(const request *req, context *ctx) {
  const char *named = request_option(req, "type");
  simple_type type;
  lie_algebra algebra;
  chevalley_basis basis;
  if ((named && !lie_type_read(&type, named, ctx)) || !request_object(&algebra, req, ctx))
    return false;
  chevalley_question question = {named ? &type : NULL, request_option(req, "isogeny"), ctx->seed};
  stage_enter(ctx, STAGE_RUN);
  bool ok = chevalley_basis_find(&basis, &algebra, &question, ctx);
  if (ok) {
    ok = req->emit ? save_certificate(req, &algebra, &basis, ctx)
                   : report_basis(req, &basis, &algebra, ctx);
    chevalley_basis_clear(&basis);
  }
  lie_algebra_clear(&algebra);
  return ok;
}
