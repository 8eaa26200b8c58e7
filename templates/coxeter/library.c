/* The functions that the header declares. */
#include "templates/coxeter/verify_words.h"

static bool has_only_generators(const uint8_t *letters, size_t length) {
  for (size_t i = 0; i < length; i++)
    if (letters[i] < 1 || letters[i] > RANK) return false;
  return true;
}

/* Users count the generators from 1, and the kernel from 0. */
static void renumber(word w, int shift) {
  for (size_t i = 0; i < w.length; i++) w.letters[i] = (uint8_t)(w.letters[i] + shift);
}

static word reduced_copy(const uint8_t *letters, size_t length) {
  word w = {duplicate(letters, length, 1), length};
  renumber(w, -1);
  reduce_words(&w, 1, OWN_TABLE);
  return w;
}

int EXPORTED(reduce_many)(uint8_t *const *words, size_t *lengths, size_t count) {
  for (size_t i = 0; i < count; i++)
    if (!has_only_generators(words[i], lengths[i])) return -1;
  word *all = allocate(count, sizeof *all);
  for (size_t i = 0; i < count; i++) {
    all[i].letters = words[i], all[i].length = lengths[i];
    renumber(all[i], -1);
  }
  normalize_words(all, count, false, INVERSE_SHORTLEX, OWN_TABLE);
  for (size_t i = 0; i < count; i++) renumber(all[i], 1), lengths[i] = all[i].length;
  free(all);
  return 0;
}

ptrdiff_t EXPORTED(reduce)(uint8_t *letters, size_t length) {
  return EXPORTED(reduce_many)(&letters, &length, 1) == 0 ? (ptrdiff_t)length : -1;
}

ptrdiff_t EXPORTED(multiply)(uint8_t *product, const uint8_t *u, size_t u_length, const uint8_t *w,
                             size_t w_length) {
  if (!has_only_generators(u, u_length) || !has_only_generators(w, w_length)) return -1;
  if (w_length) memmove(product + u_length, w, w_length);
  if (u_length) memmove(product, u, u_length);
  return EXPORTED(reduce)(product, u_length + w_length);
}

ptrdiff_t EXPORTED(inverse)(uint8_t *letters, size_t length) {
  if (!has_only_generators(letters, length)) return -1;
  word w = {letters, length};
  word_reverse(w);
  return EXPORTED(reduce)(letters, length);
}

int EXPORTED(descents)(bool *left, bool *right, const uint8_t *letters, size_t length) {
  if (!has_only_generators(letters, length)) return -1;
  word w = reduced_copy(letters, length);
  for (int s = 0; s < RANK; s++) {
    left[s] = is_left_descent(w, s, table_from(OWN_TABLE));
    right[s] = is_right_descent(w, s, table_from(OWN_TABLE));
  }
  free(w.letters);
  return 0;
}

int EXPORTED(bruhat_below)(const uint8_t *u, size_t u_length, const uint8_t *w, size_t w_length) {
  if (!has_only_generators(u, u_length) || !has_only_generators(w, w_length)) return -1;
  word lower = reduced_copy(u, u_length), upper = reduced_copy(w, w_length);
  bool is_below = is_bruhat_below(lower, upper, table_from(OWN_TABLE));
  free(lower.letters);
  free(upper.letters);
  return is_below;
}

bool EXPORTED(verify)(FILE *log) {
  return verify_words(log);
}
