/* The positive real roots of a Kac-Moody algebra, depth first. A root is kept as its pairings with
   the simple coroots. s lowers it exactly when pairing s is positive, and a root is reached only
   from its least descent, so that no root is stored or looked up. */
#include "runtime/memory.h"
#include "runtime/piece.h"
#include "templates/coxeter/interface.h"
#include "templates/coxeter/real_roots_sample.h"

enum { ROOTS_IN_A_PIECE = 1 << 12 };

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

/* Where the search stands: at a root that it has not counted yet. */
typedef struct {
  integer pairings[UINT8_MAX]; /* the first RANK; a benchmark has no constant rank */
  word path;
  uint64_t total;
} root_search;

/* Counts some more of the roots above the simple root that begins the path. */
PIECE search_outcome search_further(const real_root_search *job, root_search *at) {
  integer *pairings = at->pairings;
  word path = at->path;
  for (int found = 0; found < ROOTS_IN_A_PIECE; found++) {
    if (is_too_large(pairings)) return SEARCH_OVERFLOW;
    if (++at->total > job->most) return SEARCH_TOO_MANY;
    job->counts[path.length - 1]++;
    if (job->visit) job->visit(job->closure, path);
    int s = path.length < job->depth ? move_to_child(pairings, 0) : RANK;
    while (s == RANK) {
      if (--path.length == 0) return SEARCH_DONE;
      reflect(pairings, path.letters[path.length]);
      s = move_to_child(pairings, path.letters[path.length] + 1);
    }
    path.letters[path.length++] = (uint8_t)s;
  }
  at->path = path;
  return SEARCH_UNFINISHED;
}

search_outcome search_real_roots(const real_root_search *job);
search_outcome search_real_roots(const real_root_search *job) {
  root_search at = {.path = {allocate(job->depth, 1), 1}};
  for (int t = 0; t < RANK; t++) integer_init(at.pairings[t]);
  search_outcome outcome = SEARCH_DONE;
  for (int s = 0; s < RANK && outcome == SEARCH_DONE && job->depth > 0; s++) {
    for (int t = 0; t < RANK; t++) integer_set(at.pairings[t], CARTAN_MATRIX[t][s]);
    at.path.letters[0] = (uint8_t)s;
    at.path.length = 1;
    do outcome = search_further(job, &at);
    while (outcome == SEARCH_UNFINISHED && report_progress(job->progress, ROOTS_IN_A_PIECE));
  }
  for (int t = 0; t < RANK; t++) integer_clear(at.pairings[t]);
  free(at.path.letters);
  return outcome;
}
