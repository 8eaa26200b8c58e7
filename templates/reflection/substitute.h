/* The action of a generator, one substitution at a time. A shear x -> x + a y keeps the sum of the
   two exponents and all others, so it splits the monomials into lines, and on each line it is a
   Taylor shift: additions alone, if a is 1 or -1. */
#pragma once

#include "runtime/piece.h"
#include "templates/reflection/evaluate.h"

static size_t top_exponent(const polynomial *f, int variable) {
  size_t top = 0;
  for (size_t i = 0; i < f->count; i++)
    if (EXPONENT(f->terms[i].monomial, variable) > top)
      top = EXPONENT(f->terms[i].monomial, variable);
  return top;
}

static bool is_minus_one(const integer *a, integer denominator) {
  return a[0] == -1 && denominator == 1 && number_is_rational(a, &FIELD);
}

static void change_sign(polynomial *f, int variable) {
  for (size_t i = 0; i < f->count; i++)
    for (int k = 0; k < DEGREE && EXPONENT(f->terms[i].monomial, variable) % 2; k++)
      integer_multiply(f->terms[i].number + k, -1);
}

/* By a / d. A term with the exponent k gets a^k d^(top - k), and the denominator d^top. */
static void scale(polynomial *f, int variable, const integer *a, integer d) {
  size_t top = top_exponent(f, variable);
  integer *factors = allocate_zeroed((top + 1) * DEGREE, sizeof *factors), power = 1;
  factors[0] = 1;
  for (size_t k = 0; k < top; k++)
    number_add_product(factors + (k + 1) * DEGREE, factors + k * DEGREE, a, &FIELD);
  for (size_t k = top; d != 1 && k-- > 0;) {
    integer_multiply(&power, d);
    for (int j = 0; j < DEGREE; j++) integer_multiply(factors + k * DEGREE + j, power);
  }
  for (size_t i = 0; i < f->count; i++)
    number_multiply(f->terms[i].number, factors + EXPONENT(f->terms[i].monomial, variable) * DEGREE,
                    &FIELD);
  integer_multiply(&f->denominator, power);
  if (d != 1) cancel_denominator(f);
  for (size_t k = 0; k <= top; k++) number_clear(factors + k * DEGREE, &FIELD);
  integer_clear(&power);
  free(factors);
}

static void swap(polynomial *f, int first, int second) {
  for (term *t = f->terms; t != TERMS_END(f); t++) {
    size_t difference = EXPONENT(t->monomial, second) - EXPONENT(t->monomial, first);
    RAISE(t->monomial, first, difference);
    RAISE(t->monomial, second, -difference);
  }
}

/* Whether the shift stays within machine words. A big integer's word is itself past the bound. */
static bool stays_small(const integer *line, size_t top, double growth) {
  uint64_t bits = 0;
  for (size_t i = 0; i < (top + 1) * DEGREE; i++)
    bits |= (uint64_t)(line[i] < 0 ? -line[i] : line[i]);
  double bound = (double)bits;
  for (size_t k = 0; k < top; k++) bound *= growth;
  return bound < 1e18;
}

/* Whether expanding the terms one by one beats the top^2 / 2 steps of Horner's rule. */
static bool is_sparse(const integer *line, size_t top) {
  enum { STEPS_OF_A_BINOMIAL = 8 };
  size_t count = 0;
  for (size_t k = 1; k <= top; k++) count += !number_is_zero(line + k * DEGREE, &FIELD);
  return STEPS_OF_A_BINOMIAL * count < top;
}

/* By the binomial theorem, which divides and so needs characteristic 0. */
static void shift_sparse(integer *line, size_t top, const integer *a) {
  for (size_t n = 1; n <= top; n++) {
    integer part[DEGREE]; /* c_n a^(n - k) binomial(n, k) */
    for (int j = 0; j < DEGREE; j++) part[j] = integer_copy(line[n * DEGREE + j]);
    for (size_t k = n; !number_is_zero(part, &FIELD) && k-- > 0;) {
      number_multiply(part, a, &FIELD);
      for (int j = 0; j < DEGREE; j++) {
        integer_multiply(part + j, (integer)k + 1);
        integer_divide(part + j, (integer)(n - k));
        integer_add_product(line + k * DEGREE + j, part[j], 1);
      }
    }
    number_clear(part, &FIELD);
  }
}

