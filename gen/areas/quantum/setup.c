#include "gen/areas/quantum/setup.h"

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
  q->kind = Q_ROOT_OF_UNITY, q->order = (int)order, q->power = (int)power;
  return true;
}

static bool take_scalar(quantum_setup *setup, const scalar *x, const scalar_field *field,
                        context *ctx) {
  if (scalar_is_zero(x, field))
    return fail(ctx, STATUS_INPUT, "--q: q must be invertible, but %s is zero", setup->q.name);
  fmpq_t number;
  fmpq_init(number);
  bool is_rational = scalar_get_rational(number, x, field);
  if (is_rational) {
    if (field->characteristic) fmpz_set_ui(fmpq_denref(number), field->characteristic);
    setup->q.kind = field->characteristic ? Q_RESIDUE : Q_RATIONAL;
    setup->q.numerator = setup->digits[0] = fmpz_get_str(NULL, 10, fmpq_numref(number));
    setup->q.denominator = setup->digits[1] = fmpz_get_str(NULL, 10, fmpq_denref(number));
  }
  fmpq_clear(number);
  return is_rational || take_root_of_unity(&setup->q, x, field, ctx);
}

static bool take_tree(quantum_setup *setup, const expression *tree, uint64_t characteristic,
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
  ok = scalar_evaluate(&x, tree, &field, ctx) && take_scalar(setup, &x, &field, ctx);
  scalar_clear(&x, &field);
  scalar_field_clear(&field);
  return ok;
}

static bool read_q(quantum_setup *setup, const request *req, context *ctx) {
  const char *text = request_option(req, "q");
  int64_t characteristic = 0;
  setup->q = (q_value){Q_GENERIC, text ? text : "q", "", "", 0, 0};
  if (!request_integer(&characteristic, req, "char", 0, (INT64_C(1) << 62) - 1, ctx)) return false;
  if (characteristic && !is_prime((ulong)characteristic))
    return fail(ctx, STATUS_INPUT, "--char: %lld is not a prime", (long long)characteristic);
  if (strcmp(setup->q.name, "q") == 0)
    return !characteristic ||
           fail(ctx, STATUS_INPUT, "--char needs a value for --q, such as --q 2");
  arena memory = {0};
  const expression *tree;
  bool ok = expression_parse(&tree, &memory, text, (place){"--q", 1, 1}, ctx) &&
            take_tree(setup, tree, (uint64_t)characteristic, ctx);
  arena_clear(&memory);
  return ok;
}

bool quantum_setup_read(quantum_setup *setup, const request *req, const char *word_option,
                        context *ctx) {
  *setup = (quantum_setup){.shown = requested_notation(req)};
  cartan_type type;
  if (!quantum_system_read(&setup->system, &type, req->object, ctx)) return false;
  cartan_type_print(&setup->name, &type);
  if (read_q(setup, req, ctx) &&
      (!word_option || root_order_read(&setup->order, &setup->system,
                                       request_option(req, word_option + 2), word_option, ctx)))
    return true;
  quantum_setup_clear(setup);
  return false;
}

void quantum_setup_clear(quantum_setup *setup) {
  root_order_clear(&setup->order);
  root_system_clear(&setup->system);
  buffer_clear(&setup->name);
  flint_free(setup->digits[0]);
  flint_free(setup->digits[1]);
}

bool fail_in_kernel(context *ctx, const line_failure *failure, place where) {
  static const limit *const LIMITS[] = {[LIMIT_MEMORY] = &quantum_memory_limit,
                                        [LIMIT_DEGREE] = &quantum_degree_limit,
                                        [LIMIT_TENSOR_SIZE] = &tensor_size_limit};
  if (failure->status == STATUS_LIMIT)
    fail_limit(ctx, LIMITS[failure->limit], "%s", failure->cause);
  else
    fail(ctx, STATUS_INPUT, "%s", failure->cause);
  where.column = failure->column;
  return where.file && fail_locate(ctx, where);
}

void emit_program_settings(source *code, const quantum_setup *setup) {
  static const char *const KINDS[] = {"Q_GENERIC", "Q_RATIONAL", "Q_ROOT_OF_UNITY", "Q_RESIDUE"};
  const q_value *q = &setup->q;
  buffer name = {0};
  source_quote(&name, q->name);
  source_line(code, "static const q_value Q_VALUE = {%s, %s, \"%s\", \"%s\", %d, %d};",
              KINDS[q->kind], name.data, q->numerator, q->denominator, q->order, q->power);
  define_notation(code, setup->shown);
  source_line(code, "#define MOST_BYTES %lluULL",
              (unsigned long long)limit_value(CONTEXT_TO_PASS, &quantum_memory_limit));
  buffer_clear(&name);
}
