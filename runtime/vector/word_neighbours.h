/* The method of weights from a table of neighbours. A word is applied to rho, and the least descent
   is taken off until none is left. Every letter does the same number of additions, so there is no
   jump to mispredict, and the cost does not grow with the rank.

   Arithmetic is modulo 2^64. A reflection adds at most three times its own coordinate to another.
   So a stretch of 64 is exact if it starts below 2^55 and each of its reflections reads a
   coordinate below 2^55. */
#pragma once

#include "runtime/vector/word_primitives.h"

enum { STRETCH = 64, SMALL_BITS = 55, MOST_RANK = 256 };

/* a + b phi. The two never have opposite signs. */
typedef uint64_t golden_integer __attribute__((vector_size(16)));

typedef struct {
  uint64_t integers[MOST_RANK];     /* with one part */
  golden_integer golden[MOST_RANK]; /* with two */
} long_weight;

/* The union of the bits of x + 2^55 over some coordinates x, which shows if all were small. */
typedef struct {
  uint64_t integers;
  golden_integer golden;
} size_record;

static inline void record_size(size_record *sizes, const long_weight *w, size_t s, int parts) {
  if (parts == 1)
    sizes->integers |= w->integers[s] + ((uint64_t)1 << SMALL_BITS);
  else
    sizes->golden |= w->golden[s] + ((uint64_t)1 << SMALL_BITS);
}

static inline bool stays_small(size_record sizes, const long_weight *w, neighbour_table table) {
  for (size_t s = 0; s < (size_t)table.rank; s++) record_size(&sizes, w, s, table.parts);
  return (sizes.integers | sizes.golden[0] | sizes.golden[1]) >> SMALL_BITS <= 1;
}

static inline uint64_t is_negative(const long_weight *w, size_t s, int parts) {
  return (parts == 1 ? w->integers[s] : w->golden[s][0] | w->golden[s][1]) >> 63;
}

/* The coordinate s is stored last, which undoes what the filling of the row added to it. */
static inline __attribute__((always_inline)) void reflect_by_row(long_weight *w, size_t s,
                                                                 neighbour_table table) {
  const uint8_t *row = table.rows + s * (size_t)(table.plain + table.golden);
  if (table.parts == 1) {
    uint64_t x = w->integers[s];
    for (int k = 0; k < table.plain; k++) w->integers[row[k]] += x;
    w->integers[s] = -x;
  } else {
    golden_integer x = w->golden[s];
    golden_integer phi_x = (golden_integer){x[1], x[0]} + (x & (golden_integer){0, UINT64_MAX});
    for (int k = 0; k < table.plain; k++) w->golden[row[k]] += x;
    for (int k = 0; k < table.golden; k++) w->golden[row[table.plain + k]] += phi_x;
    w->golden[s] = -x;
  }
}

static inline __attribute__((always_inline)) bool apply_word(long_weight *w, word applied,
                                                             neighbour_table table) {
  for (size_t left = applied.length; left > 0;) {
    size_record sizes = {0};
    for (size_t stop = left > STRETCH ? left - STRETCH : 0; left > stop;) {
      size_t s = applied.letters[--left];
      record_size(&sizes, w, s, table.parts);
      reflect_by_row(w, s, table);
    }
    if (!stays_small(sizes, w, table)) return false;
  }
  return true;
}

/* Writes the normal form over `form`, which is long enough. The set of descents has `masks` times
   64 bits. Taking a descent off lowers its neighbours, so they can join the set and not leave it.
 */
static inline __attribute__((always_inline)) bool take_off_descents(word *form, long_weight *w,
                                                                    neighbour_table table,
                                                                    size_t masks) {
  uint64_t descents[MOST_RANK / 64] = {0};
  for (size_t s = 0; s < (size_t)table.rank; s++)
    descents[s / 64 % masks] |= is_negative(w, s, table.parts) << s % 64;
  size_record sizes = {0};
  size_t length = 0, width = (size_t)table.plain + (size_t)table.golden;
  while (length < form->length) {
    size_t first = 0;
    while (first + 1 < masks && !descents[first]) first++;
    if (!descents[first]) break;
    size_t s = 64 * first + (size_t)__builtin_ctzll(descents[first]);
    record_size(&sizes, w, s, table.parts);
    reflect_by_row(w, s, table);
    descents[first] &= descents[first] - 1;
    for (size_t k = 0; k < width; k++) {
      size_t t = table.rows[s * width + k];
      descents[t / 64 % masks] |= is_negative(w, t, table.parts) << t % 64;
    }
    form->letters[length++] = (uint8_t)s;
    if (length % STRETCH == 0 && !stays_small(sizes, w, table)) return false;
  }
  form->length = length;
  return stays_small(sizes, w, table);
}

/* `scratch` has room for the word. Returns false, with the word unchanged, if 64 bits are too few.
 */
static inline __attribute__((always_inline)) bool reduce_by_neighbours(word *target,
                                                                       uint8_t *scratch,
                                                                       neighbour_table table) {
  long_weight w;
  for (int s = 0; s < table.rank; s++)
    if (table.parts == 1)
      w.integers[s] = 1;
    else
      w.golden[s] = (golden_integer){1, 0};
  word form = {scratch, target->length};
  if (!apply_word(&w, *target, table)) return false;
  bool is_exact = table.rank <= 64 ? take_off_descents(&form, &w, table, 1)
                                   : take_off_descents(&form, &w, table, MOST_RANK / 64);
  if (is_exact) word_replace(target, scratch, form.length);
  return is_exact;
}
