/* Checks every entry of the minimal root table against the Coxeter matrix.

   The roots are rebuilt as real vectors with a bound on their error, which shares nothing with the
   way that the table was made. Twice the dot product of two roots is at least 2 in size, or is
   2 cos(k pi/m) for a bond m (Casselman, Proposition 1.1). These values are isolated, so an error
   below half the gap between them proves which one it is. In the same way two minimal roots that
   are that close are equal, since distinct ones have a dot product below 1. */
#pragma once

#include <float.h>

#include "runtime/memory.h"
#include "runtime/modular.h"
#include "templates/coxeter/own_table.h"

typedef long double real;

static real absolute(real x) {
  return x < 0 ? -x : x;
}

/* 2 cos(k pi/m) for k <= m/2, by Taylor's series, to within 16 units in the last place of 1. */
static real twice_cosine(uint32_t k, uint32_t m) {
  real angle = 3.14159265358979323846264338327950288L * k / m, sum = 1;
  for (int n = 40; n > 0; n -= 2) sum = 1 - sum * angle * angle / (n * (n - 1));
  return 2 * sum;
}

typedef struct {
  real form[RANK][RANK]; /* -2 (alpha_s . alpha_t) */
  real *cosines;         /* the values from 0 to 2, increasing */
  size_t cosine_count;
  real gap;    /* the least distance between two of them */
  real *roots; /* RANK coordinates for each */
  real error;  /* of any coordinate so far */
  real row_sum;
} real_roots;

static int compare_reals(const void *a, const void *b) {
  return (*(const real *)a > *(const real *)b) - (*(const real *)a < *(const real *)b);
}

static bool is_first_with_its_bond(int index) {
  const uint32_t *bonds = (const uint32_t *)COXETER_MATRIX;
  for (int earlier = 0; earlier < index; earlier++)
    if (bonds[earlier] == bonds[index]) return false;
  return true;
}

static void list_cosines(real_roots *r) {
  size_t capacity = 0, count = 2;
  r->cosines = grow(NULL, &capacity, count, sizeof(real));
  r->cosines[0] = 0;
  r->cosines[1] = 2;
  for (int i = 0; i < RANK * RANK; i++) {
    uint32_t m = COXETER_MATRIX[i / RANK][i % RANK];
    if (!is_first_with_its_bond(i)) continue;
    r->cosines = grow(r->cosines, &capacity, count + m / 2, sizeof(real));
    for (uint32_t k = 1; 2 * (uint64_t)k < m; k++) {
      /* Equal fractions in lowest terms give equal values. */
      uint32_t divisor = (uint32_t)common_divisor(m, k);
      r->cosines[count++] = twice_cosine(k / divisor, m / divisor);
    }
  }
  qsort(r->cosines, r->cosine_count = count, sizeof(real), compare_reals);
  r->gap = 2;
  for (size_t i = 1; i < count; i++) {
    real step = r->cosines[i] - r->cosines[i - 1];
    if (step > 0 && step < r->gap) r->gap = step;
  }
}

static real nearest_cosine(const real_roots *r, real x) {
  size_t low = 0, high = r->cosine_count - 1;
  while (high - low > 1) *(r->cosines[(low + high) / 2] < x ? &low : &high) = (low + high) / 2;
  return r->cosines[x - r->cosines[low] < r->cosines[high] - x ? low : high];
}

/* How much s adds to the root's coordinate s. */
static real growth_by(const real_roots *r, const real *root, int s) {
  real sum = 0;
  for (int t = 0; t < RANK; t++) sum += r->form[s][t] * root[t];
  return sum;
}

/* A root takes its coordinates from its first descent. Adding the exact cosine in place of the
   computed one keeps the error growing with the depth, and not exponentially. */
