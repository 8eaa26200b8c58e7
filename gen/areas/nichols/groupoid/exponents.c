#include "gen/areas/nichols/groupoid/exponents.h"

#include <flint/fmpz_factor.h>
#include <flint/ulong_extras.h>

/* A label as E(order)^power * number * monomial * (parts[0] / parts[1]), with monic parts that no
   parameter divides. */
typedef struct {
  ulong order, power;
  fmpq_t number;
  slong *monomial;
  scalar parts[2];
} split_label;

/* Pairwise coprime monic polynomials, none of them 1. */
typedef struct {
  scalar *items;
  size_t count, capacity;
} coprime_base;

/* Sets the monic part, adds to the monomial, and gives the leading coefficient unless it is NULL.
 */
static void split_part(split_label *split, cyclotomic *leading, const scalar *label,
                       scalar_part part, const scalar_field *field) {
  scalar_terms terms;
  scalar_terms_init(&terms, label, part, field);
  if (leading) cyclotomic_set(leading, &terms.coefficients[0].number);
  size_t width = field->parameter_count;
  slong *least = allocate(width, sizeof *least);
  for (size_t p = 0; p < width; p++) {
    least[p] = (slong)terms.exponents[p];
    for (size_t n = 1; n < terms.count; n++)
      least[p] = FLINT_MIN(least[p], (slong)terms.exponents[n * width + p]);
    split->monomial[p] += part == SCALAR_NUMERATOR ? least[p] : -least[p];
  }
  if (terms.count > 1) {
    scalar content;
    scalar_init(&content, field);
    scalar_add_term(&content, &terms.coefficients[0], least, field);
    scalar_get_part(&split->parts[part], label, part, field);
    scalar_divide(&split->parts[part], &split->parts[part], &content, field);
    scalar_clear(&content, field);
  }
  free(least);
  scalar_terms_clear(&terms, field);
}

/* Clear it after a failure too. */
static bool split_label_init(split_label *split, const scalar *label, const scalar_field *field) {
  fmpq_init(split->number);
  split->monomial = allocate_zeroed(field->parameter_count, sizeof *split->monomial);
  cyclotomic leading;
  cyclotomic_init(&leading);
  for (int part = 0; part < 2; part++) {
    scalar_init(&split->parts[part], field);
    scalar_set_integer(&split->parts[part], 1, field);
    if (field->parameter_count)
      split_part(split, part ? NULL : &leading, label, (scalar_part)part, field);
  }
  if (!field->parameter_count) cyclotomic_set(&leading, &label->number);
  bool ok = cyclotomic_get_root_multiple(split->number, &split->order, &split->power, &leading,
                                         &scalar_field_constants(field)->numbers);
  cyclotomic_clear(&leading);
  return ok;
}

static void split_label_clear(split_label *split, const scalar_field *field) {
  fmpq_clear(split->number);
  free(split->monomial);
  for (int part = 0; part < 2; part++) scalar_clear(&split->parts[part], field);
}

/* Divides f by the monic divisor as often as it can, and says how often. */
static int64_t remove_divisor(scalar *f, const scalar *divisor, const scalar_field *field) {
  scalar common;
  scalar_init(&common, field);
  int64_t count = 0;
  for (; !scalar_is_one(f, field); count++) {
    scalar_gcd(&common, f, divisor, field);
    if (!scalar_equal(&common, divisor, field)) break;
    scalar_divide(f, f, divisor, field);
  }
  scalar_clear(&common, field);
  return count;
}

/* A member that shares a factor with f is replaced by that factor and what is left of the two. */
static void refine_base(coprime_base *base, const scalar *f, const scalar_field *field) {
  if (scalar_is_one(f, field)) return;
  scalar *pieces = scalar_vector_new(3, field);
  size_t n = 0;
  for (; n < base->count; n++) {
    scalar_gcd(&pieces[0], f, &base->items[n], field);
    if (!scalar_is_one(&pieces[0], field)) break;
  }
  if (n == base->count) {
    base->items = grow(base->items, &base->capacity, ++base->count, sizeof *base->items);
    scalar_init(&base->items[n], field);
    scalar_set(&base->items[n], f, field);
  } else {
    scalar_swap(&pieces[1], &base->items[n]);
    scalar_swap(&base->items[n], &base->items[--base->count]);
    scalar_clear(&base->items[base->count], field);
    scalar_set(&pieces[2], f, field);
    for (int k = 1; k < 3; k++) remove_divisor(&pieces[k], &pieces[0], field);
    for (int k = 0; k < 3; k++) refine_base(base, &pieces[k], field);
  }
  scalar_vector_free(pieces, 3, field);
}

static void find_integer_base(fmpz_factor_t base, const split_label *labels, int count) {
  fmpz_factor_t all;
  fmpz_factor_init(all);
  all->sign = 1;
  for (int n = 0; n < count; n++) {
    const fmpz *parts[] = {fmpq_numref(labels[n].number), fmpq_denref(labels[n].number)};
    for (int part = 0; part < 2; part++)
      if (!fmpz_is_one(parts[part])) _fmpz_factor_append(all, (fmpz *)parts[part], 1);
  }
  if (all->num > 0) fmpz_factor_refine(base, all);
  fmpz_factor_clear(all);
}

