#include "gen/compiler/jit/processor.h"

isa_level processor_level(vector_path widest) {
#ifdef __x86_64__
  if (widest == VECTORS_NONE || !__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("bmi") ||
      !__builtin_cpu_supports("bmi2") || !__builtin_cpu_supports("fma"))
    return ISA_LEVEL_PORTABLE;
  bool has_avx512 = __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512dq") &&
                    __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512vbmi") &&
                    __builtin_cpu_supports("avx512vbmi2") && __builtin_cpu_supports("avx512vnni") &&
                    __builtin_cpu_supports("avx512ifma") && __builtin_cpu_supports("gfni");
  return widest == VECTORS_NATIVE && has_avx512 ? ISA_LEVEL_AVX512 : ISA_LEVEL_AVX2;
#else
  (void)widest;
  return ISA_LEVEL_PORTABLE;
#endif
}
