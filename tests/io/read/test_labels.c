/* A name that was read from a file stays text in every format. */
#include "tests/support/support.h"

#define LABEL "a\\\"b\\\\ */ ?\?/ % &<x>#$_{}^~\\n\\u00e9\\\\input{z}"

static void a_label_is_only_text(void **state) {
  (void)state;
  write_file("m.json", "{\"name\": \"" LABEL "\", \"dimension\": 1, \"matrices\": {\"" LABEL
                       "\": [[1,1,\"end+x_1_2\"]], \"end\": []}}");
  output_of(
      "for format in json gap latex; do"
      " weylc module head m.json --matrices --format $format > head.$format; done");
  assert_string_equal(output_of("weylc module head head.json --matrices --json"),
                      output_of("cat head.json"));
  assert_string_equal(
      gap_output("Read(\"head.gap\"); head := result.heads[1];;"
                 "Print(Length(head.name), \" \", IsBound(head.matrices.(head.name)));"),
      "37 true");
  assert_latex_compiles("head.latex");
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(a_label_is_only_text)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
