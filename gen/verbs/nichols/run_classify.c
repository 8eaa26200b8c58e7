/* A stream of braidings. With --rank and --order a kernel reads the lines and fills vector lanes.
   Without them each line may be any braiding, and goes to the walk's kernel for its shape. */
#include "gen/areas/nichols/groupoid/exponents.h"
#include "gen/areas/nichols/groupoid/question.h"
#include "gen/areas/nichols/groupoid/scan_shape.h"
#include "gen/io/read/lines.h"
#include "gen/verbs/nichols/groupoid_verbs.h"
#include "gen/verbs/stream.h"
#include "templates/nichols/groupoid/scan_interface.h"
#include "templates/nichols/groupoid/write_verdict.h"

enum { KEPT_KERNELS = 1024 };

typedef struct {
  struct {
    int64_t shape[3];
    groupoid_kernel compiled;
  } kept[KEPT_KERNELS];
  size_t loads;
} kernel_shelf;

/* The oldest kernel makes room. */
static bool find_kernel(root_finder *find, kernel_shelf *shelf, const groupoid_plan *plan,
                        context *ctx) {
  const int64_t shape[3] = {plan->rank, plan->coordinates, plan->modulus};
  size_t n = 0, count = FLINT_MIN(shelf->loads, KEPT_KERNELS);
  while (n < count && memcmp(shelf->kept[n].shape, shape, sizeof shape) != 0) n++;
  if (n == count) {
    n = shelf->loads++ % KEPT_KERNELS;
    kernel_clear(&shelf->kept[n].compiled.loaded);
    if (!groupoid_kernel_load(&shelf->kept[n].compiled, plan, 0, ctx)) return false;
    memcpy(shelf->kept[n].shape, shape, sizeof shape);
  }
  *find = shelf->kept[n].compiled.functions.find_roots;
  return true;
}

static bool classify_braiding(buffer *out, const braiding *q, kernel_shelf *shelf,
                              const request *req, context *ctx) {
  groupoid_plan plan;
  if (!groupoid_plan_init_braiding(&plan, q, ctx)) return false;
  root_finder find;
  bool ok = find_kernel(&find, shelf, &plan, ctx);
  if (ok) {
    root_walk walk;
    find(&walk, plan.start);
    ok = walk.verdict != WALK_OVERFLOW || fail_coordinate_overflow(ctx);
    write_verdict(out, notation_of_request(req), walk.verdict == WALK_FINITE ? walk.length : 0);
    root_walk_clear(&walk);
  }
  groupoid_plan_clear(&plan);
  return ok;
}

static bool classify_line(const line_reader *lines, kernel_shelf *shelf, const request *req,
                          context *ctx) {
  document doc;
  if (!document_parse(&doc, lines->line, lines->where, ctx)) return false;
  braiding q;
  bool ok = braiding_from_document(&q, &doc, ctx);
  document_clear(&doc);
  if (!ok) return false;
  buffer out = {0};
  ok = classify_braiding(&out, &q, shelf, req, ctx) && report_text(req->out, &out, ctx);
  buffer_clear(&out);
  braiding_clear(&q);
  return ok;
}

static bool classify_any(const request *req, context *ctx) {
  if (req->emit)
    return fail(ctx, STATUS_INPUT, "a program reads one shape, so --emit needs --rank and --order");
  line_reader lines;
  line_reader_init(&lines, req->arguments, req->argument_count, ctx);
  kernel_shelf shelf = {0};
  bool ok = report_begin_lines(req->out, ctx);
  while (ok && line_reader_next(&lines, ctx))
    ok = line_reader_is_blank(&lines) || classify_line(&lines, &shelf, req, ctx);
  ok = ok && !lines.failed;
  for (size_t n = 0; n < KEPT_KERNELS; n++) kernel_clear(&shelf.kept[n].compiled.loaded);
  line_reader_clear(&lines);
  return ok;
}

/* -1 is always allowed, so an odd order is doubled. */
static bool classify_in_lanes(const request *req, context *ctx) {
  scan_shape shape;
  if (!scan_shape_read(&shape, req, ctx)) return false;
  shape.order *= 1 + shape.order % 2;
  source code;
  source_init(&code, ctx);
  code.optimization = "-O2";
  emit_scan_shape(&code, shape);
  emit_result_notation(&code, req);
  source_include(&code, req->emit ? "templates/nichols/groupoid/stream_main.c"
                                  : "templates/nichols/groupoid/stream.c");
  uint8_t *entries = tabulate_cartan_entries(shape.order);
  line_kernel job = {&code, "classify_lines", entries};
  bool ok = req->emit ? save_classifier(&code, req, shape, "A classifier of braidings", ctx)
                      : stream_lines(req, &job, ctx);
  free(entries);
  source_clear(&code);
  return ok;
}

/* There is no OBJECT, so the command line's first operand is a line too. */
bool run_nichols_classify(const request *req, context *ctx) {
  request lines = *req;
  lines.object = "";
  lines.arguments = allocate(req->argument_count + 1, sizeof *lines.arguments);
  lines.argument_count = 0;
  if (req->object && (req->argument_count > 0 || strcmp(req->object, "-") != 0))
    lines.arguments[lines.argument_count++] = req->object;
  for (size_t n = 0; n < req->argument_count; n++)
    lines.arguments[lines.argument_count++] = req->arguments[n];
  bool ok;
  if (lines.argument_count > 0 && !strchr(req->object, '[') && access(req->object, F_OK) == 0)
    ok = fail(ctx, STATUS_INPUT, "the arguments are matrices; to read a file, write < %s",
              req->object);
  else if (request_flag(req, "rank") || request_flag(req, "order"))
    ok = classify_in_lanes(&lines, ctx);
  else
    ok = classify_any(&lines, ctx);
  free(lines.arguments);
  return ok;
}
