#include "gen/areas/module/exact_row.h"

#include "runtime/memory.h"

exact_row exact_row_copy(const exact_row *row, const scalar_field *field) {
  exact_row copy = {row->count, allocate(row->count, sizeof *row->entries)};
  for (size_t k = 0; k < row->count; k++) {
    copy.entries[k].column = row->entries[k].column;
    scalar_init(&copy.entries[k].value, field);
    scalar_set(&copy.entries[k].value, &row->entries[k].value, field);
  }
  return copy;
}

void exact_row_clear(exact_row *row, const scalar_field *field) {
  for (size_t k = 0; k < row->count; k++) scalar_clear(&row->entries[k].value, field);
  free(row->entries);
  *row = (exact_row){0};
}

/* An entry begins with its column. */
static int compare_columns(const void *first, const void *second) {
  size_t a = *(const size_t *)first, b = *(const size_t *)second;
  return (a > b) - (a < b);
}

const scalar *exact_row_find(const exact_row *row, size_t column) {
  const struct row_entry *entry =
      row->count ? bsearch(&column, row->entries, row->count, sizeof *entry, compare_columns)
                 : NULL;
  return entry ? &entry->value : NULL;
}

void row_sum_init(row_sum *sum, size_t size, const field_extension *extension) {
  *sum = (row_sum){.extension = extension,
                   .size = size,
                   .entries = allocate(size, sizeof(scalar)),
                   .is_touched = allocate_zeroed(size, sizeof(bool)),
                   .touched = allocate(size, sizeof(size_t))};
}

void row_sum_clear(row_sum *sum) {
  for (size_t t = 0; t < sum->count; t++)
    scalar_clear(&sum->entries[sum->touched[t]], sum->extension->field);
  free(sum->entries);
  free(sum->is_touched);
  free(sum->touched);
}

void row_sum_add(row_sum *sum, size_t j, const scalar *a, const scalar *b) {
  const scalar_field *field = sum->extension->field;
  if (sum->is_touched[j]) {
    scalar_add_product(&sum->entries[j], a, b, field);
    return;
  }
  sum->touched[sum->count++] = j;
  sum->is_touched[j] = true;
  scalar_init(&sum->entries[j], field);
  scalar_multiply(&sum->entries[j], a, b, field);
}

exact_row row_sum_take(row_sum *sum) {
  const scalar_field *field = sum->extension->field;
  exact_row row = {0, allocate(sum->count, sizeof *row.entries)};
  qsort(sum->touched, sum->count, sizeof *sum->touched, compare_columns);
  for (size_t t = 0; t < sum->count; t++) {
    size_t j = sum->touched[t];
    sum->is_touched[j] = false;
    extension_reduce(&sum->entries[j], sum->extension);
    if (scalar_is_zero(&sum->entries[j], field))
      scalar_clear(&sum->entries[j], field);
    else
      row.entries[row.count++] = (struct row_entry){j, sum->entries[j]};
  }
  sum->count = 0;
  return row;
}
