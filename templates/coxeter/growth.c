/* The coefficients of the growth series NUMERATOR / DENOMINATOR, whose denominator begins with 1.
 */
#include <gmp.h>

#include "runtime/memory.h"
#include "runtime/progress_hook.h"
#include "templates/coxeter/sample.h"

/* Sets counts[0..longest], which are initialized, unless it is stopped. */
void expand_growth(mpz_t *counts, size_t longest, progress_hook progress);
void expand_growth(mpz_t *counts, size_t longest, progress_hook progress) {
  mpz_t *factors = allocate(DENOMINATOR_TERMS, sizeof *factors);
  size_t *delays = allocate(DENOMINATOR_TERMS, sizeof *delays), terms = 0;
  for (size_t k = 1; k < DENOMINATOR_TERMS; k++) {
    if (strcmp(DENOMINATOR[k], "0") == 0) continue;
    mpz_init_set_str(factors[terms], DENOMINATOR[k], 10);
    delays[terms++] = k;
  }
  for (size_t n = 0; n <= longest && report_progress(progress, 1); n++) {
    mpz_set_str(counts[n], n < NUMERATOR_TERMS ? NUMERATOR[n] : "0", 10);
    for (size_t k = 0; k < terms && delays[k] <= n; k++)
      mpz_submul(counts[n], factors[k], counts[n - delays[k]]);
  }
  while (terms > 0) mpz_clear(factors[--terms]);
  free(delays);
  free(factors);
}
