/* How the numbers of a number_field are written. A speller serves one thread. It remembers the text
   of numbers with short coefficients, since those are the ones that come again. */
#pragma once

#include "runtime/key_table.h"
#include "runtime/ring/number.h"
#include "runtime/ring/spell_cyclotomic.h"
#include "runtime/ring/spell_finite.h"

typedef struct {
  size_t start, length; /* in `texts` */
  bool is_sum;
} kept_spelling;

typedef struct {
  const number_field *field; /* borrowed */
  bool prints_residues;      /* set it to write GF(p) as 0, 1, 2, ... and not with Z(p) */

  /* These are made when they are first needed. */
  integer *key;         /* room for a number and its denominator */
  integer *roots;       /* room for a coefficient of each power of E(order) */
  uint16_t *logarithms; /* of a small finite field, by the digits of its elements */
  key_table known;
  kept_spelling *kept;
  size_t kept_capacity;
  buffer texts, latest;
} number_speller;

static inline void number_speller_init(number_speller *speller, const number_field *field) {
  memset(speller, 0, sizeof *speller);
  speller->field = field;
}

static inline void number_speller_clear(number_speller *speller) {
  if (speller->key) key_table_clear(&speller->known);
  free(speller->key);
  free(speller->roots);
  free(speller->logarithms);
  free(speller->kept);
  buffer_clear(&speller->texts);
  buffer_clear(&speller->latest);
}

/* The integer whose digits to the base p are the coefficients. */
static inline size_t finite_number_code(const integer *a, const number_field *field) {
  size_t code = 0;
  for (size_t k = field->degree; k-- > 0;)
    code = code * (size_t)field->characteristic + integer_to_residue(a[k], field->characteristic);
  return code;
}

static inline uint16_t *find_logarithms(const number_field *field) {
  uint16_t *logarithms = allocate(field->order + 1, sizeof *logarithms);
  integer *power = number_new(field);
  power[0] = 1;
  for (uint64_t exponent = 0; exponent < field->order; exponent++) {
    logarithms[finite_number_code(power, field)] = (uint16_t)exponent;
    number_shift(power, field);
  }
  free(power);
  return logarithms;
}

static inline void spell_finite_number(buffer *out, number_speller *speller, const integer *a) {
  const number_field *field = speller->field;
  uint64_t p = (uint64_t)field->characteristic, digits[64];
  if (speller->prints_residues && number_is_rational(a, field)) {
    buffer_put_integer(out, (int64_t)integer_to_residue(*a, field->characteristic));
  } else if (field->order && field->order < LARGEST_FIELD_OF_POWERS && !number_is_zero(a, field)) {
    if (!speller->logarithms) speller->logarithms = find_logarithms(field);
    spell_finite_power(out, p, field->degree, speller->logarithms[finite_number_code(a, field)]);
  } else {
    for (size_t k = 0; k < field->degree; k++)
      digits[k] = integer_to_residue(a[k], field->characteristic);
    spell_finite_sum(out, p, field->degree, digits, field->order != 0);
  }
}

/* Appends a / denominator, for a tidy number. The denominator is positive, and 1 in a finite field.
   The fraction need not be in lowest terms. */
static inline void spell_number(buffer *out, number_speller *speller, const integer *a,
                                integer denominator) {
  const number_field *field = speller->field;
  if (field->characteristic) {
    spell_finite_number(out, speller, a);
    return;
  }
  if (number_is_rational(a, field)) {
    spell_rational_term(out, *a, denominator, TERM_IS_FIRST);
    return;
  }
  size_t n = field->order;
  if (!speller->roots) speller->roots = allocate_zeroed(n, sizeof *speller->roots);
  integer *roots = speller->roots;
  for (size_t k = 0; k < field->degree; k++) {
    if (!field->embedding) roots[k] = integer_copy(a[k]);
    for (size_t i = 0; field->embedding && a[k] && i < n; i++)
      if (field->embedding[k * n + i])
        integer_add_product(roots + i, a[k], field->embedding[k * n + i]);
  }
  for (size_t i = 0; field->embedding && i < n; i++) integer_shrink(roots + i);
  spell_cyclotomic(out, roots, n, denominator);
}

/* Puts the fraction in speller->key, or returns false if it is not worth remembering. */
static inline bool set_spelling_key(number_speller *speller, const integer *a,
                                    integer denominator) {
  enum { HIGHEST_DEGREE = 64, SHORT = 1 << 10 };
  size_t degree = speller->field->degree;
  if (degree > HIGHEST_DEGREE || !IS_SMALL(denominator)) return false;
  if (!speller->key) {
    speller->key = allocate(degree + 1, sizeof *a);
    key_table_init(&speller->known, (degree + 1) * sizeof *a);
  }
  for (size_t k = 0; k < degree; k++) {
    if (a[k] > SHORT || a[k] < -SHORT) return false;
    speller->key[k] = a[k];
  }
  speller->key[degree] = denominator;
  return true;
}

/* The text of spell_number, valid until the speller is next used. */
static inline spelling number_spelling(number_speller *speller, const integer *a,
                                       integer denominator) {
  enum { MOST_KEPT = 1 << 12 };
  if (!set_spelling_key(speller, a, denominator)) {
    speller->latest.length = 0;
    spell_number(&speller->latest, speller, a, denominator);
    return spelling_of(speller->latest.data);
  }
  if (speller->known.count == MOST_KEPT) {
    key_table_reset(&speller->known);
    speller->texts.length = 0;
  }
  bool is_new;
  size_t index = key_table_insert(&speller->known, speller->key, &is_new);
  if (is_new) {
    size_t start = speller->texts.length;
    spell_number(&speller->texts, speller, a, denominator);
    buffer_putc(&speller->texts, '\0');
    spelling text = spelling_of(speller->texts.data + start);
    kept_spelling fresh = {start, text.length, text.is_sum};
    speller->kept = grow(speller->kept, &speller->kept_capacity, index + 1, sizeof fresh);
    speller->kept[index] = fresh;
  }
  const kept_spelling *kept = speller->kept + index;
  spelling text = {speller->texts.data + kept->start, kept->length, kept->is_sum};
  return text;
}

/* As spell_term, with a / denominator as the coefficient. */
static inline void spell_number_term(buffer *out, number_speller *speller, const integer *a,
                                     integer denominator, int position) {
  if (!speller->field->characteristic && number_is_rational(a, speller->field))
    spell_rational_term(out, *a, denominator, position);
  else
    spell_term(out, number_spelling(speller, a, denominator), position);
}
