#include "gen/areas/coxeter/coefficient.h"

#include <inttypes.h>

#include "runtime/ring/spell_cyclotomic.h"

/* GAP's own spelling can have about as many terms as the bond is large. Past this bond, a
   coefficient keeps a short form, which GAP reads too. */
enum { LARGEST_SPELLED_BOND = 100 };

/* With z = E(2m), 2 cos(pi/m) is z + 1/z, and sin(k pi/m) / sin(pi/m) is z^(k-1) + z^(k-3) + ... +
   z^(1-k). */
static void spell_as_gap(buffer *out, root_coefficient x) {
  int64_t n = 2 * (int64_t)x.bond;
  integer c[2 * LARGEST_SPELLED_BOND] = {0};
  if (x.part == SINE_RATIO) {
    for (int64_t e = 1 - x.whole; e < x.whole; e += 2) c[(e + n) % n]++;
  } else {
    c[0] = x.whole;
    c[1] = c[n - 1] = x.part;
  }
  spell_cyclotomic(out, c, (size_t)n, 1);
}

static void print_sine_ratio(buffer *out, root_coefficient x, bool for_people) {
  uint64_t order = 2 * (uint64_t)x.bond;
  if (for_people)
    buffer_printf(out, "sin(%d*pi/%" PRIu32 ")/sin(pi/%" PRIu32 ")", x.whole, x.bond, x.bond);
  else
    buffer_printf(out, "(E(%" PRIu64 ")^%d-E(%" PRIu64 ")^-%d)/(E(%" PRIu64 ")-E(%" PRIu64 ")^-1)",
                  order, x.whole, order, x.whole, order, order);
}

static void print_twice_cosine(buffer *out, uint32_t bond, bool for_people) {
  static const char *const NAMES[] = {"sqrt(2)", "phi", "sqrt(3)"};
  if (!for_people)
    buffer_printf(out, "(E(%" PRIu64 ")+E(%" PRIu64 ")^-1)", 2 * (uint64_t)bond,
                  2 * (uint64_t)bond);
  else if (bond <= 6)
    buffer_puts(out, NAMES[bond - 4]);
  else
    buffer_printf(out, "2*cos(pi/%" PRIu32 ")", bond);
}

value *root_coefficient_value(root_coefficient x, bool for_people) {
  buffer text = {0};
  if (x.part && !for_people && x.bond <= LARGEST_SPELLED_BOND) {
    spell_as_gap(&text, x);
  } else if (x.part == SINE_RATIO) {
    print_sine_ratio(&text, x, for_people);
  } else {
    if (x.whole || !x.part) buffer_printf(&text, x.part ? "%d+" : "%d", x.whole);
    if (x.part > 1) buffer_printf(&text, "%d*", x.part);
    if (x.part) print_twice_cosine(&text, x.bond, for_people);
  }
  value *result = value_coefficient(text.data);
  buffer_clear(&text);
  return result;
}
