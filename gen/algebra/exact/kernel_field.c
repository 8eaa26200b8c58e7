#include "gen/algebra/exact/kernel_field.h"

#include <flint/fmpz.h>
#include <inttypes.h>
#include <math.h>

#include "runtime/integer.h"

void number_field_init(number_field *field, const scalar_field *scalars) {
  const scalar_field *constants = scalar_field_constants(scalars);
  const finite_field *finite = &constants->finite;
  int64_t p = (int64_t)constants->characteristic;
  size_t degree = p ? (size_t)finite->degree : (size_t)constants->numbers.degree;
  int64_t *modulus = allocate(degree, sizeof *modulus);
  for (size_t k = 0; k < degree; k++) {
    if (!p)
      modulus[k] = fmpz_get_si(constants->numbers.modulus->coeffs + k);
    else if (degree > 1)
      modulus[k] = integer_from_residue(finite->modulus[k], p);
    else
      modulus[k] = -integer_from_residue(finite->generator, p);
  }
  uint64_t order = !p ? constants->numbers.order : finite->generator ? finite->order - 1 : 0;
  *field = (number_field){p, degree, modulus, order, NULL};
}

void number_field_clear(number_field *field) {
  free((void *)field->modulus);
  free((void *)field->embedding);
}

static void describe_theta(source *code, const number_field *field) {
  buffer theta = {0};
  if (field->embedding)
    buffer_printf(&theta, "generates a subfield of Q(E(%" PRIu64 "))", field->order);
  else if (!field->characteristic)
    buffer_printf(&theta, "is E(%" PRIu64 ")", field->order);
  else if (field->order)
    buffer_printf(&theta, "is Z(%" PRIu64 ")", field->order + 1);
  else
    buffer_printf(&theta, "generates GF(%" PRId64 "^%zu)", field->characteristic, field->degree);
  source_comment(code, "Numbers are polynomials in theta, modulo theta^DEGREE + MODULUS. Theta %s.",
                 theta.data);
  buffer_clear(&theta);
}

void emit_number_field(source *code, const number_field *field) {
  source_include(code, "runtime/ring/field.h");
  describe_theta(code, field);
  source_define(code, "CHARACTERISTIC", field->characteristic);
  source_define(code, "DEGREE", (int64_t)field->degree);
  source_table(code, INTEGER_TABLE(field->modulus, field->degree, 0),
               "static const int64_t MODULUS[DEGREE]");
  if (field->embedding)
    source_table(code, INTEGER_TABLE(field->embedding, field->degree * field->order, 0),
                 "static const int64_t EMBEDDING[]");
  source_line(
      code, "static const number_field FIELD = {CHARACTERISTIC, DEGREE, MODULUS, %" PRIu64 ", %s};",
      field->order, field->embedding ? "EMBEDDING" : "NULL");
}

static void print_multiple(buffer *out, int64_t factor, size_t power) {
  if (factor == 0) return;
  buffer_puts(out, factor < 0 ? " - " : " + ");
  if (llabs(factor) != 1) buffer_printf(out, "%lld * ", llabs(factor));
  buffer_printf(out, "p%zu", power);
}

/* Long division by the modulus, with p_m for the coefficient of theta^m in the quotient. The same
   steps on bounds show by how much the product of two heights can grow. */
void emit_unrolled_product(source *code, const number_field *field) {
  size_t degree = field->degree, length = 2 * degree - 1;
  double *bounds = allocate_zeroed(length, sizeof *bounds), growth = 1;
  buffer line = {0};
  source_line(code, "#define MULTIPLY_NUMBERS(x, a, b) do { \\");
  for (size_t m = length; m-- > 0;) {
    line.length = 0;
    buffer_printf(&line, m < degree ? "(x)[%zu] =" : "const int64_t p%zu =", m);
    for (size_t i = m < degree ? 0 : m - degree + 1; i <= m && i < degree; i++) {
      buffer_printf(&line, "%s (a)[%zu] * (b)[%zu]", bounds[m] > 0 ? " +" : "", i, m - i);
      bounds[m]++;
    }
    for (size_t top = FLINT_MAX(degree, m + 1); top <= m + degree && top < length; top++) {
      int64_t coefficient = field->modulus[m + degree - top];
      print_multiple(&line, -coefficient, top);
      bounds[m] += fabs((double)coefficient) * bounds[top];
    }
    growth = fmax(growth, bounds[m]);
    source_line(code, "  %s; \\", line.data);
  }
  source_line(code, "} while (0)");
  source_line(code, "#define PRODUCT_GROWTH %.1f", fmin(growth, 0x1p100));
  buffer_clear(&line);
  free(bounds);
}
