/* Answers a stream of lines on several threads, in order and in bounded memory. Each thread takes a
   portion of the input and answers it, and whichever finishes the oldest portion writes out all
   that are ready. A line is answered as soon as it has arrived, so that another program can hold a
   conversation through pipes.

   A portion is a block of lines for a kernel whose lines are cheap, and otherwise a single line. */
#pragma once

#include "runtime/clock.h"
#include "runtime/line_failure.h"
#include "runtime/line_input.h"
#include "runtime/parallel.h"
#include "runtime/progress_hook.h"

/* What a kernel says of a block. It stops at the first bad line, having answered those before. */
typedef struct {
  size_t lines; /* that were answered */
  int status;   /* 0, or the exit status that the next line deserves */
  size_t column;
  char cause[LINE_CAUSE_SIZE];
} line_outcome;

/* A block may be a single line, so a call should cost little by itself. */
typedef void (*line_answerer)(const void *settings, const char *block, size_t length, buffer *out,
                              line_outcome *outcome);

typedef struct {
  buffer text;
  size_t number;   /* of a single line, from 1 */
  int worker;      /* that answers a single line; no two threads have the same one at once */
  bool ends_block; /* no further line has been read yet */
} line_portion;

typedef struct {
  buffer text;
  size_t lines;
  bool is_ready, is_urgent;
} line_answers;

typedef struct {
  line_input input;

  /* One of these two. A line comes without its end, and may be changed. A worker whose line has
     failed is given no other. */
  line_answerer answer;
  const void *settings;
  bool (*answer_line)(void *owner, line_portion *line, buffer *out, line_failure *failure);

  /* On one thread at a time. It flushes an urgent text, and sets errno if it fails. */
  bool (*write)(void *owner, const buffer *text, bool is_urgent);
  /* Optional. The first says that the lines in progress are no longer wanted, and the second that
     input has come after a pause. */
  void (*on_stop)(void *owner);
  void (*on_resume)(void *owner);
  void *owner;
  progress_hook progress; /* counts the bytes of blocks */

  line_outcome outcome; /* of the whole stream so far */
  int failed_worker;

  pthread_mutex_t reading; /* guards the input and these */
  buffer block;            /* that is being cut into single lines */
  size_t block_used;

  pthread_mutex_t lock; /* guards what follows */
  pthread_cond_t written;
  line_answers *queue; /* portion n has the place n % places */
  size_t places, portions_read, portions_written, block_size, waiting_bytes;
  size_t failed_portion; /* the first so far, which `outcome` describes; or SIZE_MAX */
  bool *is_busy;         /* for each worker */
  bool is_writing, is_stopped;
} line_pump;

/* Blocks grow or shrink until one takes about this long, so that costly lines are shared among the
   threads too. */
enum { LINE_BLOCK_MILLISECONDS = 10, LINE_FIRST_BLOCK = 256 };

/* How far the other threads may run ahead of one costly line. */
enum { LINE_WAITING_COUNT = 1 << 12, LINE_WAITING_BYTES = 1 << 26 };

/* Answers a block. Few have a character that is not plain, so that is looked for only after a
   failure. */
static inline void answer_plain_block(line_answerer answer, const void *settings, buffer *block,
                                      buffer *out, line_outcome *outcome) {
  size_t length = out->length;
  answer(settings, block->data, block->length, out, outcome);
  if (outcome->status != LINE_BAD_INPUT || !make_block_plain(block)) return;
  out->length = length;
  memset(outcome, 0, sizeof *outcome);
  answer(settings, block->data, block->length, out, outcome);
}

/* Refuses a plain line that has a control character. */
static inline bool line_is_text(const buffer *line, line_failure *failure) {
  size_t column = 1;
  for (const char *at = line->data, *end = at + line->length; at < end; at++) {
    if ((unsigned char)*at < ' ' && *at != '\t')
      return line_refuse(failure, column, "%s", not_text_cause(line->data, at));
    column += starts_character(*at);
  }
  return true;
}

static inline bool line_pump_has_line(const line_pump *pump) {
  return pump->block_used < pump->block.length;
}

/* Whether the rest of the answers are no longer wanted. Any thread may ask. */
static inline bool line_pump_is_stopped(line_pump *pump) {
  pthread_mutex_lock(&pump->lock);
  bool is_stopped = pump->is_stopped;
  pthread_mutex_unlock(&pump->lock);
  return is_stopped;
}

/* No thread waits for input without end while a portion is unanswered: if that has a bad line, the
   other side of a conversation may never send more. */
