/* Questions about small matrices that come as lines of text. */
#pragma once

#include "gen/algebra/field/small.h"
#include "gen/io/line_service.h"
#include "gen/io/report/report.h"

/* A line is a matrix; or [A, B] for a product; or [v, A] for the image v A. */
typedef enum { FIND_RANK, FIND_INVERSE, FIND_PRODUCT, FIND_IMAGE } small_question;

bool small_lines_open(line_service *service, const small_plan *plan, small_question asked,
                      output_format format, context *ctx);
