#include "gen/algebra/field/tables.h"

#include "templates/field/interface.h"

void field_emit_logarithms(source *code, const finite_field *field) {
  size_t order = field->order;
  uint64_t base = field->generator ? field->generator : 1;
  while (finite_field_element_order(base, field) != order - 1) base++;
  uint32_t *powers = allocate(order, sizeof *powers);
  uint32_t *logarithms = allocate_zeroed(order, sizeof *logarithms);
  powers[0] = 1;
  for (size_t n = 0; n + 1 < order; n++) {
    logarithms[powers[n]] = (uint32_t)n;
    powers[n + 1] = (uint32_t)finite_field_multiply(powers[n], base, field);
  }
  source_table(code, INTEGER_TABLE(powers, order, 0),
               FIELD_TABLE "field_element field_powers[FIELD_ORDER]");
  source_table(code, INTEGER_TABLE(logarithms, order, 0),
               FIELD_TABLE "field_element field_logarithms[FIELD_ORDER]");
  free(logarithms);
  free(powers);
}

void field_emit_small_inverses(source *code, const finite_field *field) {
  uint16_t inverses[4096] = {0};
  size_t count = field->order < 4096 ? field->order : 4096;
  for (size_t a = 1; a < count; a++) inverses[a] = (uint16_t)finite_field_invert(a, field);
  source_table(code, INTEGER_TABLE(inverses, count, 0),
               FIELD_TABLE "field_element field_small_inverses[%zu]", count);
}

static void emit_products(source *code, const finite_field *field) {
  size_t order = field->order, width = field_row_size(order, 8);
  uint8_t *products = allocate_zeroed(order, width);
  for (size_t a = 0; a < order; a++)
    for (size_t b = 0; b < order; b++)
      products[a * width + b] = (uint8_t)finite_field_multiply(a, b, field);
  source_table(code, INTEGER_TABLE(products, order * width, width),
               FIELD_TABLE "uint8_t field_products[FIELD_ORDER][%zu]", width);
  free(products);
}

static void emit_binary_tables(source *code, const finite_field *field) {
  uint8_t nibbles[256 * 32] = {0};
  uint64_t matrices[256] = {0};
  for (size_t a = 0; a < field->order; a++) {
    for (size_t x = 0; x < 16 && x < field->order; x++)
      nibbles[32 * a + x] = (uint8_t)finite_field_multiply(a, x, field);
    for (size_t x = 0; 16 * x < field->order; x++)
      nibbles[32 * a + 16 + x] = (uint8_t)finite_field_multiply(a, 16 * x, field);
    for (int j = 0; j < field->degree; j++) {
      uint64_t image = finite_field_multiply(a, (uint64_t)1 << j, field);
      for (int i = 0; i < 8; i++) matrices[a] |= (image >> i & 1) << (8 * (7 - i) + j);
    }
  }
  source_comment(code, "Each element times 0..15, and times 16 times those.");
  source_table(code, INTEGER_TABLE(nibbles, 32 * field->order, 32),
               FIELD_TABLE "uint8_t field_nibble_products[FIELD_ORDER][32]");
  source_comment(code,
                 "Multiplication by each element: byte 7 - i picks the bits that make bit i.");
  source_table(code, INTEGER_TABLE(matrices, field->order, 0),
               FIELD_TABLE "uint64_t field_bit_matrices[FIELD_ORDER]");
}

/* Reads `count` digits in one base, and writes their remainders modulo p in another. */
static size_t change_base(size_t x, size_t from, size_t to, int count, size_t p) {
  return count ? x % from % p + to * change_base(x / from, from, to, count - 1, p) : 0;
}

static size_t power(size_t base, int exponent) {
  return exponent ? base * power(base, exponent - 1) : 1;
}

static void emit_addition_tables(source *code, const finite_field *field) {
  size_t p = field->characteristic, base = 2 * p - 1;
  int parts = power(base, field->degree) <= 256 ? 1 : 2;
  int digits = (field->degree + parts - 1) / parts;
  uint8_t spread[2 * 256] = {0}, fold[2 * 256] = {0};
  for (int part = 0; part < parts; part++) {
    size_t weight = power(p, part * digits);
    for (size_t x = 0; x < field->order; x++)
      spread[256 * part + x] = (uint8_t)change_base(x / weight, p, base, digits, p);
    for (size_t x = 0; x < power(base, digits); x++)
      fold[256 * part + x] = (uint8_t)(weight * change_base(x, base, p, digits, p));
  }
  source_define(code, "FIELD_SPREADS", parts);
  source_define(code, "FIELD_SPREAD_ORDER", (int64_t)power(base, digits));
  source_table(code, INTEGER_TABLE(spread, 256 * (size_t)parts, 256),
               FIELD_TABLE "uint8_t field_spread[FIELD_SPREADS][256]");
  source_table(code, INTEGER_TABLE(fold, 256 * (size_t)parts, 256),
               FIELD_TABLE "uint8_t field_fold[FIELD_SPREADS][256]");
}

void field_emit_row_tables(source *code, const finite_field *field) {
  if (field->order == 2 || field->order > 256) return;
  if (field->characteristic == 2) {
    emit_binary_tables(code, field);
  } else if (field->degree > 1) {
    emit_products(code, field);
    emit_addition_tables(code, field);
  } else if (field->order < 64) {
    emit_products(code, field);
  }
}
