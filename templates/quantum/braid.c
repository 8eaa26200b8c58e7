/* The kernel of braid. */
#include "templates/quantum/braid_action.h"
#include "templates/quantum/braid_word.h"
#include "templates/quantum/show_coefficient.h"

/* The ring starts afresh once it holds this much, since few of its polynomials are met again. */
enum { BRAID_RING_BYTES = 1 << 23 };

typedef struct {
  braid_settings settings;
  braid_action action;
  coefficient_writer writer;
  braid_word word;
  int strands;
  uint32_t size;        /* of the tensor power */
  size_t *last_letters; /* for each strand, the place in the word of the last one to cross it */
  heartbeat pulse;
  double done; /* the part of the line since the last heartbeat */
} braid_session;

static void start_braiding(braid_session *session) {
  braid_action_init(&session->action, session->settings.r, session->settings.most_bytes);
  coefficient_writer_init(&session->writer, &session->action.ring, &session->settings.q,
                          session->settings.format);
}

static void end_braiding(braid_session *session) {
  coefficient_writer_clear(&session->writer);
  braid_action_clear(&session->action);
}

static void *open_braiding(const void *settings, progress_hook progress) {
  braid_session *session = allocate_zeroed(1, sizeof *session);
  session->settings = *(const braid_settings *)settings;
  session->pulse.hook = progress;
  if (!session->settings.r) session->settings.r = BAKED_BRAIDING;
  start_braiding(session);
  return session;
}

static void close_braiding(void *closure) {
  braid_session *session = closure;
  end_braiding(session);
  free(session->word.letters);
  free(session->last_letters);
  free(session);
}

/* Forgets all polynomials but `kept` and those of the current tensor. Returns the new `kept`. */
static laurent renew_ring(braid_session *session, laurent kept) {
  braid_action old = session->action, *fresh = &session->action;
  if (old.ring.is_exhausted) return kept;
  coefficient_writer_clear(&session->writer);
  start_braiding(session);
  for (size_t t = 0; t < old.stack.count; t++)
    push_term(&fresh->stack, old.stack.terms[t].monomial,
              laurent_import(&fresh->ring, &old.ring, old.stack.terms[t].c));
  kept = laurent_import(&fresh->ring, &old.ring, kept);
  braid_action_clear(&old);
  return kept;
}

static void find_last_letters(braid_session *session) {
  session->last_letters =
      reallocate(session->last_letters, (size_t)session->strands, sizeof(size_t));
  for (size_t k = session->word.length; k-- > 0;) {
    size_t *pair = session->last_letters + abs(session->word.letters[k]) - 1;
    pair[0] = pair[1] = k;
  }
}

/* A diagonal entry needs only the terms that agree with its tensor in each factor that no later
   letter will cross. */
static wanted_factors factors_for_trace(const braid_session *session, size_t k, uint32_t tensor) {
  int letter = session->word.letters[k];
  const size_t *last = session->last_letters + abs(letter) - 1;
  wanted_factors wanted = ALL_FACTORS;
  if (last[0] != k && last[1] != k) return wanted;
  uint32_t digits = tensor / crossing_unit(letter, session->strands);
  if (last[0] == k) wanted.digits[0] = (int)(digits / DIMENSION % DIMENSION);
  if (last[1] == k) wanted.digits[1] = (int)(digits % DIMENSION);
  return wanted;
}

/* Applies the word to the current tensor, the last letter first. It finds only the coefficient of
   `diagonal` unless that is NULL. `live` is the ring's size when it was last renewed. */
static laurent run_word(braid_session *session, const uint32_t *diagonal, laurent kept,
                        size_t *live) {
  braid_action *action = &session->action;
  double share =
      (diagonal ? (double)DIMENSION / session->size : 1) / (double)(session->word.length + 1);
  size_t k = session->word.length;
  while (k > 0 && action->stack.count > 0 && !action->ring.is_exhausted) {
    k--;
    session->done += share;
    wanted_factors wanted = ALL_FACTORS;
    if (diagonal) wanted = factors_for_trace(session, k, *diagonal);
    apply_crossing(action, session->word.letters[k], session->strands, &wanted);
    if (!IS_STILL_WANTED(session->pulse, action->stack.count + 1, session->done))
      action->ring.is_exhausted = true;
    if (session->pulse.work == 0) session->done = 0;
    if (session->action.ring.bytes < 4 * *live + BRAID_RING_BYTES) continue;
    kept = renew_ring(session, kept);
    *live = session->action.ring.bytes;
  }
  session->done += share * (double)(k + 1);
  return kept;
}

/* Closing all strands but the first, each with the weight q^-(2 rho, mu), gives a multiple of the
   identity on V, which is read off v1. A single crossing gives q^-(2 rho, lambda), so dividing by
   that for each crossing removes the framing, and the unknot has the value 1. */
