/* The baseline: Algorithm 1 of Thiel's paper on FLINT's fmpq_mpoly, for the lines of standard
   input. An element is a polynomial in x, y, the parameters and theta for each group element. As in
   CHAMP, the commutators of Lemma 1.5 are remembered, and so are the images of monomials. It takes
   its tables and its least field from weylc's plan.

   algorithm_1 GROUP ggor|c T */
#include <flint/fmpq_mpoly.h>

#include "gen/areas/cherednik/algebra/numbers.h"
#include "gen/areas/cherednik/algebra/plan.h"
#include "gen/io/read/lines.h"

typedef fmpq_mpoly_struct *group_sum; /* a polynomial for each group element */

static struct {
  group_elements elements;
  algebra_plan plan;
  number_ring ring;
  size_t rank, order, variables; /* theta is the last variable */
  fmpq_mpoly_ctx_t ring_context;
  fmpq_mpoly_t modulus;
  fmpq_mpoly_struct *actions, *commutators;
  key_table questions; /* a kind, a group element and a monomial */
  fmpq_mpoly_struct **answers;
  size_t capacity;
} state;

#define CONTEXT state.ring_context
enum { MOST_VARIABLES = 24 };

static fmpq_mpoly_struct *polynomials_new(size_t count) {
  fmpq_mpoly_struct *x = allocate(count, sizeof *x);
  for (size_t i = 0; i < count; i++) fmpq_mpoly_init(x + i, CONTEXT);
  return x;
}

static void polynomials_free(fmpq_mpoly_struct *x, size_t count) {
  for (size_t i = 0; i < count; i++) fmpq_mpoly_clear(x + i, CONTEXT);
  free(x);
}

static void reduce_theta(fmpq_mpoly_t x) {
  if (fmpq_mpoly_degree_si(x, (slong)state.variables - 1, CONTEXT) < (slong)state.ring.degree)
    return;
  fmpq_mpoly_struct *parts = polynomials_new(2);
  fmpq_mpoly_divrem(parts, parts + 1, x, state.modulus, CONTEXT);
  fmpq_mpoly_swap(x, parts + 1, CONTEXT);
  polynomials_free(parts, 2);
}

/* Sums are merged in pairs of like size, so that adding n terms takes time n log n. */
enum { BUCKETS = 24 };
typedef struct {
  fmpq_mpoly_struct *buckets; /* [g * BUCKETS + level] */
} accumulator;

static void accumulate(accumulator *total, size_t g, const fmpq_mpoly_t a, const fmpq_mpoly_t b) {
  fmpq_mpoly_t product;
  fmpq_mpoly_init(product, CONTEXT);
  fmpq_mpoly_mul(product, a, b, CONTEXT);
  for (int level = 0; !fmpq_mpoly_is_zero(product, CONTEXT); level++) {
    fmpq_mpoly_struct *bucket = &total->buckets[g * BUCKETS + level];
    if (fmpq_mpoly_length(product, CONTEXT) > (slong)16 << 2 * level) continue;
    fmpq_mpoly_add(bucket, bucket, product, CONTEXT);
    if (fmpq_mpoly_length(bucket, CONTEXT) <= (slong)16 << 2 * level) break;
    fmpq_mpoly_swap(product, bucket, CONTEXT);
    fmpq_mpoly_zero(bucket, CONTEXT);
  }
  fmpq_mpoly_clear(product, CONTEXT);
}

/* Replaces x by the total, which is left at zero. */
static void collect(group_sum x, accumulator *total) {
  for (size_t g = 0; g < state.order; g++) {
    fmpq_mpoly_zero(x + g, CONTEXT);
    for (fmpq_mpoly_struct *at = total->buckets + g * BUCKETS;
         at < total->buckets + (g + 1) * BUCKETS; at++) {
      if (fmpq_mpoly_is_zero(at, CONTEXT)) continue;
      fmpq_mpoly_add(x + g, x + g, at, CONTEXT);
      fmpq_mpoly_zero(at, CONTEXT);
    }
    reduce_theta(x + g);
  }
}

