#include "gen/areas/cherednik/gordon/graded.h"

#include "gen/io/read/json_value.h"
#include "runtime/ring/spell_sum.h"

void graded_init(graded_class *x, size_t degrees, size_t count) {
  *x = (graded_class){degrees, count, allocate_zeroed(degrees * count, sizeof(int64_t))};
}

void graded_clear(graded_class *x) {
  free(x->multiplicities);
  *x = (graded_class){0};
}

void graded_array_free(graded_class *array, size_t count) {
  for (size_t i = 0; array && i < count; i++) graded_clear(array + i);
  free(array);
}

int64_t *graded_extend(graded_class *x) {
  x->multiplicities = reallocate(x->multiplicities, (x->degrees + 1) * x->count, sizeof(int64_t));
  return memset(graded_at(x, x->degrees++, 0), 0, x->count * sizeof(int64_t));
}

void graded_trim(graded_class *x) {
  size_t used = x->degrees * x->count;
  while (used > 0 && x->multiplicities[used - 1] == 0) used--;
  x->degrees = (used + x->count - 1) / x->count;
}

void graded_init_permuted(graded_class *x, const graded_class *original, const size_t *images) {
  graded_init(x, original->degrees, original->count);
  for (size_t d = 0; d < x->degrees; d++)
    for (size_t i = 0; i < x->count; i++) *graded_at(x, d, images[i]) = *graded_at(original, d, i);
}

static bool is_within(const graded_class *a, const graded_class *b) {
  for (size_t k = 0; k < a->degrees * a->count; k++)
    if (a->multiplicities[k] > (k < b->degrees * b->count ? b->multiplicities[k] : 0)) return false;
  return true;
}

void graded_keep_largest(graded_class *best, size_t *agreements, graded_class *trial) {
  bool is_below = is_within(trial, best), is_above = is_within(best, trial);
  if (is_below) {
    *agreements += is_above && trial->degrees > 0;
    graded_clear(trial);
    return;
  }
  *agreements = is_above;
  for (size_t k = 0; k < best->degrees * best->count; k++) {
    if (k == trial->degrees * trial->count) graded_extend(trial);
    trial->multiplicities[k] = FLINT_MAX(trial->multiplicities[k], best->multiplicities[k]);
  }
  graded_clear(best);
  *best = *trial;
}

int64_t graded_total(const graded_class *x, size_t index) {
  int64_t total = 0;
  for (size_t d = 0; d < x->degrees; d++) total += *graded_at(x, d, index);
  return total;
}

value *graded_polynomial(const graded_class *x, size_t index) {
  buffer text = {0};
  for (size_t d = 0; d < x->degrees; d++) {
    int64_t coefficient = *graded_at(x, d, index);
    if (coefficient == 0) continue;
    char digits[ROOM_FOR_A_WORD];
    *emplace_digits(digits, (uint64_t)coefficient) = '\0';
    spell_term(&text, spelling_of(digits),
               (text.length ? 0 : TERM_IS_FIRST) | (d ? TERM_HAS_MONOMIAL : 0));
    spell_power(&text, text.length, "q", 0, (int64_t)d);
  }
  value *polynomial = value_coefficient(text.length ? text.data : "0");
  buffer_clear(&text);
  return polynomial;
}

void graded_init_copy(graded_class *x, const graded_class *original) {
  *x = *original;
  x->multiplicities = duplicate(original->multiplicities, x->degrees * x->count, sizeof(int64_t));
}

/* The multiple is the series of the trivial character, shifted down to begin with 1. */
bool graded_init_smooth(graded_class *simple, const graded_class *verma) {
  size_t lowest = 0, highest = verma->degrees - 1;
  while (*graded_at(verma, lowest, 0) == 0) lowest++;
  while (*graded_at(verma, highest, 0) == 0) highest--;
  graded_init_copy(simple, verma);
  for (size_t k = 0; k < verma->degrees * verma->count; k++) {
    int64_t quotient = simple->multiplicities[k];
    if (quotient == 0) continue;
    if (quotient < 0 || k / verma->count + highest - lowest >= verma->degrees) return false;
    for (size_t d = lowest + 1; d <= highest; d++)
      simple->multiplicities[k + (d - lowest) * verma->count] -= quotient * *graded_at(verma, d, 0);
  }
  graded_trim(simple);
  return *graded_at(verma, lowest, 0) == 1;
}

/* The simple module of mu begins with mu, so the lowest term that remains names a constituent. */
bool graded_init_decomposition(graded_class *row, const graded_class *verma,
                               const graded_class *simples) {
  size_t count = verma->count, size = verma->degrees * count;
  graded_class rest;
  graded_init_copy(&rest, verma);
  graded_init(row, verma->degrees, count);
  bool ok = true;
  for (size_t k = 0; ok && k < size; k++) {
    int64_t copies = row->multiplicities[k] = rest.multiplicities[k];
    if (copies == 0) continue;
    const graded_class *simple = simples + k % count;
    size_t start = k - k % count, length = simple->degrees * count;
    ok = copies > 0 && length > 0 && start + length <= size;
    for (size_t j = 0; ok && j < length; j++)
      rest.multiplicities[start + j] -= copies * simple->multiplicities[j];
  }
  for (size_t k = 0; ok && k < size; k++) ok = rest.multiplicities[k] == 0;
  graded_clear(&rest);
  graded_trim(row);
  return ok;
}

value *graded_value(const graded_class *x) {
  value *terms = value_list();
  for (size_t k = 0; k < x->degrees * x->count; k++) {
    int term[] = {(int)(k / x->count), (int)(k % x->count) + 1, (int)x->multiplicities[k]};
    if (term[2] != 0) value_push(terms, value_integers(term, 3, 0));
  }
  return terms;
}

bool graded_init_value(graded_class *x, const value *terms, size_t most_degrees, size_t count) {
  graded_init(x, most_degrees, count);
  bool ok = terms && terms->kind == VALUE_LIST && terms->count > 0;
  for (size_t k = 0; ok && k < terms->count; k++) {
    const value *term = terms->items[k];
    ok = term->kind == VALUE_LIST && term->count == 3 &&
         json_is_integer(term->items[0], 0, (int64_t)most_degrees - 1) &&
         json_is_integer(term->items[1], 1, (int64_t)count) &&
         json_is_integer(term->items[2], 1, INT32_MAX);
    if (ok)
      *graded_at(x, (size_t)term->items[0]->integer, (size_t)term->items[1]->integer - 1) =
          term->items[2]->integer;
  }
  if (ok)
    graded_trim(x);
  else
    graded_clear(x);
  return ok;
}
