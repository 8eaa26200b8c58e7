/* Normal forms in a Nichols algebra, one expression to a line. */
#pragma once

#include "gen/areas/nichols/algebra/specialize.h"
#include "gen/io/line_service.h"
#include "runtime/result_format.h"

/* The service has a worker for each thread of the context, and each remembers its own products. */
bool nichols_products_open(line_service *service, const nichols_options *options,
                           output_format format, context *ctx);
