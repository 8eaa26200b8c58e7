#include "gen/areas/reflection/group/names.h"

#include <ctype.h>
#include <inttypes.h>

#include "gen/areas/reflection/group/exceptional.h"
#include "gen/areas/reflection/group/generators.h"

enum { LONGEST_FACTOR = 80 };

/* Copies the text up to the next product sign, without spaces, and moves past that sign.
 *text is NULL after the last factor. */
static bool take_factor(char *factor, const char **text) {
  size_t length = 0;
  for (const char *at = *text; length < LONGEST_FACTOR; at++) {
    size_t sign = strncmp(at, "×", strlen("×")) == 0 ? strlen("×") : *at && strchr("xX*+", *at);
    if (sign || !*at) {
      factor[length] = '\0';
      *text = sign ? at + sign : NULL;
      return true;
    }
    if (*at != ' ') factor[length++] = *at;
  }
  return false;
}

/* G(m,p,n) or G_{m,p,n} */
static bool parse_triple(uint64_t numbers[3], const char *text) {
  if (toupper((unsigned char)*text++) != 'G') return false;
  text += *text == '_';
  if (*text != '(' && *text != '{') return false;
  for (int i = 0; i < 3; i++) {
    if ((i > 0 && *text != ',') || !isdigit((unsigned char)text[1])) return false;
    char *end;
    numbers[i] = strtoull(text + 1, &end, 10);
    text = end;
  }
  return (*text == ')' || *text == '}') && !text[1];
}

bool is_group_name(const char *text) {
  char factor[LONGEST_FACTOR];
  uint64_t numbers[3];
  while (text)
    if (!take_factor(factor, &text) ||
        !(parse_triple(numbers, factor) || cartan_type_is_name(factor)))
      return false;
  return true;
}

static bool read_monomial(group_factor *factor, const uint64_t numbers[3], const char *text,
                          context *ctx) {
  uint64_t m = numbers[0], p = numbers[1], n = numbers[2];
  if (m == 0 || p == 0 || n == 0 || m % p != 0)
    return fail(ctx, STATUS_INPUT,
                "there is no group %s: in G(m,p,n) all three are positive, and p divides m", text);
  if (n == 1 && m == p)
    return fail(ctx, STATUS_INPUT, "%s is the trivial group, which has no reflections", text);
  *factor = (group_factor){FACTOR_MONOMIAL, n, .m = m, .p = p};
  return true;
}

static bool read_coxeter(group_factor *factor, const char *text, context *ctx) {
  cartan_type type;
  if (!cartan_type_read(&type, text, ctx))
    return fail(ctx, STATUS_INPUT,
                "there is no reflection group '%s'; the names are G4 to G37, G(m,p,n), An, Bn, Cn, "
                "Dn (n >= 3), E6, E7, E8, F4, G2, H3, H4, I2(m), and products such as G4xA2",
                text);
  if (!simple_type_is_finite(type.factors[0]))
    return fail(ctx, STATUS_INPUT, "the Coxeter group %s is not finite", text);
  *factor = (group_factor){FACTOR_COXETER, (size_t)type.rank, .coxeter = type.factors[0]};
  return true;
}

/* The 4 of G4, G_4 or G_{4}, or 0 for any other name. */
static int exceptional_number(const char *text) {
  if (toupper((unsigned char)*text) != 'G') return 0;
  char *end;
  long number = strtol(text + 1 + strspn(text + 1, "_{"), &end, 10);
  bool is_plain = end[*end == '}'] == '\0';
  return is_plain && number >= FIRST_EXCEPTIONAL && number <= LAST_EXCEPTIONAL ? (int)number : 0;
}

static bool read_factor(group_factor *factor, const char *text, context *ctx) {
  uint64_t numbers[3];
  if (parse_triple(numbers, text)) return read_monomial(factor, numbers, text, ctx);
  int number = exceptional_number(text);
  if (number == 0) return read_coxeter(factor, text, ctx);
  const exceptional_group *group = &exceptional_groups[number];
  *factor =
      (group_factor){.kind = FACTOR_EXCEPTIONAL, .rank = strlen((const char *)group->degrees)};
  if (group->coxeter && !read_coxeter(factor, group->coxeter, ctx)) return false;
  factor->number = number;
  return true;
}

bool group_name_read(group_name *name, const char *text, context *ctx) {
  name->count = name->rank = 0;
  for (char piece[LONGEST_FACTOR]; text;) {
    if (name->count == MOST_FACTORS || !take_factor(piece, &text))
      return fail(ctx, STATUS_INPUT, "a name has at most %d factors", MOST_FACTORS);
    group_factor *factor = &name->factors[name->count++];
    if (!read_factor(factor, piece, ctx) || !check_reflection_rank(factor->rank, ctx)) return false;
    name->rank += factor->rank;
  }
  return check_reflection_rank(name->rank, ctx);
}

void group_name_print(buffer *out, const group_name *name) {
  for (size_t i = 0; i < name->count; i++) {
    const group_factor *factor = &name->factors[i];
    if (i > 0) buffer_putc(out, 'x');
    if (factor->number)
      buffer_printf(out, "G%d", factor->number);
    else if (factor->kind == FACTOR_COXETER)
      simple_type_print(out, factor->coxeter);
    else
      buffer_printf(out, "G(%" PRIu64 ",%" PRIu64 ",%zu)", factor->m, factor->p, factor->rank);
  }
}
