/* The program: it classifies its arguments, or else the lines of standard input. */
#include "runtime/line_program.h"
#include "templates/nichols/groupoid/stream.c"
#include "templates/nichols/groupoid/verify_batch.h"

/* Changes a label or two of a finite diagram, since few others are finite. */
static void mutate(scan_label *labels, random_stream *random) {
  for (uint64_t changes = 1 + random_below(random, 2); changes > 0; changes--)
    labels[random_below(random, LABELS)] = (scan_label)random_below(random, MODULUS);
}

static bool line_agrees(const scan_label *labels, int roots, const uint8_t *entries) {
  buffer line = {0}, answer = {0}, expected = {0};
  for (int i = 0; i < RANK; i++)
    for (int j = 0; j < RANK; j++)
      buffer_printf(&line, "%sE(%d)^%d",
                    j   ? ","
                    : i ? "],["
                        : "[[",
                    MODULUS, j < i ? -j : labels[label_index(i, j)] + (i < j ? i : 0));
  buffer_puts(&line, "]]\n");
  line_outcome outcome = {0};
  classify_lines(entries, line.data, line.length, &answer, &outcome);
  write_verdict(&expected, FORMAT, roots);
  bool agrees = strcmp(buffer_string(&answer), expected.data) == 0;
  buffer_clear(&line);
  buffer_clear(&answer);
  buffer_clear(&expected);
  return agrees;
}

/* A random walk among the finite diagrams, which starts from the one with no edges. */
static bool verify_stream(const uint8_t *entries) {
  scan_label finite[LABELS] = {0}, labels[LABELS];
  random_stream random = random_start(0, 0);
  int trials = PLAIN_WALKS / 4 + 1, finite_count = 0;
  bool holds = true;
  for (int trial = 0; holds && trial < trials; trial++) {
    memcpy(labels, finite, sizeof labels);
    mutate(labels, &random);
    int roots = plain_root_count(labels);
    holds =
        report_check(line_agrees(labels, roots, entries), "a line has the general walk's answer");
    if (roots < plain_root_count(finite) && (!roots || random_below(&random, 64))) continue;
    memcpy(finite, labels, sizeof labels);
    if (finite_count++ % 8 == 0) holds = holds && diagram_satisfies_axioms(finite);
  }
  if (holds)
    printf(
        "sampled: %d matrices get the general walk's answer\n"
        "sampled: the root system axioms (1.5) to (1.8) hold at %d finite ones\n",
        trials, (finite_count + 7) / 8);
  return holds;
}

static int classify_input(int argc, char **argv, const uint8_t *entries) {
  line_pump pump = {
      .input = program_input(argc, argv), .answer = classify_lines, .settings = entries};
  output_format format = FORMAT;
  return pump_all_lines(&pump, argc, argv, format == FORMAT_GAP);
}

int main(int argc, char **argv) {
  uint8_t *entries = tabulate_cartan_entries(MODULUS);
  int status =
      asks_to_verify(argc, argv) ? !verify_stream(entries) : classify_input(argc, argv, entries);
  free(entries);
  return status;
}
