#include "gen/verbs/coxeter/coxeter_verbs.h"

bool request_coxeter_matrix(coxeter_matrix *matrix, const request *req, context *ctx) {
  if (!request_flag(req, "cartan")) return coxeter_matrix_read(matrix, req->object, ctx);
  cartan_matrix cartan;
  if (!cartan_matrix_read(&cartan, req->object, ctx)) return false;
  cartan_matrix_weyl_group(matrix, &cartan);
  free(cartan.entries);
  return true;
}
