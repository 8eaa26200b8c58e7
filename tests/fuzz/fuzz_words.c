/* Any bytes as lines of words. The fast reader and the general one must agree where both read. */
#include "templates/coxeter/words.c"
#include "tests/fuzz/target.h"

static void compare_readers(const char *line, const char *end) {
  uint8_t *plain = allocate((size_t)(end - line) + LINE_PADDING, 1);
  size_t length = read_plain_word(plain, line, end, RANK);
  buffer letters = {0};
  line_outcome outcome = {0};
  if (length != NOT_PLAIN) {
    fuzz_require(read_word(&letters, NULL, line, end, SIZE_MAX / 4, &outcome));
    fuzz_require(letters.length == length && memcmp(buffer_string(&letters), plain, length) == 0);
  }
  buffer_clear(&letters);
  free(plain);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  line_input input = {.descriptor = -1};
  buffer_append(&input.ahead, data, size);
  word_settings settings = {(output_format)(size % 4), 10000, {.inverse_shortlex = size % 3 == 0}};
  buffer block = {0}, out = {0};
  while (line_input_next(&input, &block)) {
    line_outcome outcome = {0};
    answer_words(&settings, block.data, block.length, &out, &outcome);
    fuzz_require(!outcome.status == !*outcome.cause);
    compare_readers(block.data, memchr(block.data, '\n', block.length));
  }
  buffer_clear(&block);
  buffer_clear(&out);
  line_input_clear(&input);
  return 0;
}
