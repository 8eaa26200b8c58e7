/* Checks the reflections of weights against the Coxeter matrix, and samples the normal forms. */
#pragma once

#include "runtime/random.h"
#include "templates/coxeter/reduce.h"
#include "templates/coxeter/verify_table.h"

/* Column i of the matrix of s, as reflect() has it. */
static void reflect_unit_vector(uint64_t *w, int s, int i) {
  memset(w, 0, COORDINATES * sizeof *w);
  w[i] = 1;
  reflect(w, s);
}

/* s must negate coordinate s, and add a multiple a_st >= 0 of it to each other coordinate t, with
   a_st a_ts = 4 cos^2(pi/m). By Vinberg's theorem, signs then show descents. */
static bool pair_is_right(int s, int t) {
  uint64_t one[COORDINATES], back[COORDINATES];
  uint64_t phi[COORDINATES], m = COXETER_MATRIX[s][t];
  reflect_unit_vector(one, s, s * PARTS);
  reflect_unit_vector(phi, s, s * PARTS + PARTS - 1);
  reflect_unit_vector(back, t, t * PARTS);
  uint64_t a = one[t * PARTS], b = PARTS == 2 ? one[t * PARTS + 1] : 0, c = back[s * PARTS];
  if (PARTS == 2 && (phi[t * PARTS] != b || phi[t * PARTS + 1] != a + b)) return false;
  if (m > 6 && HAS_LARGE_BOND) m = 0;
  if (m == 5) return a == 0 && b == 1;
  if (m <= 2 && m != 0) return a == (m == 1 ? UINT64_MAX : 0) && b == 0;
  return b == 0 && a <= 3 && a * c == (m == 0 ? 4 : m == 6 ? 3 : m - 2) && m <= 6;
}

/* s must leave the coordinates of the others where they are, and grow none by more than it may. */
static bool generator_is_right(int s) {
  uint64_t column[COORDINATES], row_sums[COORDINATES] = {0};
  for (int i = 0; i < COORDINATES; i++) {
    reflect_unit_vector(column, s, i);
    for (int j = 0; j < COORDINATES; j++) {
      if (i / PARTS != s && column[j] != (i == j)) return false;
      row_sums[j] += j / PARTS == s ? i == j : column[j];
      uint64_t square = row_sums[j] * row_sums[j];
      if (GROWTH_BITS > 0 && square * square * square * square > (uint64_t)1 << GROWTH_BITS)
        return false;
    }
#ifdef USES_WORD_LANES
    lanes w[COORDINATES] = {{0}}, letters = {(uint64_t)s, NO_LETTER};
    w[i] += 1;
    reflect_lanes(w, letters);
    for (int j = 0; j < COORDINATES; j++)
      if (w[j][0] != column[j] || w[j][1] != (i == j)) return false;
#endif
  }
  return true;
}

#if SHUFFLES > 0
static bool shuffles_are_right(int s) {
  for (int lane = 0; lane < BYTE_LANES; lane++) {
    int64_t row[BYTE_LANES] = {0};
    row[lane] = SHUFFLE[s][lane] == 255 ? -1 : SHUFFLE[s][lane];
    for (int k = 1; k <= SHUFFLES; k++) {
      int from = SHUFFLE[s][k * BYTE_LANES + lane];
      if (from != 128 && from >= COORDINATES) return false;
      if (from != 128) row[from]++;
    }
    for (int i = 0; i < BYTE_LANES; i++) {
      uint64_t column[COORDINATES], wanted = i == lane;
      if (i < COORDINATES && lane < COORDINATES) {
        reflect_unit_vector(column, s, i);
        wanted = column[lane];
      }
      if ((uint64_t)row[i] != wanted) return false;
    }
  }
  return true;
}
#endif

static bool verify_weights(FILE *log) {
  bool is_right = true;
  for (int s = 0; s < RANK; s++) is_right &= generator_is_right(s);
  for (int i = 0; is_right && i < RANK * RANK; i++) is_right = pair_is_right(i / RANK, i % RANK);
#if SHUFFLES > 0
  for (int s = 0; is_right && s < RANK; s++) is_right = shuffles_are_right(s);
#endif
  if (is_right)
    fprintf(log, "proved: the reflections of weights represent the Coxeter group%s\n",
            HAS_LARGE_BOND ? " with infinity for the bonds past 6" : "");
  else
    fputs("FAILED: the reflections of weights do not fit the Coxeter matrix\n", log);
  return is_right;
}

enum { SAMPLE_WORDS = 400, LONGEST_SAMPLE = 1500 };

static bool verify_normal_forms(FILE *log) {
  uint8_t *letters = allocate(2 * SAMPLE_WORDS, LONGEST_SAMPLE);
  word fast[SAMPLE_WORDS], plain[SAMPLE_WORDS];
  random_stream stream = random_start(1, 0);
  for (size_t k = 0; k < SAMPLE_WORDS; k++) {
    fast[k].letters = letters + 2 * k * LONGEST_SAMPLE;
    fast[k].length = random_below(&stream, k % 8 ? 60 : LONGEST_SAMPLE);
    plain[k].letters = fast[k].letters + LONGEST_SAMPLE;
    plain[k].length = 0;
    for (size_t i = 0; i < fast[k].length; i++) {
      fast[k].letters[i] = (uint8_t)random_below(&stream, RANK);
      multiply_plainly(&plain[k], fast[k].letters[i], table_from(OWN_TABLE));
    }
  }
  reduction_settings settings = {.table = OWN_TABLE};
  bool agree = normalize_words(fast, SAMPLE_WORDS / 2, false, &settings) &&
               normalize_words(fast + SAMPLE_WORDS / 2, SAMPLE_WORDS / 2, false, &settings);
  for (size_t k = 0; agree && k < SAMPLE_WORDS; k++)
    agree = fast[k].length == plain[k].length &&
            memcmp(fast[k].letters, plain[k].letters, plain[k].length) == 0;
  fprintf(log, "%s: %d random words %s the normal forms that plain insertion gives\n",
          agree ? "sampled" : "FAILED", SAMPLE_WORDS, agree ? "have" : "do not all have");
  free(letters);
  return agree;
}

static bool verify_words(FILE *log) {
  return verify_table(log) && verify_weights(log) && verify_normal_forms(log);
}
