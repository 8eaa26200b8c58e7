#include "gen/areas/module/row_span.h"

#include "gen/algebra/exact/scalar_weight.h"
#include "runtime/memory.h"

/* A unit is about a product of two terms. Any product costs this much, and one with a denominator
   several gcds besides. */
enum { CALL_COST = 30, FRACTION_FACTOR = 8 };

void charge_product(const row_arithmetic *arithmetic, const scalar *a, const scalar *b) {
  const scalar_field *field = arithmetic->extension->field;
  scalar_weight x = scalar_weigh(a, field), y = scalar_weigh(b, field);
  double cost = CALL_COST + (x.numerator + x.denominator) * (y.numerator + y.denominator);
  *arithmetic->budget -=
      (int64_t)(x.denominator + y.denominator > 0 ? FRACTION_FACTOR * cost : cost);
}

void row_span_clear(row_span *span) {
  for (size_t i = 0; i < span->count; i++) {
    for (size_t k = 0; k < span->width; k++)
      exact_row_clear(&span->tuples[i].rows[k], span->arithmetic->extension->field);
    free(span->tuples[i].rows);
  }
  free(span->tuples);
}

static void add_multiple(exact_row *row, const exact_row *other, const scalar *factor,
                         const row_arithmetic *arithmetic) {
  if (other->count == 0) return;
  const scalar_field *field = arithmetic->extension->field;
  exact_row sum = {0, allocate(row->count + other->count, sizeof *sum.entries)};
  size_t next = 0;
  for (size_t k = 0; k < other->count && !is_exhausted(arithmetic); k++) {
    struct row_entry x = {.column = other->entries[k].column};
    while (next < row->count && row->entries[next].column < x.column)
      sum.entries[sum.count++] = row->entries[next++];
    if (next < row->count && row->entries[next].column == x.column)
      x = row->entries[next++];
    else
      scalar_init(&x.value, field);
    charge_product(arithmetic, factor, &other->entries[k].value);
    scalar_add_product(&x.value, factor, &other->entries[k].value, field);
    extension_reduce(&x.value, arithmetic->extension);
    if (scalar_is_zero(&x.value, field))
      scalar_clear(&x.value, field);
    else
      sum.entries[sum.count++] = x;
  }
  while (next < row->count) sum.entries[sum.count++] = row->entries[next++];
  free(row->entries);
  *row = sum;
}

void row_span_reduce(exact_row *tuple, const row_span *span) {
  const scalar_field *field = span->arithmetic->extension->field;
  scalar factor;
  scalar_init(&factor, field);
  for (size_t i = 0; i < span->count && tuple->count > 0; i++) {
    const scalar *entry = exact_row_find(tuple, span->tuples[i].pivot);
    if (!entry) continue;
    scalar_negate(&factor, entry, field);
    for (size_t k = 0; k < span->width; k++)
      add_multiple(tuple + k, span->tuples[i].rows + k, &factor, span->arithmetic);
  }
  scalar_clear(&factor, field);
}

/* The lightest entry keeps the fractions small. */
static const struct row_entry *choose_pivot(const exact_row *row, const scalar_field *field) {
  const struct row_entry *best = NULL;
  double least = 0;
  for (const struct row_entry *x = row->entries; x < row->entries + row->count; x++) {
    scalar_weight weight = scalar_weigh(&x->value, field);
    if (best && weight.numerator + weight.denominator > least) continue;
    best = x;
    least = weight.numerator + weight.denominator;
  }
  return best;
}

bool row_span_add(row_span *span, exact_row *tuple) {
  const field_extension *extension = span->arithmetic->extension;
  row_span_reduce(tuple, span);
  if (tuple->count == 0 || is_exhausted(span->arithmetic)) return false;
  const struct row_entry *pivot = choose_pivot(tuple, extension->field);
  struct pivot_tuple added = {pivot->column, allocate_zeroed(span->width, sizeof(exact_row))};
  scalar inverse;
  scalar_init(&inverse, extension->field);
  extension_invert(&inverse, &pivot->value, extension);
  for (size_t k = 0; k < span->width; k++) {
    add_multiple(added.rows + k, tuple + k, &inverse, span->arithmetic);
    exact_row_clear(tuple + k, extension->field);
  }
  scalar_clear(&inverse, extension->field);
  span->tuples = grow(span->tuples, &span->capacity, span->count + 1, sizeof *span->tuples);
  span->tuples[span->count++] = added;
  return true;
}
