#include "gen/algebra/field/emit.h"

#include <flint/flint.h>
#include <flint/ulong_extras.h>
#include <inttypes.h>

#include "gen/algebra/field/primitives.h"
#include "gen/algebra/field/tables.h"

static void define_word(source *code, const char *name, uint64_t number) {
  source_line(code, "#define %s %" PRIu64 "ULL", name, number);
}

static void emit_prime_constants(source *code, uint64_t p) {
  if (p < 1 << 8) return;
  /* Newton's step doubles the number of right bits, and p is its own inverse modulo 8. */
  uint64_t inverse = p;
  for (int bits = 3; bits < 64; bits *= 2) inverse *= 2 - p * inverse;
  int bits = n_sizeinbase(p, 2);
  source_comment(code, "1 / p modulo 2^64; and for a prime of n bits, 2^(n+63) / p rounded down.");
  define_word(code, "FIELD_PRIME_INVERSE", inverse);

  define_word(code, "FIELD_RECIPROCAL", (uint64_t)(((__uint128_t)1 << (bits + 63)) / p));
}

static uint64_t modulus_bits(const finite_field *field) {
  uint64_t bits = 0;
  for (int i = 0; i <= field->degree; i++) bits |= field->modulus[i] << i;
  return bits;
}

void field_emit_scalars(source *code, const finite_field *field) {
  bool is_binary = field->characteristic == 2;
  bool has_logarithms = field->order <= (field->degree == 1 ? 1U << 8 : 1U << 16);
  source_blank(code);
  source_comment(code, "The field GF(%" PRIu64 "), as GF(p)[t] / (field_modulus).", field->order);
  define_word(code, "FIELD_ORDER", field->order);
  define_word(code, "FIELD_CHARACTERISTIC", field->characteristic);
  source_define(code, "FIELD_DEGREE", field->degree);
  source_define(code, "FIELD_PRIME_BITS", (int64_t)n_sizeinbase(field->characteristic, 2));
  source_define(code, "FIELD_IS_BINARY", is_binary);
  source_define(code, "FIELD_HAS_LOGARITHMS", has_logarithms);
  if (is_binary) define_word(code, "FIELD_MODULUS_BITS", modulus_bits(field));
  if (field->degree == 1) emit_prime_constants(code, field->characteristic);
  source_line(code, "typedef %s field_element;", narrowest_unsigned(field->order - 1));
  source_table(code, INTEGER_TABLE(field->modulus, (size_t)field->degree + 1, 0),
               FIELD_TABLE "uint64_t field_modulus[FIELD_DEGREE + 1]");
  if (has_logarithms) field_emit_logarithms(code, field);
  if (!has_logarithms && field->order < 1 << 16) field_emit_small_inverses(code, field);
  source_include(code, "templates/field/scalar.h");
}

void field_emit_algebra(source *code, const finite_field *field) {
  field_emit_scalars(code, field);
  source_comment(code, "The matrices serve this field alone.");
  define_word(code, "FIELD_ORDER_BOUND", field->order);
  source_define(code, "FIELD_DEGREE_BOUND", field->degree);
  source_define(code, "FIELD_IS_VARIABLE", false);
  source_define(code, "FIELD_IS_PRIME", field->degree == 1);
  field_emit_row_tables(code, field);
  field_offer_primitives(code, field);
  source_include(code, "templates/field/algebra.h");
}
