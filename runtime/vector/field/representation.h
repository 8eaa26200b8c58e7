/* One family of primitives.h. The file that includes this defines FAMILY as its name, and
   the bounds and the kind of its fields, as loops.h lists them. */
#pragma once

/* Optimizing around a sanitizer's checks would take most of that build's time. */
#if defined(__SANITIZE_ADDRESS__) && !defined(__clang__)
#pragma GCC optimize("Og")
#endif

#include "runtime/vector/family.h"
#include "runtime/vector/field/variables.h"

/* This needs the variables. */
#include "runtime/vector/field/loops.h"

static void scale(field_matrix *matrix, uint64_t scalar, const field_constants *field) {
  current = *field;
  matrix_scale(matrix, (field_element)scalar);
}

static void add_multiple(field_matrix *target, const field_matrix *addend, uint64_t scalar,
                         const field_constants *field) {
  current = *field;
  matrix_add_multiple(target, addend, (field_element)scalar);
}

static void product(field_matrix *c, const field_matrix *a, const field_matrix *b,
                    product_mode mode, const field_constants *field) {
  current = *field;
  matrix_product(c, a, b, mode);
}

static void run_task(const product_task *task, const field_constants *field) {
  current = *field;
  run_product(task);
}

static void reduce(elimination *e, size_t first, size_t end, const field_constants *field) {
  current = *field;
  reduce_few_rows(e, first, end);
}

const field_primitives FOR_THIS_INSTRUCTION_SET(FAMILY) = {
    FIELD_ORDER_BOUND, FIELD_PRIME_BITS, scale,  add_multiple,
    product,           run_task,         reduce, matrix_gather_columns,
    erase_columns,     matrix_sort_rows};
