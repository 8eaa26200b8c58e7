#include "gen/areas/coxeter/coefficient.h"

#include <inttypes.h>

#include "runtime/buffer.h"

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
  if (x.part == SINE_RATIO) {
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
