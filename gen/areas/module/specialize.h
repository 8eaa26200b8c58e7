/* Maps from an exact field to a finite one. The constants go modulo a split prime, or in
   characteristic p into a large extension, and the parameters go to a point there. */
#pragma once

#include "gen/algebra/exact/extension.h"
#include "gen/algebra/field/matrix.h"

/* It borrows the exact field, and owns the rest. */
typedef struct {
  const scalar_field *from;
  loaded_field field;
  split_prime prime; /* in characteristic 0 */
  uint64_t root;     /* the image of E(n) */
  size_t variables;  /* the parameters that are free */
  uint64_t *point;   /* their values, and then that of a number field's generator */
  uint64_t root_changes, point_changes;
} specialization;

/* Takes the largest split prime below the bound, and a random point. In characteristic p the bound
   only varies the extension; a finite field without parameters is kept as it is. */
bool specialization_init(specialization *map, const scalar_field *from, uint64_t bound,
                         random_stream *stream, context *ctx);

/* The same for a field that may be given by a polynomial, of which the prime then has a root. */
bool specialization_init_extension(specialization *map, const field_extension *from, uint64_t bound,
                                   random_stream *stream, context *ctx);
void specialization_clear(specialization *map);

void specialization_set_point(specialization *map, const uint64_t *point);

/* E(n) goes to this power of the prime's root. */
void specialization_conjugate(specialization *map, ulong exponent);

/* The images of an array of scalars, which it borrows. Each is worked out when it is first asked
   for, and again after the map has changed. */
typedef struct {
  const specialization *map;
  const scalar *values;
  size_t count;
  struct scalar_image *images;
} scalar_images;

void scalar_images_init(scalar_images *images, const scalar *values, size_t count,
                        const specialization *map);
void scalar_images_clear(scalar_images *images);

/* False if a denominator vanishes. */
bool scalar_images_get(uint64_t *x, scalar_images *images, size_t index);
