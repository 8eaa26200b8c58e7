#include "gen/compiler/jit/processor.h"

#ifdef __x86_64__
#include <cpuid.h>
#endif

#include "gen/base/system.h"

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

const char *processor_flags(vector_path widest) {
  if (widest == VECTORS_NONE) return "-DWEYLC_PORTABLE";
#ifdef __x86_64__
  return widest == VECTORS_AVX2 ? "-march=native -mno-avx512f -mno-gfni" : "-march=native";
#else
  return ""; /* Kernels use only the vectors that every such processor has. */
#endif
}

void processor_describe(buffer *out) {
  buffer_puts(out, "cpu");
  describe_hardware(out);
#ifdef __x86_64__
  unsigned a = 0, b = 0, c = 0, d = 0;
  __get_cpuid(1, &a, &b, &c, &d);
  buffer_printf(out, " %x %x %x", a, c, d);
  __get_cpuid_count(7, 0, &a, &b, &c, &d);
  buffer_printf(out, " %x %x %x", b, c, d);
#endif
  buffer_putc(out, '\n');
}
