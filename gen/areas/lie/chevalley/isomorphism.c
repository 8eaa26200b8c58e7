#include "gen/areas/lie/chevalley/isomorphism.h"

static bool check_fields(const lie_comparison *pair, context *ctx) {
  const finite_field *first = &pair->algebras[0].finite.scalars;
  const finite_field *second = &pair->algebras[1].finite.scalars;
  bool have_one_order = first->order == second->order;
  if (have_one_order &&
      memcmp(first->modulus, second->modulus, (size_t)first->degree * sizeof(uint64_t)) == 0)
    return true;
  buffer names = {0};
  field_name_print(&names, lie_algebra_field_name(pair->algebras));
  buffer_puts(&names, " and ");
  field_name_print(&names, lie_algebra_field_name(pair->algebras + 1));
  fail(ctx, STATUS_INPUT, "the algebras must be over one field, but they are over %s%s", names.data,
       have_one_order ? " with different moduli" : "");
  buffer_clear(&names);
  return false;
}

/* A type's name is read last, and takes the field of the other algebra. */
static bool read_pair(lie_comparison *pair, const char *const objects[2], const field_choice *field,
                      const char *lattice, context *ctx) {
  int first = is_type_name(objects[0]), second = 1 - first;
  if (!lie_algebra_load(&pair->algebras[first], objects[first], field, lattice, ctx)) return false;
  field_choice borrowed = {.is_named = true, .scalars = pair->algebras[first].finite.scalars};
  return lie_algebra_load(&pair->algebras[second], objects[second],
                          is_type_name(objects[second]) ? &borrowed : field, lattice, ctx) &&
         check_fields(pair, ctx);
}

/* Recognition names a type and an isogeny in one way only, so equal algebras get equal data. */
static bool find_bases(lie_comparison *pair, context *ctx) {
  chevalley_question question = {0};
  for (; pair->found < 2; pair->found++)
    if (!chevalley_basis_find(&pair->bases[pair->found], &pair->algebras[pair->found], &question,
                              ctx))
      return fail_locate(ctx,
                         (place){pair->found ? "the second algebra" : "the first algebra", 0, 0});
  return true;
}

static bool have_one_datum(const lie_comparison *pair) {
  const root_datum *first = &pair->bases[0].datum, *second = &pair->bases[1].datum;
  return first->roots.type.letter == second->roots.type.letter &&
         first->roots.rank == second->roots.rank && first->chosen == second->chosen;
}

static bool find_map(lie_comparison *pair, context *ctx) {
  dense_matrix inverse, images;
  dense_init_inverse(&inverse, &pair->bases[0].vectors);
  dense_init_product(&pair->map, &inverse, &pair->bases[1].vectors);
  dense_init_product(&images, &pair->bases[0].vectors, &pair->map);
  bool holds = dense_equal(&images, &pair->bases[1].vectors);
  dense_clear(&inverse);
  dense_clear(&images);
  return holds || fail(ctx, STATUS_FAILED, "the map does not take the one basis to the other");
}

bool lie_compare(lie_comparison *pair, const char *const objects[2], const field_choice *field,
                 const char *lattice, context *ctx) {
  *pair = (lie_comparison){0};
  if (!read_pair(pair, objects, field, lattice, ctx)) return false;
  stage_enter(ctx, STAGE_RUN);
  return find_bases(pair, ctx) && (!have_one_datum(pair) || find_map(pair, ctx));
}

void lie_comparison_clear(lie_comparison *pair) {
  dense_clear(&pair->map);
  while (pair->found > 0) chevalley_basis_clear(&pair->bases[--pair->found]);
  lie_algebra_clear(&pair->algebras[0]);
  lie_algebra_clear(&pair->algebras[1]);
}