/* The coordinates are the integers, the parameters that occur, and the polynomials, in turn. */
typedef struct {
  fmpz_factor_t integers;
  size_t *parameters, parameter_count;
  coprime_base polynomials;
} free_basis;

static void free_basis_init(free_basis *basis, const split_label *labels, int count,
                            const scalar_field *field) {
  *basis = (free_basis){.parameters = allocate(field->parameter_count, sizeof(size_t))};
  fmpz_factor_init(basis->integers);
  find_integer_base(basis->integers, labels, count);
  for (size_t p = 0; p < field->parameter_count; p++) {
    int n = 0;
    while (n < count && !labels[n].monomial[p]) n++;
    if (n < count) basis->parameters[basis->parameter_count++] = p;
  }
  for (int n = 0; n < 2 * count; n++)
    refine_base(&basis->polynomials, &labels[n / 2].parts[n % 2], field);
}

static void free_basis_clear(free_basis *basis, const scalar_field *field) {
  fmpz_factor_clear(basis->integers);
  free(basis->parameters);
  scalar_vector_free(basis->polynomials.items, basis->polynomials.count, field);
}

static void name_symbols(scalar *symbol, const free_basis *basis, const scalar_field *field) {
  fmpq_t number;
  fmpq_init(number);
  for (slong n = 0; n < basis->integers->num; n++) {
    fmpz_set(fmpq_numref(number), basis->integers->p + n);
    scalar_set_rational(symbol++, number, field);
  }
  fmpq_clear(number);
  for (size_t n = 0; n < basis->parameter_count; n++)
    scalar_set_parameter(symbol++, basis->parameters[n], field);
  for (size_t n = 0; n < basis->polynomials.count; n++)
    scalar_set(symbol++, &basis->polynomials.items[n], field);
}

/* Uses up the label. */
static void take_exponents(int64_t *exponent, split_label *label, const free_basis *basis,
                           const scalar_field *field) {
  fmpz *top = fmpq_numref(label->number), *bottom = fmpq_denref(label->number);
  for (slong n = 0; n < basis->integers->num; n++)
    *exponent++ = fmpz_remove(top, top, basis->integers->p + n) -
                  fmpz_remove(bottom, bottom, basis->integers->p + n);
  for (size_t n = 0; n < basis->parameter_count; n++)
    *exponent++ = label->monomial[basis->parameters[n]];
  for (size_t n = 0; n < basis->polynomials.count; n++)
    *exponent++ = remove_divisor(&label->parts[0], &basis->polynomials.items[n], field) -
                  remove_divisor(&label->parts[1], &basis->polynomials.items[n], field);
}

static bool plan_labels(groupoid_plan *plan, split_label *labels, const braiding *q, context *ctx) {
  int count = label_count(q->rank);
  free_basis basis;
  free_basis_init(&basis, labels, count, &q->field);
  size_t symbols = (size_t)basis.integers->num + basis.parameter_count + basis.polynomials.count;
  groupoid_plan_init(plan, q->rank, (int)symbols, &q->field);
  name_symbols(plan->symbols, &basis, &q->field);
  ulong order = 1;
  for (int n = 0; n < count; n++) order *= labels[n].order / n_gcd(order, labels[n].order);
  plan->modulus = (int64_t)order;
  bool fits = true;
  for (int n = 0; n < count; n++) {
    int64_t *label = groupoid_plan_label(plan, n);
    label[0] = (int64_t)(order / labels[n].order * labels[n].power);
    take_exponents(label + 1, &labels[n], &basis, &q->field);
    for (size_t t = 1; t <= symbols; t++)
      fits &= llabs(label[t]) < COORDINATE_BOUND / plan->modulus;
  }
  free_basis_clear(&basis, &q->field);
  if (!fits) groupoid_plan_clear(plan);
  return fits || fail_coordinate_overflow(ctx);
}

static bool fail_label(context *ctx, const braiding *q, int i, int j, const scalar *label) {
  char *text = scalar_string(label, &q->field), name[80];
  if (i == j)
    snprintf(name, sizeof name, "entry (%d,%d)", i + 1, i + 1);
  else
    snprintf(name, sizeof name, "entry (%d,%d) times entry (%d,%d)", j + 1, i + 1, i + 1, j + 1);
  fail_at(ctx, q->where,
          "%s is %.200s, %s not a root of unity times a rational number; write a parameter in "
          "place of such a number",
          name, text, q->field.parameter_count ? "whose leading coefficient is" : "which is");
  free(text);
  return false;
}

bool groupoid_plan_init_braiding(groupoid_plan *plan, const braiding *q, context *ctx) {
  split_label *labels = allocate((size_t)label_count(q->rank), sizeof *labels);
  scalar label;
  scalar_init(&label, &q->field);
  int count = 0;
  bool ok = true;
  for (int i = 0; ok && i < q->rank; i++)
    for (int j = 0; ok && j <= i; j++) {
      scalar_set(&label, braiding_entry(q, j, i), &q->field);
      if (j < i) scalar_multiply(&label, &label, braiding_entry(q, i, j), &q->field);
      ok =
          split_label_init(&labels[count++], &label, &q->field) || fail_label(ctx, q, i, j, &label);
    }
  ok = ok && plan_labels(plan, labels, q, ctx);
  while (count > 0) split_label_clear(&labels[--count], &q->field);
  free(labels);
  scalar_clear(&label, &q->field);
  return ok;
}