static inline bool line_pump_may_read(line_pump *pump) {
  for (;;) {
    pthread_mutex_lock(&pump->lock);
    while (pump->portions_read - pump->portions_written == pump->places ||
           pump->waiting_bytes > LINE_WAITING_BYTES)
      pthread_cond_wait(&pump->written, &pump->lock);
    bool has_failed = pump->failed_portion != SIZE_MAX;
    bool is_idle = pump->portions_read == pump->portions_written;
    pump->input.block_size = pump->block_size;
    pthread_mutex_unlock(&pump->lock);
    if (has_failed) return false;
    if (line_pump_has_line(pump) || line_input_arrives(&pump->input, LINE_BLOCK_MILLISECONDS))
      return true;
    if (!is_idle) continue;
    line_input_arrives(&pump->input, -1);
    if (pump->on_resume) pump->on_resume(pump->owner);
    return true;
  }
}

static inline bool line_pump_cut_line(line_pump *pump, line_portion *portion) {
  if (!line_pump_has_line(pump)) {
    pump->block_used = 0;
    if (!line_input_next(&pump->input, &pump->block)) {
      pump->block.length = 0;
      return false;
    }
    make_block_plain(&pump->block);
  }
  const char *line = pump->block.data + pump->block_used;
  const char *end = memchr(line, '\n', pump->block.length - pump->block_used);
  portion->text.length = 0;
  buffer_append(&portion->text, line, (size_t)(end - line));
  pump->block_used += portion->text.length + 1;
  portion->ends_block = !line_pump_has_line(pump);
  return true;
}

/* The first free worker gets the portion, so that a conversation stays with one session and what
   that remembers. False at the end. */
static inline bool line_pump_take(line_pump *pump, line_portion *portion) {
  pthread_mutex_lock(&pump->reading);
  bool has_portion = line_pump_may_read(pump) &&
                     (pump->answer_line ? line_pump_cut_line(pump, portion)
                                        : line_input_next(&pump->input, &portion->text));
  pthread_mutex_lock(&pump->lock);
  has_portion = has_portion && pump->failed_portion == SIZE_MAX;
  if (has_portion) {
    portion->number = ++pump->portions_read;
    for (portion->worker = 0; pump->is_busy[portion->worker];) portion->worker++;
    pump->is_busy[portion->worker] = true;
  }
  pthread_mutex_unlock(&pump->lock);
  pthread_mutex_unlock(&pump->reading);
  return has_portion;
}

/* This and the next are called, and left, with the lock held. */
static inline void line_pump_note_failure(line_pump *pump, size_t portion, int worker,
                                          const line_outcome *outcome) {
  if (portion > pump->failed_portion) return;
  pump->failed_portion = portion;
  pump->failed_worker = worker;
  pump->outcome.status = outcome->status;
  pump->outcome.column = outcome->column;
  memcpy(pump->outcome.cause, outcome->cause, sizeof outcome->cause);
}

static inline void line_pump_write(line_pump *pump, line_answers *answers) {
  bool is_last = pump->portions_written == pump->failed_portion;
  pthread_mutex_unlock(&pump->lock);
  bool is_written = pump->write(pump->owner, &answers->text, answers->is_urgent || is_last);
  int cause = errno;
  pthread_mutex_lock(&pump->lock);
  pump->outcome.lines += answers->lines;
  if (!is_written) {
    line_outcome failed = {.status = LINE_FAILED};
    snprintf(failed.cause, sizeof failed.cause, "cannot write the output: %s", strerror(cause));
    line_pump_note_failure(pump, pump->portions_written, -1, &failed);
  }
  pump->is_stopped = is_last || !is_written;
  if (pump->is_stopped && pump->on_stop) pump->on_stop(pump->owner);
}