static void shift(integer *line, size_t top, const substitution *step, const integer *a) {
#ifndef WEYLC_UNSPECIALIZED
  if (step->shift && stays_small(line, top, step->growth)) {
    step->shift(line, top);
    return;
  }
#endif
  (void)step, (void)stays_small;
  if (!CHARACTERISTIC && is_sparse(line, top)) {
    shift_sparse(line, top, a);
    return;
  }
  for (size_t i = top; i-- > 0;)
    for (size_t k = i; k < top; k++)
      number_add_product(line + k * DEGREE, line + (k + 1) * DEGREE, a, &FIELD);
}

/* The lines of a polynomial under a shear. */
typedef struct {
  size_t count;
  monomial *keys;  /* of each line: its monomial without the variable */
  size_t *starts;  /* of each line among the monomials of all lines, and then their count */
  size_t *line_of; /* each term */
} shear_lines;

static void find_lines(shear_lines *lines, const polynomial *f, const substitution *step,
                       hash_index *index) {
  monomial *keys = lines->keys = allocate(f->count, sizeof *keys);
  size_t *starts = lines->starts = allocate_zeroed(f->count + 1, sizeof *starts), count = 0, at;
  lines->line_of = allocate(f->count, sizeof *lines->line_of);
  hash_index_reset(index, 2 * f->count);
  uint32_t *slots = index->slots;
  for (size_t i = 0; i < f->count; i++) {
    monomial key = f->terms[i].monomial;
    size_t exponent = EXPONENT(key, step->variable);
    RAISE(key, step->other, exponent);
    RAISE(key, step->variable, -exponent);
    HASH_INDEX_FIND(at, *index, monomial_hash(&key), monomial_equal(&keys[slots[at] - 1], &key));
    if (!slots[at]) {
      keys[count++] = key;
      slots[at] = (uint32_t)count;
    }
    lines->line_of[i] = slots[at] - 1;
    if (exponent >= starts[slots[at]]) starts[slots[at]] = exponent + 1;
  }
  for (size_t line = 0; line < count; line++) starts[line + 1] += starts[line];
  lines->count = count;
}

/* Moves the numbers of a line that are not zero into terms. */
static void append_line(polynomial *f, integer *line, size_t top, const monomial *key,
                        const substitution *step) {
  for (size_t k = 0; k <= top; k++, line += DEGREE) {
    number_tidy(line, &FIELD);
    if (number_is_zero(line, &FIELD)) continue;
    term *t = f->terms + f->count++;
    t->monomial = *key;
    RAISE(t->monomial, step->variable, k);
    RAISE(t->monomial, step->other, -k);
    memcpy(t->number, line, sizeof t->number);
  }
}

static bool shear(polynomial *f, const substitution *step, const integer *a, workspace *w) {
  shear_lines lines;
  find_lines(&lines, f, step, &w->lines);
  size_t *starts = lines.starts, *line_of = lines.line_of, size = starts[lines.count];
  bool fits = terms_fit(w, 1, size);
  if (fits) {
    integer *numbers = allocate_zeroed(size * DEGREE, sizeof *numbers);
    for (size_t i = 0; i < f->count; i++)
      memcpy(
          numbers + (starts[line_of[i]] + EXPONENT(f->terms[i].monomial, step->variable)) * DEGREE,
          f->terms[i].number, sizeof f->terms[i].number);
    f->terms = reallocate(f->terms, size, sizeof *f->terms);
    f->count = 0;
    for (size_t line = 0; line < lines.count; line++) {
      size_t top = starts[line + 1] - starts[line] - 1;
      shift(numbers + starts[line] * DEGREE, top, step, a);
      append_line(f, numbers + starts[line] * DEGREE, top, lines.keys + line, step);
    }
    free(numbers);
  }
  free(lines.keys);
  free(line_of);
  free(starts);
  return fits;
}

PIECE bool substitute(polynomial *f, size_t index, workspace *w) {
  const substitution *step = &STEPS[index];
  polynomial *constant = &w->constants[index];
  if (step->kind == STEP_SWAP) swap(f, step->variable, step->other);
  if (step->kind == STEP_SWAP || top_exponent(f, step->variable) == 0) return true;
  if (constant->count == 0) *constant = polynomial_from_text(step->constant, w);
  if (constant->count == 0)
    return line_refuse(w->failure, 1, "a constant of the program is damaged");
  const integer *a = constant->terms->number;
  if (step->kind == STEP_SHEAR) return shear(f, step, a, w);
  if (is_minus_one(a, constant->denominator))
    change_sign(f, step->variable);
  else
    scale(f, step->variable, a, constant->denominator);
  return true;
}

static bool apply_generator(polynomial *f, int generator, workspace *w) {
  for (size_t i = FIRST_STEP[generator]; i < FIRST_STEP[generator + 1]; i++)
    if (!substitute(f, i, w) || !work_goes_on(w, f->count)) return false;
  return true;
}
