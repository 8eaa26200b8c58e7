/* What this machine takes for one operation of each kind, at best. Prints "name seconds" lines.

     cycle            one addition that depends on the last
     l1_load, l2_load, l3_load, memory_load
                      one load whose address the last one gave, in 16 KB, 512 KB, 4 MB and 256 MB
     load             one of many independent loads from the first-level cache
     copy_byte        memcpy of a block that is larger than the caches
     read_byte, write_byte
                      read and write on a file in the page cache
     fresh_byte       the first touch of new memory
     word_product     one of many independent 64 x 64 -> 128 bit products
     vector_byte      one byte of an addition or exclusive or, in the widest vectors
     shuffle_byte     one byte of a table look-up in a vector
     byte_product, short_product, wide_product
                      one multiply-add of 8, 16 and 52 bits (32 without AVX-512) in a vector
     bit_product      one multiply-add over GF(2): GFNI's affine map, or else an exclusive or */
#include <stdbool.h>
#include <unistd.h>

#include "runtime/clock.h"
#include "runtime/isa.h"
#include "runtime/memory.h"
#include "runtime/random.h"

#if ISA_AVX2
#include <immintrin.h>
#endif

enum { TRIALS = 5, STEPS = 1 << 20, CHAINS = 12, BLOCK = 1 << 18, LARGE = 1 << 27 };

/* Makes the compiler compute the value, and forget what it is. */
#define OPAQUE(value, place) __asm__ volatile("" : "+" place(value))

/* Prints the least time of several trials, divided by the number of operations in one. */
#define MEASURE(name, operations, ...)                       \
  do {                                                       \
    double least = 1e9;                                      \
    for (int trial = 0; trial < TRIALS; trial++) {           \
      double started = seconds_now();                        \
      __VA_ARGS__;                                           \
      double seconds = seconds_now() - started;              \
      if (seconds < least) least = seconds;                  \
    }                                                        \
    printf("%s %.4g\n", name, least / (double)(operations)); \
  } while (0)

#define EACH_CHAIN(...)                                                                       \
  for (int i = 0; i < STEPS; i++) _Pragma("GCC unroll 12") for (int c = 0; c < CHAINS; c++) { \
      __VA_ARGS__;                                                                            \
    }

static void measure_scalars(void) {
  uint64_t sum = 0, step = 3, words[CHAINS] = {0}, *table = words;
  OPAQUE(step, "r");
  OPAQUE(table, "r");
  MEASURE("cycle", STEPS * CHAINS, EACH_CHAIN(sum += step; OPAQUE(sum, "r")));
  MEASURE("load", STEPS * CHAINS, EACH_CHAIN((void)((volatile uint64_t *)table)[c]));
  MEASURE("word_product", STEPS * CHAINS,
          EACH_CHAIN(uint64_t factor = step; OPAQUE(factor, "r");
                     unsigned __int128 product = (unsigned __int128)factor * sum;
                     OPAQUE(product, "r")));
}

/* One cycle through all the cache lines, by Sattolo's shuffle. */
static void measure_latency(const char *name, size_t bytes, int steps) {
  size_t lines = bytes / 64;
  void *(*line)[8] = allocate(lines, 64);
  advise_huge_pages(line, bytes);
  for (size_t i = 0; i < lines; i++) line[i][0] = line[i];
  random_stream random = random_start(1, 0);
  for (size_t i = lines - 1; i > 0; i--) {
    size_t j = random_below(&random, i);
    void *swapped = line[i][0];
    line[i][0] = line[j][0];
    line[j][0] = swapped;
  }
  void *at = line;
  MEASURE(name, steps, for (int i = 0; i < steps; i++) at = *(void *volatile *)at);
  free(line);
}

static void pass_file(int file, char *block, bool writes) {
  lseek(file, 0, SEEK_SET);
  if (writes && ftruncate(file, 0) != 0) exit(1);
  for (size_t done = 0; done < LARGE / 4; done += BLOCK)
    if ((writes ? write(file, block, BLOCK) : read(file, block, BLOCK)) != BLOCK) exit(1);
}

