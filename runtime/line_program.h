/* An emitted program that answers its arguments, or else the lines of standard input. */
#pragma once

#include "runtime/line_pump.h"
#include "runtime/result_writer.h"
#include "runtime/standalone.h"

/* Each argument is a line. The caller clears the input. */
static inline line_input program_input(int argc, char **argv) {
  line_input input = {.descriptor = argc > 1 ? -1 : STDIN_FILENO};
  for (int i = 1; i < argc; i++) append_as_one_line(&input.ahead, argv[i]);
  return input;
}

static inline bool write_standard_output(void *unused, const buffer *text, bool is_urgent) {
  (void)unused;
  if (text->length > 0) fwrite(text->data, 1, text->length, stdout);
  return (!is_urgent || fflush(stdout) == 0) && !ferror(stdout);
}

/* Answers the pump's input and clears it, and returns the exit status. */
static inline int run_program_pump(line_pump *pump, int threads, int argc, char **argv) {
  fflush(stdout);
  pump->write = write_standard_output;
  line_pump_run(pump, threads);
  line_input_clear(&pump->input);
  const line_outcome *outcome = &pump->outcome;
  if (outcome->status == 0) return output_status();
  bool names_option = outcome->status == LINE_PAST_LIMIT && strstr(outcome->cause, "raise it with");
  fprintf(stderr, "%s: %s:%zu:%zu: %s%s\n", argv[0], argc > 1 ? "<argument>" : "<stdin>",
          outcome->lines + 1, outcome->column, outcome->cause,
          names_option ? " when weylc saves the program" : "");
  return outcome->status;
}

/* For a kernel that answers whole blocks. */
static inline int pump_all_lines(line_pump *pump, int argc, char **argv, bool is_gap) {
  if (is_gap) fputs(lines_heading(FORMAT_GAP), stdout);
  return run_program_pump(pump, processor_count(), argc, argv);
}

/* For a kernel that answers line by line. Each worker has a session, which is opened for its first
   line and may remember things. */
typedef struct {
  /* The hook returns false once the answer in progress is no longer wanted. */
  void *(*open)(const void *settings, progress_hook progress);
  /* Appends the answer with its line end, or nothing if the line asks nothing. */
  bool (*answer)(void *session, buffer *out, char *line, line_failure *failure);
  void (*close)(void *session);
  const void *settings;
  const char *heading; /* of the output; or NULL */
  /* A line may depend on those before it, so there is one session. It may write the start of a long
     answer to stdout itself. */
  bool is_sequential;
} line_program;

typedef struct {
  const line_program *program;
  line_pump *pump;
  void **sessions;
} program_sessions;

static inline bool program_wants_answer(const void *sessions, double amount) {
  (void)amount;
  return !line_pump_is_stopped(((const program_sessions *)sessions)->pump);
}

static inline bool answer_in_session(void *owner, line_portion *line, buffer *out,
                                     line_failure *failure) {
  program_sessions *all = owner;
  void **session = &all->sessions[line->worker];
  progress_hook hook = {program_wants_answer, all};
  if (!*session) *session = all->program->open(all->program->settings, hook);
  return all->program->answer(*session, out, line->text.data, failure);
}

/* Returns the exit status. */
static inline int line_program_run(const line_program *program, int argc, char **argv) {
  int threads = program->is_sequential || argc == 2 ? 1 : processor_count();
  line_pump pump = {.input = program_input(argc, argv), .answer_line = answer_in_session};
  program_sessions all = {program, &pump, allocate_zeroed((size_t)threads, sizeof(void *))};
  pump.owner = &all;
  if (program->heading) fputs(program->heading, stdout);
  int status = run_program_pump(&pump, threads, argc, argv);
  for (int i = 0; i < threads; i++)
    if (all.sessions[i]) program->close(all.sessions[i]);
  free(all.sessions);
  return status;
}
