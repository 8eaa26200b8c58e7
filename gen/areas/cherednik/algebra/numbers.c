#include "gen/areas/cherednik/algebra/numbers.h"

#include <flint/fmpz.h>
#include <flint/ulong_extras.h>

#include "gen/areas/cherednik/algebra/limits.h"

/* A subfield whose tables have larger entries than this is not worth having. */
enum { MOST_COEFFICIENT_BITS = 20 };

static bool is_fixed(const cyclotomic *a, ulong k, const cyclotomic_field *field) {
  if (a->length <= 1) return true;
  cyclotomic image;
  cyclotomic_init(&image);
  cyclotomic_galois(&image, a, (slong)k, field);
  bool is_same = cyclotomic_equal(&image, a);
  cyclotomic_clear(&image);
  return is_same;
}

/* Marks the automorphisms that fix every table, and only the identity if there is no table. */
static void find_stabilizer(number_ring *ring, const entry_table *const *tables, size_t count) {
  const cyclotomic_field *field = &ring->constants->numbers;
  size_t order = 0;
  for (ulong k = 0; k < field->order; k++) {
    bool is_identity = k == 1 % field->order;
    bool fixes = count > 0 && !is_identity && n_gcd(field->order, k) == 1;
    for (size_t t = 0; t < count; t++)
      for (size_t i = 0; fixes && i < tables[t]->count; i++)
        fixes = is_fixed(&tables[t]->entries[i].constant.number, k, field);
    ring->fixes[k] = fixes || is_identity;
    order += ring->fixes[k];
  }
  ring->degree = (size_t)field->degree / order;
}

/* Takes the sum of the conjugates of E(n)^step as theta, without any rational factor. */
static void set_period(number_ring *ring, ulong step) {
  const cyclotomic_field *field = &ring->constants->numbers;
  cyclotomic *theta = &ring->powers[1], root;
  cyclotomic_init(&root);
  cyclotomic_set_integer(&ring->powers[0], 1);
  cyclotomic_set_integer(theta, 0);
  for (ulong k = 0; k < field->order; k++) {
    if (!ring->fixes[k]) continue;
    cyclotomic_set_root(&root, field->order, (slong)(k * step), field);
    cyclotomic_add(theta, theta, &root);
  }
  fmpq_t content;
  fmpq_init(content);
  fmpq_poly_content(content, theta);
  if (!fmpq_is_zero(content)) fmpq_poly_scalar_div_fmpq(theta, theta, content);
  fmpq_clear(content);
  for (size_t i = 2; i <= ring->degree; i++)
    cyclotomic_multiply(&ring->powers[i], &ring->powers[i - 1], theta, field);
  cyclotomic_clear(&root);
}

/* Row reduces the powers of theta beside an identity matrix. False if they are dependent. */
static bool solve_for_theta(number_ring *ring) {
  slong width = ring->constants->numbers.degree, degree = (slong)ring->degree;
  fmpq_mat_t rows;
  fmpq_mat_init(rows, degree, width + degree);
  for (slong i = 0; i < degree; i++) {
    for (slong j = 0; j < width; j++)
      fmpq_poly_get_coeff_fmpq(fmpq_mat_entry(rows, i, j), &ring->powers[i], j);
    fmpq_one(fmpq_mat_entry(rows, i, width + i));
  }
  fmpq_mat_rref(rows, rows);
  fmpq_mat_zero(ring->to_theta);
  slong pivot = 0;
  for (slong i = 0; i < degree; i++) {
    while (fmpq_is_zero(fmpq_mat_entry(rows, i, pivot))) pivot++;
    for (slong k = 0; pivot < width && k < degree; k++)
      fmpq_set(fmpq_mat_entry(ring->to_theta, pivot, k), fmpq_mat_entry(rows, i, width + k));
  }
  fmpq_mat_clear(rows);
  return pivot < width;
}

void number_ring_express(fmpq_poly_t x, const number_ring *ring, const cyclotomic *a) {
  if (a->length <= 1 || (slong)ring->degree == ring->constants->numbers.degree) {
    fmpq_poly_set(x, a);
    return;
  }
  fmpq_t total, part;
  fmpq_init(total);
  fmpq_init(part);
  fmpq_poly_zero(x);
  for (slong k = 0; k < (slong)ring->degree; k++) {
    fmpq_zero(total);
    for (slong j = 0; j < a->length; j++) {
      fmpq_mul_fmpz(part, fmpq_mat_entry(ring->to_theta, j, k), a->coeffs + j);
      fmpq_add(total, total, part);
    }
    fmpq_poly_set_coeff_fmpq(x, k, total);
  }
  fmpq_poly_scalar_div_fmpz(x, x, a->den);
  fmpq_clear(total);
  fmpq_clear(part);
}

/* Writes the first `length` coefficients of an integral polynomial, or returns false if one is
   large. */
static bool get_small_coefficients(int64_t *row, slong length, const fmpq_poly_t a) {
  for (slong k = 0; k < length; k++) {
    if (k < a->length && fmpz_bits(a->coeffs + k) > MOST_COEFFICIENT_BITS) return false;
    row[k] = k < a->length ? fmpz_get_si(a->coeffs + k) : 0;
  }
  return true;
}

