/* The vector primitives for GF(2^k) with k from 17 to 32. */
#define FAMILY field_binary_32
#define FIELD_ORDER_BOUND (1ULL << 32)
#define FIELD_PRIME_BITS 2
#define FIELD_IS_PRIME 0
#define FIELD_IS_BINARY 1
#include "runtime/vector/field/representation.h"
