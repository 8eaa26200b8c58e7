/* The kernel of multiply, convert and groebner. */
#include "templates/quantum/evaluate.h"
#include "templates/quantum/groebner.h"
#include "templates/quantum/sample.h"
#include "templates/quantum/show_element.h"

typedef struct quantum_session {
  algebra_settings settings;
  progress_hook progress;
  evaluator ev;
  coefficient_writer writer;
  left_ideal ideal;
  bool has_basis;
  size_t least_bytes; /* what a session holds before its first line */
} quantum_session;

static void start_session(quantum_session *session) {
  evaluator_init(&session->ev, &session->settings, BAKED_TABLE);
  session->ev.u.half.pulse.hook = session->progress;
  coefficient_writer_init(&session->writer, &session->ev.u.ring, &session->settings.q,
                          session->settings.format);
  left_ideal_init(&session->ideal, &session->ev.facts, &session->writer);
  session->has_basis = false;
  session->least_bytes = algebra_bytes(&session->ev.u);
}

static void end_session(quantum_session *session) {
  left_ideal_clear(&session->ideal);
  coefficient_writer_clear(&session->writer);
  evaluator_clear(&session->ev);
}

static void restart_session(quantum_session *session) {
  end_session(session);
  start_session(session);
}

static void *open_session(const void *settings, progress_hook progress) {
  quantum_session *session = allocate_zeroed(1, sizeof *session);
  session->settings = *(const algebra_settings *)settings;
  session->progress = progress;
  start_session(session);
  return session;
}

static void close_session(void *session) {
  end_session(session);
  free(session);
}

/* Pushes the expression's terms on the stack of the half algebra. They are `factor` times it. */
static bool push_lower_half(evaluator *ev, fraction *factor, const expression *tree,
                            line_failure *failure) {
  element x;
  if (!evaluate_element(ev, &x, tree, failure)) return false;
  for (size_t t = 0; t < x.sum.count; t++) {
    triple m = triple_of(&ev->u, x.sum.terms[t].monomial);
    if (m.torus || m.x)
      return line_refuse(failure, tree->where.column,
                         "this is not in U^-, since it has a term with a K or an E");
    push_term(&ev->u.half.stack, m.f, x.sum.terms[t].c);
  }
  factor->numerator = whole_denominator(&ev->u, x);
  factor->denominator = LAURENT_ONE;
  return true;
}

/* The opposite. */
static bool pop_lower_half(quantum_session *session, element *x, fraction factor,
                           line_failure *failure) {
  quantum_algebra *u = &session->ev.u;
  if (algebra_is_exhausted(u)) return fail_memory(failure);
  if (session->ideal.divisors.values &&
      !check_factorials(&session->writer.at, &u->half, 0, &u->roots, failure))
    return false;
  for (size_t t = 0; t < u->half.stack.count; t++) {
    pbw_term term = u->half.stack.terms[t];
    push_term(&u->stack, triple_number(u, term.monomial, 0, 0),
              laurent_multiply(&u->ring, factor.denominator, term.c));
  }
  u->half.stack.count = 0;
  x->sum = keep_terms(&u->stack, 0);
  x->denominator = factor.numerator;
  x->factors = 0;
  return true;
}

static bool check_session(quantum_session *session, line_failure *failure) {
  if (algebra_is_exhausted(&session->ev.u)) return fail_memory(failure);
  return check_poles(&session->writer, failure);
}

static bool add_generator(quantum_session *session, const expression *tree, line_failure *failure) {
  failure->column = tree->where.column;
  if (session->ideal.divisors.values &&
      !check_lengths(&session->writer.at, &session->ev.u.roots, failure))
    return false;
  fraction factor;
  if (!push_lower_half(&session->ev, &factor, tree, failure)) return false;
  admit_terms(&session->ideal, 0, factor);
  return check_session(session, failure);
}

