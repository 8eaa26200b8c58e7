/* The word loops for any group. Where a size decides how a loop unrolls, each usual value of it
   gets a copy of the loop. */
#include "runtime/vector/word_primitives.h"

typedef uint32_t walk_state;

#include "runtime/vector/family.h"
#include "runtime/vector/word_components.h"
#include "runtime/vector/word_neighbours.h"
#include "runtime/vector/word_numbering.h"
#include "runtime/vector/word_read.h"
#include "runtime/vector/word_rows.h"
#include "runtime/vector/word_shuffles.h"
#include "runtime/vector/word_turns.h"
#include "runtime/vector/word_write.h"

#if ISA_AVX2
static inline __attribute__((always_inline)) void shuffle_lanes(word *const *words, size_t count,
                                                                shuffle_table table, int lanes) {
  if (table.shuffles == 1)
    reduce_by_shuffles(words, count, (shuffle_table){table.rows, lanes, 1, table.parts});
  else if (table.shuffles == 2)
    reduce_by_shuffles(words, count, (shuffle_table){table.rows, lanes, 2, table.parts});
  else
    reduce_by_shuffles(words, count, (shuffle_table){table.rows, lanes, 3, table.parts});
}

static void reduce_by_any_shuffles(word *const *words, size_t count, shuffle_table table) {
  if (table.lanes == 16)
    shuffle_lanes(words, count, table, 16);
  else
    shuffle_lanes(words, count, table, MOST_BYTE_LANES);
}
#endif

static inline __attribute__((always_inline)) bool add_parts(word *target, uint8_t *scratch,
                                                            neighbour_table table, int parts) {
#define WITH_PLAIN(plain) ((neighbour_table){table.rows, table.rank, parts, plain, parts - 1})
  if (table.plain == 2) return reduce_by_neighbours(target, scratch, WITH_PLAIN(2));
  if (table.plain == 3) return reduce_by_neighbours(target, scratch, WITH_PLAIN(3));
  if (table.plain == 4) return reduce_by_neighbours(target, scratch, WITH_PLAIN(4));
  return reduce_by_neighbours(target, scratch, WITH_PLAIN(table.plain));
#undef WITH_PLAIN
}

static bool reduce_one(word *target, uint8_t *scratch, const neighbour_table *table) {
  if (table->parts == 1) return add_parts(target, scratch, *table, 1);
  if (table->golden == 1) return add_parts(target, scratch, *table, 2);
  return reduce_by_neighbours(
      target, scratch, (neighbour_table){table->rows, table->rank, 2, table->plain, table->golden});
}

#if ISA_AVX512
static size_t reduce_by_any_rows(word **words, size_t count, const neighbour_table *table) {
  cartan_rows rows;
  cartan_rows_init(&rows, table);
  if (table->parts == 1)
    return table->rank <= 8 ? reduce_by_rows(words, count, &rows, (weight_shape){1, 1})
                            : reduce_by_rows(words, count, &rows, (weight_shape){2, 1});
  return table->rank <= 8 ? reduce_by_rows(words, count, &rows, (weight_shape){1, 2})
                          : reduce_by_rows(words, count, &rows, (weight_shape){2, 2});
}
#endif

static size_t reduce_by_any_neighbours(word **words, size_t count, const neighbour_table *table) {
#if ISA_AVX512
  if (table->rank <= MOST_RANK_IN_ROWS && count >= WEIGHTS_ABREAST)
    return reduce_by_any_rows(words, count, table);
#endif
  size_t remaining = 0;
  uint8_t *scratch = allocate(longest_of(words, count), 1);
  for (size_t i = 0; i < count; i++)
    if (!reduce_one(words[i], scratch, table)) words[remaining++] = words[i];
  free(scratch);
  return remaining;
}

const word_primitives FOR_THIS_INSTRUCTION_SET(word_primitives) = {
    .read_plain_word = read_plain_word,
    .write_numbers = write_numbers,
    .write_subscripts = write_subscripts,
    .word_reverse = word_reverse,
    .are_generators = are_generators,
    .renumber = renumber,
    .split_into_components = split_into_components,
    .merge_components = merge_components,
#if ISA_AVX2
    .most_lanes = MOST_BYTE_LANES,
    .reduce_by_shuffles = reduce_by_any_shuffles,
#endif
    .reduce_by_neighbours = reduce_by_any_neighbours,
    .insert_in_turns = insert_in_turns,
};
