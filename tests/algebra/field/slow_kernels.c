/* Every representation, at the fields where it changes, on every back end and vector path. */
#include "tests/algebra/field/oracle.h"
#include "tests/support/support.h"

static const struct {
  uint64_t p;
  int degree;
} FIELDS[] = {{2, 1},
              {3, 1},
              {13, 1},
              {17, 1},
              {23, 1},
              {29, 1},
              {61, 1},
              {67, 1},
              {127, 1},
              {131, 1},
              {251, 1},
              {257, 1},
              {4093, 1},
              {4099, 1},
              {32749, 1},
              {65521, 1},
              {65537, 1},
              {67108859, 1},
              {67108879, 1},
              {268435399, 1},
              {268435459, 1},
              {4294967291, 1},
              {4294967311, 1},
              {4503599627370449, 1},
              {4503599627370517, 1},
              {4611686018427387847, 1},
              {2, 2},
              {2, 5},
              {2, 6},
              {2, 8},
              {3, 2},
              {3, 3},
              {3, 4},
              {3, 5},
              {5, 3},
              {7, 2},
              {11, 2},
              {13, 2},
              {2, 9},
              {2, 16},
              {2, 17},
              {2, 32},
              {2, 62},
              {7, 3},
              {251, 2},
              {257, 2},
              {3, 13},
              {1021, 4},
              {5, 6},
              {3, 24},
              {17, 2},
              {3, 10},
              {3, 20},
              {3, 39},
              {1021, 6},
              {1447, 6},
              {2, 33},
              {1031, 2},
              {1621, 3},
              {65521, 2},
              {55103, 4},
              {134217689, 2},
              {3037000493, 2}};

static void check_all(backend compiler, vector_path vectors) {
  for (size_t i = 0; i < sizeof FIELDS / sizeof *FIELDS; i++) {
    loaded_field field;
    load_test_field(&field, FIELDS[i].p, FIELDS[i].degree, compiler, vectors);
    check_against_flint(&field, FIELDS[i].degree == 1 ? 140 : field.scalars.order <= 256 ? 70 : 35);
    field_clear(&field);
  }
}

static void tcc_agrees_with_flint(void **state) {
  (void)state;
  check_all(BACKEND_TCC, VECTORS_NATIVE);
  check_all(BACKEND_TCC, VECTORS_AVX2);
  check_all(BACKEND_TCC, VECTORS_NONE);
}

static void native_vectors_agree_with_flint(void **state) {
  (void)state;
  check_all(BACKEND_CC, VECTORS_NATIVE);
}

static void avx2_agrees_with_flint(void **state) {
  (void)state;
  check_all(BACKEND_CC, VECTORS_AVX2);
}

static void portable_c_agrees_with_flint(void **state) {
  (void)state;
  check_all(BACKEND_CC, VECTORS_NONE);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(tcc_agrees_with_flint),
      cmocka_unit_test(native_vectors_agree_with_flint),
      cmocka_unit_test(avx2_agrees_with_flint),
      cmocka_unit_test(portable_c_agrees_with_flint),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