static bool find_basis(void *closure, ideal_summary *basis, line_failure *failure) {
  quantum_session *session = closure;
  const algebra_settings *settings = &session->settings;
  left_ideal *ideal = &session->ideal;
  for (basis->generators_read = 0; basis->generators_read < settings->generator_count;
       basis->generators_read++)
    if (!add_generator(session, settings->generators[basis->generators_read], failure))
      return algebra_is_exhausted(&session->ev.u) && fail_memory(failure);
  while (ideal->pair_count > 0) {
    critical_pair pair = ideal->pairs[--ideal->pair_count];
    if (!check_degree(&session->ev, pair.height, 0, failure)) return false;
    resolve_pair(ideal, pair);
    if (!report_progress(session->progress, 1)) session->ev.u.half.is_exhausted = true;
    if (!check_session(session, failure)) return false;
  }
  select_basis(ideal);
  basis->count = ideal->basis_count;
  basis->leading = ideal->leading;
  session->has_basis = true;
  session->least_bytes = algebra_bytes(&session->ev.u);
  return true;
}

static bool find_normal_form(quantum_session *session, element *x, const expression *tree,
                             line_failure *failure) {
  ideal_summary basis;
  bool is_ready = !HAS_IDEAL || session->has_basis || find_basis(session, &basis, failure);
  failure->column = tree->where.column;
  if (!HAS_IDEAL) return evaluate_element(&session->ev, x, tree, failure);
  fraction factor;
  if (!is_ready || !push_lower_half(&session->ev, &factor, tree, failure)) return false;
  reduce_terms(&session->ideal.divisors, 0, PBW_ZERO, &factor);
  return pop_lower_half(session, x, factor, failure);
}

static bool show_answer(quantum_session *session, buffer *out, element x, line_failure *failure) {
  result_writer w = answer_writer(out, session->settings.format);
  open_answer(&w, &session->settings.q);
  show_element(writer_item(writer_key(&w, "terms")), &session->writer, &session->ev.facts, x);
  close_answer(&w, &session->settings.q);
  return check_session(session, failure);
}

/* After bad input the remembered products are still right, and only the unfinished sums must go.
   An exhausted algebra may remember wrong ones, so it starts afresh. The line then gets a second
   try, if earlier lines had taken much of its memory. */
static bool answer_line(void *closure, buffer *out, const void *tree, line_failure *failure) {
  quantum_session *session = closure;
  quantum_algebra *u = &session->ev.u;
  if (!HAS_IDEAL && algebra_bytes(u) > REMEMBERED_BYTES) restart_session(session);
  size_t start = out->length, inherited = algebra_bytes(u) - session->least_bytes;
  element x;
  if (find_normal_form(session, &x, tree, failure) && show_answer(session, out, x, failure))
    return true;
  out->length = start;
  u->stack.count = u->half.stack.count = 0;
  session->writer.pole.denominator = 0;
  if (!algebra_is_exhausted(u)) return false;
  restart_session(session);
  if (!was_hindered(inherited, session->settings.most_bytes) ||
      !report_progress(session->progress, 0))
    return fail_memory(failure);
  memset(failure, 0, sizeof *failure);
  return answer_line(session, out, tree, failure);
}

/* With its other terms reduced, and with 1 as the coefficient of its leading divided power. */
static bool show_basis_element(void *closure, buffer *out, size_t index, line_failure *failure) {
  quantum_session *session = closure;
  quantum_algebra *u = &session->ev.u;
  divisor_list *divisors = &session->ideal.divisors;
  const ideal_element *chosen = &divisors->elements[session->ideal.basis[index]];
  fraction factor = monic_factor(divisors, leading_term(divisors->facts, chosen->sum));
  push_multiple(&u->half.stack, LAURENT_ONE, chosen->sum);
  reduce_terms(divisors, 0, chosen->leading, divisors->values ? &factor : NULL);
  if (algebra_is_exhausted(u)) return fail_memory(failure);
  pbw_sum reduced = {u->half.stack.terms, u->half.stack.count};
  monomial_facts scale = scaled_facts(divisors->facts, chosen->leading);
  factor.numerator =
      laurent_multiply(&u->ring, leading_term(divisors->facts, reduced).c, scale.units[SIDE_F]);
  factor.denominator = LAURENT_ONE;
  element x;
  if (!pop_lower_half(session, &x, factor, failure)) return false;
  x.factors = scale.factors;
  show_element(out, &session->writer, divisors->facts, x);
  return check_session(session, failure);
}

const kernel_calls *session_kernel(void);
const kernel_calls *session_kernel(void) {
  static const algebra_kernel KERNEL = {
    .lines = {open_session, close_session, answer_line},
#if HAS_IDEAL
    .find_basis = find_basis,
    .show_basis_element = show_basis_element,
#endif
  };
  return &KERNEL.lines;
}
