/* The loops of loops.h as vector primitives, for a kernel that libtcc compiles. There is a family
   for each representation, in runtime/vector/field_*.c, and all have this one type. */
#pragma once

#include "runtime/vector/field/tasks.h"

/* What a kernel tells the primitives about its field. It leaves out what the field does not have.
   The tables are those of gen/algebra/field/tables.c. */
typedef struct {
  uint64_t order, characteristic;
  uint64_t prime_inverse; /* modulo 2^64 */
  uint64_t word_over_p;   /* (2^64 - 1) / p, rounded down */
  uint64_t modulus_bits;
  int degree, spreads, spread_order;
  const uint64_t *modulus;
  const void *logarithms, *powers, *products;
  const uint8_t (*nibble_products)[32], (*spread)[256], (*fold)[256];
  const uint64_t *bit_matrices;
  uint64_t (*multiply)(uint64_t a, uint64_t b);
  uint64_t (*invert)(uint64_t a);
} field_constants;

typedef struct {
  uint64_t order_bound; /* of the fields that the family serves */
  int prime_bits;       /* the most that their characteristic has */
  void (*scale)(field_matrix *matrix, uint64_t scalar, const field_constants *field);
  void (*add_multiple)(field_matrix *target, const field_matrix *addend, uint64_t scalar,
                       const field_constants *field);
  void (*product)(field_matrix *c, const field_matrix *a, const field_matrix *b, product_mode mode,
                  const field_constants *field);
  void (*run_product)(const product_task *task, const field_constants *field);
  void (*reduce_few_rows)(elimination *e, size_t first, size_t end, const field_constants *field);
  void (*gather_columns)(field_matrix *to, const field_matrix *from, const size_t *columns);
  void (*erase_columns)(field_matrix *target, const size_t *columns, size_t count, size_t first,
                        size_t end);
  void (*sort_rows)(field_matrix *matrix, size_t *pivots, size_t count);
} field_primitives;
