/* The kernel for a 61-bit prime, so that the linter reaches the code of its digits. */
#define PRIME 2305843009213693951ULL
#define DIGIT_BITS 64
#include "templates/small/kernel.c"
