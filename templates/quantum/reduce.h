/* Division by the generators of a left ideal of U^-. The leading monomial of a product is that of
   the commutative product, so all goes as for polynomials, but with multiples taken on the left.
   Coefficients stay in Z[q, q^-1]: a dividend is scaled in place of dividing by a leading one. */
#pragma once

#include "templates/quantum/element.h"
#include "templates/quantum/lift.h"

/* Exponents, with a bit for each letter that occurs (modulo 64) to rule out most divisors. */
typedef struct {
  int *exponents;
  uint64_t support;
} exponent_vector;

typedef struct {
  pbw_sum sum; /* in one half */
  pbw_monomial leading;
  exponent_vector lead;
} ideal_element;

/* What is known of a monomial: no element below `tried` divides it, or else `tried` does. */
typedef struct {
  uint32_t tried;
  bool divides;
} divisor_search;

typedef struct {
  fact_list *facts;           /* borrowed */
  coefficient_writer *values; /* borrowed; NULL if q is generic */
  pbw_algebra *half;
  int letters;
  ideal_element *elements;
  size_t count, capacity;
  divisor_search *searches;
  size_t search_capacity;
  sum_table multiples; /* of an element, by their leading monomial */
  exponent_vector scratch;
} divisor_list;

static inline void divisor_list_init(divisor_list *list, fact_list *facts,
                                     coefficient_writer *writer) {
  memset(list, 0, sizeof *list);
  list->values = writer->at.q.kind == Q_GENERIC ? NULL : writer;
  list->facts = facts;
  list->half = &facts->u->half;
  list->letters = facts->u->roots.order.count;
  pair_table_init(&list->multiples);
  list->scratch.exponents = allocate((size_t)list->letters, sizeof(int));
}

static inline void divisor_list_clear(divisor_list *list) {
  free(list->elements);
  free(list->searches);
  free(list->scratch.exponents);
  pair_table_clear(&list->multiples);
}

static inline void expand_monomial(const divisor_list *list, exponent_vector *v, pbw_monomial m) {
  memset(v->exponents, 0, (size_t)list->letters * sizeof(int));
  pbw_add_exponents(v->exponents, list->half, m);
  for (v->support = 0; m; m = list->half->words[m].stem)
    v->support |= (uint64_t)1 << list->half->words[m].last % 64;
}

static inline bool exponents_divide(const exponent_vector *a, const exponent_vector *b,
                                    int letters) {
  if (a->support & ~b->support) return false;
  for (int k = 0; k < letters; k++)
    if (a->exponents[k] > b->exponents[k]) return false;
  return true;
}

/* The first element whose leading monomial divides m, or the number of elements. */
static inline size_t find_divisor(divisor_list *list, pbw_monomial m) {
  size_t old = list->search_capacity;
  list->searches =
      grow(list->searches, &list->search_capacity, (size_t)m + 1, sizeof(divisor_search));
  memset(list->searches + old, 0, (list->search_capacity - old) * sizeof(divisor_search));
  divisor_search *search = &list->searches[m];
  if (search->divides || search->tried == list->count) return search->tried;
  expand_monomial(list, &list->scratch, m);
  while (search->tried < list->count &&
         !exponents_divide(&list->elements[search->tried].lead, &list->scratch, list->letters))
    search->tried++;
  search->divides = search->tried < list->count;
  return search->tried;
}

/* The left multiple of an element that has this leading monomial. It is built a letter at a time,
   so that multiples share their work. */
static inline pbw_sum left_multiple(divisor_list *list, size_t index, pbw_monomial leading) {
  const ideal_element *divisor = &list->elements[index];
  if (leading == divisor->leading) return divisor->sum;
  const pbw_sum *known = sum_table_find(&list->multiples, PAIR_KEY(index, leading));
  if (known) return *known;
  int *exponents = list->scratch.exponents, letter = 0;
  expand_monomial(list, &list->scratch, leading);
  while (exponents[letter] == divisor->lead.exponents[letter]) letter++;
  exponents[letter]--;
  pbw_monomial shorter = pbw_from_exponents(list->half, exponents, list->letters);
  pbw_term generator = {pbw_generator(list->half, letter), LAURENT_ONE};
  pbw_sum left = {&generator, 1};
  pbw_sum multiple = pbw_multiply(list->half, left, left_multiple(list, index, shorter));
  return sum_table_put(&list->multiples, PAIR_KEY(index, leading), &list->half->stack, multiple);
}

