/* The vector primitives for GF(p^k) of odd order between 2^8 and 2^16. */
#define FAMILY field_odd_16
#define FIELD_ORDER_BOUND 65535ULL
#define FIELD_PRIME_BITS 8
#define FIELD_DEGREE_BOUND 10
#define FIELD_IS_PRIME 0
#define FIELD_IS_BINARY 0
#include "runtime/vector/field/representation.h"
