/* The verbs of Nichols algebras: table, multiply and relations. */
#include "gen/areas/nichols/algebra/emit.h"
#include "gen/areas/nichols/algebra/products.h"
#include "gen/base/stage.h"
#include "gen/verbs/deliver.h"
#include "gen/verbs/nichols/groupoid_verbs.h"
#include "gen/verbs/nichols/presentation_layout.h"

static const option OPTIONS[] = {
    BRAIDING_Q_OPTION,
    {"field", "GF(q)", "Reduce to a finite field, extended if it lacks the roots of unity"},
    {"where", "VALUES", "Values for parameters, such as 'x=E(5)' or 'x=3,y=z^-1'"},
    {"adjoin", "SCALARS", "More roots of unity and parameters for coefficients: 'E(4),a,b'"},
    {0}};

static nichols_options options_of(const request *req) {
  return (nichols_options){.braiding = req->object,
                           .label = request_option(req, "q"),
                           .field = request_option(req, "field"),
                           .values = request_option(req, "where"),
                           .adjoined = request_option(req, "adjoin")};
}

static bool present(const request *req, bool is_minimal, context *ctx) {
  nichols_options options = options_of(req);
  nichols_presentation p;
  if (!nichols_presentation_init(&p, &options, is_minimal, ctx)) return false;
  stage_enter(ctx, STAGE_REPORT);
  output_format format = req->out->format;
  bool ok =
      format_is_data(format)
          ? report_result(req->out, presentation_value(&p, format == FORMAT_GAP, ctx), NULL, ctx)
          : report_presentation_text(req->out, &p, ctx);
  nichols_presentation_clear(&p);
  return ok;
}

static bool run_nichols_table(const request *req, context *ctx) {
  return present(req, false, ctx);
}

static bool run_nichols_relations(const request *req, context *ctx) {
  return present(req, true, ctx);
}

static bool open_nichols_multiply(line_service *service, const request *req, context *ctx) {
  nichols_options options = options_of(req);
  return nichols_products_open(service, &options, req->out->format, ctx);
}

static bool run_nichols_multiply(const request *req, context *ctx) {
  if (!req->emit) return answer_lines(req, ctx);
  nichols_options options = options_of(req);
  standalone_program program;
  return nichols_program_init(&program, &options, req->out->format, ctx) &&
         save_program(req, &program, ctx);
}

static const verb VERBS[] = {
    {.area = "nichols",
     .name = "table",
     .operands = "BRAIDING",
     .summary = "The commutators and vanishing powers of the hyperwords",
     .example = "weylc nichols table '[[E(5), E(5)^2], [1, -1]]'",
     .options = OPTIONS,
     .run = run_nichols_table},
    {.area = "nichols",
     .name = "multiply",
     .operands = "BRAIDING [EXPRESSION...]",
     .summary = "The normal form of each expression in x1, x2, ...",
     .example = "weylc nichols multiply B2 --q 'E(5)' 'x2*x1^2' '[x1, x2]^2'",
     .options = OPTIONS,
     .traits = VERB_KERNEL | VERB_EMIT | VERB_LINES,
     .run = run_nichols_multiply,
     .open = open_nichols_multiply},
    {.area = "nichols",
     .name = "relations",
     .operands = "BRAIDING",
     .summary = "A minimal set of defining relations",
     .example = "weylc nichols relations '[[-1, E(3)^2, 1], [1, E(3), E(3)], [1, 1, -1]]'",
     .options = OPTIONS,
     .run = run_nichols_relations},
    {0},
};

static const limit *const LIMITS[] = {&nichols_degree_limit, &nichols_field_limit,
                                      &nichols_memory_limit, &nichols_roots_limit, NULL};

const verb_table nichols_verbs = {VERBS, LIMITS};
