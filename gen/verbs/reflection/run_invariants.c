#include "gen/areas/reflection/invariants/coinvariants.h"
#include "gen/verbs/reflection/reflection_verbs.h"
#include "gen/verbs/reflection/values.h"
#include "runtime/ring/spell_sum.h"

static value *monomial_value(const uint32_t *exponents, const scalar_field *ring,
                             const report *out) {
  size_t n = ring->parameter_count;
  if (!is_for_people(out)) return value_integers((const int *)exponents, n, 0);
  buffer text = {0};
  for (size_t i = 0; i < n; i++) spell_power(&text, 0, ring->parameters[i], 0, exponents[i]);
  value *monomial = value_coefficient(text.length ? text.data : "1");
  buffer_clear(&text);
  return monomial;
}

/* For people, the basis has a line for each degree. */
static void add_basis(value *result, const uint32_t *exponents, size_t count,
                      const scalar_field *ring, const report *out) {
  value_set(result, "dimension", value_integer((int64_t)count));
  value *poincare = value_set(result, "poincare", value_list());
  value *basis = value_set(result, "basis", is_for_people(out) ? value_record() : value_list());
  value *list = basis;
  for (size_t i = 0; i < count; i++, exponents += ring->parameter_count) {
    size_t degree = 0;
    for (size_t j = 0; j < ring->parameter_count; j++) degree += exponents[j];
    if (degree == poincare->count) {
      char key[32];
      snprintf(key, sizeof key, "degree_%zu", degree);
      if (is_for_people(out)) list = value_set(basis, key, value_list());
      value_push(poincare, value_integer(0));
    }
    poincare->items[degree]->integer++;
    value_push(list, monomial_value(exponents, ring, out));
  }
}

/* An algebra that is past a limit gets a note in place of its basis. */
static bool add_coinvariants(value *result, const reflection_group *group,
                             const fundamental_invariants *invariants, const report *out,
                             context *ctx) {
  uint32_t *exponents;
  size_t count;
  if (!coinvariant_basis(&exponents, &count, group, invariants, ctx)) {
    value_set(result, "note", value_printf(VALUE_STRING, "no basis: %s", ctx->message));
    return context_goes_on(ctx) && ctx->status == STATUS_LIMIT;
  }
  add_basis(result, exponents, count, &invariants->ring, out);
  free(exponents);
  return true;
}

static value *invariants_value(const fundamental_invariants *invariants, const report *out) {
  value *result = value_record(), *degrees = value_set(result, "degrees", value_list());
  for (size_t i = 0; i < invariants->count; i++)
    value_push(degrees, value_integer((int64_t)invariants->degrees[i]));
  value *list =
      reflection_vector_value(invariants->polynomials, invariants->count, &invariants->ring);
  value_set(result, "invariants", is_for_people(out) ? named_items(list, 'f') : list);
  return result;
}

bool run_reflection_invariants(const request *req, context *ctx) {
  reflection_group group;
  fundamental_invariants invariants;
  if (!reflection_group_read(&group, req->object, ctx)) return false;
  bool ok = fundamental_invariants_init(&invariants, &group,
                                        (variable_side)request_choice(req, "variables"), ctx);
  if (ok) {
    value *result = invariants_value(&invariants, req->out);
    ok = request_flag(req, "no-basis") ||
         add_coinvariants(result, &group, &invariants, req->out, ctx);
    if (!ok) value_free(result);
    ok = ok && report_result(req->out, result, NULL, ctx);
    fundamental_invariants_clear(&invariants);
  }
  reflection_group_clear(&group);
  return ok;
}
