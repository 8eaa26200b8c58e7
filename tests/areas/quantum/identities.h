/* Checking identities through weylc's own normal forms. */
#pragma once

#include "gen/base/value.h"
#include "runtime/buffer.h"
#include "runtime/random.h"
#include "tests/support/support.h"

/* `weylc quantum ARGUMENTS` must answer 0 to each of the lines, of which there is at least one. */
void assert_all_vanish(const char *arguments, const char *lines);

/* The JSON output of `weylc quantum ARGUMENTS`, to value_free(). */
value *quantum_result(const char *arguments);

/* Appends a random reduced word of the longest element, and fills in its letters, which count from
   1. Returns its length. */
int random_longest_word(buffer *text, int *letters, const char *type, random_stream *random);
