/* Sparse polynomials over one denominator, and the one loop in which all their arithmetic runs:
   adding a multiple of one of them to a hash table. */
#pragma once

#include "runtime/piece.h"
#include "templates/cherednik/algebra/term.h"

/* It owns its terms, which are in no order, and its integers. The fraction is in lowest terms. */
typedef struct element element;
struct element {
  term *terms;
  size_t count;
  integer denominator;
  int64_t height; /* at least that of each number */
};

static const element ZERO = {NULL, 0, 1, 0};

/* Zero may have no array, and C allows no arithmetic on NULL. */
#define TERMS_END(a) ((a)->count ? (a)->terms + (a)->count : (a)->terms)

static void element_clear(element *a) {
  for (size_t i = 0; a->height >= SMALL_BOUND && i < a->count; i++)
    number_clear(a->terms[i].number, &FIELD);
  free(a->terms);
  integer_clear(&a->denominator);
  *a = ZERO;
}

static inline void element_replace(element *a, element b) {
  element_clear(a);
  *a = b;
}

static element element_copy(const element *a) {
  element copy = {duplicate(a->terms, a->count, sizeof *a->terms), a->count,
                  integer_copy(a->denominator), a->height};
  for (size_t i = 0; a->height >= SMALL_BOUND && i < a->count; i++)
    for (int k = 0; k < DEGREE; k++) copy.terms[i].number[k] = integer_copy(a->terms[i].number[k]);
  return copy;
}

static element monomial_element(packed key) {
  term only = {key, {1}};
  element x = {duplicate(&only, 1, sizeof only), 1, 1, 1};
  return x;
}

/* It takes over the integers. The fraction is in lowest terms. */
static element number_element(integer *number, integer denominator) {
  number_tidy(number, &FIELD);
  element x = monomial_element(UNIT_KEY);
  memcpy(x.terms[0].number, number, sizeof x.terms[0].number);
  x.denominator = denominator;
  x.height = number_height(number);
  x.count = x.height > 0;
  return x;
}

typedef struct sum {
  term_table table;
  integer denominator;
  work_budget *budget;
} sum;

static inline sum sum_start(work_budget *budget, size_t expected_terms) {
  sum s = {{0}, 1, budget};
  table_reserve(&s.table, expected_terms + 1);
  return s;
}

/* A number over a denominator, times a monomial. It borrows its integers. */
typedef struct multiplier {
  const integer *number;
  integer denominator;
  packed key;
  /* If not NULL, the group part g of each term that it multiplies becomes groups[g]. */
  const uint32_t *groups;
} multiplier;

static inline packed product_key(packed key, const multiplier *by) {
  if (by->groups) key = with_group(key, by->groups[GROUP_OF(key)]);
  for (int w = 0; w < KEY_WORDS; w++) key.word[w] += by->key.word[w];
  return key;
}

/* Each product is known to be below 2^60, so that only the sums need watching. This is written
   without calls, which tcc would not inline. */
static void add_small_multiple(term_table *table, const element *a, const integer *number,
                               const multiplier *by) {
  term *const terms = table->terms;
  const hash_index index = table->index;
  const uint32_t *const groups = by->groups;
  const packed shift = by->key;
  uint32_t count = (uint32_t)table->count;
  integer factor[DEGREE];
  memcpy(factor, number, sizeof factor);
  for (const term *from = a->terms, *end = from + a->count; from < end; from++) {
    term product;
    ADD_KEYS(product.key.word, from->key.word, shift.word);
    if (groups) {
      uint64_t g = GROUP_OF(from->key);
      product.key.word[GROUP_WORD] += (groups[g] - g) << GROUP_SHIFT;
    }
    MULTIPLY_NUMBERS(product.number, from->number, factor);
    size_t at;
    FIND_TERM(at, index, terms, product.key);
    if (!index.slots[at]) {
      terms[count] = product;
      index.slots[at] = ++count;
      continue;
    }
    integer *to = terms[index.slots[at] - 1].number;
    for (int k = 0; k < DEGREE; k++) {
      integer total = to[k] + product.number[k];
      if (IS_SMALL(total))
        to[k] = total;
      else
        integer_add_product(&to[k], product.number[k], 1);
    }
  }
  table->count = count;
}

