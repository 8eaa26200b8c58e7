/* The rank and the order of the roots of unity, which are all that a classifier is specialized to.
 */
#pragma once

#include "gen/verbs/verb.h"

typedef struct {
  int rank, order;
} scan_shape;

extern const limit scan_rank_limit, scan_order_limit;

/* From --rank and --order, which are both required. */
bool scan_shape_read(scan_shape *shape, const request *req, context *ctx);

void emit_scan_shape(source *code, scan_shape shape);

/* `subject` begins the title. */
bool save_classifier(const source *code, const request *req, scan_shape shape, const char *subject,
                     context *ctx);
