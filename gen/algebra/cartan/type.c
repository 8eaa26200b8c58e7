#include "gen/algebra/cartan/type.h"

#include <ctype.h>
#include <inttypes.h>

enum { LARGEST_INDEX = 9999 };

static bool take(const char **text, const char *token) {
  if (strncasecmp(*text, token, strlen(token)) != 0) return false;
  *text += strlen(token);
  return true;
}

static bool take_number(uint64_t *number, const char **text) {
  if (!isdigit((unsigned char)**text)) return false;
  char *end;
  *number = strtoull(*text, &end, 10);
  *text = end;
  return true;
}

static bool take_bond(simple_type *type, const char **text) {
  uint64_t bond = 0;
  bool is_infinite =
      take(text, "infinity") || take(text, "inf") || take(text, "oo") || take(text, "∞");
  if (!is_infinite && !take_number(&bond, text)) return false;
  type->bond = bond > UINT32_MAX ? 1 : (uint32_t)bond;
  return take(text, ")");
}

static bool take_factor(simple_type *type, const char **text) {
  *type = (simple_type){.affine = take(text, "~"), .bond = 1};
  if (!isalpha((unsigned char)**text)) return false;
  type->letter = (char)toupper((unsigned char)*(*text)++);
  type->affine |= take(text, "~");
  take(text, "_");
  bool has_braces = take(text, "{");
  uint64_t index;
  if (!take_number(&index, text) || (has_braces && !take(text, "}"))) return false;
  type->index = index > LARGEST_INDEX ? LARGEST_INDEX + 1 : (int)index;
  type->affine |= take(text, "~") || take(text, "^(1)");
  return type->letter != 'I' || !take(text, "(") || take_bond(type, text);
}

static bool parse(cartan_type *type, const char *text) {
  type->count = 0;
  do {
    text += strspn(text, " ");
    if (type->count == MOST_FACTORS || !take_factor(&type->factors[type->count++], &text))
      return false;
    text += strspn(text, " ");
  } while (take(&text, "x") || take(&text, "×") || take(&text, "*") || take(&text, "+"));
  return !*text;
}

bool cartan_type_is_name(const char *text) {
  cartan_type type;
  return parse(&type, text);
}

static bool exists(simple_type type) {
  int n = type.index;
  if (n > LARGEST_INDEX) return false;
  switch (type.letter) {
    case 'A':
      return n >= 1;
    case 'B':
    case 'C':
      return n >= (type.affine ? 2 : 1);
    case 'D':
      return n >= (type.affine ? 4 : 3);
    case 'E':
      return n >= 6 && (n <= 8 || !type.affine);
    case 'F':
      return n == 4;
    case 'G':
      return n == 2;
    case 'H':
      return n >= 2 && n <= 4 && !type.affine;
    case 'I':
      return n == 2 && type.bond != 1 && !type.affine;
    default:
      return false;
  }
}

bool cartan_type_read(cartan_type *type, const char *text, context *ctx) {
  bool is_type = parse(type, text);
  type->rank = 0;
  for (int k = 0; is_type && k < type->count; k++) {
    is_type = exists(type->factors[k]);
    type->rank += simple_type_rank(type->factors[k]);
  }
  return is_type || fail(ctx, STATUS_INPUT,
                         "there is no type '%.100s'; the types are An, Bn, Cn, Dn (n >= 3), En "
                         "(n >= 6), F4, G2, H3, H4 and I2(m), affine ones such as E~8, and "
                         "products such as A2xB3",
                         text);
}

bool cartan_type_is_crystallographic(const cartan_type *type) {
  for (int k = 0; k < type->count; k++)
    if (type->factors[k].letter >= 'H') return false;
  return true;
}

bool cartan_type_read_finite(cartan_type *type, const char *text, context *ctx) {
  bool is_finite = cartan_type_read(type, text, ctx) && cartan_type_is_crystallographic(type);
  for (int k = 0; is_finite && k < type->count; k++)
    is_finite = simple_type_is_finite(type->factors[k]);
  return is_finite || fail(ctx, STATUS_INPUT,
                           "'%.100s' is no finite Cartan type; these are An, Bn, Cn, Dn (n >= 3), "
                           "E6, E7, E8, F4, G2, and products such as A2xB3",
                           text);
}

void simple_type_print(buffer *out, simple_type type) {
  buffer_printf(out, "%c%s%d", type.letter, type.affine ? "~" : "", type.index);
  if (type.letter == 'I' && type.bond == 0) buffer_puts(out, "(inf)");
  if (type.letter == 'I' && type.bond != 0) buffer_printf(out, "(%" PRIu32 ")", type.bond);
}

void cartan_type_print(buffer *out, const cartan_type *type) {
  for (int k = 0; k < type->count; k++) {
    if (k > 0) buffer_putc(out, 'x');
    simple_type_print(out, type->factors[k]);
  }
}

int simple_type_rank(simple_type type) {
  return type.index + type.affine;
}

bool simple_type_is_finite(simple_type type) {
  if (type.letter == 'E' && type.index > 8) return false;
  return type.letter && !type.affine && (type.letter != 'I' || type.bond != 0);
}

static int increasing(const void *a, const void *b) {
  return (*(const uint32_t *)a > *(const uint32_t *)b) -
         (*(const uint32_t *)a < *(const uint32_t *)b);
}

void simple_type_degrees(uint32_t *degrees, simple_type type) {
  static const struct {
    char letter;
    int index;
    uint32_t degrees[8];
  } EXCEPTIONAL[] = {
      {'E', 6, {2, 5, 6, 8, 9, 12}},
      {'E', 7, {2, 6, 8, 10, 12, 14, 18}},
      {'E', 8, {2, 8, 12, 14, 18, 20, 24, 30}},
      {'F', 4, {2, 6, 8, 12}},
      {'G', 2, {2, 6}},
      {'H', 2, {2, 5}},
      {'H', 3, {2, 6, 10}},
      {'H', 4, {2, 12, 20, 30}},
  };
  uint32_t n = (uint32_t)type.index;
  for (uint32_t i = 0; i < n; i++) degrees[i] = type.letter == 'A' ? i + 2 : 2 * i + 2;
  if (type.letter == 'D') degrees[n - 1] = n;
  if (type.letter == 'I') degrees[1] = type.bond;
  for (size_t k = 0; k < sizeof EXCEPTIONAL / sizeof *EXCEPTIONAL; k++)
    if (EXCEPTIONAL[k].letter == type.letter && EXCEPTIONAL[k].index == type.index)
      memcpy(degrees, EXCEPTIONAL[k].degrees, n * sizeof *degrees);
  qsort(degrees, n, sizeof *degrees, increasing);
}
