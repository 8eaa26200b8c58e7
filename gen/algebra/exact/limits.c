#include "gen/algebra/exact/limits.h"

const limit root_order_limit = {"root-order", 100000, UINT64_C(1) << 30,
                                "order of the root of unity that generates a field"};

const limit parameter_limit = {"parameters", 4096, 0, "free parameters of a field"};

const limit scalar_size_limit = {"scalar-size", 16 << 20, 0, "bytes of one number or function"};
