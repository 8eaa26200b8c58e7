/* Sums of products for a prime between 2^31 and 2^62, one lane at a time. digits.h includes this.
 */
#pragma once

#include "runtime/modular.h"

#if defined(__SIZEOF_INT128__)

typedef __uint128_t digit_sum;

static inline digit reduce_sum(digit_sum sum) {
  uint64_t high = multiply_mod((uint64_t)(sum >> 64) % PRIME, (0 - PRIME) % PRIME, PRIME);
  return add_mod(high, (uint64_t)sum % PRIME, PRIME);
}

#define ADD_PRODUCT(sum, a, b) ((sum) += (digit_sum)(a) * (b))
#define REDUCE(sum) reduce_sum(sum)
#define SHRINK(sum) ((sum) = REDUCE(sum))

#elif defined(__x86_64__)

/* tcc has no wider type, but it can assemble. */
typedef struct {
  uint64_t low, high;
} digit_sum;

static inline digit reduce_sum(uint64_t low, uint64_t high) {
  if (high >= PRIME) high %= PRIME;
  __asm__("divq %2" : "+a"(low), "+d"(high) : "c"(PRIME) : "cc");
  return high;
}

#define ADD_PRODUCT(sum, a, b)                                      \
  __asm__("movq %2, %%rax; mulq %3; addq %%rax, %0; adcq %%rdx, %1" \
          : "+m"((sum).low), "+m"((sum).high)                       \
          : "S"(a), "c"(b)                                          \
          : "rax", "rdx", "cc")
#define REDUCE(sum) reduce_sum((sum).low, (sum).high)
#define SHRINK(sum) ((sum).low = REDUCE(sum), (sum).high = 0)

#else

/* Without a wider type, a sum is always reduced. */
typedef digit digit_sum;
#define ADD_PRODUCT(sum, a, b) ((sum) = add_mod(sum, multiply_mod(a, b, PRIME), PRIME))
#define REDUCE(sum) (sum)
#define SHRINK(sum) ((void)0)

#endif
