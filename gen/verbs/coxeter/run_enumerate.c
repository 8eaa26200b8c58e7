#include "gen/areas/coxeter/diagram.h"
#include "gen/areas/coxeter/enumerate.h"
#include "gen/areas/coxeter/listing.h"
#include "gen/verbs/coxeter/coxeter_verbs.h"
#include "gen/verbs/deliver.h"

static bool read_options(enumeration_options *options, const request *req,
                         const coxeter_matrix *matrix, context *ctx) {
  size_t whole = coxeter_longest_length(matrix);
  int64_t shortest = 0, longest = (int64_t)whole;
  if (whole == SIZE_MAX && !request_flag(req, "length"))
    return fail(ctx, STATUS_INPUT,
                "this group is infinite, so give the greatest length with --length N");
  if (!request_integer(&longest, req, "length", 0, INT32_MAX, ctx) ||
      !request_integer(&shortest, req, "from", 0, longest, ctx))
    return false;
  *options = (enumeration_options){.shortest = (size_t)shortest,
                                   .longest = (size_t)longest,
                                   .counts_only = request_flag(req, "count"),
                                   .in_dictionary_order = request_choice(req, "order"),
                                   .inverse_shortlex = request_choice(req, "form"),
                                   .shard = req->shard};
  return true;
}

bool run_coxeter_enumerate(const request *req, context *ctx) {
  coxeter_matrix matrix;
  if (!request_coxeter_matrix(&matrix, req, ctx)) return false;
  enumeration_options options = {0};
  standalone_program program;
  bool ok = read_options(&options, req, &matrix, ctx);
  if (req->emit)
    ok = ok && coxeter_enumeration_program(&program, &matrix, options, req->out->format, ctx) &&
         save_program(req, &program, ctx);
  else
    ok = ok && coxeter_enumerate(req->out, &matrix, options, ctx);
  coxeter_matrix_clear(&matrix);
  return ok;
}

bool merge_coxeter_enumerate(const request *req, const value *job, shard_reader *const *shards,
                             size_t count, context *ctx) {
  return coxeter_enumeration_merge(req->out, job, shards, count, ctx);
}
