/* A random reduction: a prime of 62 bits, a root of unity, and values of the parameters. It turns
   the tables' entries into residues. */
#pragma once

#include "runtime/expression/evaluate.h"
#include "runtime/expression/parser.h"
#include "runtime/modular.h"
#include "runtime/random.h"
#include "templates/cherednik/gordon/sample.h"

static uint64_t prime, unit_root, point[sizeof PARAMETERS / sizeof *PARAMETERS];
static random_stream randomness;

/* Ends the program, since nothing that follows a failed check has a meaning. */
static void require(bool holds, const char *claim) {
  if (holds) return;
  printf("FAILED: %s\n", claim);
  exit(1);
}

/* Miller and Rabin's test, which these bases make exact below 2^64. */
static bool is_prime(uint64_t n) {
  static const uint64_t BASES[] = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
  uint64_t odd = n - 1;
  while (odd % 2 == 0) odd /= 2;
  for (size_t i = 0; i < sizeof BASES / sizeof *BASES; i++) {
    uint64_t x = power_mod(BASES[i], odd, n);
    if (x == 1) continue;
    for (uint64_t e = odd; x != n - 1; x = multiply_mod(x, x, n))
      if ((e *= 2) == n - 1) return false;
  }
  return true;
}

static bool is_primitive_root(uint64_t x) {
  for (uint64_t d = 2; d <= ROOT_ORDER; d++)
    if (ROOT_ORDER % d == 0 && power_mod(x, ROOT_ORDER / d, prime) == 1) return false;
  return true;
}

static void choose_reduction(uint64_t trial) {
  randomness = random_start(ORDER, trial);
  do {
    prime = ((random_word(&randomness) >> 3) + ((uint64_t)1 << 61)) / ROOT_ORDER * ROOT_ORDER + 1;
  } while (!is_prime(prime));
  do {
    uint64_t unit = 1 + random_below(&randomness, prime - 1);
    unit_root = power_mod(unit, (prime - 1) / ROOT_ORDER, prime);
  } while (!is_primitive_root(unit_root));
  for (size_t j = 0; PARAMETERS[j]; j++) point[j] = random_below(&randomness, prime);
}

static uint64_t inverse_of(uint64_t x) {
  require(x != 0, "no denominator vanishes");
  return invert_mod(x, prime);
}

/* The entries are evaluated in the residues, with none of the arithmetic that built the modules. */

static bool residue_set_integer(evaluation *e, void *x, const char *digits) {
  (void)e;
  uint64_t *n = x;
  for (; *digits; digits++)
    *n = add_mod(multiply_mod(*n, 10, prime), (uint64_t)(*digits - '0'), prime);
  return true;
}

static bool residue_set_root(evaluation *e, void *x, uint64_t order, uint64_t exponent) {
  (void)e;
  *(uint64_t *)x = power_mod(unit_root, ROOT_ORDER / order * exponent, prime);
  return ROOT_ORDER % order == 0;
}

static bool residue_set_parameter(evaluation *e, void *x, const expression *node) {
  (void)e;
  size_t j = 0;
  while (PARAMETERS[j] && !expression_is_name(node, PARAMETERS[j])) j++;
  *(uint64_t *)x = point[j];
  return PARAMETERS[j] != NULL;
}

static bool residue_add(evaluation *e, void *terms, size_t count) {
  (void)e;
  uint64_t *x = terms;
  for (size_t i = 1; i < count; i++) x[0] = add_mod(x[0], x[i], prime);
  return true;
}

static bool residue_negate(evaluation *e, void *x) {
  (void)e;
  *(uint64_t *)x = subtract_mod(0, *(uint64_t *)x, prime);
  return true;
}

static bool residue_multiply(evaluation *e, void *x, void *y) {
  (void)e;
  *(uint64_t *)x = multiply_mod(*(uint64_t *)x, *(uint64_t *)y, prime);
  return true;
}

static bool residue_raise(evaluation *e, void *x, uint64_t n) {
  (void)e;
  *(uint64_t *)x = power_mod(*(uint64_t *)x, n, prime);
  return true;
}

static bool residue_invert(evaluation *e, void *x) {
  (void)e;
  *(uint64_t *)x = inverse_of(*(uint64_t *)x);
  return true;
}

static const expression_ring RESIDUES = {.size = sizeof(uint64_t),
                                         .set_integer = residue_set_integer,
                                         .set_root = residue_set_root,
                                         .atom = residue_set_parameter,
                                         .add = residue_add,
                                         .longest_sum = 16,
                                         .negate = residue_negate,
                                         .multiply = residue_multiply,
                                         .power = residue_raise,
                                         .invert = residue_invert};

/* A place in a table of entries, which ends with NULL. */
typedef const char *const *cursor;

static uint64_t next_entry(cursor *at) {
  const char *text = *(*at)++;
  require(text != NULL, "each table is as long as the dimensions say");
  /* Most entries are small integers, which need no tree. */
  int64_t small;
  if (text_is_digits(text, &small)) return (uint64_t)small % prime;
  arena memory = {0};
  line_failure failure = {0};
  const expression *tree = parse_expression(&memory, text, (place){0}, USUAL_NESTING, &failure);
  uint64_t x = 0;
  require(tree && evaluate(&(evaluation){.ring = &RESIDUES, .failure = &failure}, &x, tree),
          "each entry is well formed");
  arena_clear(&memory);
  return x;
}

static void require_end(cursor at) {
  require(*at == NULL, "each table is as long as the dimensions say");
}
