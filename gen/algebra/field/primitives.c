#include "gen/algebra/field/primitives.h"

#include "runtime/vector/field/primitives.h"

#define DECLARE(family) \
  extern const field_primitives family##_portable, family##_avx2, family##_avx512
#define BUILDS(family) \
  { &family##_portable, &family##_avx2, &family##_avx512 }

DECLARE(field_bits);
DECLARE(field_prime_tiny);
DECLARE(field_prime_7);
DECLARE(field_prime_8);
DECLARE(field_prime_12);
DECLARE(field_prime_16);
DECLARE(field_prime_26);
DECLARE(field_prime_32);
DECLARE(field_prime_52);
DECLARE(field_prime_62);
DECLARE(field_binary_8);
DECLARE(field_binary_16);
DECLARE(field_binary_32);
DECLARE(field_binary_62);
DECLARE(field_odd_8);
DECLARE(field_odd_16);
DECLARE(field_odd_32);
DECLARE(field_odd_32_large_p);
DECLARE(field_odd_63);
DECLARE(field_odd_63_large_p);

typedef const field_primitives *family_builds[ISA_LEVEL_COUNT];

/* Each list ascends, and its last family reaches the largest field of its kind. */
static const family_builds BINARY[] = {BUILDS(field_bits), BUILDS(field_binary_8),
                                       BUILDS(field_binary_16), BUILDS(field_binary_32),
                                       BUILDS(field_binary_62)};
static const family_builds ODD_PRIMES[] = {
    BUILDS(field_prime_tiny), BUILDS(field_prime_7),  BUILDS(field_prime_8),
    BUILDS(field_prime_12),   BUILDS(field_prime_16), BUILDS(field_prime_26),
    BUILDS(field_prime_32),   BUILDS(field_prime_52), BUILDS(field_prime_62)};
static const family_builds ODD_EXTENSIONS[] = {BUILDS(field_odd_8),  BUILDS(field_odd_16),
                                               BUILDS(field_odd_32), BUILDS(field_odd_32_large_p),
                                               BUILDS(field_odd_63), BUILDS(field_odd_63_large_p)};

static bool serves(const field_primitives *family, const finite_field *field) {
  return field->order <= family->order_bound && field->characteristic >> family->prime_bits == 0;
}

void field_offer_primitives(source *code, const finite_field *field) {
  const family_builds *family = field->degree == 1 ? ODD_PRIMES : ODD_EXTENSIONS;
  if (field->characteristic == 2) family = BINARY;
  while (!serves((*family)[ISA_LEVEL_PORTABLE], field)) family++;
  for (int level = 0; level < ISA_LEVEL_COUNT; level++) code->primitives[level] = (*family)[level];
}
