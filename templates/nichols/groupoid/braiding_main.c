/* The program: it answers one question about one braiding. */
#include "templates/nichols/groupoid/braiding.c"
#include "templates/nichols/groupoid/plain_braiding.h"

#include "templates/nichols/groupoid/program.h"

/* The exponent vectors against the braiding matrix itself, both taken modulo a prime. */
static bool verify_start(const int64_t *start) {
  bool agree = power_mod(GENERATORS[0], MODULUS, PRIME) == 1;
  for (int i = 0; i < RANK; i++)
    for (int j = 0; j <= i; j++) {
      uint64_t label = 1;
      for (int t = 0; t < COORDINATES; t++) {
        int64_t exponent = LABEL(start, i, j)[t];
        uint64_t base = exponent < 0 ? invert_mod(GENERATORS[t], PRIME) : GENERATORS[t];
        label = multiply_mod(label, power_mod(base, (uint64_t)llabs(exponent), PRIME), PRIME);
      }
      agree &= label == multiply_mod(BRAIDING[i][j], i == j ? 1 : BRAIDING[j][i], PRIME);
    }
  printf("%s: the exponent vectors %s the braiding matrix, modulo a prime at one point\n",
         agree ? "sampled" : "FAILED", agree ? "give" : "do not give");
  return agree;
}

int main(int argc, char **argv) {
  return run_program(argc, argv, verify_start, find_lyndon_words);
}
