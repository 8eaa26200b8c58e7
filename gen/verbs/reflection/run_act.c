#include "gen/areas/reflection/action.h"
#include "gen/areas/reflection/limits.h"
#include "gen/compiler/emit/program.h"
#include "gen/io/read/limits.h"
#include "gen/verbs/reflection/reflection_verbs.h"
#include "gen/verbs/stream.h"

static bool save_program_TO_REPLACE(source *code, const request *req, const reflection_group *group,
                                    action_limits limits, context *ctx) {
  emit_generator_images(code, group);
  source_line(code, "static const action_limits LIMITS = {.most_degree = %zu, .most_terms = %zu};",
              limits.most_degree, limits.most_terms);
  source_include(code, "templates/reflection/act_main.c");
  buffer title = {0};
  buffer_printf(&title, "The action of %s on polynomials.",
                group->name ? group->name : "a reflection group");
  program_heading heading = {
      title.data, req->command,
      "It answers its arguments, or else lines of standard input, such as g1*g2: x1^2*y2.\n"
      "Run with --verify to check the substitutions against the generating matrices.",
      "-lgmp"};
  bool saved = PROGRAM_SAVE_TO_REPLACE(code, &heading, req->emit, ctx);
  buffer_clear(&title);
  return saved;
}

bool run_reflection_act(const request *req, context *ctx) {
  reflection_group group;
  if (!reflection_group_read(&group, req->object, ctx)) return false;
  action_plan plan;
  action_plan_init(&plan, &group);
  action_limits limits = {limit_value(ctx, &action_degree_limit),
                          limit_value(ctx, &action_terms_limit),
                          (int)limit_value(ctx, &nesting_limit)};
  source code;
  source_init(&code, ctx);
  code.optimization = "-O2";
  emit_action(&code, &plan, req->out->format);
  if (!req->emit) source_include(&code, "templates/reflection/act.c");
  line_kernel job = {&code, "answer_actions", &limits};
  bool ok = req->emit ? save_program_TO_REPLACE(&code, req, &group, limits, ctx)
                      : stream_lines(req, &job, ctx);
  source_clear(&code);
  action_plan_clear(&plan);
  reflection_group_clear(&group);
  return ok;
}
