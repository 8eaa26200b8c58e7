/* The limits that every reader keeps to. */
#pragma once

#include "gen/base/limit.h"

extern const limit file_size_limit; /* bytes of a file, or of one line of a stream */
extern const limit nesting_limit;   /* brackets, signs and powers inside one another */
extern const limit expansion_limit; /* nodes that variables, ranges and factors add to a file */
extern const limit exponent_limit;  /* the n of x^n, where the result grows with n */
