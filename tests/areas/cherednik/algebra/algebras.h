/* Groups and commands that the tests of Cherednik algebras share. */
#pragma once

#include "tests/support/support.h"

/* B2 as in Example 3 of Thiel's paper. */
#define PAPER_B2 "'[[[0,1],[1,0]],[[-1,0],[0,1]]]'"

/* GO3(3) in its natural module: signed permutations, whose order the characteristic divides. */
#define GO3_3 \
  "'[[[0,1,0],[1,0,0],[0,0,1]],[[1,0,0],[0,0,1],[0,1,0]],[[-1,0,0],[0,1,0],[0,0,1]]]*Z(3)^0'"

#define MULTIPLY "weylc cherednik multiply --backend tcc "
#define POISSON "weylc cherednik poisson --backend tcc "
#define VERMA "weylc cherednik verma --backend tcc "
#define EULER "weylc cherednik euler "

/* The last line that a command prints. */
#define assert_last_line(expected, ...) \
  assert_string_equal(last_line(output_of(__VA_ARGS__)), expected "\n")

static inline const char *last_line(const char *text) {
  const char *start = text;
  for (const char *c = text; *c; c++)
    if (*c == '\n' && c[1]) start = c + 1;
  return start;
}
