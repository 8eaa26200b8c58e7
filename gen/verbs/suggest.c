#include "gen/verbs/suggest.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_WORD = 32 };

static size_t least(size_t a, size_t b) {
  return a < b ? a : b;
}

/* Insertions, deletions, replacements and swaps of neighbours each count 1. */
static size_t edit_distance(const char *a, size_t m, const char *b, size_t n) {
  size_t d[LONGEST_WORD + 1][LONGEST_WORD + 1];
  for (size_t i = 0; i <= m; i++) d[i][0] = i;
  for (size_t j = 0; j <= n; j++) d[0][j] = j;
  for (size_t i = 1; i <= m; i++)
    for (size_t j = 1; j <= n; j++) {
      size_t replaced = d[i - 1][j - 1] + (tolower((unsigned char)a[i - 1]) != b[j - 1]);
      d[i][j] = least(replaced, least(d[i - 1][j], d[i][j - 1]) + 1);
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        d[i][j] = least(d[i][j], d[i - 2][j - 2] + 1);
    }
  return d[m][n];
}

void suggestion_offer(suggestion *guess, const char *candidate) {
  size_t typed = strcspn(guess->typed, "="), length = strlen(candidate);
  if (typed > LONGEST_WORD || length > LONGEST_WORD) return;
  size_t distance = edit_distance(guess->typed, typed, candidate, length);
  if (typed >= 3 && strncmp(guess->typed, candidate, least(typed, length)) == 0 && length >= 3)
    distance = least(distance, 1);
  if (distance > (length + 2) / 3 || (guess->best && distance >= guess->distance)) return;
  guess->best = candidate;
  guess->distance = distance;
}
