/* The vector primitives for GF(2). */
#define FAMILY field_bits
#define FIELD_ORDER_BOUND 2ULL
#define FIELD_PRIME_BITS 2
#define FIELD_IS_PRIME 1
#define FIELD_IS_BINARY 1
#include "runtime/vector/field/representation.h"
