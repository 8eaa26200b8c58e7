/* Answers a stream of lines on several threads, in order and in bounded memory. Each thread reads
   a block and answers it, and whichever finishes the oldest block writes out all that are ready. A
   block is answered as soon as it has arrived, so that another program can hold a conversation
   through pipes. */
#pragma once

#include "runtime/clock.h"
#include "runtime/line_input.h"
#include "runtime/parallel.h"
#include "runtime/progress_hook.h"

/* What a kernel says of a block. It stops at the first bad line, having answered those before. */
typedef struct {
  size_t lines; /* that were answered */
  int status;   /* 0, or the exit status that the next line deserves */
  size_t column;
  char cause[200];
} line_outcome;

/* A block may be a single line, so a call should cost little by itself. */
typedef void (*line_answerer)(const void *settings, const char *block, size_t length, buffer *out,
                              line_outcome *outcome);

typedef struct {
  buffer text;
  line_outcome outcome;
  bool is_ready;
} line_answers;

typedef struct {
  line_input input;
  line_answerer answer;
  const void *settings;
  bool (*write)(void *writer, const buffer *text); /* on one thread at a time; it sets errno */
  void *writer;
  progress_hook progress; /* counts bytes */
  line_outcome outcome;   /* of the whole stream so far */

  pthread_mutex_t reading, lock; /* the first guards the input, and the second what follows */
  pthread_cond_t written;
  line_answers *queue; /* block n has the place n % places */
  size_t places, blocks_read, blocks_written, block_size;
  bool is_writing, is_stopped;
} line_pump;

/* Blocks grow or shrink until one takes about this long, so that costly lines are shared among the
   threads too. */
enum { LINE_BLOCK_MILLISECONDS = 10, LINE_FIRST_BLOCK = 256 };

/* No thread waits for input without end while a block is unanswered: if that block has a bad line,
   the other side of a conversation may never send more. */
static inline bool line_pump_may_read(line_pump *pump) {
  for (;;) {
    pthread_mutex_lock(&pump->lock);
    while (pump->blocks_read - pump->blocks_written == pump->places)
      pthread_cond_wait(&pump->written, &pump->lock);
    bool is_stopped = pump->is_stopped, is_idle = pump->blocks_read == pump->blocks_written;
    pump->input.block_size = pump->block_size;
    pthread_mutex_unlock(&pump->lock);
    if (is_stopped || is_idle || line_input_arrives(&pump->input, LINE_BLOCK_MILLISECONDS))
      return !is_stopped;
  }
}

/* Returns the place for the block's answers, or NULL at the end. */
static inline line_answers *line_pump_take(line_pump *pump, buffer *block) {
  line_answers *answers = NULL;
  pthread_mutex_lock(&pump->reading);
  if (line_pump_may_read(pump) && line_input_next(&pump->input, block))
    answers = &pump->queue[pump->blocks_read++ % pump->places];
  pthread_mutex_unlock(&pump->reading);
  return answers;
}

/* Called and left with the lock held. */
static inline void line_pump_write(line_pump *pump, line_answers *answers) {
  line_outcome outcome = answers->outcome;
  if (pump->is_stopped) return;
  pthread_mutex_unlock(&pump->lock);
  if (!pump->write(pump->writer, &answers->text)) {
    outcome.status = 1;
    snprintf(outcome.cause, sizeof outcome.cause, "cannot write the output: %s", strerror(errno));
  }
  pthread_mutex_lock(&pump->lock);
  outcome.lines += pump->outcome.lines;
  pump->outcome = outcome;
  pump->is_stopped = outcome.status != 0;
}

static inline void line_pump_give(line_pump *pump, line_answers *answers, size_t length,
                                  double seconds) {
  double fitting = (double)length * LINE_BLOCK_MILLISECONDS / (1e3 * seconds + 1e-3);
  pthread_mutex_lock(&pump->lock);
  size_t most = 8 * pump->block_size < LINE_BLOCK ? 8 * pump->block_size : LINE_BLOCK;
  pump->block_size = fitting < (double)most ? (size_t)fitting + 1 : most;
  answers->is_ready = true;
  while (!pump->is_writing && pump->queue[pump->blocks_written % pump->places].is_ready) {
    line_answers *oldest = &pump->queue[pump->blocks_written % pump->places];
    pump->is_writing = true;
    line_pump_write(pump, oldest);
    pump->is_writing = oldest->is_ready = false;
    pump->blocks_written++;
    pthread_cond_signal(&pump->written);
  }
  pthread_mutex_unlock(&pump->lock);
}

/* Returns false at the end. */
static inline bool line_pump_step(line_pump *pump, buffer *block) {
  line_answers *answers = line_pump_take(pump, block);
  if (!answers) return false;
  double started = seconds_now();
  buffer text = answers->text; /* a local, since neighbours in the queue share a cache line */
  line_outcome outcome = {0};
  text.length = 0;
  pump->answer(pump->settings, block->data, block->length, &text, &outcome);
  answers->text = text;
  answers->outcome = outcome;
  line_pump_give(pump, answers, block->length, seconds_now() - started);
  return report_progress(pump->progress, (double)block->length);
}

static inline void line_pump_work(void *closure, size_t index, int worker) {
  (void)index, (void)worker;
  buffer block = {0};
  while (line_pump_step(closure, &block)) continue;
  buffer_clear(&block);
}

/* Runs to the end of the input or the first failure, which `outcome` then describes. An input that
   is answered within a millisecond starts no other thread. */
static inline void line_pump_run(line_pump *pump, int threads) {
  pump->places = 2 * (size_t)threads;
  pump->queue = allocate_zeroed(pump->places, sizeof *pump->queue);
  pump->block_size = LINE_FIRST_BLOCK;
  pthread_mutex_init(&pump->reading, NULL);
  pthread_mutex_init(&pump->lock, NULL);
  pthread_cond_init(&pump->written, NULL);

  buffer block = {0};
  bool goes_on = true;
  for (double started = seconds_now(); goes_on && seconds_now() - started < 1e-3;)
    goes_on = line_pump_step(pump, &block);
  buffer_clear(&block);
  if (goes_on) parallel_for(threads, (size_t)threads, line_pump_work, pump);

  pthread_cond_destroy(&pump->written);
  pthread_mutex_destroy(&pump->lock);
  pthread_mutex_destroy(&pump->reading);
  for (size_t i = 0; i < pump->places; i++) buffer_clear(&pump->queue[i].text);
  free(pump->queue);
  if (!pump->is_stopped && pump->input.error_number) {
    pump->outcome.status = 2;
    snprintf(pump->outcome.cause, sizeof pump->outcome.cause, "cannot read the input: %s",
             strerror(pump->input.error_number));
  }
}
