/* The program: it answers its arguments, or else the lines of standard input. */
#include "runtime/line_program.h"
#include "templates/cherednik/algebra/line.h"
#include "templates/cherednik/algebra/multiply.c"
#include "templates/cherednik/algebra/verify.h"

typedef struct {
  result_writer writer;
  size_t count;
} line_writer;

static bool write_visited(void *closure, const uint32_t *exponents, uint32_t g,
                          const char *coefficient) {
  line_writer *line = closure;
  uint32_t word[LONGEST_WORD], *first = word + LONGEST_WORD;
  for (; g; g = PARENT[g]) *--first = LETTER[g];
  written_term t = {RANK, (size_t)(word + LONGEST_WORD - first), exponents, first, coefficient};
  write_term(&line->writer, &t, line->count++ == 0);
  return true;
}

static void print_element(algebra *h, const element *a) {
  buffer text = {0};
  line_writer line = {{.out = &text, .format = FORMAT}, 0};
  begin_element(&line.writer, &SCOPE);
  visit(h, a, write_visited, &line);
  end_element(&line.writer, &SCOPE, line.count == 0);
  if (!h->budget->stop) fwrite(text.data, 1, text.length, stdout);
  buffer_clear(&text);
}

static element evaluate_central(evaluator *e, const char *text) {
  element x = evaluate_text(e, text);
  if (!e->status && find_noncommuting(e->h, &x) >= 0 && !e->h->budget->stop)
    refuse(e, text, 2, "this element is not central at t = 0");
  return x;
}

static element evaluate_bracket(evaluator *e, line_parts parts) {
  element a = evaluate_central(e, parts.first), b = evaluate_central(e, parts.second);
  element *x = e->status ? boxed(ZERO) : poisson(e->h, &a, &b), result = *x;
  free(x);
  element_clear(&a);
  element_clear(&b);
  return result;
}

static void answer_line(evaluator *e, char *line) {
  line_parts parts = split_line(line);
  if (!parts.name && !parts.second && !parts.first[strspn(parts.first, " \t")]) return;
  const char *name = parts.name ? parts.name + strspn(parts.name, " \t") : "";
  size_t length = name_length(name);
  if ((parts.second != NULL) != (IS_POISSON && !parts.name))
    refuse(e, line, 2, parts.second ? EXPECTED_ONE : EXPECTED_TWO);
  if (parts.name &&
      (length == 0 || name[length + strspn(name + length, " \t")] || index_of_name(name, length) ||
       name_number(&e->names, name, length, false) < BUILT_IN_NAMES))
    refuse(e, name, 2, "expected a new name before :=");
  if (e->status) return;
  element x = parts.second ? evaluate_bracket(e, parts) : evaluate_text(e, parts.first);
  if (!e->status) print_element(e->h, &x);
  if (e->h->budget->stop)
    refuse(e, line, 3, "this is past a limit of the program; emit it again with a higher --limit");
  if (parts.name)
    evaluator_define(e, name, length, x);
  else
    element_clear(&x);
}

static int answer_lines(evaluator *e, line_input *input, int argc, char **argv) {
  buffer block = {0};
  size_t number = 0;
  while (!e->status && fflush(stdout) == 0 && line_input_next(input, &block)) {
    char *line = block.data, *end = line + block.length;
    for (char *stop; !e->status && line < end; line = stop + 1) {
      stop = memchr(line, '\n', (size_t)(end - line));
      *stop = '\0';
      number++;
      if (line + strlen(line) < stop) refuse(e, line + strlen(line), 2, "this is not text");
      answer_line(e, line);
      if (!e->status) continue;
      fflush(stdout);
      print_line_failure(argc, argv, number, (size_t)(e->place - line) + 1, e->cause);
    }
  }
  buffer_clear(&block);
  if (input->error_number) fprintf(stderr, "%s: cannot read the input\n", argv[0]);
  if (fflush(stdout) == 0 && !ferror(stdout)) return input->error_number ? 2 : e->status;
  fprintf(stderr, "%s: cannot write the output\n", argv[0]);
  return 1;
}

int main(int argc, char **argv) {
  work_budget budget = {.most_terms = MOST_TERMS, .most_bytes = MOST_BYTES};
  if (asks_to_verify(argc, argv)) return verify_algebra(&budget) ? 0 : 1;
  line_input input = program_input(argc, argv);
  buffer pair = {0};
  if (IS_POISSON && join_pair(&pair, (const char *const *)argv + 1, (size_t)argc - 1)) {
    input.ahead.length = 0;
    buffer_puts(&input.ahead, pair.data);
  }
  buffer_clear(&pair);
  algebra *h = algebra_new(&budget);
  if (IS_POISSON) set_t_to_zero(h);
  evaluator e = evaluator_start(h);
  fputs(lines_heading(FORMAT), stdout);
  int status = answer_lines(&e, &input, argc, argv);
  evaluator_clear(&e);
  algebra_free(h);
  line_input_clear(&input);
  return status;
}
