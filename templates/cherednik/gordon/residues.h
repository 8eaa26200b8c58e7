/* A random reduction: a prime of 62 bits, a root of unity, and values of the parameters. It turns
   the tables' entries into residues. */
#pragma once

#include <ctype.h>

#include "runtime/memory.h"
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

static bool accept(const char **text, char c) {
  if (**text != c) return false;
  ++*text;
  return true;
}

static uint64_t read_number(const char **text) {
  require(isdigit((unsigned char)**text), "each entry is well formed");
  uint64_t n = 0;
  while (isdigit((unsigned char)**text))
    n = add_mod(multiply_mod(n, 10, prime), (uint64_t)(*(*text)++ - '0'), prime);
  return n;
}

static uint64_t read_sum(const char **text);

static uint64_t read_atom(const char **text) {
  bool is_root = accept(text, 'E');
  if (accept(text, '(')) {
    uint64_t x = read_sum(text);
    require(accept(text, ')') && (!is_root || (x && ROOT_ORDER % x == 0)),
            "each entry is well formed");
    return is_root ? power_mod(unit_root, ROOT_ORDER / x, prime) : x;
  }
  for (size_t j = 0; PARAMETERS[j]; j++) {
    size_t length = strlen(PARAMETERS[j]);
    if (strncmp(*text, PARAMETERS[j], length) != 0 || isdigit((unsigned char)(*text)[length]))
      continue;
    *text += length;
    return point[j];
  }
  return read_number(text);
}

static uint64_t read_power(const char **text) {
  uint64_t x = read_atom(text);
  if (!accept(text, '^')) return x;
  if (accept(text, '-')) x = inverse_of(x);
  return power_mod(x, read_number(text), prime);
}

static uint64_t read_product(const char **text) {
  uint64_t x = read_power(text);
  for (bool divides; (divides = accept(text, '/')) || accept(text, '*');) {
    uint64_t factor = read_power(text);
    x = multiply_mod(x, divides ? inverse_of(factor) : factor, prime);
  }
  return x;
}

static uint64_t read_sum(const char **text) {
  uint64_t sum = 0;
  bool subtracts = accept(text, '-');
  do {
    sum = (subtracts ? subtract_mod : add_mod)(sum, read_product(text), prime);
  } while ((subtracts = accept(text, '-')) || accept(text, '+'));
  return sum;
}

/* A place in a table of entries, which ends with NULL. */
typedef const char *const *cursor;

static uint64_t next_entry(cursor *at) {
  const char *text = *(*at)++;
  require(text != NULL, "each table is as long as the dimensions say");
  uint64_t x = read_sum(&text);
  require(*text == '\0', "each entry is well formed");
  return x;
}

static void require_end(cursor at) {
  require(*at == NULL, "each table is as long as the dimensions say");
}
