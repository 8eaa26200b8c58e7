#include "tests/areas/module/results.h"

#include <inttypes.h>

#include "gen/io/read/json.h"
#include "tests/support/support.h"

static void print_at(buffer *out, const value *v, const char *path) {
  assert_non_null(v);
  if (*path == '*' || (!*path && v->kind == VALUE_LIST)) {
    buffer_putc(out, '[');
    for (size_t i = 0; i < v->count; i++) {
      if (i > 0) buffer_putc(out, ',');
      print_at(out, v->items[i], path + strspn(path, "*") + (*path && path[1] == '.'));
    }
    buffer_putc(out, ']');
  } else if (*path) {
    char key[64];
    size_t length = strcspn(path, ".");
    snprintf(key, sizeof key, "%.*s", (int)length, path);
    print_at(out, value_get(v, key), path + length + (path[length] == '.'));
  } else if (v->kind == VALUE_INTEGER) {
    buffer_printf(out, "%" PRId64, v->integer);
  } else {
    buffer_puts(out, v->kind == VALUE_STRING ? v->text : v->integer ? "true" : "false");
  }
}

const char *json_at(const char *json, const char *path) {
  static buffer texts[2];
  static int turn;
  value *tree;
  context ctx = test_context();
  if (!json_parse(&tree, json, (place){"output", 1, 1}, &ctx)) fail_msg("%s", ctx.message);
  buffer *out = &texts[turn ^= 1];
  out->length = 0;
  print_at(out, tree, path);
  value_free(tree);
  return out->data;
}

void assert_heads_match_gordon(const char *group, const char *options) {
  const char *expected = output_of("weylc cherednik gordon %s --json", group);
  const char *found =
      output_of("weylc cherednik verma %s %s --json | weylc module head - --json %s", group,
                strstr(group, "--family") ? "" : "--all", options);
  assert_string_equal(json_at(found, "heads.*.name"), json_at(expected, "simples.*.label"));
  assert_string_equal(json_at(found, "heads.*.poincare"), json_at(expected, "simples.*.poincare"));
  assert_string_equal(json_at(found, "decomposition"), json_at(expected, "decomposition"));
  assert_string_equal(json_at(found, "families"), json_at(expected, "families"));
  assert_string_equal(json_at(found, "closed"), "true");
}
