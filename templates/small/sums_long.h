/* Sums of products in 64 bits, for an odd prime below 2^31. digits.h includes this. */
#pragma once

typedef digit digit_sum;

#if defined(__GNUC__)

/* The product of the low halves. gcc does not find this instruction by itself. */
static inline digit multiply_halves(digit a, digit b) {
#if ISA_AVX2
  __asm__("vpmuludq %2, %1, %0" : "=v"(a) : "v"(a), "v"(b));
#elif defined(__x86_64__) && !defined(__AVX__)
  __asm__("pmuludq %1, %0" : "+x"(a) : "x"(b));
#else
  a = (a & UINT32_MAX) * (b & UINT32_MAX);
#endif
  return a;
}

#define HIGH_WEIGHT ((1ULL << 32) % PRIME)

/* The result is at most (2^32 - 1) (HIGH_WEIGHT + 1). */
static inline digit shrink_sum(digit sum) {
  return multiply_halves(sum >> 32, REPEAT(HIGH_WEIGHT)) + (sum & UINT32_MAX);
}

static inline digit subtract_prime_once(digit x) {
#if ISA_AVX512
  __asm__("vpminuq %2, %1, %0" : "=v"(x) : "v"(x), "v"(x - (lane_word)PRIME));
  return x;
#else
  return x - (AS_MASK(x >= PRIME) & (lane_word)PRIME);
#endif
}

/* Estimates the quotient of the shrunken sum from its two halves. The two fractions add up to at
   most 2^32, so the estimate fits. Each of three roundings loses less than 1, which leaves a
   remainder below 3p. */
static inline digit reduce_sum(digit sum) {
  digit estimate = multiply_halves(sum >> 32, REPEAT((HIGH_WEIGHT << 32) / PRIME)) +
                   multiply_halves(sum, REPEAT((1ULL << 32) / PRIME));
  digit remainder = shrink_sum(sum) - multiply_halves(estimate >> 32, REPEAT(PRIME));
  return subtract_prime_once(subtract_prime_once(remainder));
}

#define ADD_PRODUCT(sum, a, b) ((sum) += multiply_halves(a, b))
#define SHRINK(sum) ((sum) = shrink_sum(sum))
#define REDUCE(sum) reduce_sum(sum)

#else

#define ADD_PRODUCT(sum, a, b) ((sum) += (a) * (b))
#define SHRINK(sum) ((sum) = REDUCE(sum))
#define REDUCE(sum) ((sum) % PRIME)

#endif
