/* The program: it runs one scan on all processors. */
#include "runtime/standalone.h"
#include "templates/nichols/groupoid/scan.c"
#include "templates/nichols/groupoid/verify_batch.h"
#include "templates/nichols/groupoid/write_scan.h"

static bool is_connected(const scan_label *labels) {
  int64_t object[OBJECT_SIZE] = {0};
  int component[RANK], size[RANK];
  widen_diagram(object, labels);
  find_components(component, size, object);
  return size[0] == RANK;
}

static bool verify_found(const diagram_list *found) {
  size_t walk_step = 1 + found->count / PLAIN_WALKS, axiom_step = 1 + found->count / AXIOM_CHECKS;
  bool holds = true;
  for (size_t n = 0; holds && n < found->count; n += walk_step)
    holds =
        report_check(is_connected(diagram_at(found, n)) && plain_root_count(diagram_at(found, n)) ==
                                                               record_field(found, n, RECORD_ROOTS),
                     "a diagram that was found has its number of roots");
  for (size_t n = 0; holds && n < found->count; n += axiom_step)
    holds = diagram_satisfies_axioms(diagram_at(found, n));
  if (holds)
    printf(
        "%s: the diagrams found have their numbers of roots\n"
        "%s: the root system axioms (1.5) to (1.8) hold at them\n",
        walk_step == 1 ? "proved" : "sampled", axiom_step == 1 ? "proved" : "sampled");
  return holds;
}

/* Counts all diagrams on numbered vertices, with no use of symmetry. */
static bool verify_counts(const diagram_list *found) {
  unsigned long *counts = allocate_zeroed((size_t)root_bound(RANK) + 1, sizeof *counts);
  scan_label labels[LABELS] = {0};
  for (int l = 0; l < LABELS;) {
    if (is_connected(labels)) counts[plain_root_count(labels)]++;
    for (l = 0; l < LABELS && ++labels[l] == MODULUS; l++) labels[l] = 0;
  }
  mpz_t count;
  mpz_init(count);
  bool agree = true;
  for (size_t n = 0; n < found->count;) {
    int roots = record_field(found, n, RECORD_ROOTS);
    n = count_run(count, found, n);
    agree &= mpz_cmp_ui(count, counts[roots]) == 0;
    counts[roots] = 0;
  }
  for (int roots = 1; roots <= root_bound(RANK); roots++) agree &= counts[roots] == 0;
  mpz_clear(count);
  free(counts);
  if (report_check(agree, "the counts")) puts("proved: trying every diagram gives the same counts");
  return agree;
}

/* Finite diagrams are rare, so the sample is of those that differ from one in a label or two. */
static bool verify_neighbours(const diagram_list *found) {
  key_table listed;
  key_table_init(&listed, LABELS * sizeof(scan_label));
  for (size_t n = 0; n < found->count; n++) key_table_insert(&listed, diagram_at(found, n), NULL);
  random_stream random = random_start(0, 0);
  bool agree = true;
  for (int trial = 0; agree && trial < PLAIN_WALKS; trial++) {
    scan_label labels[LABELS] = {0};
    if (found->count)
      memcpy(labels, diagram_at(found, random_below(&random, found->count)), sizeof labels);
    for (int change = 0; change <= trial % 2; change++)
      labels[random_below(&random, LABELS)] = (scan_label)random_below(&random, MODULUS);
    if (!is_connected(labels) || !plain_root_count(labels)) continue;
    make_canonical(labels, RANK);
    agree = key_table_find(&listed, labels) != KEY_ABSENT;
  }
  key_table_clear(&listed);
  if (report_check(agree, "no finite diagram is missing"))
    printf("sampled: of %d diagrams near those found, no finite one is missing\n", PLAIN_WALKS);
  return agree;
}

static bool verify_scan(const diagram_list *found) {
  double diagrams = 1;
  for (int l = 0; l < LABELS && diagrams <= 5 * PLAIN_WALKS; l++) diagrams *= MODULUS;
  return verify_found(found) &&
         (diagrams <= 5 * PLAIN_WALKS ? verify_counts : verify_neighbours)(found);
}

static int print_scan(const diagram_list *found, bool verifies) {
  size_t class_count = 0;
  diagram_class *classes =
      LISTS || verifies ? find_classes(&class_count, found, (progress_hook){0}) : NULL;
  int status = 1;
  if (!classes && (LISTS || verifies)) {
    fputs("FAILED: a reflection of a finite diagram was not found\n", stderr);
  } else if (verifies) {
    puts("proved: the diagrams found are closed under reflections");
    status = !verify_scan(found);
  } else {
    buffer text = {0};
    result_writer w = {.out = &text, .format = FORMAT};
    write_scan(&w, found, MODULUS, classes, class_count);
    status = print_result(&text);
  }
  free(classes);
  return status;
}

int main(int argc, char **argv) {
  if (argc > 1 && !asks_to_verify(argc, argv)) return print_usage(argv[0]);
  scan_job job = {.rank = RANK,
                  .threads = processor_count(),
                  .prunes = PRUNES,
                  .task_step = 1,
                  .most = MOST_DIAGRAMS};
  diagram_list found;
  int status = 3;
  if (scan_diagrams(&found, &job))
    status = print_scan(&found, argc > 1);
  else
    fputs("there are more finite diagrams than the limit; raise MOST_DIAGRAMS in the source\n",
          stderr);
  free(found.records);
  return status;
}