static bool rebuild_roots(real_roots *r, const root_index *table, size_t count) {
  real *errors = allocate_zeroed(count, sizeof *errors), largest = 1;
  bool reached = true;
  for (size_t i = 0; i < RANK; i++) r->roots[i * RANK + i] = 1;
  for (size_t i = RANK; i < count && reached; i++) {
    int s = 0;
    while (s < RANK && table[i * RANK + s] >= i) s++;
    if (!(reached = s < RANK)) break;
    size_t parent = table[i * RANK + s];
    real *root = memcpy(r->roots + i * RANK, r->roots + parent * RANK, RANK * sizeof(real));
    root[s] += nearest_cosine(r, growth_by(r, root, s));
    errors[i] = errors[parent] + (16 + root[s]) * LDBL_EPSILON;
    if (errors[i] > r->error) r->error = errors[i];
    if (root[s] > largest) largest = root[s];
  }
  r->error += (16 + RANK) * largest * LDBL_EPSILON;
  free(errors);
  return reached;
}

static bool entry_is_right(const real_roots *r, const root_index *table, size_t count, size_t i,
                           int s) {
  size_t image = table[i * RANK + s];
  const real *root = r->roots + i * RANK;
  real growth = growth_by(r, root, s), slack = 2 * r->row_sum * r->error;
  if (i == (size_t)s || image == NEGATIVE) return i == (size_t)s && image == NEGATIVE;
  if (image == LOCKED) return growth > 2 - slack;
  if (image >= count || table[image * RANK + s] != i) return false;
  if (image == i) return absolute(growth) < slack;
  real size = nearest_cosine(r, absolute(growth));
  if (size == 0 || size == 2 || (growth > 0) != (image > i)) return false;
  for (int t = 0; t < RANK; t++)
    if (absolute(r->roots[image * RANK + t] - root[t] - (t == s ? growth : 0)) > slack)
      return false;
  return true;
}

static bool set_form(real_roots *r) {
  for (int s = 0; s < RANK; s++) {
    real sum = 0;
    for (int t = 0; t < RANK; t++) {
      uint32_t m = COXETER_MATRIX[s][t];
      if (m != COXETER_MATRIX[t][s] || (m == 1) != (s == t) || COMPONENT[s] >= COMPONENTS ||
          (m != 2 && COMPONENT[s] != COMPONENT[t]))
        return false;
      r->form[s][t] = m == 0 ? 2 : m == 1 ? -2 : m == 2 ? 0 : twice_cosine(1, m);
      sum += absolute(r->form[s][t]);
    }
    if (sum > r->row_sum) r->row_sum = sum;
  }
  return true;
}

/* Says on `log` what it found. */
static bool verify_table(FILE *log) {
  const root_index *table = table_from(OWN_TABLE);
  size_t count = own_root_count(), entry = 0;
  real_roots *r = allocate_zeroed(1, sizeof *r);
  r->roots = allocate_zeroed(count * RANK, sizeof(real));
  list_cosines(r);
  bool is_right = set_form(r) && rebuild_roots(r, table, count);
  if (!is_right) fputs("FAILED: the Coxeter matrix or the root table is malformed\n", log);
  while (is_right && entry < count * RANK) {
    is_right = entry_is_right(r, table, count, entry / RANK, (int)(entry % RANK));
    if (!is_right)
      fprintf(log, "FAILED: the table is wrong at root %zu, generator %zu\n", entry / RANK + 1,
              entry % RANK + 1);
    entry++;
  }
  if (is_right)
    fprintf(log, "%s: all %zu entries of the minimal root table agree with the Coxeter matrix\n",
            8 * RANK * r->row_sum * r->error < r->gap ? "proved" : "probable", entry);
  free(r->roots);
  free(r->cosines);
  free(r);
  return is_right;
}

/* The plain insertion algorithm, against which faster methods are sampled. Multiplies a ShortLex
   normal form by s, and returns the place of the change. */
static size_t multiply_plainly(word *w, int s, const root_index *table) {
  size_t root = (size_t)s, letter = root, place = w->length;
  for (size_t i = w->length; i-- > 0 && root != LOCKED;) {
    root = table[root * RANK + w->letters[i]];
    if (root < w->letters[i]) {
      letter = root;
      place = i;
    }
    if (root != NEGATIVE) continue;
    memmove(w->letters + i, w->letters + i + 1, --w->length - i);
    return i;
  }
  memmove(w->letters + place + 1, w->letters + place, w->length++ - place);
  w->letters[place] = (uint8_t)letter;
  return place;
}
