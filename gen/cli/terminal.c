#include "gen/cli/terminal.h"

#include <errno.h>
#include <unistd.h>

static const double QUIET_SECONDS = 1;
static const char ERASE_LINE[] = "\r\033[K";

static atomic_bool is_line_drawn;

static void erase_progress(void) {
  if (atomic_exchange(&is_line_drawn, false)) fputs(ERASE_LINE, stderr);
}

static bool fail_to_write(context *ctx) {
  return fail(ctx, STATUS_FAILED, "cannot write the output: %s", strerror(errno));
}

static bool write_output(void *closure, const char *bytes, size_t count, context *ctx) {
  (void)closure;
  if (is_line_drawn && isatty(STDOUT_FILENO)) erase_progress();
  return fwrite(bytes, 1, count, stdout) == count || fail_to_write(ctx);
}

static bool flush_output(void *closure, context *ctx) {
  (void)closure;
  return (fflush(stdout) == 0 && !ferror(stdout)) || fail_to_write(ctx);
}

text_sink standard_output(void) {
  return (text_sink){write_output, flush_output, NULL};
}

static void print_duration(double seconds) {
  if (seconds < 100)
    fprintf(stderr, "%.0f s", seconds);
  else if (seconds < 6000)
    fprintf(stderr, "%.0f min", seconds / 60);
  else
    fprintf(stderr, "%.1f h", seconds / 3600);
}

static void draw_progress(void *closure, const progress_state *state) {
  (void)closure;
  if (!state->task) erase_progress();
  if (!state->task || state->seconds < QUIET_SECONDS) return;
  fprintf(stderr, "%s%s: ", ERASE_LINE, state->task);
  if (state->done > 0 && state->done <= state->total) {
    fprintf(stderr, "%.0f%%, about ", 100 * state->done / state->total);
    print_duration(state->seconds * (state->total / state->done - 1));
    fputs(" left", stderr);
  } else {
    fprintf(stderr, "%.0f in ", state->done);
    print_duration(state->seconds);
  }
  is_line_drawn = true;
}

static void print_note(void *closure, const char *text) {
  (void)closure;
  erase_progress();
  fprintf(stderr, "weylc: %s\n", text);
}

observer standard_error(bool may_show_progress) {
  bool shows_progress = may_show_progress && isatty(STDERR_FILENO);
  return (observer){shows_progress ? draw_progress : NULL, print_note, NULL};
}
