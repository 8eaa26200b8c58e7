/* The unrolled product of two numbers, and the tables that print one. */
#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <inttypes.h>
#include <math.h>

#include "gen/algebra/exact/zumbroich.h"
#include "gen/areas/cherednik/algebra/emit.h"

static void print_multiple(buffer *out, int64_t factor, size_t power) {
  if (factor == 0) return;
  buffer_puts(out, factor < 0 ? " - " : " + ");
  if (llabs(factor) != 1) buffer_printf(out, "%lld * ", llabs(factor));
  buffer_printf(out, "p%zu", power);
}

/* Long division by the modulus, with p_m for the coefficient of theta^m in the quotient. The same
   steps on bounds show by how much the product of two heights can grow. */
static void emit_product(source *code, const number_ring *ring) {
  size_t degree = ring->degree;
  double *bounds = allocate_zeroed(2 * degree, sizeof *bounds), growth = 1;
  buffer line = {0};
  source_line(code, "#define MULTIPLY_NUMBERS(x, a, b) do { \\");
  for (size_t m = 2 * degree - 1; m-- > 0; line.length = 0) {
    buffer_printf(&line, m < degree ? "(x)[%zu] =" : "const int64_t p%zu =", m);
    for (size_t i = m < degree ? 0 : m - degree + 1; i <= m && i < degree; i++)
      buffer_printf(&line, "%s (a)[%zu] * (b)[%zu]", bounds[m]++ ? " +" : "", i, m - i);
    for (size_t above = FLINT_MAX(degree, m + 1); above <= m + degree && above < 2 * degree - 1;
         above++) {
      print_multiple(&line, -ring->modulus[m + degree - above], above);
      bounds[m] += fabs((double)ring->modulus[m + degree - above]) * bounds[above];
    }
    growth = fmax(growth, bounds[m]);
    source_line(code, "  %s; \\", line.data);
  }
  source_line(code, "} while (0)");
  source_line(code, "#define PRODUCT_GROWTH %.1f", fmin(growth, 0x1p100));
  buffer_clear(&line);
  free(bounds);
}

static void emit_finite_printing(source *code, const finite_field *field) {
  uint64_t digits[FINITE_FIELD_MAX_DEGREE], power = 1;
  finite_field_get_digits(digits, field->generator, field);
  source_define(code, "PRINTS_LOGARITHMS", field->logarithms != NULL);
  source_define(code, "FIELD_SIZE", (int64_t)field->order);
  source_table(code, INTEGER_TABLE((const int64_t *)digits, (size_t)field->degree, 0),
               "static const int64_t FIELD_GENERATOR[DEGREE]");
  if (field->logarithms) return;
  value *names = value_list();
  for (int k = 0; k < field->degree; k++, power *= field->characteristic) {
    buffer name = {0};
    finite_field_print(&name, power, field);
    value_push(names, value_string(name.data));
    buffer_clear(&name);
  }
  emit_strings(code, "THETA_POWER_NAMES", names);
}

/* Named rows of `degree` integers. */
typedef struct {
  size_t degree, capacity;
  int64_t *entries;
  value *names;
} named_rows;

static void add_row(named_rows *rows, const char *name, const fmpz *entries, slong length) {
  size_t start = rows->names->count * rows->degree;
  rows->entries = grow(rows->entries, &rows->capacity, start + rows->degree, sizeof *rows->entries);
  for (size_t k = 0; k < rows->degree; k++)
    rows->entries[start + k] = (slong)k < length ? fmpz_get_si(entries + k) : 0;
  value_push(rows->names, value_string(name));
}

static void emit_rows(source *code, named_rows *rows, const char *table, const char *names) {
  if (rows->names->count == 0) add_row(rows, "", NULL, 0);
  source_table(code, INTEGER_TABLE(rows->entries, rows->names->count * rows->degree, rows->degree),
               "static const int64_t %s[][DEGREE]", table);
  emit_strings(code, names, rows->names);
  free(rows->entries);
}

static void emit_roots(source *code, const number_ring *ring) {
  const cyclotomic_field *field = &ring->constants->numbers;
  ulong order = cyclotomic_field_roots(field);
  named_rows rows = {.degree = ring->degree, .names = value_list()};
  cyclotomic *root = cyclotomic_vector_new(2), *expressed = root + 1;
  buffer name = {0};
  for (ulong i = 0; i < order; i++, name.length = 0) {
    ulong power = i / 2 + i % 2 * (order / 2); /* so that 1 and -1 come first */
    if (!number_ring_has_root(ring, power)) continue;
    cyclotomic_set_root(root, order, (slong)power, field);
    cyclotomic_print(&name, root, field);
    number_ring_express(expressed, ring, root);
    add_row(&rows, name.data, expressed->coeffs, expressed->length);
  }
  buffer_clear(&name);
  cyclotomic_vector_free(root, 2);
  source_define(code, "ROOT_COUNT", (int64_t)rows.names->count);
  emit_rows(code, &rows, "ROOTS", "ROOT_NAMES");
}

