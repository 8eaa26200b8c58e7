/* The kernel for GF(2), so that the linter reaches the code of its digits. */
#define PRIME 2ULL
#define DIGIT_BITS 1
#include "templates/small/kernel.c"
