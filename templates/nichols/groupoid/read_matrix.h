/* A braiding matrix on one line, as GAP prints it, whose entries are MODULUS-th roots of unity for
   an even MODULUS. Each is a sum of products of signs, ones and powers of E(n). */
#pragma once

#include "templates/nichols/groupoid/batch.h"

typedef struct {
  const char *at;
  const char *cause; /* of a failure */
} matrix_reader;

static inline bool refuse(matrix_reader *reader, const char *cause) {
  reader->cause = cause;
  return false;
}

static inline bool take(matrix_reader *reader, char c) {
  while (*reader->at == ' ' || *reader->at == '\t' || *reader->at == '\r') reader->at++;
  if (*reader->at != c) return false;
  reader->at++;
  return true;
}

static inline bool take_number(matrix_reader *reader, unsigned *number) {
  take(reader, '+');
  const char *first = reader->at;
  for (*number = 0; (unsigned)(*reader->at - '0') < 10 && reader->at - first < 9; reader->at++)
    *number = 10 * *number + (unsigned)(*reader->at - '0');
  return reader->at > first;
}

/* Adds the factor's exponent. */
static inline bool read_factor(matrix_reader *reader, unsigned *exponent) {
  unsigned order, power = 1;
  bool is_one = take(reader, '1');
  if (is_one && (unsigned)(*reader->at - '0') >= 10) return true;
  if (!is_one && *reader->at == '0') return refuse(reader, "is zero");
  const char *start = reader->at;
  if (!take(reader, 'E') || !take(reader, '(') || !take_number(reader, &order) ||
      !take(reader, ')'))
    return refuse(reader, "is not written with 1, -1 and E(n); without --order, any form is read");
  if (!order || MODULUS % order) {
    reader->at = start;
    return refuse(reader, "has a root of unity whose order does not divide --order");
  }
  if (take(reader, '^')) {
    bool is_enclosed = take(reader, '('), is_negative = take(reader, '-');
    if (!take_number(reader, &power) || (is_enclosed && !take(reader, ')')))
      return refuse(reader, "has an exponent that is no integer");
    power = is_negative ? order - power % order : power % order;
  }
  *exponent = (*exponent + power * (MODULUS / order)) % MODULUS;
  return true;
}

static inline bool read_term(matrix_reader *reader, unsigned *exponent) {
  *exponent = take(reader, '-') ? MODULUS / 2 : 0;
  do {
    if (!read_factor(reader, exponent)) return false;
  } while (take(reader, '*'));
  return true;
}

/* Multiplies a polynomial modulo x^MODULUS - 1 by 1 - x^(MODULUS / p) for each prime p that divides
   MODULUS. That kills just the polynomials that vanish at E(MODULUS). */
static inline void keep_primitive_part(int64_t *c) {
  for (int p = 2, rest = MODULUS; rest > 1; p++) {
    if (rest % p) continue;
    while (rest % p == 0) rest /= p;
    for (int step = MODULUS / p, first = 0; first < step; first++) {
      int64_t before = c[MODULUS - step + first];
      for (int n = first; n < MODULUS; n += step) {
        int64_t here = c[n];
        c[n] -= before;
        before = here;
      }
    }
  }
}

/* The rest of a sum whose first term has been read. The primitive part of x^k has 1 at k. */
static bool read_sum(matrix_reader *reader, unsigned *exponent) {
  int64_t *sum = allocate_zeroed(2 * (size_t)MODULUS, sizeof *sum), *one = sum + MODULUS;
  bool ok = true;
  for (sum[*exponent]++; ok && (take(reader, '+') || *reader->at == '-'); sum[*exponent]++)
    ok = read_term(reader, exponent);
  one[0] = 1;
  keep_primitive_part(sum);
  keep_primitive_part(one);
  int k = 0;
  for (; k < MODULUS; k++)
    if (sum[k] == 1 && memcmp(sum + k, one, (MODULUS - k) * sizeof *sum) == 0 &&
        memcmp(sum, one + MODULUS - k, k * sizeof *sum) == 0)
      break;
  free(sum);
  *exponent = (unsigned)k;
  return ok && (k < MODULUS || refuse(reader, "is a sum that is no root of unity"));
}

/* Fills one lane. After a failure, `entry` is the position of the entry at fault, or -1. */
static inline bool read_matrix(diagram_batch *batch, matrix_reader *reader, int *entry) {
  static const char SHAPE[] = "expected a matrix [[...],...,[...]] whose size is --rank";
  *entry = -1;
  if (take(reader, 'q')) {
    take(reader, ':');
    take(reader, '=');
  }
  if (!take(reader, '[')) return refuse(reader, SHAPE);
  for (int i = 0; i < RANK; i++) {
    if ((i && !take(reader, ',')) || !take(reader, '[')) return refuse(reader, SHAPE);
    for (int j = 0; j < RANK; j++) {
      if (j && !take(reader, ',')) return refuse(reader, SHAPE);
      unsigned exponent;
      if (!read_term(reader, &exponent) ||
          ((*reader->at == '+' || *reader->at == '-') && !read_sum(reader, &exponent))) {
        *entry = i * RANK + j;
        return false;
      }
      lane *label = &batch->labels[label_index(i, j)][batch->count];
      *label = (lane)(j < i ? (*label + exponent) % MODULUS : exponent);
    }
    if (!take(reader, ']')) return refuse(reader, SHAPE);
  }
  if (!take(reader, ']')) return refuse(reader, SHAPE);
  while (take(reader, ';') || take(reader, ',')) continue;
  return *reader->at == '\n' || *reader->at == '#' ||
         refuse(reader, "expected the end of the line");
}