static laurent closure_invariant(braid_session *session, int64_t writhe) {
  braid_action *action = &session->action;
  const int *charges = session->settings.r->charges;
  laurent trace = 0;
  size_t live = 0;
  find_last_letters(session);
  for (uint32_t tensor = 0; tensor < session->size / DIMENSION && !action->ring.is_exhausted;
       tensor++) {
    push_term(&action->stack, tensor, LAURENT_ONE);
    trace = run_word(session, &tensor, trace, &live);
    int64_t charge = 0;
    for (uint32_t k = 1, rest = tensor; DIMENSION > 1 && k < (uint32_t)session->strands;
         k++, rest /= DIMENSION)
      charge += charges[rest % DIMENSION];
    for (size_t t = 0; t < action->stack.count; t++)
      if (action->stack.terms[t].monomial == tensor)
        trace = laurent_add(&action->ring, trace,
                            laurent_shift(&action->ring, action->stack.terms[t].c, -charge));
    action->stack.count = 0;
  }
  return laurent_shift(&action->ring, trace, writhe * charges[0]);
}

static void show_invariant(braid_session *session, result_writer *w) {
  int64_t writhe = 0;
  for (size_t k = 0; k < session->word.length; k++) writhe += session->word.letters[k] > 0 ? 1 : -1;
  fraction invariant = {closure_invariant(session, writhe), LAURENT_ONE};
  writer_integer(writer_key(w, "strands"), session->strands);
  writer_integer(writer_key(w, "writhe"), writhe);
  show_value(writer_key(w, "invariant"), &session->writer,
             shown_value(&session->writer, invariant, 0));
}

static void show_tensor_term(braid_session *session, result_writer *w, uint32_t tensor, fraction c,
                             bool is_first) {
  bool is_data = format_is_data(w->format), is_latex = w->format == FORMAT_LATEX;
  writer_open_record(w);
  writer_open_list(writer_key(w, "tensor"));
  if (!is_data) {
    show_summand(w->out, &session->writer, c, is_first, true);
    buffer_puts(w->out, is_latex ? "v_{" : "v[");
  }
  for (uint32_t k = 0, unit = session->size; k < (uint32_t)session->strands; k++) {
    if (k > 0) buffer_putc(w->out, ',');
    buffer_put_integer(w->out, tensor / (unit /= DIMENSION) % DIMENSION + 1);
  }
  writer_close_list(w);
  if (is_data)
    show_value(writer_key(w, "c"), &session->writer, c);
  else
    buffer_putc(w->out, is_latex ? '}' : ']');
  writer_close_record(w);
}

static void show_image(braid_session *session, result_writer *w) {
  const given_tensor *given = session->settings.tensor;
  term_stack *stack = &session->action.stack;
  laurent *coefficients =
      load_coefficients(&session->action.ring, given->coefficients, given->count);
  for (size_t t = 0; t < given->count; t++) {
    uint32_t tensor = 0;
    for (int k = 0; k < session->strands; k++)
      tensor =
          tensor * DIMENSION + (uint32_t)given->factors[t * (size_t)session->strands + (size_t)k];
    push_term(stack, tensor, coefficients[t]);
  }
  free(coefficients);
  collect_terms(stack, 0);
  size_t live = 0, count = 0;
  run_word(session, NULL, 0, &live);
  if (stack->count > 0)
    qsort(stack->terms, stack->count, sizeof *stack->terms, compare_term_numbers);
  writer_open_list(writer_key(w, "terms"));
  for (size_t t = 0; t < stack->count; t++) {
    fraction c = {stack->terms[t].c, LAURENT_ONE};
    c = shown_value(&session->writer, c, 0);
    if (c.numerator) show_tensor_term(session, w, stack->terms[t].monomial, c, count++ == 0);
  }
  writer_close_list(w);
  if (count == 0 && !format_is_data(w->format)) buffer_putc(w->out, '0');
  stack->count = 0;
}

static bool size_up(braid_session *session, line_failure *failure) {
  session->strands = session->settings.strands ? session->settings.strands : 1;
  for (size_t k = 0; k < session->word.length; k++)
    if (abs(session->word.letters[k]) >= session->strands)
      session->strands = abs(session->word.letters[k]) + 1;
  uint64_t size = 1;
  for (int k = 0; DIMENSION > 1 && k < session->strands && size <= session->settings.most_size; k++)
    size *= DIMENSION;
  session->size = (uint32_t)size;
  if (size <= session->settings.most_size) return true;
  failure->status = LINE_PAST_LIMIT;
  failure->limit = LIMIT_OF_TENSOR_SIZE;
  snprintf(failure->cause, sizeof failure->cause, "the tensor power has dimension %d^%d", DIMENSION,
           session->strands);
  return false;
}

static bool answer_braid(void *closure, buffer *out, const void *question, line_failure *failure) {
  braid_session *session = closure;
  const char *line = question;
  failure->column = 1;
  if (strchr("#", line[strspn(line, " \t\r")]))
    return true; /* a comment, or the end of a blank line */
  if (!braid_word_read(&session->word, line, session->settings.strands, failure) ||
      !size_up(session, failure))
    return false;
  session->done = 0;
  size_t start = out->length;
  result_writer w = answer_writer(out, session->settings.format);
  open_answer(&w, &session->settings.q);
  if (session->settings.tensor)
    show_image(session, &w);
  else
    show_invariant(session, &w);
  close_answer(&w, &session->settings.q);
  if (check_poles(&session->writer, failure)) return true;
  out->length = start;
  end_braiding(session);
  start_braiding(session);
  return false;
}

const kernel_calls *session_kernel(void);
const kernel_calls *session_kernel(void) {
  static const kernel_calls KERNEL = {open_braiding, close_braiding, answer_braid};
  return &KERNEL;
}
