/* Where enumerated elements go: to the output as lines, or into a shard.

   A shard's record is [pass, task, word, word, ...], where a pass is the greatest length of
   one walk. Sorting the records of all shards by pass and task restores the order of the whole job.
 */
#pragma once

#include "gen/io/report/report.h"
#include "gen/io/report/shard.h"
#include "templates/coxeter/interface.h"

typedef struct {
  report *out;

  const char *const *labels; /* of the generators; or NULL */
  bool backwards;
  buffer text;
  shard_writer *shard; /* or NULL */
  value *record;
  size_t record_letters;
  int64_t pass;
  size_t first_held, held_count;
  buffer *held; /* the letters of the elements of each length that is held back */
  context *ctx;
} element_listing;

/* An enumeration's visitor, whose closure is a listing. */
bool list_element(void *listing, uint64_t task, word element);

/* Until the next flush, elements longer than `shortest` wait, and then come in order of length. */
void listing_hold_back(element_listing *listing, size_t shortest, size_t longest);

/* Writes what is waiting, and releases the listing's memory. It may be used again. After a failure,
   which `is_sound` tells, it drops what was held back and returns false. */
bool listing_flush(element_listing *listing, bool is_sound);

/* Joins the shards of an enumeration, and reports what the whole job would have. */
bool coxeter_enumeration_merge(report *out, const value *job, shard_reader *const *shards,
                               size_t count, context *ctx);
