#include "gen/compiler/jit/cache.h"

#include <dirent.h>
#include <fcntl.h>
#include <inttypes.h>
#include <sys/stat.h>
#include <unistd.h>

#include "gen/base/file.h"
#include "gen/base/system.h"
#include "gen/compiler/jit/loader.h"
#include "runtime/key_table.h"

const limit cache_size_limit = {"cache-size", 256 << 20, 0, "bytes in the kernel cache"};

static const char ENTRY_PREFIX[] = "kernel-", CREDITS[] = "credits";

enum { CREDIT_SLOTS = 1024 };

bool cache_directory(buffer *path) {
  const char *caches = getenv("XDG_CACHE_HOME"), *home = getenv("HOME");
  if (caches && caches[0] == '/')
    buffer_printf(path, "%s/weylc", caches);
  else if (home && home[0] == '/')
    buffer_printf(path, "%s/.cache/weylc", home);
  return path->length > 0;
}

/* Entries are run as code, so nobody else may have been able to write them. */
static const char *obstacle_at(const char *path) {
  struct stat status;
  if (stat(path, &status) != 0) return "the directory cannot be created";
  if (!S_ISDIR(status.st_mode)) return "this is a file, and not a directory";
  if (status.st_uid != geteuid()) return "the directory belongs to another user";
  return status.st_mode & (S_IWGRP | S_IWOTH)
             ? "others may write in the directory; chmod go-w mends that"
             : NULL;
}

static bool usable_directory(buffer *path, bool creates, const context *ctx) {
  context ignored = context_branch(ctx);
  if (!cache_directory(path)) return false;
  if (creates) directory_create(path->data, 0700, &ignored);
  return obstacle_at(path->data) == NULL;
}

const char *cache_obstacle(const context *ctx) {
  buffer path = {0};
  const char *obstacle = NULL;
  if (!usable_directory(&path, true, ctx))
    obstacle = path.length > 0 ? obstacle_at(path.data)
                               : "neither XDG_CACHE_HOME nor HOME names a directory";
  else if (access(path.data, W_OK) != 0)
    obstacle = "the directory is read-only, so no kernel is added";
  buffer_clear(&path);
  return obstacle;
}

static bool entry_path(buffer *path, const buffer *key, bool creates_directory,
                       const context *ctx) {
  if (!usable_directory(path, creates_directory, ctx)) return false;
  buffer_printf(path, "/%s%016" PRIx64 ".so", ENTRY_PREFIX, hash_bytes(key->data, key->length));
  return true;
}

static bool is_whole(const buffer *entry, const buffer *key) {
  uint64_t checksum;
  if (entry->length <= key->length + sizeof checksum) return false;
  size_t checked = entry->length - sizeof checksum;
  memcpy(&checksum, entry->data + checked, sizeof checksum);
  return memcmp(entry->data + checked - key->length, key->data, key->length) == 0 &&
         checksum == hash_bytes(entry->data, checked);
}

void *cache_open(const buffer *key, const context *ctx) {
  buffer path = {0}, entry = {0};
  context ignored = context_branch(ctx);
  void *handle = NULL;
  if (entry_path(&path, key, false, ctx) && file_read(&entry, path.data, &ignored) &&
      is_whole(&entry, key)) {
    handle = library_open(path.data);
    utimensat(AT_FDCWD, path.data, NULL, 0);
  }
  buffer_clear(&entry);
  buffer_clear(&path);
  return handle;
}

void cache_store(const buffer *key, const buffer *library, const context *ctx) {
  buffer path = {0}, entry = {0};
  context ignored = context_branch(ctx);
  if (entry_path(&path, key, true, ctx)) {
    buffer_append(&entry, library->data, library->length);
    buffer_append(&entry, key->data, key->length);
    uint64_t checksum = hash_bytes(entry.data, entry.length);
    buffer_append(&entry, &checksum, sizeof checksum);
    file_replace(path.data, entry.data, entry.length, 0600, &ignored);
    cache_trim(limit_value(ctx, &cache_size_limit));
  }
  buffer_clear(&entry);
  buffer_clear(&path);
}

typedef struct {
  uint64_t hash; /* of the key */
  double seconds;
} credit_slot;

/* Returns whether the slot for this hash was read or written whole. */
static bool transfer_slot(credit_slot *slot, uint64_t hash, bool writes, const context *ctx) {
  buffer path = {0};
  int file = -1;
  if (usable_directory(&path, writes, ctx)) {
    buffer_printf(&path, "/%s", CREDITS);
    file = open(path.data, (writes ? O_WRONLY | O_CREAT : O_RDONLY) | O_CLOEXEC, 0600);
  }
  buffer_clear(&path);
  if (file < 0) return false;
  off_t offset = (off_t)(hash % CREDIT_SLOTS * sizeof *slot);
  ssize_t count =
      writes ? pwrite(file, slot, sizeof *slot, offset) : pread(file, slot, sizeof *slot, offset);
  close(file);
  return count == sizeof *slot;
}

double cache_credit(const buffer *key, const context *ctx) {
  uint64_t hash = hash_bytes(key->data, key->length);
  credit_slot slot;
  return transfer_slot(&slot, hash, false, ctx) && slot.hash == hash && slot.seconds > 0
             ? slot.seconds
             : 0;
}

void cache_set_credit(const buffer *key, double seconds, const context *ctx) {
  credit_slot slot = {hash_bytes(key->data, key->length), seconds};
  transfer_slot(&slot, slot.hash, true, ctx);
}

typedef struct {
  char *name;
  uint64_t bytes;
  double last_used;
} listed_entry;

static int oldest_first(const void *left, const void *right) {
  const listed_entry *a = left, *b = right;
  return (a->last_used > b->last_used) - (a->last_used < b->last_used);
}

cache_usage cache_trim(uint64_t most_bytes) {
  cache_usage usage = {0};
  buffer path = {0};
  DIR *folder = cache_directory(&path) ? opendir(path.data) : NULL;
  buffer_clear(&path);
  if (!folder) return usage;

  listed_entry *entries = NULL;
  size_t capacity = 0;
  for (struct dirent *file; (file = readdir(folder));) {
    struct stat status;
    if (strncmp(file->d_name, ENTRY_PREFIX, strlen(ENTRY_PREFIX)) != 0) continue;
    if (fstatat(dirfd(folder), file->d_name, &status, AT_SYMLINK_NOFOLLOW) != 0) continue;
    entries = grow(entries, &capacity, usage.entries + 1, sizeof *entries);
    entries[usage.entries++] = (listed_entry){duplicate_string(file->d_name),
                                              (uint64_t)status.st_size, modification_time(&status)};
    usage.bytes += (uint64_t)status.st_size;
  }
  if (entries) qsort(entries, usage.entries, sizeof *entries, oldest_first);
  for (size_t i = 0, count = usage.entries; i < count; i++) {
    bool is_excess = usage.bytes > most_bytes || most_bytes == 0;
    if (is_excess && unlinkat(dirfd(folder), entries[i].name, 0) == 0) {
      usage.entries--;
      usage.bytes -= entries[i].bytes;
    }
    free(entries[i].name);
  }
  if (most_bytes == 0) unlinkat(dirfd(folder), CREDITS, 0);
  free(entries);
  closedir(folder);
  return usage;
}
