/* The kernel: the normal form of one expression at a time. */
#include "templates/nichols/algebra/sample.h"

#include "templates/nichols/algebra/open.h"
#include "templates/nichols/algebra/write.h"

typedef struct {
  nichols_settings settings;
  heartbeat pulse;
  nichols_algebra algebra;
  evaluator e;
  bool is_fresh;
} nichols_session;

static void start_session(nichols_session *session) {
  nichols_algebra_init(&session->algebra, &DATUM);
  nichols_algebra_limit(&session->algebra, session->settings.most_bytes);
  session->algebra.pbw.pulse = session->pulse;
  session->e.algebra = &session->algebra, session->e.most_degree = session->settings.most_degree;
  session->is_fresh = true;
}

static void restart_session(nichols_session *session) {
  nichols_algebra_clear(&session->algebra);
  start_session(session);
}

static void *open_session(const void *settings, heartbeat pulse) {
  nichols_session *session = allocate_zeroed(1, sizeof *session);
  session->settings = *(const nichols_settings *)settings;
  session->pulse = pulse;
  start_session(session);
  return session;
}

static void close_session(void *session) {
  nichols_algebra_clear(&((nichols_session *)session)->algebra);
  free(session);
}

/* The tree of a blank line is NULL, and its product is 1. */
static bool answer_line(void *closure, buffer *out, const void *tree, line_failure *failure) {
  nichols_session *session = closure;
  nichols_algebra *a = &session->algebra;
  if (algebra_is_crowded(a)) restart_session(session);
  bool may_retry = !session->is_fresh && was_hindered(pbw_bytes(&a->pbw), a->pbw.most_bytes);
  session->is_fresh = false, session->e.failure = failure;
  element x = tree ? evaluate(&session->e, tree) : constant(&session->e, NUMERAL_ONE);
  if (pbw_bytes(&a->pbw) > a->pbw.most_bytes) a->pbw.is_exhausted = true;
  if (a->is_inconsistent)
    *failure = (line_failure){
        .status = 1, .column = 1, .cause = "the hyperwords are no PBW basis; please report this"};
  size_t start = out->length;
  if (!failure->status && !algebra_is_exhausted(a))
    write_answer(out, a, &x, session->settings.notation);
  element_free(a, x);
  if (!algebra_is_exhausted(a)) return !failure->status;
  out->length = start;
  if (!may_retry) {
    *failure = (line_failure){
        .status = 3, .limit = LIMIT_MEMORY, .column = 1, .cause = "this line needs more memory"};
    return false;
  }
  /* What earlier lines left behind does not count against this one. */
  restart_session(session);
  memset(failure, 0, sizeof *failure);
  return answer_line(session, out, tree, failure);
}

const session_calls *session_kernel(void);
const session_calls *session_kernel(void) {
  static const session_calls KERNEL = {open_session, close_session, answer_line};
  return &KERNEL;
}
