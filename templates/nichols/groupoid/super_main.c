/* The program: it answers one question about one superalgebra. */
#include "templates/nichols/groupoid/plain_super.h"
#include "templates/nichols/groupoid/super.c"

#include "templates/nichols/groupoid/program.h"

/* The symmetric matrix is the definition here, so only damage to it can be found. */
static bool verify_start(const int64_t *start) {
  uint64_t sum = hash_bytes(start, OBJECT_SIZE * sizeof *start);
  bool intact = sum + hash_bytes(PRODUCTS, PRODUCT_TERMS * sizeof *PRODUCTS) + CORANK == CHECKSUM;
  printf("%s: the matrix and its field's table %s their checksum\n", intact ? "checked" : "FAILED",
         intact ? "have" : "do not have");
  return intact;
}

int main(int argc, char **argv) {
  return run_program(argc, argv, verify_start, NULL);
}
