/* The vector registers of AVX-512 or AVX2, and the instructions that C's operators do not give.
   They are named here because gcc takes as long to read the header of intrinsics as to compile the
   whole kernel. The operands stand in Intel's order. */
#pragma once

#include <stdint.h>

#include "runtime/isa.h"

#define VECTOR_OF(type) type __attribute__((vector_size(ISA_AVX512 ? 64 : 32), may_alias))

typedef VECTOR_OF(long long) vector;

/* The same bits, for C's own operators. */
typedef VECTOR_OF(uint8_t) byte_lanes;
typedef VECTOR_OF(uint16_t) short_lanes;
typedef VECTOR_OF(uint32_t) int_lanes;
typedef VECTOR_OF(uint64_t) word_lanes;
typedef VECTOR_OF(float) float_lanes;

#define INSTRUCTION(name)                                                        \
  static inline __attribute__((always_inline)) vector name(vector a, vector b) { \
    __asm__(#name " %2, %1, %0" : "=v"(a) : "v"(a), "v"(b));                     \
    return a;                                                                    \
  }

INSTRUCTION(vpaddsw)
INSTRUCTION(vpaddusb)
INSTRUCTION(vpminub)
INSTRUCTION(vpminuw)
INSTRUCTION(vpminud)
INSTRUCTION(vpmulhw)
INSTRUCTION(vpmulhuw)
INSTRUCTION(vpmuludq)
INSTRUCTION(vpmaddwd)
INSTRUCTION(vpmaddubsw)
INSTRUCTION(vpackssdw)
INSTRUCTION(vpackuswb)
INSTRUCTION(vpackusdw)
INSTRUCTION(vpunpcklbw)
INSTRUCTION(vpunpckhbw)
INSTRUCTION(vpunpcklwd)
INSTRUCTION(vpunpckhwd)
INSTRUCTION(vpshufb)

#if ISA_AVX512
INSTRUCTION(vpermb)
INSTRUCTION(vpermd)

/* Each byte of x, times the 8 x 8 bit matrix that the other operand has in the same word. */
static inline vector times_bit_matrices(vector x, vector matrices) {
  __asm__("vgf2p8affineqb $0, %2, %1, %0" : "=v"(x) : "v"(x), "v"(matrices));
  return x;
}
#endif

/* sums = instruction(sums, a, b) */
#define ACCUMULATE(instruction, sums, a, b) \
  __asm__(instruction " %2, %1, %0" : "+v"(sums) : "v"(a), "v"(b))

/* Between signed 32-bit integers and floats, to the nearest. */
static inline float_lanes to_floats(vector x) {
  float_lanes floats;
  __asm__("vcvtdq2ps %1, %0" : "=v"(floats) : "v"(x));
  return floats;
}

static inline vector round_floats(float_lanes x) {
  vector integers;
  __asm__("vcvtps2dq %1, %0" : "=v"(integers) : "v"(x));
  return integers;
}

static inline vector repeat_short(uint16_t x) {
  short_lanes zero = {0};
  return (vector)(zero + x);
}

static inline vector repeat_word(uint64_t x) {
  word_lanes zero = {0};
  return (vector)(zero + x);
}

static inline vector repeat_four_bytes(const void *bytes) {
  uint32_t x;
  int_lanes zero = {0};
  __builtin_memcpy(&x, bytes, sizeof x);
  return (vector)(zero + x);
}

/* Shifts each 64-bit lane, and fills it with zeros. */
static inline vector words_up(vector x, int bits) {
  return (vector)((word_lanes)x << bits);
}

static inline vector words_down(vector x, int bits) {
  return (vector)((word_lanes)x >> bits);
}

/* From any address. */
static inline vector load_vector(const void *bytes) {
  vector x;
  __builtin_memcpy(&x, bytes, sizeof x);
  return x;
}
