/* Sums of products in 16 bits, for a small odd prime. digits.h includes this. */
#pragma once

typedef digit digit_sum;
#define ADD_PRODUCT(sum, a, b) ((sum) += (a) * (b))

#if defined(__GNUC__)

/* Barrett: the quotient falls short by at most 1, so the result is below 2p. */
static inline digit shrink_sum(digit sum) {
  digit quotient;
#if ISA_AVX2
  __asm__("vpmulhuw %2, %1, %0" : "=v"(quotient) : "v"(sum), "v"(REPEAT(65536 / PRIME)));
#else
  quotient = sum / (lane_word)PRIME;
#endif
  return sum - quotient * (lane_word)PRIME;
}

static inline digit reduce_sum(digit sum) {
  sum = shrink_sum(sum);
  return sum - (AS_MASK(sum >= (lane_word)PRIME) & (lane_word)PRIME);
}

#define SHRINK(sum) ((sum) = shrink_sum(sum))
#define REDUCE(sum) reduce_sum(sum)

#else

#define SHRINK(sum) ((sum) = REDUCE(sum))
#define REDUCE(sum) ((digit)((sum) % (unsigned)PRIME))

#endif
