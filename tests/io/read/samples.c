#include "tests/io/read/samples.h"

#include "gen/base/file.h"

void check_readings(text_reader *read, const reading_case *cases, size_t count) {
  size_t failures = 0;
  for (size_t i = 0; i < count; i++) {
    buffer reading = {0};
    context ctx = test_context();
    bool ok = read(&reading, cases[i].text, (place){"in", 1, 1}, &ctx);
    const char *wanted = cases[i].reading, *found = ok ? buffer_string(&reading) : ctx.message;
    bool wants_error = strncmp(wanted, "in:", 3) == 0;
    if (strncmp(found, wanted, strlen(wanted) + !wants_error) != 0) {
      print_error("%s\n  gave     %s\n  expected %s\n", cases[i].text, found, wanted);
      failures++;
    }
    buffer_clear(&reading);
  }
  assert_int_equal(failures, 0);
}

const char *sample_file(const void *bytes, size_t size) {
  const char *path = scratch_path("sample");
  context ctx = test_context();
  assert_true(file_replace(path, bytes, size, 0600, &ctx));
  return path;
}
