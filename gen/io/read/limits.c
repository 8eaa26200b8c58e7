#include "gen/io/read/limits.h"

#include "runtime/expression/tree.h"

const limit file_size_limit = {"file-size", UINT64_C(1) << 30, 0, "bytes of an input file or line"};

/* The ceiling keeps the recursive parsers and evaluators within the usual stack of 8 MB. */
const limit nesting_limit = {"nesting", USUAL_NESTING, 2000, "levels of nesting in the input"};

const limit expansion_limit = {
    "expansion", 5000000, 0,
    "terms that variables, ranges and factors add to a file, past 8 a byte"};

const limit exponent_limit = {"exponent", USUAL_EXPONENT, UINT64_C(1) << 30, "exponent of a power"};
