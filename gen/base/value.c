#include "gen/base/value.h"

#include <inttypes.h>

#include "runtime/buffer.h"

static value *value_new(value_kind kind) {
  value *v = allocate_zeroed(1, sizeof *v);
  v->kind = kind;
  return v;
}

static value *value_with_text(value_kind kind, char *text) {
  value *v = value_new(kind);
  v->text = text;
  return v;
}

static bool has_text(const value *v) {
  return v->kind == VALUE_BIG || v->kind == VALUE_STRING || v->kind == VALUE_COEFFICIENT;
}

bool value_has_items(const value *v) {
  return v->kind == VALUE_LIST || v->kind == VALUE_RECORD;
}

value *value_null(void) {
  return value_new(VALUE_NULL);
}

value *value_bool(bool truth) {
  value *v = value_new(VALUE_BOOL);
  v->integer = truth;
  return v;
}

value *value_integer(int64_t n) {
  value *v = value_new(VALUE_INTEGER);
  v->integer = n;
  return v;
}

value *value_big(const fmpz_t n) {
  return value_with_text(VALUE_BIG, fmpz_get_str(allocate(fmpz_sizeinbase(n, 10) + 2, 1), 10, n));
}

value *value_big_unsigned(uint64_t n) {
  return value_printf(VALUE_BIG, "%" PRIu64, n);
}

value *value_real(double x) {
  value *v = value_new(VALUE_REAL);
  v->real = x;
  return v;
}

value *value_string(const char *text) {
  return value_with_text(VALUE_STRING, duplicate_string(text));
}

value *value_coefficient(const char *text) {
  return value_with_text(VALUE_COEFFICIENT, duplicate_string(text));
}

value *value_printf(value_kind kind, const char *format, ...) {
  buffer text = {0};
  va_list arguments;
  va_start(arguments, format);
  buffer_vprintf(&text, format, arguments);
  va_end(arguments);
  return value_with_text(kind, reallocate(text.data, text.length + 1, 1));
}

value *value_list(void) {
  return value_new(VALUE_LIST);
}

value *value_record(void) {
  return value_new(VALUE_RECORD);
}

value *value_integers(const int *numbers, size_t count, int shift) {
  value *list = value_list();
  list->items = grow(list->items, &list->capacity, count, sizeof *list->items);
  for (size_t i = 0; i < count; i++) value_push(list, value_integer((int64_t)numbers[i] + shift));
  return list;
}

value *value_push(value *list, value *item) {
  list->items = grow(list->items, &list->capacity, list->count + 1, sizeof *list->items);
  return list->items[list->count++] = item;
}

value *value_set(value *record, const char *key, value *item) {
  item->key = duplicate_string(key);
  return value_push(record, item);
}

const value *value_get(const value *record, const char *key) {
  if (!record || record->kind != VALUE_RECORD) return NULL;
  for (size_t i = 0; i < record->count; i++)
    if (strcmp(record->items[i]->key, key) == 0) return record->items[i];
  return NULL;
}

bool value_equal(const value *a, const value *b) {
  if (!a || !b || a->kind != b->kind) return a == b;
  if (has_text(a)) return strcmp(a->text, b->text) == 0;
  if (a->kind == VALUE_REAL) return a->real == b->real;
  if (!value_has_items(a)) return a->integer == b->integer;
  if (a->count != b->count) return false;
  for (size_t i = 0; i < a->count; i++) {
    const value *other = a->kind == VALUE_LIST ? b->items[i] : value_get(b, a->items[i]->key);
    if (!value_equal(a->items[i], other)) return false;
  }
  return true;
}

value *value_copy(const value *v) {
  value *copy = duplicate(v, 1, sizeof *v);
  copy->key = NULL;
  if (has_text(v)) copy->text = duplicate_string(v->text);
  if (!value_has_items(v)) return copy;
  copy->items = NULL;
  copy->count = copy->capacity = 0;
  for (size_t i = 0; i < v->count; i++) {
    if (v->kind == VALUE_RECORD)
      value_set(copy, v->items[i]->key, value_copy(v->items[i]));
    else
      value_push(copy, value_copy(v->items[i]));
  }
  return copy;
}

void value_free(value *v) {
  if (!v) return;
  if (has_text(v)) free(v->text);
  if (value_has_items(v)) {
    for (size_t i = 0; i < v->count; i++) value_free(v->items[i]);
    free(v->items);
  }
  free(v->key);
  free(v);
}