static inline void line_pump_give(line_pump *pump, const line_portion *portion,
                                  line_answers *answers, const line_outcome *outcome,
                                  double seconds) {
  enum { LONGEST_KEPT_ANSWER = 1 << 12 };
  double fitting = (double)portion->text.length * LINE_BLOCK_MILLISECONDS / (1e3 * seconds + 1e-3);
  pthread_mutex_lock(&pump->lock);
  size_t most = 8 * pump->block_size < LINE_BLOCK ? 8 * pump->block_size : LINE_BLOCK;
  if (!pump->answer_line) pump->block_size = fitting < (double)most ? (size_t)fitting + 1 : most;
  if (outcome->status) line_pump_note_failure(pump, portion->number - 1, portion->worker, outcome);
  pump->is_busy[portion->worker] = false;
  pump->waiting_bytes += answers->text.length;
  answers->lines = outcome->lines;
  answers->is_urgent = portion->ends_block || 1e3 * seconds > LINE_BLOCK_MILLISECONDS;
  answers->is_ready = true;
  while (!pump->is_writing && pump->queue[pump->portions_written % pump->places].is_ready) {
    line_answers *oldest = &pump->queue[pump->portions_written % pump->places];
    pump->is_writing = true;
    if (!pump->is_stopped) line_pump_write(pump, oldest);
    pump->is_writing = oldest->is_ready = false;
    pump->waiting_bytes -= oldest->text.length;
    if (pump->answer_line && oldest->text.capacity > LONGEST_KEPT_ANSWER)
      buffer_clear(&oldest->text);
    pump->portions_written++;
    pthread_cond_signal(&pump->written);
  }
  pthread_mutex_unlock(&pump->lock);
}

static inline void line_pump_answer_line(line_pump *pump, line_portion *line, buffer *out,
                                         line_outcome *outcome) {
  line_failure failure = {0};
  outcome->lines =
      line_is_text(&line->text, &failure) && pump->answer_line(pump->owner, line, out, &failure);
  if (outcome->lines) return;
  out->length = 0;
  outcome->status = failure.status ? failure.status : LINE_FAILED;
  outcome->column = failure.column;
  memcpy(outcome->cause, failure.cause, sizeof outcome->cause);
}

/* Returns false at the end. */
static inline bool line_pump_step(line_pump *pump, line_portion *portion) {
  if (!line_pump_take(pump, portion)) return false;
  double started = seconds_now();
  line_answers *answers = &pump->queue[(portion->number - 1) % pump->places];
  buffer text = answers->text; /* a local, since neighbours in the queue share a cache line */
  line_outcome outcome = {0};
  text.length = 0;
  if (pump->answer_line)
    line_pump_answer_line(pump, portion, &text, &outcome);
  else
    answer_plain_block(pump->answer, pump->settings, &portion->text, &text, &outcome);
  answers->text = text;
  line_pump_give(pump, portion, answers, &outcome, seconds_now() - started);
  return report_progress(pump->progress, (double)portion->text.length);
}

static inline void line_pump_work(void *closure, size_t index, int thread) {
  (void)index, (void)thread;
  line_portion portion = {.ends_block = true};
  while (line_pump_step(closure, &portion)) continue;
  buffer_clear(&portion.text);
}

/* Blocks that are all answered within a millisecond need no other thread. False at the end. */
static inline bool line_pump_begin_alone(line_pump *pump) {
  line_portion portion = {.ends_block = true};
  bool goes_on = true;
  for (double started = seconds_now(); goes_on && seconds_now() - started < 1e-3;)
    goes_on = line_pump_step(pump, &portion);
  buffer_clear(&portion.text);
  return goes_on;
}

/* Runs to the end of the input or the first failure, which `outcome` then describes. */
static inline void line_pump_run(line_pump *pump, int threads) {
  pump->places = pump->answer_line && threads > 1 ? LINE_WAITING_COUNT : 2 * (size_t)threads;
  pump->queue = allocate_zeroed(pump->places, sizeof *pump->queue);
  pump->is_busy = allocate_zeroed((size_t)threads, sizeof *pump->is_busy);
  pump->block_size = pump->answer_line ? LINE_BLOCK : LINE_FIRST_BLOCK;
  pump->failed_portion = SIZE_MAX;
  pump->failed_worker = -1;
  pthread_mutex_init(&pump->reading, NULL);
  pthread_mutex_init(&pump->lock, NULL);
  pthread_cond_init(&pump->written, NULL);

  if (pump->answer_line || line_pump_begin_alone(pump))
    parallel_for(threads, (size_t)threads, line_pump_work, pump);

  pthread_cond_destroy(&pump->written);
  pthread_mutex_destroy(&pump->lock);
  pthread_mutex_destroy(&pump->reading);
  for (size_t i = 0; i < pump->places && i < pump->portions_read; i++)
    buffer_clear(&pump->queue[i].text);
  free(pump->queue);
  free(pump->is_busy);
  buffer_clear(&pump->block);
  if (!pump->is_stopped && pump->input.error_number) {
    pump->outcome.status = LINE_BAD_INPUT;
    snprintf(pump->outcome.cause, sizeof pump->outcome.cause, "cannot read the input: %s",
             strerror(pump->input.error_number));
  }
}
