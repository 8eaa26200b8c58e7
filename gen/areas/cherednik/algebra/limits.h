/* The limits of work in Cherednik algebras. */
#pragma once

#include "gen/base/limit.h"

extern const limit cherednik_parameter_limit; /* classes of reflections */
extern const limit cherednik_field_limit;     /* degree of the field that a kernel unrolls */
extern const limit cherednik_degree_limit;    /* which sets the bits of a packed exponent */
extern const limit cherednik_term_limit;      /* of one element, and of all remembered rows */
extern const limit verma_entry_limit;         /* room for entries in the graded blocks */