/* Term i of a. Its exponents from `first` to below `end` go to `part`, and the rest stays. */
static void split_term(fmpq_mpoly_t rest, ulong *part, const fmpq_mpoly_t a, slong i, size_t first,
                       size_t end) {
  ulong exponents[MOST_VARIABLES];
  fmpq_t coefficient;
  fmpq_init(coefficient);
  fmpq_mpoly_get_term_exp_ui(exponents, a, i, CONTEXT);
  fmpq_mpoly_get_term_coeff_fmpq(coefficient, a, i, CONTEXT);
  memset(part, 0, MOST_VARIABLES * sizeof *part);
  for (size_t v = first; v < end; v++) part[v] = exponents[v], exponents[v] = 0;
  fmpq_mpoly_zero(rest, CONTEXT);
  fmpq_mpoly_set_coeff_fmpq_ui(rest, coefficient, exponents, CONTEXT);
  fmpq_clear(coefficient);
}

static void set_monomial(fmpq_mpoly_t x, const ulong *exponents) {
  fmpq_t one;
  fmpq_init(one);
  fmpq_one(one);
  fmpq_mpoly_zero(x, CONTEXT);
  fmpq_mpoly_set_coeff_fmpq_ui(x, one, exponents, CONTEXT);
  fmpq_clear(one);
}

static fmpq_mpoly_struct *recall(bool *is_new, size_t kind, size_t g, const ulong *monomial,
                                 size_t count) {
  uint32_t key[2 + MOST_VARIABLES] = {(uint32_t)kind, (uint32_t)g};
  for (size_t v = 0; v < 2 * state.rank; v++) key[2 + v] = (uint32_t)monomial[v];
  size_t at = key_table_insert(&state.questions, key, is_new);
  if (!*is_new) return state.answers[at];
  state.answers = grow(state.answers, &state.capacity, at + 1, sizeof *state.answers);
  return state.answers[at] = polynomials_new(count);
}

static void add_product(fmpq_mpoly_t x, const fmpq_mpoly_t a, const fmpq_mpoly_t b) {
  fmpq_mpoly_t product;
  fmpq_mpoly_init(product, CONTEXT);
  fmpq_mpoly_mul(product, a, b, CONTEXT);
  fmpq_mpoly_add(x, x, product, CONTEXT);
  fmpq_mpoly_clear(product, CONTEXT);
  reduce_theta(x);
}

/* g applied to a monomial in x and y. */
static const fmpq_mpoly_struct *image(size_t g, const ulong *monomial) {
  bool is_new;
  fmpq_mpoly_struct *x = recall(&is_new, 0, g, monomial, 1);
  if (!is_new) return x;
  ulong rest[MOST_VARIABLES], single[MOST_VARIABLES] = {0}, degree = 0;
  memcpy(rest, monomial, sizeof rest);
  size_t last = 0;
  for (size_t v = 0; v < 2 * state.rank; v++)
    if (monomial[v]) degree += monomial[v], last = v;
  if (g == 0 || degree == 0) {
    set_monomial(x, monomial);
  } else if (degree > 1) {
    rest[last]--, single[last]++;
    add_product(x, image(g, rest), image(g, single));
  } else {
    const fmpq_mpoly_struct *form =
        &state.actions[state.elements.letters[g] * 2 * state.rank + last];
    fmpq_mpoly_struct *coefficient = polynomials_new(1);
    for (slong i = 0; i < fmpq_mpoly_length(form, CONTEXT); i++) {
      split_term(coefficient, single, form, i, 0, 2 * state.rank);
      add_product(x, coefficient, image(state.elements.parents[g], single));
    }
    polynomials_free(coefficient, 1);
  }
  return x;
}

static size_t reflection_parts(void) {
  return state.plan.space.group->reflection_count + 1;
}

static uint32_t reflection_element(size_t s) {
  return s ? state.elements.reflections[s - 1] : 0;
}

