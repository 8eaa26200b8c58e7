/* Any bytes as a list of scalars, each of which must read back from its printed form. */
#include "gen/algebra/exact/field_name.h"
#include "gen/algebra/exact/scalar_read.h"
#include "tests/fuzz/target.h"

static void check_scalar(const expression *tree) {
  scalar_field field;
  field_name name;
  context ctx = fuzz_context();
  if (!field_name_from_tree(&name, tree, &ctx)) fuzz_require_refusal(&ctx);
  if (!scalar_field_init_trees(&field, &tree, 1, &ctx)) {
    fuzz_require_refusal(&ctx);
    return;
  }
  scalar *v = scalar_vector_new(2, &field);
  if (scalar_evaluate(&v[0], tree, &field, &ctx)) {
    char *text = scalar_string(&v[0], &field);
    bool is_read = scalar_parse(&v[1], text, (place){0}, &field, &ctx);
    fuzz_require(is_read ? scalar_equal(&v[0], &v[1], &field) : ctx.status == STATUS_LIMIT);
    free(text);
  } else {
    fuzz_require_refusal(&ctx);
  }
  scalar_vector_free(v, 2, &field);
  scalar_field_clear(&field);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  input_text input;
  if (!fuzz_decode(&input, data, size)) return 0;
  arena memory = {0};
  const expression *list;
  context ctx = fuzz_context();
  if (expression_parse_list(&list, &memory, input.data, (place){"fuzz", 1, 1}, &ctx))
    for (size_t i = 0; i < list->count; i++) check_scalar(list->operands[i]);
  else
    fuzz_require_refusal(&ctx);
  arena_clear(&memory);
  text_clear(&input);
  return 0;
}
