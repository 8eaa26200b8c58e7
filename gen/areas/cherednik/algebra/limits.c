#include "gen/areas/cherednik/algebra/limits.h"

const limit cherednik_parameter_limit = {"cherednik-parameters", 64, 0,
                                         "parameters of a Cherednik algebra"};

const limit cherednik_field_limit = {"cherednik-field", 64, 1024,
                                     "degree of the field of a Cherednik algebra"};

/* The ceiling keeps the recursion on degrees within the usual stack of 8 MB. */
const limit cherednik_degree_limit = {"cherednik-degree", 255, 4095,
                                      "degree in x, in y or in the parameters of an element"};

const limit cherednik_term_limit = {"cherednik-terms", 20000000, UINT64_C(1) << 30,
                                    "terms of an element of a Cherednik algebra"};

const limit verma_entry_limit = {"verma-entries", 50000000, 0,
                                 "entries in the graded blocks of a Verma module's matrices"};
