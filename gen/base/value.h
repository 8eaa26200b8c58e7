/* A result as a tree, which every format prints and which the JSON reader builds.
   A list or record owns what is put into it, and value_free releases the whole tree. */
#pragma once

#include <flint/flint.h>
#include <flint/fmpz.h>
#include <stdint.h>

#include "gen/base/context.h"

typedef enum {
  VALUE_NULL, /* infinity, or no value */
  VALUE_BOOL,
  VALUE_INTEGER,
  VALUE_BIG,         /* an integer that may outgrow 53 bits, which JSON holds as a string */
  VALUE_REAL,        /* a measurement */
  VALUE_STRING,      /* text, which stays text in every format */
  VALUE_COEFFICIENT, /* an expression in GAP syntax that weylc itself printed */
  VALUE_LIST,
  VALUE_RECORD,
} value_kind;

typedef struct value value;
struct value {
  value_kind kind;
  uint32_t line, column; /* where a value that was read stands, or else 0 */
  char *key;             /* its name in the record that holds it */
  union {
    int64_t integer; /* also of a VALUE_BOOL */
    double real;
    char *text; /* of a VALUE_BIG, VALUE_STRING or VALUE_COEFFICIENT */
    struct {
      value **items; /* of a list or record, in order */
      size_t count, capacity;
    };
  };
};

value *value_null(void);
value *value_bool(bool truth);
value *value_integer(int64_t n);
value *value_big(const fmpz_t n);
value *value_big_unsigned(uint64_t n);
value *value_real(double x);
value *value_string(const char *text);
value *value_coefficient(const char *text);

/* A value of one of the three kinds that hold text. */
value *value_printf(value_kind kind, const char *format, ...) PRINTF_LIKE(2);

value *value_list(void);
value *value_record(void);

/* The list of numbers[i] + shift. A shift of 1 turns indices into the user's numbering. */
value *value_integers(const int *numbers, size_t count, int shift);

/* Both return the item, so that it can be filled in afterwards. A key is set once. */
value *value_push(value *list, value *item);
value *value_set(value *record, const char *key, value *item);

/* NULL if there is no such key, or `record` is no record. */
const value *value_get(const value *record, const char *key);

bool value_has_items(const value *v);
bool value_equal(const value *a, const value *b);
value *value_copy(const value *v);

/* Accepts NULL. */
void value_free(value *v);
