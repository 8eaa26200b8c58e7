/* The labels phi_{d,b}. Characters with the same d and b get one prime, two primes and so on, in
   this order: on the first class where two of them differ, the one with the greater real part comes
   first, or if those are equal, the one with the greater imaginary part. */
#include <ctype.h>
#include <math.h>

#include "gen/areas/reflection/characters/table_steps.h"
#include "runtime/modular.h"

typedef struct {
  const character_table *table;
  size_t row;
} table_row;

/* The sign of the real or imaginary part of a - b, which is not zero. */
static int compare_parts(const cyclotomic *a, const cyclotomic *b, bool is_real, ulong order) {
  cyclotomic difference;
  cyclotomic_init(&difference);
  cyclotomic_subtract(&difference, a, b);
  double sum = 0;
  for (slong i = 0; i < difference.length; i++)
    sum += fmpz_get_d(difference.coeffs + i) *
           (is_real ? cos : sin)(2 * M_PI * (double)i / (double)order);
  cyclotomic_clear(&difference);
  return sum > 0 ? 1 : -1;
}

static uint64_t twice_real_part(const character_table *table, size_t row, size_t class) {
  size_t inverse = conjugacy_class_power(&table->classes, class, -1);
  return add_mod(character_residue(table, row, class), character_residue(table, row, inverse),
                 table->prime);
}

static int compare_rows(const void *left, const void *right) {
  const character_table *table = ((const table_row *)left)->table;
  size_t i = ((const table_row *)left)->row, j = ((const table_row *)right)->row;
  const irreducible_character *a = &table->characters[i], *b = &table->characters[j];
  if (a->degree != b->degree) return a->degree < b->degree ? -1 : 1;
  if (a->b != b->b) return a->b < b->b ? -1 : 1;
  for (size_t c = 0; c < table->count; c++)
    if (character_value(table, i, c) != character_value(table, j, c))
      return compare_parts(character_value(table, j, c), character_value(table, i, c),
                           twice_real_part(table, i, c) != twice_real_part(table, j, c),
                           table->field.order);
  return 0;
}

static void sort_characters(character_table *table) {
  size_t count = table->count;
  table_row *rows = allocate(count, sizeof *rows);
  for (size_t i = 0; i < count; i++) rows[i] = (table_row){table, i};
  qsort(rows, count, sizeof *rows, compare_rows);
  irreducible_character *characters = duplicate(table->characters, count, sizeof *characters);
  uint32_t *indices = duplicate(table->value_index, count * count, sizeof *indices);
  for (size_t i = 0; i < count; i++) {
    table->characters[i] = characters[rows[i].row];
    memcpy(table->value_index + i * count, indices + rows[i].row * count, count * sizeof *indices);
  }
  free(rows);
  free(characters);
  free(indices);
}

static bool is_tied_with_next(const character_table *table, size_t i) {
  const irreducible_character *a = &table->characters[i];
  return i + 1 < table->count && a[0].degree == a[1].degree && a[0].b == a[1].b;
}

void label_characters(character_table *table) {
  sort_characters(table);
  for (size_t i = 0, primes = 0; i < table->count; i++) {
    irreducible_character *character = &table->characters[i];
    primes = i > 0 && is_tied_with_next(table, i - 1) ? primes + 1 : is_tied_with_next(table, i);
    buffer label = {0};
    if (table->group->is_modular) {
      buffer_printf(&label, "chi_%zu", i + 1);
    } else {
      buffer_printf(&label, "phi_{%zu,%zu}", character->degree, character->b);
      for (size_t k = 0; k < primes; k++) buffer_putc(&label, '\'');
    }
    character->label = label.data;
  }
}

typedef struct {
  size_t numbers[2], number_count, primes;
} label_parts;

/* Primes may stand anywhere, since LaTeX has them before the subscript. */
static bool parse_label(label_parts *parts, const char *text) {
  static const struct {
    const char *text;
    size_t primes;
  } marks[] = {{"'", 1}, {"′", 1}, {"’", 1}, {"\"", 2}, {"″", 2}, {"‴", 3}, {"phi", 0}, {"φ", 0}};
  *parts = (label_parts){0};
  while (*(text += strspn(text, " \\_,{}()$"))) {
    if (isdigit((unsigned char)*text) && parts->number_count < 2) {
      char *end;
      parts->numbers[parts->number_count++] = strtoull(text, &end, 10);
      text = end;
      continue;
    }
    size_t i = 0, count = sizeof marks / sizeof *marks;
    while (i < count && strncasecmp(text, marks[i].text, strlen(marks[i].text)) != 0) i++;
    if (i == count) return false;
    parts->primes += marks[i].primes;
    text += strlen(marks[i].text);
  }
  return true;
}

bool character_find(size_t *character, const character_table *table, const char *label,
                    context *ctx) {
  label_parts wanted, parts;
  bool is_label = parse_label(&wanted, label);
  if (is_label && strspn(label, "0123456789") == strlen(label) &&
      wanted.numbers[0] - 1 < table->count) {
    *character = wanted.numbers[0] - 1;
    return true;
  }
  const char *nearest = NULL;
  for (size_t i = table->count; is_label && wanted.number_count == 2 && i-- > 0;) {
    parse_label(&parts, table->characters[i].label);
    if (memcmp(parts.numbers, wanted.numbers, sizeof parts.numbers) != 0) continue;
    nearest = table->characters[ *character = i].label;
    if (parts.primes == wanted.primes) return true;
  }
  if (nearest)
    return fail(ctx, STATUS_INPUT, "the group has no character '%.100s', but it has %s", label,
                nearest);
  return fail(ctx, STATUS_INPUT,
              "the group has no character '%.100s'; give a label such as %s or a number from 1 to "
              "%zu, as `weylc reflection info` lists them",
              label, table->characters[table->count - 1].label, table->count);
}
