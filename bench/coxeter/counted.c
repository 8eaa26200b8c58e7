/* Prints how many steps the walks of plain insertion take. It is used as plain.c is. */
#define COUNT_STEPS 1
#include "bench/coxeter/plain.c"