/* Describes the subfield to kernels, unless its tables would have large entries. */
static bool describe_subfield(number_ring *ring) {
  size_t degree = ring->degree;
  ulong order = ring->constants->numbers.order;
  int64_t *modulus = allocate(degree, sizeof *modulus);
  int64_t *embedding = allocate(degree * order, sizeof *embedding);
  fmpq_poly_t lower_terms;
  fmpq_poly_init(lower_terms);
  number_ring_express(lower_terms, ring, &ring->powers[degree]);
  fmpq_poly_neg(lower_terms, lower_terms);
  bool is_small = get_small_coefficients(modulus, (slong)degree, lower_terms);
  fmpq_poly_clear(lower_terms);
  for (size_t k = 0; is_small && k < degree; k++)
    is_small = get_small_coefficients(embedding + k * order, (slong)order, &ring->powers[k]);
  ring->field = (number_field){0, degree, modulus, order, embedding};
  if (!is_small) number_field_clear(&ring->field);
  return is_small;
}

/* False if the whole field has to serve. */
static bool find_subfield(number_ring *ring, const entry_table *const *tables, size_t count) {
  const cyclotomic_field *field = &ring->constants->numbers;
  ring->fixes = allocate(field->order, sizeof *ring->fixes);
  ring->powers = cyclotomic_vector_new((size_t)field->degree + 1);
  fmpq_mat_init(ring->to_theta, field->degree, field->degree);
  find_stabilizer(ring, tables, count);
  for (ulong step = 1; (slong)ring->degree < field->degree && step <= field->order; step++) {
    if (field->order % step) continue;
    set_period(ring, step);
    if (solve_for_theta(ring) && describe_subfield(ring)) return true;
  }
  ring->degree = (size_t)field->degree;
  cyclotomic_set_root(&ring->powers[1], field->order, 1, field);
  return false;
}

bool number_ring_init(number_ring *ring, const scalar_field *field,
                      const entry_table *const *tables, size_t count, context *ctx) {
  const scalar_field *constants = scalar_field_constants(field);
  uint64_t p = constants->characteristic;
  size_t degree = p ? (size_t)constants->finite.degree : (size_t)constants->numbers.degree;
  if (degree > limit_value(ctx, &cherednik_field_limit))
    return fail_limit(ctx, &cherednik_field_limit, "the field has degree %zu", degree);
  *ring = (number_ring){.constants = constants, .degree = degree};
  if (p || !find_subfield(ring, tables, count)) number_field_init(&ring->field, constants);
  return true;
}

void number_ring_clear(number_ring *ring) {
  number_field_clear(&ring->field);
  if (ring->constants->characteristic) return;
  cyclotomic_vector_free(ring->powers, (size_t)ring->constants->numbers.degree + 1);
  fmpq_mat_clear(ring->to_theta);
  free(ring->fixes);
}

static void print_residues(buffer *out, const number_ring *ring, uint64_t a) {
  uint64_t digits[FINITE_FIELD_MAX_DEGREE];
  finite_field_get_digits(digits, a, &ring->constants->finite);
  for (size_t k = 0; k < ring->degree; k++) {
    if (k > 0) buffer_putc(out, ' ');
    buffer_put_integer(out, (int64_t)digits[k]);
  }
}

static void print_rationals(buffer *out, const number_ring *ring, const cyclotomic *a) {
  fmpq_poly_t expressed;
  fmpq_t coefficient;
  fmpq_poly_init(expressed);
  fmpq_init(coefficient);
  number_ring_express(expressed, ring, a);
  for (size_t k = 0; k < ring->degree; k++) {
    fmpq_poly_get_coeff_fmpq(coefficient, expressed, (slong)k);
    char *text = fmpq_get_str(NULL, 10, coefficient);
    if (k > 0) buffer_putc(out, ' ');
    buffer_puts(out, text);
    flint_free(text);
  }
  fmpq_poly_clear(expressed);
  fmpq_clear(coefficient);
}

table_entry *number_ring_format(arena *memory, const number_ring *ring, const entry_table *table) {
  table_entry *formatted = arena_allocate(memory, table->count, sizeof *formatted);
  buffer text = {0};
  for (size_t i = 0; i < table->count; i++, text.length = 0) {
    const planned_entry *entry = &table->entries[i];
    for (size_t v = 0; v < entry_table_variables(table); v++) {
      buffer_put_integer(&text, entry->exponents[v]);
      buffer_putc(&text, v + 1 < entry_table_variables(table) ? ' ' : '\0');
    }
    size_t start = text.length;
    if (ring->constants->characteristic)
      print_residues(&text, ring, entry->constant.element);
    else
      print_rationals(&text, ring, &entry->constant.number);
    char *kept = memcpy(arena_allocate(memory, text.length + 1, 1), text.data, text.length);
    formatted[i] = (table_entry){entry->index, entry->group, kept, kept + start};
  }
  buffer_clear(&text);
  return formatted;
}
