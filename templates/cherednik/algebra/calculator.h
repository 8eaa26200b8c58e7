/* What lasts from one line to the next: the algebra, and the values of names. */
#pragma once

#include "templates/cherednik/algebra/fraction.h"
#include "templates/cherednik/algebra/print.h"

typedef struct {
  char *name;
  fraction value;
} named_value;

/* The first names are t, the coordinates of the three forms, and eu. */
enum { VALUE_COUNT = 3 * CLASSES + 1, BUILT_IN_NAMES = VALUE_COUNT + 1 };

typedef struct calculator calculator;
struct calculator {
  algebra *h;
  const calculator_host *host; /* NULL in a saved program */
  /* Divides two scalars by their gcd. Each has at least two terms. */
  void (*cancel)(calculator *c, fraction *x);
  number_speller speller;
  hash_table names; /* numbers the values */
  named_value *values;
  size_t capacity;
};

static inline uint32_t hash_of_name(const char *name) {
  return (uint32_t)hash_bytes(name, strlen(name));
}

static size_t slot_of_name(const calculator *c, const char *name) {
  uint32_t hash = hash_of_name(name);
  size_t at;
  HASH_TABLE_FIND(at, c->names, hash, !strcmp(c->values[NUMBER_IN(c->names, at) - 1].name, name));
  return at;
}

/* The position of the name's value, or SIZE_MAX. */
static size_t find_name(const calculator *c, const char *name) {
  return (size_t)NUMBER_IN(c->names, slot_of_name(c, name)) - 1;
}

/* The calculator takes the value over. */
static void define_name(calculator *c, const char *name, fraction value) {
  size_t i = find_name(c, name);
  if (i == SIZE_MAX) {
    i = hash_table_add(&c->names, slot_of_name(c, name), hash_of_name(name)) - 1;
    c->values = grow(c->values, &c->capacity, i + 1, sizeof *c->values);
    c->values[i].name = duplicate_string(name);
  } else {
    fraction_clear(&c->values[i].value);
  }
  c->values[i].value = value;
}

static void define_table(calculator *c, const char *const *names, size_t count,
                         const table_entry *entries, size_t length) {
  element *loaded = elements_load(c->h->budget, count, entries, length);
  for (size_t i = 0; i < count; i++) {
    fraction value = {reduced(c->h, loaded[i]), ZERO};
    define_name(c, names[i], value);
  }
  free(loaded);
}

/* Replaces x by the scalar that the host reads in the text. */
static void ask_host(calculator *c, fraction *x, const char *text) {
  size_t count;
  const table_entry *entries = c->host->read_scalar(c->host->closure, &count, text);
  if (!entries) {
    c->h->budget->stop = STOP_HOST;
    return;
  }
  element *parts = elements_load(c->h->budget, 2, entries, count);
  element_replace(&x->numerator, parts[0]);
  element_replace(&x->denominator, parts[1]);
  free(parts);
}

/* Appends a fraction of scalars. A denominator of one term becomes negative exponents. */
static void print_fraction(buffer *out, calculator *c, fraction *x) {
  sort_for_printing(&x->numerator);
  sort_for_printing(&x->denominator);
  if (x->denominator.count <= 1) {
    packed divisor = x->denominator.count > 0 ? x->denominator.terms[0].key : UNIT_KEY;
    print_scalar(out, &c->speller, &x->numerator, divisor);
    return;
  }
  buffer numerator = {0}, denominator = {0};
  print_scalar(&numerator, &c->speller, &x->numerator, UNIT_KEY);
  print_scalar(&denominator, &c->speller, &x->denominator, UNIT_KEY);
  spell_quotient(out, spelling_of(buffer_string(&numerator)), spelling_of(denominator.data));
  buffer_clear(&numerator);
  buffer_clear(&denominator);
}

static void cancel_by_host(calculator *c, fraction *x) {
  buffer text = {0};
  print_fraction(&text, c, x);
  ask_host(c, x, text.data);
  buffer_clear(&text);
}

/* Of a fraction of two scalars, whose denominator need not be monic yet. */
static void bring_to_lowest_terms(calculator *c, fraction *x) {
  if (x->numerator.count > 1 && x->denominator.count > 1 && !c->h->budget->stop) c->cancel(c, x);
  normalize_fraction(c->h, x);
}

/* Without a host, the caller sets `cancel`. */
static calculator *calculator_new(algebra *h, const calculator_host *host, bool is_poisson) {
  static const char *const EULER_NAME[] = {"eu"};
  calculator *c = allocate_zeroed(1, sizeof *c);
  c->h = h;
  c->host = host;
  if (host) c->cancel = cancel_by_host;
  h->t_bound = is_poisson ? 1 : 0;
  number_speller_init(&c->speller, &FIELD);
  hash_table_init(&c->names, 16, 1);
  define_table(c, VALUE_NAMES, VALUE_COUNT, VALUES, VALUES_LENGTH);
  define_table(c, EULER_NAME, 1, EULER, EULER_LENGTH);
  return c;
}

static void calculator_free(calculator *c) {
  for (size_t i = 0; i < c->names.count; i++) {
    free(c->values[i].name);
    fraction_clear(&c->values[i].value);
  }
  free(c->values);
  hash_table_clear(&c->names);
  number_speller_clear(&c->speller);
  free(c);
}
