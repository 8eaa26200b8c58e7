/* Any bytes as a Lie algebra, which then gets a Chevalley basis or a refusal. */
#include "gen/areas/lie/chevalley/chevalley.h"
#include "gen/areas/lie/read/read.h"
#include "tests/fuzz/target.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  static bool has_limits;
  context ctx = fuzz_context();
  if (!has_limits)
    limit_set(&ctx, &lie_dimension_limit, 16), limit_set(&ctx, &cartan_search_limit, 1);
  has_limits = true;
  input_text input;
  lie_algebra algebra;
  chevalley_basis basis;
  if (!fuzz_decode(&input, data, size)) return 0;
  bool is_read = lie_algebra_parse(&algebra, &input, &(field_choice){0}, &ctx);
  text_clear(&input);
  if (is_read && chevalley_basis_find(&basis, &algebra, &(chevalley_question){0}, &ctx))
    chevalley_basis_clear(&basis);
  else
    fuzz_require_refusal(&ctx);
  lie_algebra_clear(&algebra);
  return 0;
}
