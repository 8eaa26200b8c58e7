/* The kernel of GF(p^2) for p = 2^31 - 1, so that the linter reaches the code of its
   representation. */
#define FIELD_ORDER 4611686014132420609ULL
#define FIELD_CHARACTERISTIC 2147483647ULL
#define FIELD_DEGREE 2
#include "templates/field/kernel.c"
