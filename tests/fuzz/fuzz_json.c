/* Any bytes as JSON. Building a tree and skipping by the fast path must agree on the grammar. */
#include "gen/io/read/json.h"
#include "tests/fuzz/target.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  fuzz_lower_limits();
  value *tree = NULL;
  context built = fuzz_context(), skipped = fuzz_context();
  bool is_built = json_parse_bytes(&tree, data, size, (place){"fuzz", 1, 1}, &built);
  if (!is_built) fuzz_require_refusal(&built);
  value_free(tree);
  text_stream stream;
  json_reader reader;
  text_stream_open_bytes(&stream, "fuzz", data, size);
  json_open_stream(&reader, &stream);
  bool is_skipped =
      json_next(&reader, &skipped) && json_skip(&reader, &skipped) && json_next(&reader, &skipped);
  json_close(&reader);
  fuzz_require(strstr(built.message, "comes twice") ||
               (is_built == is_skipped && strcmp(built.message, skipped.message) == 0));
  return 0;
}
