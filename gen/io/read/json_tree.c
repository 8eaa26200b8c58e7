/* JSON as a tree of values. */
#include "gen/io/read/json.h"

static value *new_value(const json_reader *reader) {
  switch (reader->token) {
    case JSON_OPEN_LIST:
      return value_list();
    case JSON_OPEN_RECORD:
      return value_record();
    case JSON_STRING:
      return value_string(reader->string.data);
    case JSON_INTEGER:
      return value_integer(reader->integer);
    case JSON_BIG:
      return value_printf(VALUE_BIG, "%s", reader->string.data);
    case JSON_REAL:
      return value_real(strtod(reader->string.data, NULL));
    case JSON_BOOL:
      return value_bool(reader->integer != 0);
    case JSON_NULL:
      return value_null();
    default:
      return NULL;
  }
}

static bool take_field(value *record, json_reader *reader, context *ctx) {
  if (value_get(record, reader->string.data))
    return fail_at(ctx, reader->where, "the key \"%.60s\" comes twice", reader->string.data);
  char *key = duplicate_string(reader->string.data);
  value *item = NULL;
  bool ok = json_next(reader, ctx) && json_take(&item, reader, ctx);
  if (ok) value_set(record, key, item);
  free(key);
  return ok;
}

static bool take_items(value *tree, json_reader *reader, context *ctx) {
  while (json_next(reader, ctx)) {
    value *item = NULL;
    if (reader->token == JSON_CLOSE_LIST || reader->token == JSON_CLOSE_RECORD) return true;
    if (!(reader->token == JSON_KEY ? take_field(tree, reader, ctx)
                                    : json_take(&item, reader, ctx)))
      return false;
    if (item) value_push(tree, item);
  }
  return false;
}

bool json_take(value **tree, json_reader *reader, context *ctx) {
  value *taken = new_value(reader);
  if (!taken) return fail_at(ctx, reader->where, "expected a JSON value");
  taken->line = (uint32_t)reader->where.line;
  taken->column = (uint32_t)reader->where.column;
  if ((taken->kind == VALUE_LIST || taken->kind == VALUE_RECORD) &&
      !take_items(taken, reader, ctx)) {
    value_free(taken);
    return false;
  }
  *tree = taken;
  return true;
}

static bool take_all_and_close(value **tree, json_reader *reader, context *ctx) {
  *tree = NULL;
  bool ok = json_next(reader, ctx) && json_take(tree, reader, ctx) && json_next(reader, ctx);
  json_close(reader);
  if (!ok) {
    value_free(*tree);
    *tree = NULL;
  }
  return ok;
}

bool json_parse_bytes(value **tree, const void *bytes, size_t size, place start, context *ctx) {
  text_stream stream;
  json_reader reader;
  text_stream_open_bytes(&stream, start.file, bytes, size);
  json_open_stream(&reader, &stream);
  reader.next = start;
  return take_all_and_close(tree, &reader, ctx);
}

bool json_parse(value **tree, const char *string, place start, context *ctx) {
  return json_parse_bytes(tree, string, strlen(string), start, ctx);
}
