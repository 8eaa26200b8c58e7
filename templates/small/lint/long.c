/* The kernel for a 31-bit prime, so that the linter reaches the code of its digits. */
#define PRIME 2147483647ULL
#define DIGIT_BITS 64
#include "templates/small/kernel.c"