static void touch_new_memory(void) {
  volatile char *block = allocate(LARGE / 2, 1);
  for (size_t at = 0; at < LARGE / 2; at += 4096) block[at] = 1;
  free((void *)block);
}

static void measure_bandwidth(void) {
  char *from = allocate_aligned(LARGE, 1), *to = allocate_aligned(LARGE, 1);
  MEASURE("copy_byte", LARGE, memcpy(to, from, LARGE); __asm__ volatile("" ::"r"(to) : "memory"));
  FILE *file = tmpfile();
  if (!file) exit(1);
  MEASURE("write_byte", LARGE >> 2, pass_file(fileno(file), from, true));
  MEASURE("read_byte", LARGE >> 2, pass_file(fileno(file), from, false));
  MEASURE("fresh_byte", LARGE >> 1, touch_new_memory());
  fclose(file);
  free(from);
  free(to);
}

#define MEASURE_VECTOR(name, lanes, expression) \
  MEASURE(name, (double)(lanes)*STEPS *CHAINS, EACH_CHAIN(v[c] = (expression); OPAQUE(v[c], "v")))

static void measure_vectors(void) {
#if ISA_AVX512
  __m512i v[CHAINS] = {0}, a = _mm512_set1_epi8(3);
  OPAQUE(a, "v");
  MEASURE_VECTOR("vector_byte", 64, _mm512_add_epi8(v[c], a));
  MEASURE_VECTOR("shuffle_byte", 64, _mm512_permutexvar_epi8(v[c], a));
  MEASURE_VECTOR("byte_product", 64, _mm512_dpbusd_epi32(v[c], a, a));
  MEASURE_VECTOR("short_product", 32, _mm512_dpwssd_epi32(v[c], a, a));
  MEASURE_VECTOR("wide_product", 8, _mm512_madd52lo_epu64(v[c], a, a));
  MEASURE_VECTOR("bit_product", 64 * 64, _mm512_gf2p8affine_epi64_epi8(v[c], a, 0));
#elif ISA_AVX2
  __m256i v[CHAINS] = {0}, a = _mm256_set1_epi8(3);
  OPAQUE(a, "v");
  MEASURE_VECTOR("vector_byte", 32, _mm256_add_epi8(v[c], a));
  MEASURE_VECTOR("shuffle_byte", 32, _mm256_shuffle_epi8(a, v[c]));
  MEASURE_VECTOR("byte_product", 32, _mm256_maddubs_epi16(v[c], a));
  MEASURE_VECTOR("short_product", 16, _mm256_madd_epi16(v[c], a));
  MEASURE_VECTOR("wide_product", 4, _mm256_mul_epu32(v[c], a));
  MEASURE_VECTOR("bit_product", 256, _mm256_xor_si256(v[c], a));
#else
  uint64_t v = 3, w = 0;
  MEASURE("vector_byte", 8 * STEPS * CHAINS, EACH_CHAIN(w = v ^ c; OPAQUE(w, "r"); OPAQUE(v, "r")));
  MEASURE("bit_product", 64.0 * STEPS * CHAINS,
          EACH_CHAIN(w = v ^ c; OPAQUE(w, "r"); OPAQUE(v, "r")));
  static const char *const PRODUCTS[] = {"shuffle_byte", "byte_product", "short_product",
                                         "wide_product"};
  for (size_t k = 0; k < sizeof PRODUCTS / sizeof *PRODUCTS; k++)
    MEASURE(PRODUCTS[k], STEPS * CHAINS, EACH_CHAIN(OPAQUE(v, "r"); w = v * v; OPAQUE(w, "r")));
#endif
}

int main(void) {
  measure_scalars();
  measure_latency("l1_load", 16 << 10, STEPS);
  measure_latency("l2_load", 512 << 10, STEPS / 4);
  measure_latency("l3_load", 4 << 20, STEPS / 4);
  measure_latency("memory_load", 256 << 20, STEPS / 16);
  measure_bandwidth();
  measure_vectors();
  return 0;
}
