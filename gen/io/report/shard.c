#include "gen/io/report/shard.h"

#include <inttypes.h>

#include "gen/io/report/formats.h"

uint64_t shard_checksum(uint64_t checksum, const char *bytes, size_t count) {
  for (size_t i = 0; i < count; i++)
    checksum = (checksum ^ (unsigned char)bytes[i]) * UINT64_C(0x100000001b3);
  return checksum;
}

static bool write_line(shard_writer *writer, value *line, context *ctx) {
  buffer text = {0};
  print_json(&text, line);
  buffer_putc(&text, '\n');
  writer->checksum = shard_checksum(writer->checksum, text.data, text.length);
  bool written = sink_write(writer->sink, &text, ctx);
  buffer_clear(&text);
  value_free(line);
  return written;
}

bool shard_begin(shard_writer *writer, const text_sink *sink, const char *area, const char *verb,
                 shard_part part, value *job, context *ctx) {
  *writer = (shard_writer){sink, 0, SHARD_CHECKSUM_START};
  value *heading = value_record();
  value_set(heading, "weylc_shard", value_integer(SHARD_FORMAT));
  value_set(heading, "area", value_string(area));
  value_set(heading, "verb", value_string(verb));
  value_set(heading, "shard", value_integer(part.index + 1));
  value_set(heading, "of", value_integer(part.count));
  value_set(heading, "job", job);
  return write_line(writer, heading, ctx);
}

bool shard_write(shard_writer *writer, value *record, context *ctx) {
  writer->records++;
  return write_line(writer, record, ctx);
}

bool shard_end(shard_writer *writer, context *ctx) {
  value *ending = value_record();
  value_set(ending, "end_of_shard", value_integer((int64_t)writer->records));
  value_set(ending, "checksum", value_printf(VALUE_STRING, "%016" PRIx64, writer->checksum));
  return write_line(writer, ending, ctx);
}
