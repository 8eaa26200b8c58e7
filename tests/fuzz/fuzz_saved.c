/* What weylc saves and reads back. Bytes that begin with { are shards, one after another, and those
   that begin with [ the character in a checkpoint. The target adds true checksums, so the readers
   behind them are reached. It then damages a file, which must be refused or change no answer. */
#include <glob.h>
#include <inttypes.h>

#include "gen/base/file.h"
#include "runtime/random.h"
#include "tests/fuzz/verb.h"

enum { MOST_SHARDS = 4 };

static bool run_words(buffer *answer, char *const *words, size_t count) {
  request req;
  report out = {0};
  context ctx = fuzz_context();
  fuzz_require(request_parse(&req, &out, words, count, &ctx));
  bool ok = fuzz_run(&req, answer, &ctx);
  request_clear(&req);
  return ok;
}

static void require_equal(const buffer *a, const buffer *b) {
  fuzz_require(a->length == b->length && memcmp(a->data, b->data, a->length) == 0);
}

static uint64_t checksum_of(const void *bytes, size_t size) {
  return shard_checksum(SHARD_CHECKSUM_START, bytes, size);
}

/* What disks and editors do: a changed byte, a piece that is lost or zeroed, or a lost end. */
static void damage(buffer *file, uint64_t seed) {
  random_stream random = random_start(seed, 0);
  size_t at = random_below(&random, file->length), rest = file->length - at;
  size_t span = 1 + random_below(&random, random_below(&random, 2) ? rest : 1);
  uint64_t kind = random_below(&random, 4);
  if (kind == 0) file->data[at] = (char)(file->data[at] ^ 1 << random_below(&random, 8));
  if (kind == 1) memset(file->data + at, 0, span);
  if (kind == 2) memmove(file->data + at, file->data + at + span, rest - span);
  if (kind >= 2) file->length -= kind == 2 ? span : rest;
}

/* A heading begins a new shard, and each gets its ending. */
static size_t seal_shards(buffer *shards, const uint8_t *data, size_t size) {
  size_t count = 0, lines[MOST_SHARDS] = {0};
  buffer line = {0};
  while (size > 0) {
    fuzz_take_line(&line, &data, &size);
    count += count == 0 || (count < MOST_SHARDS && strstr(line.data, "weylc_shard"));
    buffer_append(&shards[count - 1], line.data, line.length);
    buffer_putc(&shards[count - 1], '\n');
    lines[count - 1]++;
  }
  buffer_clear(&line);
  for (size_t i = 0; i < count; i++)
    buffer_printf(&shards[i], "{\"end_of_shard\": %zu, \"checksum\": \"%016" PRIx64 "\"}\n",
                  lines[i] - 1, checksum_of(shards[i].data, shards[i].length));
  return count;
}

static bool merge(buffer *answer, const buffer *shards, size_t count, char *format) {
  memory_file files[MOST_SHARDS];
  char *words[3 + MOST_SHARDS] = {"merge", "--format", format};
  for (size_t i = 0; i < count; i++) {
    files[i] = memory_file_of(shards[i].data, shards[i].length);
    words[3 + i] = files[i].path;
  }
  bool ok = run_words(answer, words, 3 + count);
  for (size_t i = 0; i < count; i++) close(files[i].descriptor);
  return ok;
}

static void try_shards(const uint8_t *data, size_t size) {
  static char *const FORMATS[] = {"text", "json", "gap", "latex"};
  buffer shards[MOST_SHARDS] = {0}, answer = {0}, other = {0};
  size_t count = seal_shards(shards, data, size);
  uint64_t seed = checksum_of(data, size);
  if (merge(&answer, shards, count, FORMATS[size % 4])) {
    damage(&shards[seed % count], seed);
    if (merge(&other, shards, count, FORMATS[size % 4])) require_equal(&answer, &other);
  }
  for (size_t i = 0; i < count; i++) buffer_clear(&shards[i]);
  buffer_clear(&answer);
  buffer_clear(&other);
}

static struct {
  char folder[32];
  glob_t files;
  buffer answer, first_file;
} checkpoint = {.folder = "/tmp/weylc-fuzz-XXXXXX"};

static bool run_gordon(buffer *answer) {
  char *words[] = {"cherednik",         "gordon",       "G4",
                   "--where=k1_1=k1_2", "--checkpoint", checkpoint.folder};
  return run_words(answer, words, sizeof words / sizeof *words);
}

static void remove_checkpoint(void) {
  for (size_t i = 0; i < checkpoint.files.gl_pathc; i++) unlink(checkpoint.files.gl_pathv[i]);
  rmdir(checkpoint.folder);
}

static void make_checkpoint(void) {
  char pattern[sizeof checkpoint.folder + 2];
  context ctx = fuzz_context();
  fuzz_require(mkdtemp(checkpoint.folder) && run_gordon(&checkpoint.answer));
  snprintf(pattern, sizeof pattern, "%s/*", checkpoint.folder);
  fuzz_require(glob(pattern, 0, NULL, &checkpoint.files) == 0 && atexit(remove_checkpoint) == 0);
  fuzz_require(file_read(&checkpoint.first_file, checkpoint.files.gl_pathv[0], &ctx));
}

static bool resume(buffer *answer, const buffer *first_file) {
  int file = open(checkpoint.files.gl_pathv[0], O_WRONLY | O_CREAT | O_TRUNC, 0600);
  fuzz_require(descriptor_write(file, first_file->data, first_file->length) && close(file) == 0);
  return run_gordon(answer);
}

static void try_checkpoint(const uint8_t *data, size_t size) {
  const char *whole = buffer_string(&checkpoint.first_file);
  buffer file = {0}, answer = {0}, line = {0};
  uint64_t seed = checksum_of(data, size);
  fuzz_take_line(&line, &data, &size);
  buffer_printf(&file, "%.*s\"checksum\": \"%016" PRIx64 "\", \"character\": %s}\n",
                (int)(strstr(whole, "\"checksum\"") - whole), whole,
                checksum_of(line.data, line.length), line.data);
  resume(NULL, &file);
  file.length = 0;
  buffer_puts(&file, whole);
  damage(&file, seed);
  fuzz_require(resume(&answer, &file));
  require_equal(&answer, &checkpoint.answer);
  buffer_clear(&file);
  buffer_clear(&answer);
  buffer_clear(&line);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  if (!checkpoint.answer.data) fuzz_prepare_verbs(), fuzz_set_input("", 0), make_checkpoint();
  if (size > 0 && data[0] == '{') try_shards(data, size);
  if (size > 0 && data[0] == '[') try_checkpoint(data, size);
  return 0;
}