static void add_large_multiple(term_table *table, const element *a, const integer *number,
                               const multiplier *by) {
  /* The number, which is borrowed, times each power of theta that has been needed. */
  integer shifted[DEGREE][DEGREE];
  int known = 1;
  memcpy(shifted[0], number, sizeof shifted[0]);
  for (const term *from = a->terms; from != TERMS_END(a); from++) {
    term fresh = {product_key(from->key, by), {0}};
    size_t at;
    FIND_TERM(at, table->index, table->terms, fresh.key);
    uint32_t *slot = &table->index.slots[at];
    if (!*slot) {
      table->terms[table->count] = fresh;
      *slot = (uint32_t)++table->count;
    }
    integer *to = table->terms[*slot - 1].number;
    for (int j = 0; j < DEGREE; j++) {
      if (!from->number[j]) continue;
      for (; known <= j; known++) {
        for (int k = 0; k < DEGREE; k++) shifted[known][k] = integer_copy(shifted[known - 1][k]);
        number_shift(shifted[known], &FIELD);
      }
      for (int k = 0; k < DEGREE; k++)
        if (shifted[j][k]) integer_add_product(&to[k], from->number[j], shifted[j][k]);
    }
  }
  while (--known > 0) number_clear(shifted[known], &FIELD);
}

static inline void add_multiple(term_table *table, const element *a, const integer *number,
                                const multiplier *by) {
  if ((double)a->height * (double)number_height(number) < 0x1p60 / PRODUCT_GROWTH)
    add_small_multiple(table, a, number, by);
  else
    add_large_multiple(table, a, number, by);
}

/* Makes the sum's denominator a multiple of this one, and returns their quotient. Each change at
   least doubles it, so changes are few. */
static integer sum_admit_denominator(sum *s, integer denominator) {
  if (IS_SMALL(s->denominator) && IS_SMALL(denominator) && s->denominator % denominator == 0)
    return s->denominator / denominator;
  integer missing = integer_copy(denominator), common = integer_copy(denominator);
  integer_gcd(&common, s->denominator);
  integer_divide(&missing, common);
  integer quotient = integer_copy(s->denominator);
  integer_divide(&quotient, common);
  if (missing != 1) {
    integer_multiply(&s->denominator, missing);
    for (size_t i = 0; i < s->table.count; i++)
      for (int k = 0; k < DEGREE; k++) integer_multiply(&s->table.terms[i].number[k], missing);
  }
  integer_clear(&missing);
  integer_clear(&common);
  return quotient;
}

static inline bool sum_has_room(sum *s, size_t more) {
  enum { WORK_BETWEEN_REPORTS = 1 << 16 };
  work_budget *budget = s->budget;
  if (budget->stop) return false;
  budget->work += more;
  if (budget->work - budget->reported > WORK_BETWEEN_REPORTS) {
    double amount = budget->counts_work ? (double)(budget->work - budget->reported) : 0;
    budget->reported = budget->work;
    if (!report_progress(budget->progress, amount)) budget->stop = STOP_CANCELLED;
  }
  if (s->table.count > budget->most_terms) budget->stop = STOP_TERMS;
  if (budget->stop) return false;
  if (s->table.count + more > s->table.capacity) table_reserve(&s->table, s->table.count + more);
  return true;
}

PIECE void sum_add(sum *s, const element *a, const multiplier *by) {
  if (a->count == 0 || !sum_has_room(s, a->count)) return;
  integer denominator = integer_product(a->denominator, by->denominator);
  if (denominator == s->denominator) {
    add_multiple(&s->table, a, by->number, by);
    return;
  }
  integer scaled[DEGREE], scale = sum_admit_denominator(s, denominator);
  for (int k = 0; k < DEGREE; k++) scaled[k] = integer_product(by->number[k], scale);
  add_multiple(&s->table, a, scaled, by);
  number_clear(scaled, &FIELD);
  integer_clear(&scale);
  integer_clear(&denominator);
}

