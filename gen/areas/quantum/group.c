#include "gen/areas/quantum/group.h"

#include <flint/fmpq.h>
#include <flint/fmpz.h>

#include "gen/algebra/exact/primes.h"
#include "gen/algebra/exact/scalar_read.h"

const limit quantum_memory_limit = {"quantum-memory", (uint64_t)3 << 29, 0,
                                    "bytes of terms and coefficients in a quantum group"};

/* Straightening recurses about as deep as the degree, so the ceiling keeps it within the stack. */
const limit quantum_degree_limit = {"quantum-degree", 1000, 10000,
                                    "degree of an element of a quantum group"};

const limit quantum_root_order_limit = {"quantum-q-order", 500, 100000,
                                        "order of a root of unity for --q"};

const limit tensor_size_limit = {"quantum-tensor-size", 1 << 24, UINT32_MAX,
                                 "dimensions of a tensor product of modules"};

static bool take_root_of_unity(q_value *q, const scalar *x, const scalar_field *field,
                               context *ctx) {
  ulong order, power;
  if (field->characteristic)
    return fail(ctx, STATUS_INPUT, "--q: %s does not lie in the prime field GF(%llu)", q->name,
                (unsigned long long)field->characteristic);
  if (!cyclotomic_get_root(&order, &power, &x->number, &field->numbers))
    return fail(ctx, STATUS_INPUT, "--q: %s is neither rational nor a root of unity", q->name);
  if (order > limit_value(ctx, &quantum_root_order_limit))
    return fail_limit(ctx, &quantum_root_order_limit, "--q: %s has order %lu", q->name, order);
  q->kind = Q_ROOT_OF_UNITY;
  q->order = (int)order;
  q->power = (int)power;
  return true;
}

static bool take_scalar(quantum_group *group, const scalar *x, const scalar_field *field,
                        context *ctx) {
  if (scalar_is_zero(x, field))
    return fail(ctx, STATUS_INPUT, "--q: q must be invertible, but %s is zero", group->q.name);
  fmpq_t number;
  fmpq_init(number);
  bool is_rational = scalar_get_rational(number, x, field);
  if (is_rational) {
    group->q.characteristic = (int64_t)field->characteristic;
    uint64_t generator = 0;
    if (field->characteristic) finite_field_subfield_generator(&generator, 1, &field->finite);
    group->q.generator = (int64_t)generator;
    group->q.kind = field->characteristic ? Q_RESIDUE : Q_RATIONAL;
    group->q.numerator = group->q_digits[0] = fmpz_get_str(NULL, 10, fmpq_numref(number));
    group->q.denominator = group->q_digits[1] = fmpz_get_str(NULL, 10, fmpq_denref(number));
  }
  fmpq_clear(number);
  return is_rational || take_root_of_unity(&group->q, x, field, ctx);
}

static bool take_tree(quantum_group *group, const expression *tree, uint64_t characteristic,
                      context *ctx) {
  field_needs needs = {.characteristic = characteristic};
  scalar_field field;
  bool ok =
      field_needs_add(&needs, tree, ctx) &&
      (needs.parameter_count == 0 ||
       fail(ctx, STATUS_INPUT, "--q: expected a number such as 2/3, E(5) or Z(7), but found %s",
            needs.parameters[0])) &&
      scalar_field_init_needs(&field, &needs, ctx);
  field_needs_clear(&needs);
  if (!ok) return false;
  scalar x;
  scalar_init(&x, &field);
  ok = scalar_evaluate(&x, tree, &field, ctx) && take_scalar(group, &x, &field, ctx);
  scalar_clear(&x, &field);
  scalar_field_clear(&field);
  return ok;
}

static bool read_q(quantum_group *group, const char *text, uint64_t characteristic, context *ctx) {
  group->q_name = duplicate_string(text ? text : "q");
  group->q = (q_value){Q_GENERIC, group->q_name, "1", "1", 1, 1, 0, 0};
  if (characteristic && !is_prime(characteristic))
    return fail(ctx, STATUS_INPUT, "--char: %llu is not a prime",
                (unsigned long long)characteristic);
  if (strcmp(group->q.name, "q") == 0)
    return !characteristic ||
           fail(ctx, STATUS_INPUT, "--char needs a value for --q, such as --q 2");
  arena memory = {0};
  const expression *tree;
  bool ok = expression_parse(&tree, &memory, text, (place){"--q", 1, 1}, ctx) &&
            take_tree(group, tree, characteristic, ctx);
  arena_clear(&memory);
  return ok;
}

bool quantum_group_init(quantum_group *group, const quantum_options *options, context *ctx) {
  *group = (quantum_group){0};
  cartan_type type;
  if (!quantum_system_read(&group->system, &type, options->type, ctx)) return false;
  cartan_type_print(&group->name, &type);
  named_text word = options->word;
  if (read_q(group, options->q, options->characteristic, ctx) &&
      (!word.place || root_order_read(&group->order, &group->system, word.text, word.place, ctx)))
    return true;
  quantum_group_clear(group);
  return false;
}

void quantum_group_clear(quantum_group *group) {
  root_order_clear(&group->order);
  root_system_clear(&group->system);
  buffer_clear(&group->name);
  free(group->q_name);
  flint_free(group->q_digits[0]);
  flint_free(group->q_digits[1]);
  *group = (quantum_group){0};
}

bool fail_in_kernel(context *ctx, const line_failure *failure, place where) {
  static const limit *const LIMITS[] = {[LIMIT_OF_MEMORY] = &quantum_memory_limit,
                                        [LIMIT_OF_DEGREE] = &quantum_degree_limit,
                                        [LIMIT_OF_TENSOR_SIZE] = &tensor_size_limit};
  /* A kernel that is told to stop does so as if it had run out of memory. */
  if (!context_goes_on(ctx)) return false;
  if (failure->limit)
    fail_limit(ctx, LIMITS[failure->limit], "%s", failure->cause);
  else
    fail(ctx, (failure_kind)failure->status, "%s", failure->cause);
  where.column = failure->column;
  return where.file && fail_locate(ctx, where);
}
