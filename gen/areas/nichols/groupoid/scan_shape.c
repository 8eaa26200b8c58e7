#include "gen/areas/nichols/groupoid/scan_shape.h"

#include <inttypes.h>

#include "gen/compiler/emit/program.h"
#include "templates/nichols/groupoid/scan_interface.h"

const limit scan_rank_limit = {"scan-rank", MOST_SCANNED_RANK, MOST_SCANNED_RANK,
                               "rank of a scan or of a stream with --rank"};

const limit scan_order_limit = {"scan-order", 2048, MOST_SCANNED_ORDER,
                                "order of the roots of unity in a scan or stream"};

static bool read_bounded(int *number, const request *req, const char *name, const limit *bound,
                         context *ctx) {
  int64_t given = 0;
  if (!request_require(req, name, ctx) || !request_integer(&given, req, name, 1, INT64_MAX, ctx))
    return false;
  *number = (int)given;
  return (uint64_t)given <= limit_value(ctx, bound) ||
         fail_limit(ctx, bound, "--%s is %" PRId64, name, given);
}

bool scan_shape_read(scan_shape *shape, const request *req, context *ctx) {
  return read_bounded(&shape->rank, req, "rank", &scan_rank_limit, ctx) &&
         read_bounded(&shape->order, req, "order", &scan_order_limit, ctx);
}

/* A byte must hold the sum of two labels, and a length one past the bound. */
void emit_scan_shape(source *code, scan_shape shape) {
  source_define(code, "RANK", shape.rank);
  source_define(code, "MODULUS", shape.order);
  source_define(code, "COORDINATES", 1);
  source_define(code, "NARROW_LANES", shape.order <= 128 && root_bound(shape.rank) < UINT8_MAX);
}

bool save_classifier(const source *code, const request *req, scan_shape shape, const char *subject,
                     context *ctx) {
  char title[160];
  snprintf(title, sizeof title, "%s of rank %d over the roots of unity of order %d.", subject,
           shape.rank, shape.order);
  program_heading heading = {
      title, req->command,
      "Compile with -O3 -march=native for vector lanes. Run with --verify to check it against the "
      "general walk and the root system axioms, (1.5) to (1.8) in Angiono and Vendramin, Computing "
      "finite Weyl groupoids.",
      "-lgmp -pthread"};
  return PROGRAM_SAVE_TO_REPLACE(code, &heading, req->emit, ctx);
}
