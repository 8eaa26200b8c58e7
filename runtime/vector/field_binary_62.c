/* The vector primitives for GF(2^k) with k from 33 to 62. */
#define FAMILY field_binary_62
#define FIELD_ORDER_BOUND (1ULL << 62)
#define FIELD_PRIME_BITS 2
#define FIELD_IS_PRIME 0
#define FIELD_IS_BINARY 1
#include "runtime/vector/field/representation.h"