/* Lemma 1.5: the parts of [y_i, x^monomial] at 1 and at each reflection. */
static const fmpq_mpoly_struct *commutator(size_t i, const ulong *monomial) {
  bool is_new;
  fmpq_mpoly_struct *parts = recall(&is_new, 1 + i, 0, monomial, reflection_parts());
  if (!is_new) return parts;
  ulong before[MOST_VARIABLES] = {0}, after[MOST_VARIABLES];
  memcpy(after, monomial, sizeof after);
  fmpq_mpoly_struct *factor = polynomials_new(1);
  for (size_t j = 0; j < state.rank; j++) {
    for (; after[j] > 0; before[j]++) {
      after[j]--;
      for (size_t s = 0; s < reflection_parts(); s++) {
        fmpq_mpoly_mul(factor, image(0, before),
                       &state.commutators[(i * state.rank + j) * reflection_parts() + s], CONTEXT);
        add_product(parts + s, factor, image(reflection_element(s), after));
      }
    }
  }
  polynomials_free(factor, 1);
  return parts;
}

/* Lines 12 to 22: e becomes y_i e. */
static void multiply_by_y(group_sum e, size_t i, accumulator *total) {
  fmpq_mpoly_struct *rest = polynomials_new(3), *moved = rest + 1, *y = rest + 2;
  fmpq_mpoly_gen(y, (slong)(state.rank + i), CONTEXT);
  for (uint32_t h = 0; h < state.order; h++) {
    accumulate(total, h, y, e + h);
    for (slong u = 0; u < fmpq_mpoly_length(e + h, CONTEXT); u++) {
      ulong mu[MOST_VARIABLES], beta[MOST_VARIABLES] = {0};
      split_term(rest, mu, e + h, u, 0, 2 * state.rank);
      for (size_t v = state.rank; v < 2 * state.rank; v++) beta[v] = mu[v], mu[v] = 0;
      const fmpq_mpoly_struct *parts = commutator(i, mu);
      for (size_t s = 0; s < reflection_parts(); s++) {
        if (fmpq_mpoly_is_zero(parts + s, CONTEXT)) continue;
        fmpq_mpoly_mul(moved, rest, image(reflection_element(s), beta), CONTEXT);
        accumulate(total, group_multiply(&state.elements, reflection_element(s), h), parts + s,
                   moved);
      }
    }
  }
  collect(e, total);
  polynomials_free(rest, 3);
}

static bool multiply(void *product, const void *factor, void *closure, context *ctx) {
  (void)closure, (void)ctx;
  static accumulator inner, outer;
  if (!inner.buckets) inner.buckets = polynomials_new(state.order * BUCKETS);
  if (!outer.buckets) outer.buckets = polynomials_new(state.order * BUCKETS);
  group_sum a = *(group_sum *)product, b = *(const group_sum *)factor;
  group_sum e = polynomials_new(state.order), lowered = polynomials_new(state.order);
  fmpq_mpoly_struct *rest = polynomials_new(1);
  ulong monomial[MOST_VARIABLES];
  for (uint32_t g = 0; g < state.order; g++) {
    if (fmpq_mpoly_is_zero(a + g, CONTEXT)) continue;
    for (uint32_t h = 0; h < state.order; h++) {
      for (slong u = 0; u < fmpq_mpoly_length(b + h, CONTEXT); u++) {
        split_term(rest, monomial, b + h, u, 0, 2 * state.rank);
        accumulate(&inner, group_multiply(&state.elements, g, h), rest, image(g, monomial));
      }
    }
    collect(e, &inner);
    for (slong t = 0; t < fmpq_mpoly_length(a + g, CONTEXT); t++) {
      split_term(rest, monomial, a + g, t, state.rank, 2 * state.rank);
      for (size_t h = 0; h < state.order; h++) fmpq_mpoly_set(lowered + h, e + h, CONTEXT);
      for (size_t i = 0; i < state.rank; i++)
        for (ulong j = 0; j < monomial[state.rank + i]; j++) multiply_by_y(lowered, i, &inner);
      for (size_t h = 0; h < state.order; h++) accumulate(&outer, h, rest, lowered + h);
    }
  }
  collect(a, &outer);
  polynomials_free(e, state.order);
  polynomials_free(lowered, state.order);
  polynomials_free(rest, 1);
  return true;
}

