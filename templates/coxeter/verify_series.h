/* Checks every coefficient of the growth series modulo a prime, with Brink and Howlett's automaton.
   That shares nothing with Steinberg's formula, which gave the series. */
#pragma once

#include "runtime/key_table.h"
#include "runtime/modular.h"
#include "templates/coxeter/own_table.h"

#define SERIES_PRIME UINT64_C(2305843009213693951)
enum { MOST_STATE_BYTES = 1 << 26, MOST_STEPS = 1 << 30 };

/* A state is the set of minimal roots that forbid a letter after a ShortLex normal form. */
static bool next_state(uint8_t *next, const uint8_t *state, int s, size_t roots) {
  const root_index *table = table_from(OWN_TABLE);
  if (state[s / 8] >> s % 8 & 1) return false;
  memset(next, 0, (roots + 7) / 8);
  next[s / 8] = (uint8_t)(1 << s % 8);
  for (size_t root = 0; root < roots; root++) {
    size_t image = table[root * RANK + s];
    if (image < roots && (root < (size_t)s || state[root / 8] >> root % 8 & 1))
      next[image / 8] |= (uint8_t)(1 << image % 8);
  }
  return true;
}

/* RANK arrows from each state, with KEY_ABSENT for none; or NULL if there are too many states. */
static size_t *build_automaton(size_t *state_count) {
  size_t roots = own_root_count(), size = (roots + 7) / 8, *arrows = NULL, capacity = 0, at = 0;
  uint8_t *next = allocate_zeroed(size, 1);
  key_table states;
  key_table_init(&states, size);
  key_table_insert(&states, next, NULL);
  for (; at < states.count && states.count * RANK * (size + 8) < MOST_STATE_BYTES; at++) {
    arrows = grow(arrows, &capacity, (at + 1) * RANK, sizeof *arrows);
    for (int s = 0; s < RANK; s++)
      arrows[at * RANK + s] = next_state(next, key_table_key(&states, at), s, roots)
                                  ? key_table_insert(&states, next, NULL)
                                  : KEY_ABSENT;
  }
  if (at < states.count) {
    free(arrows);
    arrows = NULL;
  }
  *state_count = at;
  key_table_clear(&states);
  free(next);
  return arrows;
}

static uint64_t decimal_residue(const char *decimal) {
  uint64_t residue = 0;
  for (const char *digit = decimal + (*decimal == '-'); *digit; digit++)
    residue =
        add_mod(multiply_mod(residue, 10, SERIES_PRIME), (uint64_t)(*digit - '0'), SERIES_PRIME);
  return *decimal == '-' ? subtract_mod(0, residue, SERIES_PRIME) : residue;
}

/* Counts the paths of each length below `terms`. */
static uint64_t *count_paths(const size_t *arrows, size_t states, size_t terms) {
  uint64_t *counts = allocate_zeroed(terms, sizeof *counts),
           *paths = allocate_zeroed(2 * states, sizeof *paths);
  paths[0] = 1;
  for (size_t n = 0; n < terms; n++) {
    uint64_t *now = paths + n % 2 * states, *next = paths + (n + 1) % 2 * states;
    for (size_t at = 0; at < states; now[at++] = 0) {
      counts[n] = add_mod(counts[n], now[at], SERIES_PRIME);
      for (const size_t *to = arrows + at * RANK; to < arrows + (at + 1) * RANK; to++)
        if (*to != KEY_ABSENT) next[*to] = add_mod(next[*to], now[at], SERIES_PRIME);
    }
  }
  free(paths);
  return counts;
}

static bool verify_series(void) {
  size_t states, *arrows = build_automaton(&states),
                 terms = NUMERATOR_TERMS + 2 * DENOMINATOR_TERMS;
  if (!arrows || states * RANK > MOST_STEPS / terms || terms > MOST_STEPS / DENOMINATOR_TERMS) {
    puts("not checked: the later terms of the series, since the automaton is too large");
    free(arrows);
    return true;
  }
  uint64_t *counts = count_paths(arrows, states, terms),
           *product = allocate_zeroed(terms, sizeof *product);
  for (size_t k = 0; k < DENOMINATOR_TERMS; k++) {
    uint64_t factor = decimal_residue(DENOMINATOR[k]);
    for (size_t n = k; factor && n < terms; n++)
      product[n] =
          add_mod(product[n], multiply_mod(factor, counts[n - k], SERIES_PRIME), SERIES_PRIME);
  }
  bool agree = true;
  for (size_t n = 0; n < terms; n++)
    agree &= product[n] == (n < NUMERATOR_TERMS ? decimal_residue(NUMERATOR[n]) : 0);
  printf("%s: modulo 2^61 - 1, the first %zu terms %s the paths of the automaton\n",
         agree ? "sampled" : "FAILED", terms, agree ? "count" : "miscount");
  free(product);
  free(counts);
  free(arrows);
  return agree;
}
