/* Any bytes as a document, and that as a matrix, a list of matrices and a vector. */
#include "gen/io/read/matrix.h"
#include "tests/fuzz/target.h"

static void read_values(document *doc) {
  entry_matrix matrix, *matrices;
  size_t count;
  context ctx = fuzz_context();
  if (!document_vector(&matrix, doc, "p", &ctx)) fuzz_require_refusal(&ctx);
  if (!document_matrices(&matrices, &count, doc, "gens", &ctx)) fuzz_require_refusal(&ctx);
  if (!document_matrix(&matrix, doc, "q", &ctx)) {
    fuzz_require_refusal(&ctx);
    return;
  }
  fuzz_require(matrix.rows > 0 && matrix.columns > 0);
  for (size_t i = 0; i < matrix.rows * matrix.columns; i++) {
    int64_t number;
    bool infinite;
    if (!matrix_entry_integer(&number, &infinite, &matrix, i / matrix.columns, i % matrix.columns,
                              &ctx))
      fuzz_require_refusal(&ctx);
  }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  input_text input;
  if (!fuzz_decode(&input, data, size)) return 0;
  document doc;
  context ctx = fuzz_context();
  bool ok = document_parse(&doc, input.data, (place){"fuzz", 1, 1}, &ctx);
  text_clear(&input);
  if (ok) {
    read_values(&doc);
    document_clear(&doc);
  } else {
    fuzz_require_refusal(&ctx);
  }
  return 0;
}
