/* Every finite diagram up to rank 4, with its vertices in a seeded order. The orders of the roots
   of unity cover each exceptional row of Heckenberger's tables, and members of each family. */
#include "gen/io/read/json.h"
#include "runtime/key_table.h"
#include "tests/areas/nichols/algebra/reduction.h"
#include "tests/support/support.h"

static value *json_of(const char *text) {
  value *tree = NULL;
  context ctx = test_context();
  if (!json_parse(&tree, text, (place){0}, &ctx)) fail_msg("%s", ctx.message);
  return tree;
}

static void write_diagram(const value *diagram, random_stream *random) {
  const value *vertices = value_get(diagram, "vertices"), *edges = value_get(diagram, "edges");
  size_t places[4] = {0}, order[4] = {0};
  for (size_t i = 0; i < vertices->count; i++) {
    size_t j = random_below(random, i + 1);
    order[i] = order[j], order[j] = i;
  }
  buffer text = {0};
  for (size_t i = 0; i < vertices->count; i++) {
    places[order[i]] = i + 1;
    buffer_printf(&text, "%s%s", i ? ", " : "vertices := [", vertices->items[order[i]]->text);
  }
  for (size_t n = 0; n < edges->count; n++) {
    value *const *edge = edges->items[n]->items;
    buffer_printf(&text, "%s[%zu, %zu, %s]", n ? ", " : "]; edges := [",
                  places[edge[0]->integer - 1], places[edge[1]->integer - 1], edge[2]->text);
  }
  buffer_puts(&text, "];\n");
  write_file("q.g", text.data);
  buffer_clear(&text);
}

static uint64_t hash_label(const value *label) {
  return hash_bytes(label->text, strlen(label->text));
}

/* The same for all numberings of a diagram: each vertex learns of its neighbours twice. */
static uint64_t hash_diagram(const value *diagram) {
  const value *vertices = value_get(diagram, "vertices"), *edges = value_get(diagram, "edges");
  uint64_t hashes[3][4] = {0}, sum = 0;
  for (size_t i = 0; i < vertices->count; i++)
    hashes[0][i] = hashes[1][i] = hashes[2][i] = hash_label(vertices->items[i]);
  for (int round = 1; round < 3; round++)
    for (size_t n = 0; n < 2 * edges->count; n++) {
      value *const *edge = edges->items[n / 2]->items;
      hashes[round][edge[n % 2]->integer - 1] +=
          mix_bits(3 * hash_label(edge[2]) + hashes[round - 1][edge[1 - n % 2]->integer - 1]);
    }
  for (size_t i = 0; i < vertices->count; i++) sum += mix_bits(hashes[2][i]);
  return sum;
}

/* Returns the number of diagrams, up to renumbering. */
static size_t check_classes(int rank, int order) {
  value *scan =
      json_of(output_of("weylc nichols scan --rank %d --order %d --list --json", rank, order));
  const value *classes = value_get(scan, "representatives");
  random_stream random = random_start(1, 0);
  key_table seen;
  key_table_init(&seen, sizeof(uint64_t));
  for (size_t c = 0; c < classes->count; c++) {
    write_diagram(classes->items[c], &random);
    value *groupoid = json_of(output_of("weylc nichols groupoid q.g --json"));
    const value *diagrams = value_get(groupoid, "diagrams");
    for (size_t n = 0; n < diagrams->count; n++) {
      uint64_t hash = hash_diagram(diagrams->items[n]);
      bool is_new;
      key_table_insert(&seen, &hash, &is_new);
      if (!is_new) continue;
      write_diagram(diagrams->items[n], &random);
      assert_relations_are_minimal("q.g", 24, 36 / rank);
      output_of("weylc nichols multiply q.g --emit p.c && tcc p.c -o p -lgmp && ./p --verify");
    }
    value_free(groupoid);
  }
  size_t count = seen.count;
  assert_int_equal(count, value_get(scan, "finite_up_to_renumbering")->integer);
  key_table_clear(&seen);
  value_free(scan);
  return count;
}

static void all_diagrams_have_minimal_relations(void **state) {
  (void)state;
  static const int SCANS[][2] = {{4, 4},  {4, 6},  {3, 6},  {3, 9},  {4, 10}, {3, 10},
                                 {2, 24}, {2, 30}, {2, 20}, {2, 14}, {2, 18}};
  for (size_t n = 0; n < sizeof SCANS / sizeof *SCANS; n++) {
    size_t count = check_classes(SCANS[n][0], SCANS[n][1]);
    print_message("rank %d, order %d: %zu diagrams\n", SCANS[n][0], SCANS[n][1], count);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(all_diagrams_have_minimal_relations)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
