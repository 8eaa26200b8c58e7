/* Products and Poisson brackets in one Cherednik algebra, line by line. */
#pragma once

#include "gen/areas/cherednik/algebra/parameters.h"
#include "gen/compiler/emit/program.h"
#include "gen/io/line_service.h"

typedef struct {
  parameter_choice parameters;
  bool is_restricted;
  bool is_poisson; /* a line has two central elements, and asks for their bracket at t = 0 */
  output_format format;
} multiply_options;

/* The service remembers each line `name := a` for the later ones. A line that needs a larger field
   or wider exponents gets a new kernel. After a line that fails, the service is as it was. */
bool cherednik_service_open(line_service *service, const char *group,
                            const multiply_options *options, context *ctx);

/* A program that answers the same lines, in the field of the group and the parameters. */
bool cherednik_program(standalone_program *program, const char *group,
                       const multiply_options *options, context *ctx);
