/* Reading a shard's file. */
#pragma once

#include <stdio.h>

#include "gen/io/report/shard.h"

struct shard_reader {
  const char *path; /* borrowed */
  value *heading;
  const char *area, *verb; /* in the heading */
  const value *job;
  shard_part part;
  uint64_t records, records_read;
  FILE *file; /* open from the first record to the last */
};

/* Reads the file through once, and fails unless it is a whole shard. Clear the reader either way.
 */
bool shard_reader_init(shard_reader *reader, const char *path, context *ctx);
void shard_reader_clear(shard_reader *reader);
