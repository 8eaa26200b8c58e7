/* Planning and loading a kernel for small matrices. */
#include "gen/algebra/field/small.h"

#include <inttypes.h>

#include "runtime/vector/small.h"

/* A dot product, and then the reduction by the modulus. */
enum { MOST_TERMS = SMALL_MAX_SIZE + 1 };

/* A product of two elements adds at most k (p - 1)^2 to the sum of each coefficient. */
static size_t count_safe_terms(const finite_field *field, __uint128_t largest_sum,
                               __uint128_t largest_shrunken) {
  __uint128_t largest_digit = field->characteristic - 1;
  __uint128_t terms =
      (largest_sum - largest_shrunken) / (largest_digit * largest_digit * (unsigned)field->degree);
  return terms < MOST_TERMS ? (size_t)terms : MOST_TERMS;
}

/* The bounds on shrunken sums are those of templates/small/sums_*.h. */
static void choose_digits(small_plan *plan) {
  const finite_field *field = plan->field;
  uint64_t p = field->characteristic;
  plan->is_large_prime = p > UINT64_C(1) << 31;
  if (p == 2) {
    plan->digit_bits = 1;
    plan->safe_terms = MOST_TERMS;
  } else if (p < 256 && count_safe_terms(field, UINT16_MAX, 2 * p) > 0) {
    plan->digit_bits = 16;
    plan->safe_terms = count_safe_terms(field, UINT16_MAX, 2 * p);
  } else if (!plan->is_large_prime) {
    plan->digit_bits = 64;
    plan->safe_terms =
        count_safe_terms(field, UINT64_MAX, UINT32_MAX * ((UINT64_C(1) << 32) % p + 1));
  } else {
    plan->digit_bits = 64;
    plan->safe_terms = count_safe_terms(field, ~(__uint128_t)0, p);
  }
}

bool small_plan_init(small_plan *plan, size_t size, const finite_field *field, context *ctx) {
  if (size < 1 || size > SMALL_MAX_SIZE)
    return fail(ctx, STATUS_INPUT, "small matrices have a size from 1 to %d, not %zu",
                SMALL_MAX_SIZE, size);
  if (field->degree > 1 && field->order > SMALL_MAX_EXTENSION_ORDER)
    return fail(ctx, STATUS_INPUT,
                "small matrices need a prime field or one of order at most %d, not GF(%" PRIu64
                "^%d)",
                SMALL_MAX_EXTENSION_ORDER, field->characteristic, field->degree);
  *plan = (small_plan){.field = field, .size = size, .entry_type = "uint64_t"};
  choose_digits(plan);
  plan->has_primitives = field->degree == 1 && field->characteristic > 2;
  plan->sums_in_pairs = plan->digit_bits == 16 && field->degree == 1 && field->order < 128 &&
                        size >= 8 && size % 2 == 0 && size <= plan->safe_terms;
  plan->lanes = 8 * SMALL_LINE / (size_t)plan->digit_bits;
  return true;
}

bool small_kernel_load(small_kernel *small, const small_plan *plan, context *ctx) {
  size_t lines = plan->size * plan->size * (size_t)plan->field->degree;
  *small = (small_kernel){.size = plan->size, .lanes = plan->lanes};
  small->batch_bytes = lines * SMALL_LINE;
  source code;
  source_init(&code, ctx);
  if (plan->has_primitives) SOURCE_USE_PRIMITIVES(&code, small_primitives);
  small_emit(&code, plan);
  source_include(&code, "templates/small/kernel.c");
  bool ok = kernel_load(&small->code, &code, ctx);
  source_clear(&code);
  if (!ok) return false;
  small->pack = (small_packer *)kernel_find(&small->code, "small_pack");
  small->unpack = (small_unpacker *)kernel_find(&small->code, "small_unpack");
  small->multiply = (small_multiplier *)kernel_find(&small->code, "small_multiply");
  small->invert = (small_inverter *)kernel_find(&small->code, "small_invert");
  small->rank = (small_ranker *)kernel_find(&small->code, "small_rank");
  return true;
}

void small_kernel_clear(small_kernel *small) {
  kernel_clear(&small->code);
}

void *small_batch_new(const small_kernel *small) {
  return allocate_aligned(1, small->batch_bytes);
}
