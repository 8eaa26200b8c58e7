/* The kernel of multiply, convert and groebner. */
#include "templates/quantum/evaluate.h"
#include "templates/quantum/groebner.h"
#include "templates/quantum/sample.h"
#include "templates/quantum/show_element.h"

typedef struct quantum_session {
  algebra_settings settings;
  heartbeat pulse;
  evaluator ev;
  coefficient_writer writer;
  left_ideal ideal;
  bool has_ideal, is_fresh;
} quantum_session;

static void start_session(quantum_session *session) {
  evaluator_init(&session->ev, &session->settings, BAKED_TABLE);
  session->ev.u.half.pulse = session->pulse;
  coefficient_writer_init(&session->writer, &session->ev.u.ring, &session->settings.q,
                          session->settings.shown);
  left_ideal_init(&session->ideal, &session->ev.facts, &session->writer);
  session->is_fresh = true;
}

static void end_session(quantum_session *session) {
  left_ideal_clear(&session->ideal);
  coefficient_writer_clear(&session->writer);
  evaluator_clear(&session->ev);
}

static void *open_session(const void *settings, heartbeat pulse) {
  quantum_session *session = allocate_zeroed(1, sizeof *session);
  session->settings = *(const algebra_settings *)settings;
  session->pulse = pulse;
  start_session(session);
  return session;
}

static void close_session(void *session) {
  end_session(session);
  free(session);
}

/* Pushes the expression's terms on the stack of the half algebra. They are `factor` times it. */
static bool push_lower_half(evaluator *ev, fraction *factor, const syntax_node *tree) {
  element x;
  if (!evaluate(ev, &x, tree)) return false;
  for (size_t t = 0; t < x.sum.count; t++) {
    triple m = triple_of(&ev->u, x.sum.terms[t].monomial);
    if (m.torus || m.x)
      return refuse(ev, tree, "this is not in U^-, since it has a term with a K or an E");
    push_term(&ev->u.half.stack, m.f, x.sum.terms[t].c);
  }
  factor->numerator = whole_denominator(&ev->u, x), factor->denominator = LAURENT_ONE;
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
  x->sum = keep_terms(&u->stack, 0), x->denominator = factor.numerator, x->factors = 0;
  return true;
}

static bool check_session(quantum_session *session, line_failure *failure) {
  if (algebra_is_exhausted(&session->ev.u)) return fail_memory(failure);
  return check_poles(&session->writer, failure);
}

static bool find_normal_form(quantum_session *session, element *x, const syntax_node *tree,
                             line_failure *failure) {
  session->ev.failure = failure;
  failure->column = tree->column;
  if (!HAS_IDEAL || !session->has_ideal) return evaluate(&session->ev, x, tree);
  fraction factor;
  if (!push_lower_half(&session->ev, &factor, tree)) return false;
  reduce_terms(&session->ideal.divisors, 0, PBW_ZERO, &factor);
  return pop_lower_half(session, x, factor, failure);
}

static bool show_answer(quantum_session *session, buffer *out, element x, line_failure *failure) {
  static const char *const BEFORE[] = {"", "{\"terms\":", "rec(terms := ", "$"};
  static const char *const AFTER[] = {"", "}", ")", "$\\par"};
  notation_kind shown = session->settings.shown;
  open_answer(out, &session->writer, BEFORE[shown]);
  show_element(out, &session->writer, &session->ev.facts, x);
  close_answer(out, &session->writer, AFTER[shown]);
  return check_session(session, failure);
}

/* What earlier lines left behind does not count against this one, unless it holds an ideal. */
static bool answer_line(void *closure, buffer *out, const void *tree, line_failure *failure) {
  quantum_session *session = closure;
  if (!session->has_ideal && algebra_bytes(&session->ev.u) > REMEMBERED_BYTES)
    end_session(session), start_session(session);
  bool may_retry = !session->is_fresh && !session->has_ideal &&
                   was_hindered(algebra_bytes(&session->ev.u), session->settings.most_bytes);
  size_t start = out->length;
  session->is_fresh = false;
  element x;
  if (find_normal_form(session, &x, tree, failure) && show_answer(session, out, x, failure))
    return true;
  out->length = start;
  if (!may_retry || !algebra_is_exhausted(&session->ev.u)) return false;
  end_session(session), start_session(session);
  memset(failure, 0, sizeof *failure);
  return answer_line(session, out, tree, failure);
}

static bool add_generator(void *closure, const syntax_node *tree, line_failure *failure) {
  quantum_session *session = closure;
  session->ev.failure = failure;
  failure->column = tree->column;
  if (session->ideal.divisors.values &&
      !check_lengths(&session->writer.at, &session->ev.u.roots, failure))
    return false;
  fraction factor;
  if (!push_lower_half(&session->ev, &factor, tree)) return false;
  admit_terms(&session->ideal, 0, factor);
  return check_session(session, failure);
}

static bool extend_ideal(void *closure, ideal_summary *basis, line_failure *failure) {
  quantum_session *session = closure;
  left_ideal *ideal = &session->ideal;
  session->ev.failure = failure;
  session->has_ideal = true;
  if (ideal->pair_count == 0) {
    select_basis(ideal);
    basis->count = ideal->basis_count, basis->leading = ideal->leading;
    return false;
  }
  syntax_node nowhere = {NODE_NAME, false, 0, "", NULL, NULL};
  critical_pair pair = ideal->pairs[--ideal->pair_count];
  if (!check_degree(&session->ev, &nowhere, pair.height)) return false;
  resolve_pair(ideal, pair);
  return check_session(session, failure);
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

const session_calls *session_kernel(void);
const session_calls *session_kernel(void) {
  static const algebra_kernel KERNEL = {
    .lines = {open_session, close_session, answer_line},
#if HAS_IDEAL
    .add_generator = add_generator,
    .extend_ideal = extend_ideal,
    .show_basis_element = show_basis_element,
#endif
  };
  return &KERNEL.lines;
}
