/* The kernel for products and Poisson brackets. */
#include "templates/cherednik/algebra/multiply.h"

#include "templates/cherednik/algebra/print.h"

static element *boxed(element a) {
  return duplicate(&a, 1, sizeof a);
}

static void release(element *a) {
  elements_free(a, 1);
}

static element *from_entries(algebra *h, const table_entry *entries, size_t count) {
  element *x = elements_load(h->budget, 1, entries, count);
  *x = reduced(h, *x);
  return x;
}

static element *monomial_of(algebra *h, int variable, uint32_t g) {
  return boxed(variable_times_group(h, variable, g));
}

static element *fraction(algebra *h, int64_t above, int64_t below) {
  integer number[DEGREE] = {above};
  return boxed(number_element(h, number, below));
}

static element *euler(algebra *h) {
  return from_entries(h, EULER, EULER_LENGTH);
}

static element *combine(algebra *h, const element *a, const element *b, int sign) {
  return boxed(element_combine(h->budget, a ? a : &ZERO, b, sign));
}

static element *multiply(algebra *h, const element *a, const element *b) {
  return boxed(product(h, a, b));
}

static element *power_of(algebra *h, const element *a, uint64_t n) {
  return boxed(power(h, a, n));
}

static element *commutator_of(algebra *h, const element *a, const element *b) {
  return boxed(commutator(h, a, b));
}

static void set_t_to_zero(algebra *h) {
  h->t_bound = 1;
}

static int find_noncommuting(algebra *h, const element *a) {
  for (int number = 0; number < 2 * RANK + GENERATORS; number++) {
    element generator = algebra_generator(h, number), defect = commutator(h, a, &generator);
    bool commutes = defect.count == 0;
    element_clear(&generator);
    element_clear(&defect);
    if (!commutes) return number;
  }
  return -1;
}

/* The commutator of central elements is t {a, b} modulo t^2, however they are lifted from t = 0. */
static element *poisson(algebra *h, const element *a, const element *b) {
  h->t_bound = 2;
  element x = commutator(h, a, b);
  h->t_bound = 1;
#if PARAMETERS > 0
  for (size_t i = 0; i < x.count; i++)
    x.terms[i].key = times_variable(x.terms[i].key, FIRST_PARAMETER, -1);
#endif
  return boxed(x);
}

static bool visit(algebra *h, const element *a, term_visitor visitor, void *closure) {
  element ordered = pbw_form(h, a);
  sort_for_printing(&ordered);
  buffer text = {0}, spare = {0};
  bool ok = !h->budget->stop;
  for (size_t start = 0; ok && start < ordered.count;) {
    packed key = ordered.terms[start].key;
    uint32_t exponents[2 * RANK];
    for (int v = 0; v < 2 * RANK; v++) exponents[v] = EXPONENT_OF(key, v);
    start = print_coefficient(&text, &spare, &ordered, start);
    ok = visitor(closure, exponents, GROUP_OF(key), buffer_string(&text));
  }
  buffer_clear(&text);
  buffer_clear(&spare);
  element_clear(&ordered);
  return ok;
}

const kernel_operations *cherednik_operations(void);

const kernel_operations *cherednik_operations(void) {
  static const kernel_operations OPERATIONS = {.algebra_new = algebra_new,
                                               .algebra_free = algebra_free,
                                               .forget_rows = forget_rows,
                                               .from_entries = from_entries,
                                               .monomial = monomial_of,
                                               .fraction = fraction,
                                               .euler = euler,
                                               .combine = combine,
                                               .multiply = multiply,
                                               .power = power_of,
                                               .commutator = commutator_of,
                                               .has_variables = has_variables,
                                               .set_t_to_zero = set_t_to_zero,
                                               .find_noncommuting = find_noncommuting,
                                               .poisson = poisson,
                                               .visit = visit,
                                               .release = release};
  return &OPERATIONS;
}
