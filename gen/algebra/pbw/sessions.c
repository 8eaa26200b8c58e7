#include "gen/algebra/pbw/sessions.h"

#include <unistd.h>

#include "gen/base/progress.h"
#include "gen/io/read/lines.h"
#include "runtime/arena.h"
#include "runtime/parallel.h"

bool session_pool_open(session_pool *pool, const source *code, const void *settings, int threads,
                       context *ctx) {
  *pool = (session_pool){.settings = settings,
                         .workers = allocate_zeroed((size_t)threads, sizeof *pool->workers),
                         .worker_count = threads};
  if (!kernel_load(&pool->loaded, code, ctx)) return false;
  pool->find_calls = (const session_calls *(*)(void))kernel_find(&pool->loaded, "session_kernel");
  return true;
}

void session_pool_close(session_pool *pool) {
  for (int n = 0; n < pool->worker_count; n++)
    if (pool->workers[n].session) pool->workers[n].calls->close(pool->workers[n].session);
  free(pool->workers);
  kernel_clear(&pool->loaded);
}

static bool hear_from_kernel(const void *closure, double done) {
  session_worker *w = (session_worker *)closure;
  w->credited += done;
  progress_advance(CONTEXT_TO_PASS, done);
  return !w->pool->is_stopped;
}

session_worker *session_pool_worker(session_pool *pool, int number) {
  session_worker *w = &pool->workers[number];
  w->pool = pool;
  w->calls = pool->find_calls();
  if (!w->session) w->session = w->calls->open(pool->settings, (heartbeat){{hear_from_kernel, w}, 0});
  return w;
}

/* A round is the lines that have arrived. Answers that wait for an earlier one hold bounded memory.
 */
enum { LONGEST_ROUND = 1 << 12, MOST_WAITING_BYTES = 1 << 26 };

typedef struct {
  const char *text;
  place where;
  buffer answer;
  context *cause; /* if it failed */
  bool is_done;
} pending_line;

typedef struct {
  session_pool *pool;
  line_reply reply;
  bool is_interactive;
  size_t lines_left; /* if they are arguments */
  pending_line *lines;
  size_t count, capacity;

  pthread_mutex_t lock; /* guards what follows, and the output */
  pthread_cond_t has_printed;
  size_t printed, waiting_bytes;
  context *ctx;
} line_round;

/* A progress line must not stand among the answers, nor count the time that someone takes to type.
 */
static void restart_progress(const line_round *round) {
  if (!round->is_interactive) return;
  progress_end(round->ctx);
  progress_begin(round->ctx, "lines answered", (double)round->lines_left);
}

static void print_finished_lines(line_round *round) {
  for (; round->printed < round->count && round->lines[round->printed].is_done; round->printed++) {
    pending_line *line = &round->lines[round->printed];
    if (round->lines_left > 0) round->lines_left--;
    restart_progress(round);
    if (!round->pool->is_stopped && line->cause) context_take_failure(round->ctx, line->cause);
    if (!round->pool->is_stopped &&
        (line->cause || !report_text(REPORT_TO_PASS, &line->answer, round->ctx)))
      round->pool->is_stopped = true;
    round->waiting_bytes -= line->answer.length;
    buffer_clear(&line->answer);
    free(line->cause);
  }
  pthread_cond_broadcast(&round->has_printed);
}

static void answer_line(void *closure, size_t index, int number) {
  line_round *round = closure;
  pending_line *line = &round->lines[index];
  buffer answer = {0};
  context cause = context_branch(round->ctx), *kept = NULL;
  if (!round->pool->is_stopped) {
    session_worker *w = session_pool_worker(round->pool, number);
    if (!round->reply(w, &answer, line->text, line->where, &cause))
      kept = duplicate(&cause, 1, sizeof cause);
    progress_advance(CONTEXT_TO_PASS, 1 - w->credited);
    w->credited = 0;
  }
  pthread_mutex_lock(&round->lock);
  line->answer = answer, line->cause = kept, line->is_done = true;
  round->waiting_bytes += answer.length;
  print_finished_lines(round);
  /* A session ends with its failure, so that thread waits until all have been told to stop. */
  while (round->printed <= index && (kept || round->waiting_bytes > MOST_WAITING_BYTES))
    pthread_cond_wait(&round->has_printed, &round->lock);
  pthread_mutex_unlock(&round->lock);
}

/* False once the input has ended or failed. */
static bool read_round(line_round *round, arena *memory, line_reader *reader, context *ctx) {
  round->count = round->printed = 0;
  do {
    if (!line_reader_next(reader, ctx)) return false;
    char *text =
        memcpy(arena_allocate(memory, reader->length + 1, 1), reader->line, reader->length);
    round->lines = grow(round->lines, &round->capacity, round->count + 1, sizeof *round->lines);
    round->lines[round->count++] = (pending_line){.text = text, .where = reader->where};
  } while (round->count < LONGEST_ROUND && line_reader_is_ready(reader));
  return true;
}

bool session_pool_answer(session_pool *pool, line_reply reply, const request *req, context *ctx) {
  if (!report_begin_lines(req->out, ctx)) return false;
  line_round round = {.pool = pool,
                      .reply = reply,
                      .is_interactive = isatty(STDIN_FILENO) || isatty(STDOUT_FILENO),
                      .lines_left = req->argument_count,
                      .lock = PTHREAD_MUTEX_INITIALIZER,
                      .has_printed = PTHREAD_COND_INITIALIZER,
                      .ctx = ctx};
  line_reader reader;
  line_reader_init(&reader, req->arguments, req->argument_count, ctx);
  progress_begin(ctx, "lines answered", (double)round.lines_left);
  for (bool has_more = true; has_more && !pool->is_stopped;) {
    arena memory = {0};
    has_more = read_round(&round, &memory, &reader, ctx);
    restart_progress(&round);
    parallel_for(pool->worker_count, round.count, answer_line, &round);
    arena_clear(&memory);
  }
  progress_end(ctx);
  line_reader_clear(&reader);
  free(round.lines);
  return !pool->is_stopped && !reader.failed;
}

notation_kind requested_notation(const request *req) {
  static const notation_kind NOTATIONS[] = {[FORMAT_TEXT] = NOTATION_TEXT,
                                            [FORMAT_JSON] = NOTATION_JSON,
                                            [FORMAT_GAP] = NOTATION_GAP,
                                            [FORMAT_LATEX] = NOTATION_LATEX};
  return NOTATIONS[req->out->format];
}

void define_notation(source *code, notation_kind shown) {
  static const char *const NAMES[] = {"TEXT", "JSON", "GAP", "LATEX"};
  source_line(code, "#define NOTATION NOTATION_%s", NAMES[shown]);
}
