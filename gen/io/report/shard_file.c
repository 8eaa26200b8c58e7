#include "gen/io/report/shard_file.h"

#include <errno.h>
#include <inttypes.h>

#include "gen/io/read/json.h"
#include "gen/io/read/json_value.h"

/* A line with its end, or false. */
static bool read_line(buffer *line, FILE *file) {
  ssize_t length = getline(&line->data, &line->capacity, file);
  line->length = length > 0 ? (size_t)length : 0;
  return length > 0 && line->data[length - 1] == '\n';
}

static int64_t integer_field(const value *record, const char *key) {
  const value *field = value_get(record, key);
  return field && field->kind == VALUE_INTEGER ? field->integer : -1;
}

static bool take_heading(shard_reader *reader, const char *line, context *ctx) {
  place where = {reader->path, 1, 1};
  if (!json_parse(&reader->heading, line, where, ctx)) reader->heading = NULL;
  const value *heading = reader->heading;
  int64_t format = integer_field(heading, "weylc_shard");
  if (format > SHARD_FORMAT)
    return fail_at(ctx, where, "this shard has format %" PRId64 ", which needs a newer weylc",
                   format);
  int64_t number = integer_field(heading, "shard"), count = integer_field(heading, "of");
  reader->area = json_string(value_get(heading, "area"));
  reader->verb = json_string(value_get(heading, "verb"));
  reader->job = value_get(heading, "job");
  if (format < 1 || number < 1 || number > count || count > UINT32_MAX || !reader->area ||
      !reader->verb || !reader->job)
    return fail_at(ctx, where, "this is no shard; shards are written by a verb's --shard I/N");
  reader->part = (shard_part){(uint32_t)number - 1, (uint32_t)count};
  return true;
}

static bool check_ending(shard_reader *reader, const char *line, uint64_t checksum, context *ctx) {
  value *ending = NULL;
  if (!json_parse(&ending, line, (place){0}, ctx)) ending = NULL;
  char wanted[20];
  snprintf(wanted, sizeof wanted, "%016" PRIx64, checksum);
  const char *found = json_string(value_get(ending, "checksum"));
  int64_t records = integer_field(ending, "end_of_shard");
  bool is_whole = found && strcmp(found, wanted) == 0 && (uint64_t)records == reader->records;
  value_free(ending);
  return is_whole ||
         fail_at(ctx, (place){.file = reader->path}, "shard %u of %u is %s; run it again",
                 reader->part.index + 1, reader->part.count, records < 0 ? "cut short" : "damaged");
}

static bool check_file(shard_reader *reader, FILE *file, context *ctx) {
  buffer line = {0}, last = {0};
  bool ok = (read_line(&last, file) ||
             fail_at(ctx, (place){.file = reader->path},
                     "this is no shard, or one that was cut short in its first line")) &&
            take_heading(reader, last.data, ctx);
  uint64_t checksum = SHARD_CHECKSUM_START, lines = 1;
  for (; ok && (read_line(&line, file) || line.length > 0); lines++) {
    checksum = shard_checksum(checksum, last.data, last.length);
    buffer spare = last;
    last = line, line = spare;
  }
  reader->records = lines - 2;
  ok = ok && check_ending(reader, last.data, checksum, ctx);
  buffer_clear(&line);
  buffer_clear(&last);
  return ok;
}

static bool open_file(FILE **file, const char *path, context *ctx) {
  *file = fopen(path, "r");
  return *file || fail(ctx, errno == EMFILE ? STATUS_FAILED : STATUS_INPUT, "cannot read %s: %s",
                       path, strerror(errno));
}

bool shard_reader_init(shard_reader *reader, const char *path, context *ctx) {
  *reader = (shard_reader){.path = path};
  FILE *file;
  if (!open_file(&file, path, ctx)) return false;
  bool ok = check_file(reader, file, ctx);
  fclose(file);
  return ok;
}

static void close_file(shard_reader *reader) {
  if (reader->file) fclose(reader->file);
  reader->file = NULL;
}

void shard_reader_clear(shard_reader *reader) {
  close_file(reader);
  value_free(reader->heading);
}

bool shard_read(value **record, shard_reader *reader, context *ctx) {
  *record = NULL;
  if (reader->records_read == reader->records) return true;
  bool is_first = reader->records_read++ == 0;
  if (is_first && !open_file(&reader->file, reader->path, ctx)) return false;
  buffer line = {0};
  place where = {reader->path, reader->records_read + 1, 1};
  bool ok = (!is_first || read_line(&line, reader->file)) && read_line(&line, reader->file);
  if (!ok) fail_at(ctx, where, "a shard is read twice, so it must be a file that stays as it is");
  ok = ok && json_parse(record, line.data, where, ctx);
  if (!ok) *record = NULL;
  buffer_clear(&line);
  if (reader->records_read == reader->records) close_file(reader);
  return ok;
}
