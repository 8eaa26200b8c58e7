/* The vector primitives for GF(2^k) with k from 9 to 16. */
#define FAMILY field_binary_16
#define FIELD_ORDER_BOUND 65536ULL
#define FIELD_PRIME_BITS 2
#define FIELD_IS_PRIME 0
#define FIELD_IS_BINARY 1
#include "runtime/vector/field/representation.h"
