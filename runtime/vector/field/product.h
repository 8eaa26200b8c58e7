/* The matrix product. The right factor is cut into panels, TILE_DEPTH rows high and one vector
   wide, and each is repacked so that it stays in the first-level cache while the rows of the left
   factor pass by, TILE_ROWS at a time. Sums are reduced once for each panel. A representation gives

     left_row, pack_left(out, entries, count)   TILE_DEPTH entries of the left factor
     panel, pack_right(out, group, rows)        a panel, filled TILE_GROUP rows at a time
     multiply_tile(out, left, rows, right, groups)
     FEWEST_TILED_ROWS, below which packing does not pay. */
#pragma once

#include "runtime/vector/field/rows.h"

#if FIELD_ORDER_BOUND == 2 && ISA_AVX512
#include "runtime/vector/field/tile_bit_matrices.h"
#elif FIELD_IS_BINARY && (FIELD_ORDER_BOUND == 2 || FIELD_ORDER_BOUND > 256 || !HAS_VECTORS)
#include "runtime/vector/field/tile_four_russians.h"
#elif IS_WIDE_ODD_EXTENSION && HAS_VECTORS && FIELD_PRIME_BITS <= 10
#include "runtime/vector/field/tile_digits.h"
#elif IS_WIDE_ODD_EXTENSION
#include "runtime/vector/field/tile_multiples.h"
#elif !FIELD_IS_PRIME && HAS_VECTORS
#include "runtime/vector/field/tile_lookups.h"
#elif !FIELD_IS_PRIME
#define HAS_NO_TILES
#elif !HAS_VECTORS
#include "runtime/vector/field/tile_plain.h"
#elif FIELD_ORDER_BOUND < 1 << 8
#include "runtime/vector/field/tile_bytes.h"
#elif FIELD_ORDER_BOUND < 1 << 16
#include "runtime/vector/field/tile_shorts.h"
#else
#include "runtime/vector/field/tile_words.h"
#endif

/* For the smallest matrices, packing would take longer than multiplying. */
#if FIELD_ORDER_BOUND == 2 && HAS_VECTORS
#define HAS_NARROW_PRODUCTS
#include "runtime/vector/field/narrow_bits.h"
#elif FIELD_IS_PRIME && FIELD_ORDER_BOUND < 1 << 8 && ISA_AVX512
#define HAS_NARROW_PRODUCTS
#include "runtime/vector/field/narrow_bytes.h"
#endif

static inline const vector *right_row(const product_task *task, size_t k) {
  return (const vector *)(task->b.entries + (task->order ? task->order[k] : k) * task->b.stride);
}

static inline void multiply_by_rows(const product_task *task) {
  size_t width = vectors_for(task->c.columns);
  for (size_t i = 0; i < task->c.rows; i++) {
    vector *target = (vector *)field_matrix_row(&task->c, i);
    const void *scalars = field_matrix_row(&task->a, i);
    if (task->mode == PRODUCT_SET) memset(target, 0, width * sizeof *target);
    for (size_t k = 0; k < task->a.columns; k++) {
      field_element scalar = row_entry(scalars, k);
      if (!scalar) continue;
      if (task->mode == PRODUCT_SUBTRACT) scalar = field_negate(scalar);
      row_add_multiple(target, right_row(task, k), scalar, width);
    }
  }
}

#ifdef HAS_NO_TILES

FULLY_OPTIMIZED void run_product(const product_task *task) {
  multiply_by_rows(task);
}

#else

/* The packed rows of the left factor share the second-level cache with the target. */
#define BLOCK_ROWS ((384 << 10) / sizeof(left_row) / TILE_ROWS * TILE_ROWS)
#define STACK_ROWS ((48 << 10) / sizeof(left_row) / TILE_ROWS * TILE_ROWS)

static inline void fill_panel(panel *right, const product_task *task, size_t first, size_t depth,
                              size_t strip) {
  vector zero = {0};
  for (size_t k = 0; k < depth; k += TILE_GROUP) {
    vector rows[TILE_GROUP];
    UNROLLED for (size_t i = 0; i < TILE_GROUP; i++) {
      rows[i] = zero;
      if (k + i >= depth) continue;
      const vector *entries = right_row(task, first + k + i) + strip;
      PREFETCH(entries + 2);
      rows[i] = *entries;
    }
    pack_right(right, k / TILE_GROUP, rows);
  }
}

