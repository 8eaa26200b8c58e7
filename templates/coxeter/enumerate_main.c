/* The program: it lists or counts the elements. An argument replaces the greatest length. */
#include "runtime/standalone.h"
#include "templates/coxeter/enumerate.c"
#include "templates/coxeter/verify_counts.h"
#include "templates/coxeter/write_counts.h"
#include "templates/coxeter/write_word.h"

static bool is_normal_form(void *closure, uint64_t task, word element) {
  (void)closure, (void)task;
  uint8_t letters[LONGEST_COUNTED + 1];
  word w = {letters, 0};
  for (size_t i = 0; i < element.length; i++)
    if (multiply_plainly(&w, element.letters[i], table_from(OWN_TABLE)) != i) return false;
  return true;
}

static bool verify_enumeration(void) {
  uint64_t plain[LONGEST_COUNTED + 1] = {0}, counts[LONGEST_COUNTED + 1] = {0};
  enumeration job = {.longest = count_short_elements(plain),
                     .task_step = 1,
                     .counts = counts,
                     .visit = is_normal_form,
                     .table = OWN_TABLE};
  bool agree = enumerate_elements(&job) && memcmp(plain, counts, sizeof counts) == 0;
  printf("%s: up to length %zu, the elements are %sthose that plain insertion finds\n",
         agree ? "proved" : "FAILED", job.longest, agree ? "" : "not ");
  return agree;
}

static bool print_element(void *closure, uint64_t task, word element) {
  (void)task;
  buffer *line = closure;
  line->length = 0;
  write_element_line(line, element, FORMAT, INVERSE_SHORTLEX, LABELS);
  return fwrite(line->data, 1, line->length, stdout) == line->length;
}

static int print_counts(enumeration job) {
  job.counts = allocate_zeroed(job.longest + 1, sizeof *job.counts);
  enumerate_elements(&job);
  int status = print_small_counts(job.counts, job.longest + 1, FORMAT);
  free(job.counts);
  return status;
}

static int print_elements(enumeration job) {
  buffer line = {0};
  job.visit = print_element;
  job.closure = &line;
  fputs(lines_heading(FORMAT), stdout);
  size_t longest = job.longest;
  if (BY_LENGTH) job.longest = job.shortest;
  while (job.longest <= longest && enumerate_elements(&job)) job.shortest = ++job.longest;
  buffer_clear(&line);
  return output_status();
}

int main(int argc, char **argv) {
  if (asks_to_verify(argc, argv)) return verify_table(stdout) && verify_enumeration() ? 0 : 1;
  enumeration job = {.shortest = SHORTEST, .longest = LONGEST, .task_step = 1, .table = OWN_TABLE};
  if (!read_size_argument(&job.longest, argc, argv, "LENGTH")) return 2;
  return COUNT_ONLY ? print_counts(job) : print_elements(job);
}
