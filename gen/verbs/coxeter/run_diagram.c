#include "gen/areas/coxeter/diagram.h"
#include "gen/areas/coxeter/labels.h"
#include "gen/areas/coxeter/pictures.h"
#include "gen/verbs/coxeter/coxeter_verbs.h"

static value *diagram_value(const coxeter_matrix *matrix, const cartan_matrix *cartan) {
  value *result = value_record();
  value_set(result, "rank", value_integer(matrix->rank));
  value *edges = value_set(result, "edges", value_list());
  for (int s = 0; s < matrix->rank; s++)
    for (int t = s + 1; t < matrix->rank; t++) {
      if (!coxeter_are_joined(matrix, s, t)) continue;
      value *edge = value_push(edges, value_record());
      uint32_t bond = coxeter_bond(matrix, s, t);
      value_set(edge, "nodes", nodes_value(&matrix->names, (int[]){s, t}, 2));
      value_set(edge, "bond", bond == INFINITE_BOND ? value_null() : value_integer(bond));
    }
  if (cartan) {
    value *rows = value_set(result, "cartan_matrix", value_list());
    for (int s = 0; s < cartan->rank; s++)
      value_push(rows, value_integers(cartan->entries + s * cartan->rank, (size_t)cartan->rank, 0));
  }
  value_set(result, "coxeter_matrix", coxeter_matrix_value(matrix));
  set_index_set(result, matrix);
  return result;
}

bool run_coxeter_diagram(const request *req, context *ctx) {
  coxeter_matrix matrix;
  cartan_matrix given = {0}, *cartan = request_flag(req, "cartan") ? &given : NULL;
  if (!(cartan ? cartan_matrix_read(cartan, req->object, ctx)
               : coxeter_matrix_read(&matrix, req->object, ctx)))
    return false;
  if (cartan) cartan_matrix_weyl_group(&matrix, cartan);
  buffer picture = {0};
  bool is_picture = req->out->format >= FORMAT_DOT;
  bool ok = !is_picture || check_unlabelled(&matrix, "a picture", ctx);
  if (ok && is_picture) draw_diagram(&picture, req->out->format, &matrix, cartan);
  ok = ok && (is_picture ? report_and_clear(req->out, &picture, ctx)
                         : report_result(req->out, diagram_value(&matrix, cartan), NULL, ctx));
  coxeter_matrix_clear(&matrix);
  free(given.entries);
  return ok;
}
