/* Any bytes as a list of scalars, each of which must read back from its printed form. */
#include "gen/algebra/exact/field_name.h"
#include "gen/algebra/exact/scalar_read.h"
#include "tests/fuzz/target.h"

static void check_scalar(const expression *tree) {
  scalar_field field;
  field_name name;
  error err = {0};
  if (!field_name_from_tree(&name, tree, &err)) fuzz_require_refusal(&err);
  if (!scalar_field_init_trees(&field, &tree, 1, &err)) {
    fuzz_require_refusal(&err);
    return;
  }
  scalar *v = scalar_vector_new(2, &field);
  if (scalar_evaluate(&v[0], tree, &field, &err)) {
    char *text = scalar_string(&v[0], &field);
    bool is_read = scalar_parse(&v[1], text, (place){0}, &field, &err);
    fuzz_require(is_read ? scalar_equal(&v[0], &v[1], &field) : err.status == STATUS_LIMIT);
    free(text);
  } else {
    fuzz_require_refusal(&err);
  }
  scalar_vector_free(v, 2, &field);
  scalar_field_clear(&field);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  input_text input;
  if (!fuzz_decode(&input, data, size)) return 0;
  arena memory = {0};
  const expression *list;
  error err = {0};
  if (expression_parse_list(&list, &memory, input.data, (place){"fuzz", 1, 1}, &err))
    for (size_t i = 0; i < list->count; i++) check_scalar(list->operands[i]);
  else
    fuzz_require_refusal(&err);
  arena_clear(&memory);
  text_clear(&input);
  return 0;
}
