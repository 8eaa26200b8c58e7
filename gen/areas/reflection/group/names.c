#include "gen/areas/reflection/group/names.h"

#include <inttypes.h>

#include "gen/algebra/cartan/name.h"
#include "gen/areas/reflection/group/exceptional.h"
#include "gen/areas/reflection/group/generators.h"

static bool fail_unknown_group(const char *text, context *ctx) {
  return fail(ctx, STATUS_INPUT,
              "there is no reflection group '%.100s'; the names are G4 to G37 (or ST4 to ST37), "
              "G(m,p,n), An, Bn, Cn, Dn (n >= 3), E6, E7, E8, F4, G2, H3, H4, I2(m), Sym(n), and "
              "products such as G4xA2",
              text);
}

static bool read_monomial(group_factor *factor, const name_factor *written, const char *text,
                          context *ctx) {
  uint64_t m = written->m, p = written->p, n = written->n;
  if (m == 0 || p == 0 || n == 0 || m % p != 0)
    return fail(ctx, STATUS_INPUT,
                "there is no group %s: in G(m,p,n) all three are positive, and p divides m", text);
  if (n == 1 && m == p)
    return fail(ctx, STATUS_INPUT,
                "G(%" PRIu64 ",%" PRIu64 ",1) is the trivial group, which has no reflections", m,
                p);
  *factor = (group_factor){FACTOR_MONOMIAL, n, .m = m, .p = p};
  return true;
}

static bool read_factor(group_factor *factor, const name_factor *written, const char *text,
                        context *ctx) {
  if (written->kind == NAME_MONOMIAL) return read_monomial(factor, written, text, ctx);
  bool is_exceptional = written->kind == NAME_EXCEPTIONAL && written->n >= FIRST_EXCEPTIONAL &&
                        written->n <= LAST_EXCEPTIONAL;
  int number = is_exceptional ? (int)written->n : 0;
  if (is_exceptional && !exceptional_groups[number].coxeter) {
    size_t rank = strlen((const char *)exceptional_groups[number].degrees);
    *factor = (group_factor){.kind = FACTOR_EXCEPTIONAL, .rank = rank, .number = number};
    return true;
  }
  simple_type type;
  if (!name_factor_type(&type, written)) return fail_unknown_group(text, ctx);
  if (!simple_type_is_finite(type))
    return fail(ctx, STATUS_INPUT, "the Coxeter group %.100s is not finite", text);
  *factor = (group_factor){FACTOR_COXETER, (size_t)type.index, number, .coxeter = type};
  return true;
}

bool group_name_read(group_name *name, const char *text, context *ctx) {
  written_name written;
  if (!written_name_parse(&written, text)) return fail_unknown_group(text, ctx);
  name->count = (size_t)written.count;
  name->rank = 0;
  for (size_t k = 0; k < name->count; k++) {
    group_factor *factor = &name->factors[k];
    if (!read_factor(factor, &written.factors[k], text, ctx) ||
        !check_reflection_rank(factor->rank, ctx))
      return false;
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
