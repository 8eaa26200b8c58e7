/* Rational functions in several variables over a large finite field, from their values. Lines give
   the degrees, and show which functions share a denominator; linear algebra gives the rest.
   The result is a candidate, which the caller checks. */
#pragma once

#include "gen/algebra/field/matrix.h"
#include "gen/base/limit.h"

extern const limit interpolation_limit;

typedef struct {
  size_t variables, count;
  /* Gives the `count` values at a point, or false if the point is bad. */
  bool (*evaluate)(uint64_t *values, const uint64_t *point, void *closure);
  void *closure;
  const loaded_field *field;
  random_stream *stream;
} black_box;

typedef struct {
  size_t count, capacity;
  ulong *exponents; /* `variables` for each monomial */
} monomial_list;

/* Functions with one denominator, whose last monomial has the coefficient 1. */
typedef struct {
  size_t *members, count, capacity;
  monomial_list numerator, denominator;
} function_group;

/* The monomials that may occur. A vector of coefficients has, for each group in turn, those of the
   denominator and then those of each member's numerator. */
typedef struct {
  function_group *groups;
  size_t count, variables;
} function_shapes;

/* What a step that may be unlucky gives. Only LAS_VEGAS_FAILED fills in an error. */
typedef enum { LAS_VEGAS_DONE, LAS_VEGAS_UNLUCKY, LAS_VEGAS_FAILED } las_vegas;

/* Clear the shapes whatever happens. */
las_vegas function_shapes_init(function_shapes *shapes, const black_box *box, context *ctx);
void function_shapes_clear(function_shapes *shapes);

size_t function_shapes_size(const function_shapes *shapes);

/* False if the functions do not have these shapes, or too many points are bad. */
bool function_shapes_fit(uint64_t *coefficients, const function_shapes *shapes,
                         const black_box *box);

/* Drops the monomials that a fit did not use, from the shapes and from its coefficients. */
void function_shapes_trim(function_shapes *shapes, uint64_t *coefficients);
