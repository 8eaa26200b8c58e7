/* Services that answer a line that holds a braiding with its number of positive roots. */
#pragma once

#include "gen/areas/nichols/groupoid/scan_shape.h"
#include "gen/io/line_service.h"
#include "runtime/result_format.h"

/* For any braidings. Each goes to the walk's kernel for its rank and group of labels. */
void classifier_open(line_service *service, output_format format);

/* For matrices of one rank whose entries are roots of unity of one order, or their negatives. The
   kernel reads the lines itself, and walks many diagrams at once in vector lanes. */
bool classifier_open_for_shape(line_service *service, scan_shape shape, output_format format,
                               context *ctx);

/* The second kind of service as a program. */
void classifier_program(standalone_program *program, scan_shape shape, output_format format,
                        context *ctx);
