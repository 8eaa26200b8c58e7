/* The positive real roots of a Kac-Moody algebra, depth first. A root is kept as its pairings with
   the simple coroots. s lowers it exactly when pairing s is positive, and a root is reached only
   from its least descent, so that no root is stored or looked up. */
#include "runtime/memory.h"
#include "templates/coxeter/interface.h"
#include "templates/coxeter/real_roots_sample.h"

enum { ROOTS_IN_A_REPORT = 1 << 12 };

static inline bool has_descent_before(read_integer *pairings, int s) {
  for (int t = 0; t < s; t++)
    if (integer_sign(pairings[t]) > 0) return true;
  return false;
}

static inline bool is_too_large(read_integer *pairings) {
  (void)pairings;
  bool exceeds = false;
  for (int t = 0; t < RANK; t++) exceeds |= integer_exceeds(pairings[t], LARGEST_PAIRING);
  return exceeds;
}

/* Moves to the first child that a generator from s on leads to, and returns it, or RANK. */
static inline int move_to_child(integer *pairings, int s) {
  for (; s < RANK; s++) {
    if (integer_sign(pairings[s]) >= 0) continue;
    reflect(pairings, s);
    if (!has_descent_before(pairings, s)) break;
    reflect(pairings, s);
  }
  return s;
}

static search_outcome search_above(const real_root_search *job, integer *pairings, word path,
                                   uint64_t *total) {
  for (int s = 0;;) {
    if (s == 0) {
      if (is_too_large(pairings)) return SEARCH_OVERFLOW;
      if (++*total > job->most) return SEARCH_TOO_MANY;
      if (*total % ROOTS_IN_A_REPORT == 0 && job->goes_on &&
          !job->goes_on(job->context, ROOTS_IN_A_REPORT))
        return SEARCH_INTERRUPTED;
      job->counts[path.length - 1]++;
      if (job->visit) job->visit(job->context, path);
    }
    s = path.length < job->depth ? move_to_child(pairings, s) : RANK;
    if (s < RANK) {
      path.letters[path.length++] = (uint8_t)s;
      s = 0;
    } else {
      if (--path.length == 0) return SEARCH_DONE;
      reflect(pairings, path.letters[path.length]);
      s = path.letters[path.length] + 1;
    }
  }
}

search_outcome search_real_roots(const real_root_search *job);
search_outcome search_real_roots(const real_root_search *job) {
  integer pairings[RANK];
  for (int t = 0; t < RANK; t++) integer_init(pairings[t]);
  word path = {allocate(job->depth, 1), 1};
  search_outcome outcome = SEARCH_DONE;
  uint64_t total = 0;
  for (int s = 0; s < RANK && outcome == SEARCH_DONE && job->depth > 0; s++) {
    for (int t = 0; t < RANK; t++) integer_set(pairings[t], CARTAN_MATRIX[t][s]);
    path.letters[0] = (uint8_t)s;
    outcome = search_above(job, pairings, path, &total);
  }
  for (int t = 0; t < RANK; t++) integer_clear(pairings[t]);
  free(path.letters);
  return outcome;
}
