/* Stands in for the generated prelude, so that the templates compile on their own: sl_2 over GF(5),
   unless the compiler's flags define IS_RATIONAL or IS_DENSE as 1. */
#pragma once

#include "runtime/result_writer.h"
#include "templates/lie/interface.h"

#ifndef IS_RATIONAL
#define IS_RATIONAL 0
#include "templates/field/scalar.h"
#endif

#define DIMENSION 3
#define RANK 1
#define ROOT_COUNT 2
#define CARTAN_COUNT 1
#define TYPE "A1"
#define ISOGENY "sc"

extern const int cartan_matrix[RANK][RANK], root_matrix[RANK][RANK], coroot_matrix[RANK][RANK];
extern const int roots[ROOT_COUNT][RANK];
extern const int8_t constants[ROOT_COUNT][ROOT_COUNT];
extern const char *const claimed_basis[DIMENSION], *const given_cartan[CARTAN_COUNT];
extern const given_bracket given_brackets[];

extern const output_format FORMAT;
#define GAP_FACTOR ""
extern const gap_scope SCOPE;
#ifndef IS_DENSE
#define IS_DENSE 0
#endif
#define IS_UNROLLED (!IS_DENSE)
#define PRODUCT_BITS 58
#define SUMS_ARE_SHORT 0
#define DENOMINATOR "1"
#define TERM_COUNT 3
#define GENERATOR 2
#define GENERATOR_ORDER 4

extern int64_t (*const coordinates[DIMENSION])(const int64_t *x, const int64_t *y);
extern const bracket_term own_terms[];
extern const char *const own_large_constants[], *const own_names[];