/* Adds each entry to polynomial index * stride + its group part. */
static void load_table(fmpq_mpoly_struct *polynomials, const entry_table *table, size_t stride) {
  fmpq_poly_t number;
  fmpq_t coefficient;
  fmpq_poly_init(number);
  fmpq_init(coefficient);
  for (const planned_entry *entry = table->entries; entry < table->entries + table->count;
       entry++) {
    ulong exponents[MOST_VARIABLES];
    for (size_t v = 0; v + 1 < state.variables; v++) exponents[v] = entry->exponents[v];
    number_ring_express(number, &state.ring, &entry->constant.number);
    for (slong k = 0; k < number->length; k++) {
      exponents[state.variables - 1] = (ulong)k;
      fmpq_poly_get_coeff_fmpq(coefficient, number, k);
      fmpq_mpoly_set_coeff_fmpq_ui(&polynomials[entry->index * stride + entry->group], coefficient,
                                   exponents, CONTEXT);
    }
  }
  fmpq_poly_clear(number);
  fmpq_clear(coefficient);
}

static void init(void *x, void *closure) {
  (void)closure;
  *(group_sum *)x = polynomials_new(state.order);
}

static void clear(void *x, void *closure) {
  (void)closure;
  polynomials_free(*(group_sum *)x, state.order);
}

static bool set_rational(void *x, const fmpq_t number, void *closure, context *ctx) {
  (void)ctx;
  clear(x, closure);
  init(x, closure);
  fmpq_mpoly_set_fmpq(*(group_sum *)x, number, CONTEXT);
  return true;
}

static bool add(void *x, const void *y, void *closure, context *ctx) {
  (void)closure, (void)ctx;
  group_sum a = *(group_sum *)x;
  for (size_t g = 0; g < state.order; g++)
    fmpq_mpoly_add(a + g, a + g, *(const group_sum *)y + g, CONTEXT);
  return true;
}

static void negate(void *x, void *closure) {
  (void)closure;
  group_sum a = *(group_sum *)x;
  for (size_t g = 0; g < state.order; g++) fmpq_mpoly_neg(a + g, a + g, CONTEXT);
}

/* Of a rational number, which is all that the benchmark divides by. */
static bool invert(void *x, void *closure, context *ctx) {
  fmpq_t number;
  fmpq_init(number);
  fmpq_mpoly_get_fmpq(number, *(group_sum *)x, CONTEXT);
  fmpq_inv(number, number);
  set_rational(x, number, closure, ctx);
  fmpq_clear(number);
  return true;
}

static bool atom(void *x, const expression *node, void *closure, context *ctx) {
  clear(x, closure);
  init(x, closure);
  group_sum a = *(group_sum *)x;
  int64_t i;
  if (expression_is_name(node, "eu"))
    load_table(a, &state.plan.tables[TABLE_EULER], 0);
  else if (expression_is_indexed_name(node, "g", &i))
    fmpq_mpoly_one(a + state.elements.right[i - 1], CONTEXT);
  else if (expression_is_indexed_name(node, "x", &i))
    fmpq_mpoly_gen(a, i - 1, CONTEXT);
  else if (expression_is_indexed_name(node, "y", &i))
    fmpq_mpoly_gen(a, (slong)state.rank + i - 1, CONTEXT);
  else if ((i = scalar_field_find_parameter(&state.plan.space.field, node->text)) >= 0)
    fmpq_mpoly_gen(a, 2 * (slong)state.rank + i, CONTEXT);
  else
    return fail_unknown(ctx, node, "a generator or a parameter");
  return true;
}

