/* Every verb's example, as its help gives it and in every format. */
#include "gen/cli/commands.h"
#include "gen/io/read/json.h"
#include "gen/io/read/json_value.h"
#include "tests/support/support.h"

/* The example, with this format in place of its own. */
static const char *example_in(const verb *v, const char *format) {
  buffer command = {0};
  for (const char *c = v->example; *c;) {
    if (strncmp(c, " --json", 7) == 0 && !strpbrk(c, "|>;"))
      c += 7;
    else if (strncmp(c, " --format ", 10) == 0 && !strpbrk(c, "|>;"))
      c += 10 + strcspn(c + 10, " ");
    else
      buffer_putc(&command, *c++);
  }
  const char *output = output_of("%s --format %s", command.data, format);
  buffer_clear(&command);
  return output;
}

static void each_example_runs(void **state) {
  (void)state;
  const verb *v;
  for (size_t i = 0; (v = command_at(i)); i++) {
    assert_contains(v->example, v->name ? v->name : v->area);
    assert_true(*output_of("%s", v->example));
  }
}

static void json_parses(void **state) {
  (void)state;
  const verb *v;
  for (size_t i = 0; (v = command_at(i)); i++) {
    if (!v->name) continue;
    char *text = duplicate_string(example_in(v, "json")), *rest = NULL;
    for (char *line = strtok_r(text, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest)) {
      value *tree = NULL;
      context ctx = test_context();
      if (!json_parse(&tree, line, (place){v->example, 1, 1}, &ctx)) fail_msg("%s", ctx.message);
      if (tree && tree->kind == VALUE_RECORD && !(v->traits & VERB_LINES) &&
          !json_is_integer(value_get(tree, "format"), 1, 1))
        fail_msg("%s gives no format", v->example);
      value_free(tree);
    }
    free(text);
  }
}

static void gap_reads_every_result(void **state) {
  (void)state;
  buffer script = {0};
  const verb *v;
  for (size_t i = 0; (v = command_at(i)); i++)
    if (v->name)
      buffer_printf(&script, "Unbind(result);\n%sif not IsBound(result) then Print(\"%s \"); fi;\n",
                    example_in(v, "gap"), v->name);
  assert_string_equal(gap_output(script.data), "");
  buffer_clear(&script);
}

static void latex_compiles_every_result(void **state) {
  (void)state;
  buffer document = {0};
  const verb *v;
  for (size_t i = 0; (v = command_at(i)); i++)
    if (v->name) buffer_printf(&document, "%s\n", example_in(v, "latex"));
  write_file("all.tex", document.data);
  assert_latex_compiles("all.tex");
  buffer_clear(&document);
}

static void names_are_unique(void **state) {
  (void)state;
  const verb *v;
  for (size_t i = 0; (v = command_at(i)); i++) {
    assert_ptr_equal(command_find(v->area, v->name), v);
    const option *o;
    for (size_t k = 0; (o = option_at(v, k)); k++)
      if (option_find(v, o->name, strlen(o->name)) != o)
        fail_msg("%s has --%s twice", v->example, o->name);
  }
  for (size_t i = 0; limit_at(i); i++)
    for (size_t j = 0; j < i; j++) assert_string_not_equal(limit_at(i)->name, limit_at(j)->name);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_example_runs),      cmocka_unit_test(json_parses),
      cmocka_unit_test(gap_reads_every_result), cmocka_unit_test(latex_compiles_every_result),
      cmocka_unit_test(names_are_unique),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
