/* The C writer. An emitter writes a prelude of constants, tables and unrolled functions, and then
   includes the template that uses them. A source owns its text.

   Text from the user enters only through source_comment and source_quote, which keep it text. */
#pragma once

#include <stdint.h>

#include "gen/base/context.h"
#include "gen/compiler/emit/embedded.h"
#include "runtime/buffer.h"

typedef enum { ISA_LEVEL_PORTABLE, ISA_LEVEL_AVX2, ISA_LEVEL_AVX512, ISA_LEVEL_COUNT } isa_level;

enum { MOST_ENTRIES = 8 };

/* The functions of a kernel that weylc will call. The names are borrowed. */
typedef struct {
  const char *names[MOST_ENTRIES];
  size_t count;
} source_entries;

typedef struct {
  buffer text;
  source_entries entries;
  const void *primitives[ISA_LEVEL_COUNT]; /* one family in each of its builds, or all NULL */
  int depth;                               /* of indentation */
  const char *optimization;                /* cc's flag: "-O3", unless the emitter sets another */
  const embedded_file **included;
  size_t included_count, included_capacity;
} source;

/* Starts with <stdbool.h>, <stddef.h> and <stdint.h>, and POSIX's declarations visible. */
void source_init(source *code, context *ctx);
void source_clear(source *code);

/* Names a function that weylc will call. Whatever no such function leads to is pruned. */
void source_export(source *code, const char *name);

/* Lets the kernel call a family of runtime/vector/, named by its type. See family.h there. */
#define SOURCE_USE_PRIMITIVES(code, family)                                \
  do {                                                                     \
    extern const family family##_portable, family##_avx2, family##_avx512; \
    (code)->primitives[ISA_LEVEL_PORTABLE] = &family##_portable;           \
    (code)->primitives[ISA_LEVEL_AVX2] = &family##_avx2;                   \
    (code)->primitives[ISA_LEVEL_AVX512] = &family##_avx512;               \
  } while (0)

void source_line(source *code, const char *format, ...) PRINTF_LIKE(2);
void source_blank(source *code);

/* Writes the line followed by " {", and indents until source_close writes "}" and the suffix. */
void source_open(source *code, const char *format, ...) PRINTF_LIKE(2);
void source_close(source *code, const char *suffix);

/* A comment, wrapped at spaces and broken at each \n. Any text is safe in it. */
void source_comment(source *code, const char *format, ...) PRINTF_LIKE(2);

void source_define(source *code, const char *name, int64_t number);

/* Appends a C string literal that holds exactly this text. */
void source_quote(buffer *out, const char *text);

/* The narrowest <stdint.h> type that holds 0..most. */
const char *narrowest_unsigned(uint64_t most);

/* `count` integers in memory. With a row length, they initialize a two-dimensional array. */
typedef struct {
  const void *entries;
  size_t entry_size;
  bool is_signed;
  size_t count, row_length;
} integer_table;

#define INTEGER_TABLE(entries, count, row_length) \
  ((integer_table){(entries), sizeof *(entries),  \
                   _Generic(*(entries), uint8_t   \
                            : false, uint16_t     \
                            : false, uint32_t     \
                            : false, uint64_t     \
                            : false, default      \
                            : true),              \
                   (count), (row_length)})

/* Writes "<declaration> = {...};". An empty table gets one zero, since C has no empty arrays. */
void source_table(source *code, integer_table table, const char *declaration, ...) PRINTF_LIKE(3);

/* Writes out a file of templates/ or runtime/, such as "templates/coxeter/words.c", unless it is
   there already. Its own #include "..." lines are expanded in the same way, except those of a
   *sample.h: that file stands in for the prelude when the template is linted. A header that is
   needed both inside and outside an #if must be included outside first. */
void source_include(source *code, const char *path);
