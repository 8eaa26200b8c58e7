/* The vector primitives for GF(p^k) of odd order below 2^8, with k above 1. */
#define FAMILY field_odd_8
#define FIELD_ORDER_BOUND 255ULL
#define FIELD_PRIME_BITS 4
#define FIELD_IS_PRIME 0
#define FIELD_IS_BINARY 0
#include "runtime/vector/field/representation.h"