/* The powers of E(m) in GAP's basis, as the terms of a number in general position. */
static size_t find_zumbroich_basis(ulong *powers, ulong m) {
  cyclotomic_field field;
  cyclotomic general;
  cyclotomic_field_init(&field, m);
  cyclotomic_init(&general);
  fmpz_t weight;
  fmpz_init_set_ui(weight, 1);
  for (slong i = 0; i < field.degree; i++, fmpz_mul_2exp(weight, weight, 8))
    fmpq_poly_set_coeff_fmpz(&general, i, weight);
  fmpz_clear(weight);
  zumbroich_form form;
  zumbroich_init(&form, &general, &field);
  size_t count = 0;
  for (slong i = 0; i < form.sum->length; i++)
    if (!fmpz_is_zero(form.sum->coeffs + i)) powers[count++] = (ulong)i;
  zumbroich_clear(&form);
  cyclotomic_clear(&general);
  cyclotomic_field_clear(&field);
  return count;
}

static void set_column(fmpz_mat_t matrix, slong column, const cyclotomic *a) {
  for (slong i = 0; i < a->length; i++) fmpz_set(fmpz_mat_entry(matrix, i, column), a->coeffs + i);
}

/* The basis of Q(E(m)) is part of an integral one of Q(E(n)). So the Hermite form of its columns
   and those of theta's powers begins with an identity matrix, beside which stand the coordinates,
   and below those the conditions to lie in the subfield. Returns how many conditions there are. */
static size_t add_subfield(named_rows *rows, const number_ring *ring, ulong m) {
  const cyclotomic_field *field = &ring->constants->numbers;
  ulong *powers = allocate(m, sizeof *powers);
  slong size = (slong)find_zumbroich_basis(powers, m), degree = (slong)ring->degree;
  fmpz_mat_t columns, hermite;
  fmpz_mat_init(columns, field->degree, size + degree);
  fmpz_mat_init(hermite, field->degree, size + degree);
  cyclotomic root;
  cyclotomic_init(&root);
  for (slong b = 0; b < size; b++) {
    cyclotomic_set_root(&root, m, (slong)powers[b], field);
    set_column(columns, b, &root);
  }
  cyclotomic_clear(&root);
  for (slong k = 0; k < degree; k++) set_column(columns, size + k, &ring->powers[k]);
  fmpz_mat_hnf_classical(hermite, columns);
  slong end = size;
  while (end < field->degree && !fmpz_mat_is_zero_row(hermite, end)) end++;
  bool has_irrationals = end - size < degree - 1;
  for (slong i = size; has_irrationals && i < end; i++)
    add_row(rows, "", fmpz_mat_entry(hermite, i, size), degree);
  for (slong b = 0; has_irrationals && b < size; b++) {
    char name[64] = "1";
    if (powers[b] > 0)
      snprintf(name, sizeof name, powers[b] > 1 ? "E(%lu)^%lu" : "E(%lu)", m, powers[b]);
    add_row(rows, name, fmpz_mat_entry(hermite, b, size), degree);
  }
  fmpz_mat_clear(columns);
  fmpz_mat_clear(hermite);
  free(powers);
  return (size_t)(end - size);
}

static void emit_subfields(source *code, const number_ring *ring) {
  const cyclotomic_field *field = &ring->constants->numbers;
  named_rows rows = {.degree = ring->degree, .names = value_list()};
  uint32_t *starts = allocate_zeroed(field->order + 1, sizeof *starts);
  size_t count = 0, conditions = ring->degree - 1;
  for (ulong m = 3; conditions > 0; m++) {
    if (field->order % m || m % 4 == 2) continue;
    conditions = add_subfield(&rows, ring, m);
    if (rows.names->count > starts[count]) starts[++count] = (uint32_t)rows.names->count;
  }
  source_define(code, "SUBFIELDS", (int64_t)count);
  source_define(code, "WIDEST_BASIS", field->degree);
  source_table(code, INTEGER_TABLE(starts, count + 1, 0), "static const int SUBFIELD_STARTS[]");
  emit_rows(code, &rows, "BASIS_FORMS", "BASIS_NAMES");
  free(starts);
}

static void describe_theta(source *code, const number_ring *ring) {
  buffer text = {0};
  scalar_field_print(&text, ring->constants);
  if (ring->degree > 1 && !ring->constants->characteristic) {
    buffer_puts(&text, ", where theta = ");
    cyclotomic_print(&text, &ring->powers[1], &ring->constants->numbers);
  }
  source_comment(code,
                 "Numbers are polynomials in theta, modulo theta^DEGREE + MODULUS. They lie in %s.",
                 text.data);
  buffer_clear(&text);
}

void emit_number_ring(source *code, const number_ring *ring) {
  describe_theta(code, ring);
  source_define(code, "IS_FINITE", ring->constants->characteristic > 0);
  source_define(code, "CHARACTERISTIC", (int64_t)ring->constants->characteristic);
  source_define(code, "DEGREE", (int64_t)ring->degree);
  source_table(code, INTEGER_TABLE(ring->modulus, ring->degree, 0),
               "static const int64_t MODULUS[DEGREE]");
  emit_product(code, ring);
  source_blank(code);
  source_comment(code, "How numbers are written.");
  if (ring->constants->characteristic) {
    emit_finite_printing(code, &ring->constants->finite);
  } else {
    source_define(code, "ROOT_ORDER", (int64_t)ring->constants->numbers.order);
    emit_roots(code, ring);
    emit_subfields(code, ring);
  }
  source_blank(code);
}
