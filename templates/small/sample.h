/* The prelude for 2 x 2 matrices, so that the templates compile on their own: over GF(5), unless a
   file of templates/small/lint has chosen another prime. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#ifndef PRIME
#define PRIME 5ULL
#define DIGIT_BITS 16
#endif

#define SIZE 2
#define DEGREE 1
#define ORDER PRIME
#define SUMS_IN_PAIRS (DIGIT_BITS == 16)
#define IS_LARGE_PRIME (PRIME > 1ULL << 31)

typedef uint64_t entry;

#define DEFINING_SIZE 2
#define DEFINING_CHARACTERISTIC PRIME
#define DEFINING_DEGREE 1
extern const uint64_t DEFINING_MODULUS[DEFINING_DEGREE + 1];

#define EXPORTED(name) sample_##name
enum { sample_lanes = 512 / DIGIT_BITS };
typedef entry sample_element;
typedef struct {
  uint64_t words[8 * SIZE * SIZE];
} sample_matrices;
typedef struct {
  uint64_t words[8 * SIZE];
} sample_vectors;
