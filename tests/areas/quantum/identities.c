#include "tests/areas/quantum/identities.h"

#include "gen/areas/quantum/order.h"
#include "gen/io/read/json.h"

void assert_all_vanish(const char *arguments, const char *lines) {
  write_file("identities.txt", lines);
  const char *answers = output_of("weylc quantum %s --backend tcc < identities.txt", arguments);
  assert_true(*lines);
  for (; *lines; lines = strchr(lines, '\n') + 1, answers += 2)
    if (strncmp(answers, "0\n", 2) != 0)
      fail_msg("%s: %.*s is %.200s", arguments, (int)strcspn(lines, "\n"), lines, answers);
}

value *quantum_result(const char *arguments) {
  value *result = NULL;
  context ctx = test_context();
  assert_true(json_parse(&result, output_of("weylc quantum %s --json", arguments),
                         (place){"output", 1, 1}, &ctx));
  return result;
}

/* Reflects rho at random positive coordinates until it has none. */
int random_longest_word(buffer *text, int *letters, const char *type, random_stream *random) {
  root_system system;
  cartan_type parsed;
  context ctx = test_context();
  assert_true(quantum_system_read(&system, &parsed, type, &ctx));
  int rank = system.rank, count = system.count, *weight = allocate((size_t)rank, sizeof *weight);
  for (int i = 0; i < rank; i++) weight[i] = 1;
  for (int k = 0; k < count;) {
    int i = (int)random_below(random, (uint64_t)rank), n = weight[i];
    if (n < 0) continue;
    for (int j = 0; j < rank; j++) weight[j] -= n * system.cartan[j * rank + i];
    buffer_printf(text, k ? ",%d" : "%d", i + 1);
    letters[k++] = i + 1;
  }
  free(weight);
  root_system_clear(&system);
  return count;
}