FULLY_OPTIMIZED void multiply_whole_tile(vector *out, const left_row *left, const panel *right,
                                         size_t groups) {
  multiply_tile(out, left, TILE_ROWS, right, groups);
}

/* Whether a whole tile, with its spare rows ignored, is quicker than this many single rows. */
static inline bool fills_tile(size_t rows) {
  return TILE_ROWS > 1 && (2 * rows > TILE_ROWS || rows > 3);
}

/* Updates one vector in each of up to TILE_ROWS rows. */
static inline void update_tile(uint8_t *corner, size_t stride, product_mode mode,
                               const left_row *left, size_t rows, const panel *right,
                               size_t groups) {
  vector products[TILE_ROWS];
  for (size_t i = 0; i < rows; i++) PREFETCH(corner + i * stride);
  if (fills_tile(rows))
    multiply_whole_tile(products, left, right, groups);
  else
    for (size_t i = 0; i < rows; i++) multiply_tile(&products[i], &left[i], 1, right, groups);
  for (size_t i = 0; i < rows; i++) {
    vector *target = (vector *)(corner + i * stride);
    if (mode == PRODUCT_SET)
      *target = products[i];
    else if (mode == PRODUCT_ADD)
      *target = vector_add(*target, products[i]);
    else
      *target = vector_subtract(*target, products[i]);
  }
}

/* The part of the product that comes from `rows` rows and `depth` columns of the left factor. */
static inline void multiply_block(const product_task *task, left_row *left, size_t row, size_t rows,
                                  size_t first, size_t depth) {
  product_mode mode = first > 0 && task->mode == PRODUCT_SET ? PRODUCT_ADD : task->mode;
  size_t groups = (depth + TILE_GROUP - 1) / TILE_GROUP, stride = task->c.stride;
  /* Spare rows repeat the last, since a tile may look their entries up in a table. */
  size_t packed = rows + (fills_tile(rows % TILE_ROWS) ? TILE_ROWS - rows % TILE_ROWS : 0);
  for (size_t i = 0; i < packed; i++) {
    const uint8_t *entries =
        (const uint8_t *)field_matrix_row(&task->a, row + smaller(i, rows - 1));
    pack_left(&left[i], entries + first * ENTRY_BITS / 8, groups * TILE_GROUP);
  }
  for (size_t strip = 0; strip < vectors_for(task->c.columns); strip++) {
    panel right;
    fill_panel(&right, task, first, depth, strip);
    uint8_t *corner = task->c.entries + row * stride + strip * sizeof(vector);
    for (size_t i = 0; i < rows; i += TILE_ROWS)
      update_tile(corner + i * stride, stride, mode, left + i, smaller(rows - i, TILE_ROWS), &right,
                  groups);
  }
}

FULLY_OPTIMIZED void run_product(const product_task *task) {
  size_t rows = task->c.rows, depth = task->a.columns;
  if (rows < FEWEST_TILED_ROWS || depth < 2) {
    multiply_by_rows(task);
    return;
  }
  left_row on_stack[STACK_ROWS], *left = on_stack;
  if (rows > STACK_ROWS)
    left = (left_row *)allocate_aligned(smaller(rows + TILE_ROWS, BLOCK_ROWS), sizeof *left);
  for (size_t row = 0; row < rows; row += BLOCK_ROWS)
    for (size_t first = 0; first < depth; first += TILE_DEPTH)
      multiply_block(task, left, row, smaller(rows - row, BLOCK_ROWS), first,
                     smaller(depth - first, TILE_DEPTH));
  if (left != on_stack) free(left);
}

#endif

static inline void matrix_product(field_matrix *c, const field_matrix *a, const field_matrix *b,
                                  product_mode mode) {
#ifdef HAS_NARROW_PRODUCTS
  if (b->rows > 0 && b->rows <= NARROW && b->columns > 0 && b->columns <= NARROW) {
    multiply_narrow(c, a, b, mode);
    return;
  }
#endif
  product_task task = {*c, *a, *b, NULL, mode};
  run_product(&task);
}
