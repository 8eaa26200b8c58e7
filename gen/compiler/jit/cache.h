/* Compiled kernels, kept in $XDG_CACHE_HOME/weylc.

   An entry is the shared library, then its whole key, then a checksum of both; the loader ignores
   what follows a library. The key is compared in full, so a collision of names is only a miss.
   A cache that cannot be used, or that belongs to someone else, is an empty one. */
#pragma once

#include "gen/base/limit.h"
#include "runtime/buffer.h"

extern const limit cache_size_limit;

/* A dlopen handle, or NULL if the entry is absent or damaged. */
void *cache_open(const buffer *key, const context *ctx);

/* Drops the least recently used entries to stay within the limit. */
void cache_store(const buffer *key, const buffer *library, const context *ctx);

/* What a kernel that is not cached would have been worth to earlier runs, in seconds, or 0. These
   numbers share one small file, in which a kernel may displace another. */
double cache_credit(const buffer *key, const context *ctx);
void cache_set_credit(const buffer *key, double seconds, const context *ctx);

/* Appends the directory's path, whether or not it exists. False if there is no home directory. */
bool cache_directory(buffer *path);

/* Why the cache is not used, or NULL if it is. */
const char *cache_obstacle(const context *ctx);

typedef struct {
  size_t entries;
  uint64_t bytes;
} cache_usage;

/* Drops entries, oldest first, until at most this many bytes remain, and returns what remains.
   Trimming to 0 drops the credits too. */
cache_usage cache_trim(uint64_t most_bytes);
