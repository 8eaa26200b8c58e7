/* One part of a job that was split with --shard, as a file that `weylc merge` joins to the others.

   The file is JSON, a value a line: a heading, the verb's own records, and an ending with their
   number and checksum. docs/clusters.md gives the format. */
#pragma once

#include "gen/base/sink.h"
#include "gen/base/value.h"

enum { SHARD_FORMAT = 1 };

typedef struct {
  uint32_t index, count; /* 0 <= index < count; count is 0 when the job is not split */
} shard_part;

/* The 64-bit FNV-1a hash, continued over more bytes. It starts from SHARD_CHECKSUM_START. */
#define SHARD_CHECKSUM_START UINT64_C(0xcbf29ce484222325)
uint64_t shard_checksum(uint64_t checksum, const char *bytes, size_t count);

typedef struct {
  const text_sink *sink; /* borrowed */
  uint64_t records, checksum;
} shard_writer;

/* These write to the sink, and free the value that they are given. `job` holds everything
   that decides the answer (the object itself and not its file's name), and nothing else: shards
   merge only if their jobs are equal, and the verb's merge function gets it back. */
bool shard_begin(shard_writer *writer, const text_sink *sink, const char *area, const char *verb,
                 shard_part part, value *job, context *ctx);
bool shard_write(shard_writer *writer, value *record, context *ctx);
bool shard_end(shard_writer *writer, context *ctx);

/* A shard that was found whole. */
typedef struct shard_reader shard_reader;

/* Sets *record to the next record, which the caller frees, or to NULL after the last. Big integers
   and coefficients come back as VALUE_STRING, as JSON holds them. */
bool shard_read(value **record, shard_reader *reader, context *ctx);
