/* ShortLex normal forms from the weight w(rho). Its coordinate s is the height of a coroot, and is
   negative exactly when s is a left descent of w. So a word is applied to rho, and the least
   descent is taken off until none is left.

   With a bond 5, a coordinate is a + b phi and has PARTS = 2. Coroots are sums of products of 1 and
   phi, so a and b never have opposite signs.

   Arithmetic is modulo 2^64. Eight reflections add at most GROWTH_BITS bits to the coordinates, so
   those that start below SAFE_SIZE are exact after them. */
#pragma once

#include "runtime/memory.h"
#include "templates/coxeter/interface.h"
#include "templates/coxeter/sample.h"

enum { COORDINATES = RANK * PARTS };
#define SAFE_SIZE ((uint64_t)1 << (63 - GROWTH_BITS))

static inline bool weight_is_safe(const uint64_t *w) {
  uint64_t all = 0;
  for (int i = 0; GROWTH_BITS > 0 && i < COORDINATES; i++) all |= w[i] + SAFE_SIZE;
  return GROWTH_BITS == 0 || all >> (63 - GROWTH_BITS) <= 1;
}

static inline int least_descent(const uint64_t *w) {
  int s = 0;
  while (s < RANK && !((w[s * PARTS] | w[s * PARTS + PARTS - 1]) >> 63)) s++;
  return s;
}

/* `scratch` has room for the word. Returns false, with the word unchanged, if 64 bits are too few.
 */
static inline bool reduce_by_weight(word *target, uint8_t *scratch) {
  uint64_t w[COORDINATES];
  for (int i = 0; i < COORDINATES; i++) w[i] = i % PARTS == 0;
  const uint8_t *letters = target->letters;
  for (size_t left = target->length; left > 0;) {
    reflect(w, letters[--left]);
    if (left % 8 == 0 && !weight_is_safe(w)) return false;
  }
  size_t length = 0;
  for (int s; length < target->length && (s = least_descent(w)) < RANK;) {
    reflect(w, s);
    scratch[length++] = (uint8_t)s;
    if (length % 8 == 0 && !weight_is_safe(w)) return false;
  }
  word_replace(target, scratch, length);
  return true;
}