static inline void sum_add_signed(sum *s, const element *a, int sign, packed key) {
  integer number[DEGREE] = {sign};
  multiplier by = {number, 1, key, NULL};
  sum_add(s, a, &by);
}

static void sum_add_term(sum *s, const integer *number, integer denominator, packed key) {
  term only = {key, {1}};
  element monomial = {&only, 1, 1, 1};
  multiplier by = {number, denominator, UNIT_KEY, NULL};
  sum_add(s, &monomial, &by);
}

/* Adds the commutative product. At most one factor has group parts. */
static inline void sum_add_product(sum *s, const element *a, const element *b) {
  const element *shorter = a->count < b->count ? a : b, *longer = shorter == a ? b : a;
  for (size_t i = 0; i < shorter->count; i++) {
    multiplier by = {shorter->terms[i].number, shorter->denominator, shorter->terms[i].key, NULL};
    sum_add(s, longer, &by);
  }
}

static void element_cancel(element *a) {
  integer common = integer_copy(a->denominator);
  for (size_t i = 0; common != 1 && i < a->count; i++)
    for (int k = 0; k < DEGREE; k++) integer_gcd(&common, a->terms[i].number[k]);
  if (common == 1) return;
  integer_divide(&a->denominator, common);
  a->height = 0;
  for (size_t i = 0; i < a->count; i++) {
    for (int k = 0; k < DEGREE; k++) integer_divide(&a->terms[i].number[k], common);
    int64_t height = number_height(a->terms[i].number);
    if (height > a->height) a->height = height;
  }
  integer_clear(&common);
}

/* Turns the sum, which is then spent, into an element. */
static element sum_finish(sum *s) {
  element x = {s->table.terms, 0, s->denominator, 0};
  for (term *at = x.terms; at < x.terms + s->table.count; at++) {
    for (int k = 0; k < DEGREE; k++) {
#if CHARACTERISTIC > 0
      integer_reduce(&at->number[k], CHARACTERISTIC);
#else
      if (!IS_SMALL(at->number[k])) integer_shrink(&at->number[k]);
#endif
    }
    int64_t height = number_height(at->number);
    if (height > x.height) x.height = height;
    x.terms[x.count] = *at;
    x.count += height > 0;
  }
  hash_index_clear(&s->table.index);
  x.terms = reallocate(x.terms, x.count, sizeof *x.terms);
  element_cancel(&x);
  return x;
}

/* a + sign b */
static inline element element_combine(work_budget *budget, const element *a, const element *b,
                                      int sign) {
  sum s = sum_start(budget, a->count + b->count);
  sum_add_signed(&s, a, 1, UNIT_KEY);
  sum_add_signed(&s, b, sign, UNIT_KEY);
  return sum_finish(&s);
}

static packed entry_key(const table_entry *entry) {
  packed key = with_group(UNIT_KEY, entry->group);
  const char *text = entry->exponents;
  for (int v = 0; v < VARIABLES; v++, text += *text == ' ')
    key = times_variable(key, v, integer_read(&text));
  return key;
}

static void sum_add_entry(sum *s, const table_entry *entry) {
  packed key = entry_key(entry);
  const char *text = entry->number;
  for (int k = 0; k < DEGREE; k++, text += *text == ' ') {
    integer number[DEGREE] = {0}, denominator = 1;
    number[k] = integer_read(&text);
    if (*text == '/') {
      text++;
      denominator = integer_read(&text);
    }
    if (number[k]) sum_add_term(s, number, denominator, key);
    integer_clear(&number[k]);
    integer_clear(&denominator);
  }
}

/* The polynomials of a table, as an array for elements_free. */
static element *elements_load(work_budget *budget, size_t count, const table_entry *entries,
                              size_t entry_count) {
  element *loaded = allocate(count, sizeof *loaded);
  for (size_t index = 0, at = 0; index < count; index++) {
    sum s = sum_start(budget, 0);
    while (at < entry_count && entries[at].index == index) sum_add_entry(&s, &entries[at++]);
    loaded[index] = sum_finish(&s);
  }
  return loaded;
}

static void elements_free(element *elements, size_t count) {
  for (size_t i = 0; i < count; i++) element_clear(&elements[i]);
  free(elements);
}