/* As an expression that weylc reads. */
static void print_element(const fmpq_mpoly_struct *a) {
  char texts[MOST_VARIABLES][24];
  const char *names[MOST_VARIABLES];
  for (size_t v = 0; v + 1 < state.variables; v++) {
    snprintf(texts[v], sizeof texts[v], "%c%zu", v < state.rank ? 'x' : 'y', v % state.rank + 1);
    names[v] =
        v < 2 * state.rank ? texts[v] : state.plan.space.field.parameters[v - 2 * state.rank];
  }
  names[state.variables - 1] = "theta";
  uint32_t *word = allocate(state.elements.longest, sizeof *word);
  putchar('0');
  for (uint32_t g = 0; g < state.order; g++) {
    if (fmpq_mpoly_is_zero(a + g, CONTEXT)) continue;
    fputs("+(", stdout);
    fmpq_mpoly_fprint_pretty(stdout, a + g, names, CONTEXT);
    fputs(")*(1", stdout);
    size_t length = group_element_word(word, &state.elements, g);
    for (size_t i = 0; i < length; i++) printf("*g%u", word[i] + 1);
    putchar(')');
  }
  putchar('\n');
  free(word);
}

static void prepare(void) {
  const entry_table *tables = state.plan.tables;
  state.rank = state.plan.space.group->rank;
  state.order = state.elements.count;
  state.variables = entry_table_variables(tables) + 1;
  fmpq_mpoly_ctx_init(CONTEXT, (slong)state.variables, ORD_LEX);
  fmpq_mpoly_init(state.modulus, CONTEXT);
  for (ulong k = 0, exponents[MOST_VARIABLES] = {0}; k <= state.ring.degree; k++) {
    exponents[state.variables - 1] = k;
    fmpq_mpoly_push_term_si_ui(
        state.modulus, k < state.ring.degree ? state.ring.field.modulus[k] : 1, exponents, CONTEXT);
  }
  fmpq_mpoly_sort_terms(state.modulus, CONTEXT);
  fmpq_mpoly_combine_like_terms(state.modulus, CONTEXT);
  state.actions = polynomials_new(state.elements.generator_count * 2 * state.rank);
  state.commutators = polynomials_new(state.rank * state.rank * reflection_parts());
  load_table(state.actions, &tables[TABLE_ACTIONS], 1);
  load_table(state.commutators, &tables[TABLE_COMMUTATORS], reflection_parts());
  key_table_init(&state.questions, (2 + 2 * state.rank) * sizeof(uint32_t));
  buffer theta = {0};
  cyclotomic_print(&theta, &state.ring.powers[1], &state.ring.constants->numbers);
  printf("theta := %s\n", theta.data);
  buffer_clear(&theta);
}

int main(int argc, char **argv) {
  static const ring_operations RING = {sizeof(group_sum),
                                       init,
                                       clear,
                                       set_rational,
                                       add,
                                       multiply,
                                       negate,
                                       invert,
                                       NULL,
                                       atom,
                                       NULL};
  if (argc != 4) return 2;
  context ctx;
  context_init(&ctx);
  reflection_group group;
  parameter_choice choice = {.form = *argv[2] == 'c' ? FORM_C : FORM_GGOR, .t = argv[3]};
  const entry_table *tables[] = {state.plan.tables, state.plan.tables + TABLE_COMMUTATORS};
  bool ok = reflection_group_read(&group, argv[1], &ctx) &&
            group_elements_init(&state.elements, &group, &ctx) &&
            algebra_plan_init(&state.plan, &state.elements, NULL, &choice, &ctx) &&
            number_ring_init(&state.ring, &state.plan.space.field, tables, 2, &ctx);
  if (ok) prepare();
  line_reader lines;
  ctx.input = 0;
  ok = ok && line_reader_open(&lines, "-", &ctx);
  while (ok && line_reader_next(&lines, &ctx)) {
    arena memory = {0};
    const expression *tree;
    group_sum x = polynomials_new(state.order);
    ok = expression_parse(&tree, &memory, lines.line, lines.where, &ctx) &&
         expression_evaluate(&x, tree, &RING, NULL, &ctx);
    if (ok) print_element(x);
    polynomials_free(x, state.order);
    arena_clear(&memory);
  }
  if (!ok) fprintf(stderr, "%s\n", ctx.message);
  return !ok;
}