/* Divides the terms above the mark by the gcd of their coefficients, which it returns. */
static inline laurent remove_content(term_stack *stack, size_t mark) {
  laurent content = 0;
  for (size_t t = mark; t < stack->count && content != LAURENT_ONE; t++)
    content = laurent_gcd(stack->ring, stack->terms[t].c, content);
  for (size_t t = mark; t < stack->count && content != LAURENT_ONE; t++)
    stack->terms[t].c = laurent_divide(stack->ring, stack->terms[t].c, content);
  return content ? content : LAURENT_ONE;
}

/* Cancels one of the terms above the mark by a multiple of an element. Their sum is `factor` times
   what it stands for, modulo the ideal. That may be NULL if q is generic. */
PIECE void cancel_term(divisor_list *list, size_t mark, pbw_term term, size_t index,
                       fraction *factor) {
  term_stack *stack = &list->half->stack;
  pbw_sum multiple = left_multiple(list, index, term.monomial);
  laurent leading = LAURENT_ONE;
  for (size_t t = 0; t < multiple.count; t++)
    if (multiple.terms[t].monomial == term.monomial) leading = multiple.terms[t].c;
  fraction ratio = lowest_terms(stack->ring, term.c, leading);
  for (size_t t = mark; t < stack->count && ratio.denominator != LAURENT_ONE; t++)
    stack->terms[t].c = laurent_multiply(stack->ring, stack->terms[t].c, ratio.denominator);
  push_multiple(stack, laurent_negate(ratio.numerator), multiple);
  collect_terms(stack, mark);
  if (ratio.denominator != LAURENT_ONE) {
    laurent content = remove_content(stack, mark);
    if (factor)
      *factor = lowest_terms(stack->ring,
                             laurent_multiply(stack->ring, factor->numerator, ratio.denominator),
                             laurent_multiply(stack->ring, factor->denominator, content));
  }
  if (list->values && factor) lift_values(list->values, list->half, mark, factor);
}

/* Reduces the collected terms above the mark, but for the monomial `spared`, until no leading
   monomial divides one. `factor` is as for cancel_term. */
static inline void reduce_terms(divisor_list *list, size_t mark, pbw_monomial spared,
                                fraction *factor) {
  term_stack *stack = &list->half->stack;
  if (list->values && factor) lift_values(list->values, list->half, mark, factor);
  while (!algebra_is_exhausted(list->facts->u)) {
    pbw_term greatest = {0, 0};
    for (size_t t = mark; t < stack->count; t++) {
      pbw_monomial m = stack->terms[t].monomial;
      if (m != spared && find_divisor(list, m) < list->count &&
          (!greatest.c || compare_monomials(list->facts, m, greatest.monomial) > 0))
        greatest = stack->terms[t];
    }
    if (!greatest.c) return;
    cancel_term(list, mark, greatest, find_divisor(list, greatest.monomial), factor);
    if (!IS_STILL_WANTED(list->half->pulse, stack->count - mark, 0))
      list->half->is_exhausted = true;
  }
}

/* What a sum with this leading term is, as a multiple of one whose leading coefficient is a unit at
   the value of q. */
static inline fraction monic_factor(divisor_list *list, pbw_term leading) {
  fraction factor = {leading.c, LAURENT_ONE};
  if (list->values)
    factor.numerator =
        laurent_multiply(list->half->stack.ring, leading.c,
                         vanishing_scale(&list->values->at, list->half, leading.monomial));
  return factor;
}

static inline pbw_term leading_term(fact_list *facts, pbw_sum sum) {
  pbw_term leading = sum.terms[0];
  for (size_t t = 1; t < sum.count; t++)
    if (compare_monomials(facts, sum.terms[t].monomial, leading.monomial) > 0)
      leading = sum.terms[t];
  return leading;
}
