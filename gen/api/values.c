#include "gen/api/calls.h"
#include "gen/io/read/json.h"
#include "gen/io/report/formats.h"

/* The end of the JSON value that begins here. A value may run over several lines. */
static const char *value_end(const char *at, const char *end) {
  bool is_in_string = false;
  for (int depth = 0; at < end && (*at != '\n' || depth > 0); at++) {
    if (is_in_string && *at == '\\')
      at++;
    else if (*at == '"')
      is_in_string = !is_in_string;
    else if (!is_in_string)
      depth += (*at == '[' || *at == '{') - (*at == ']' || *at == '}');
  }
  return at;
}

bool call_read_values(value **list, const buffer *text, context *ctx) {
  *list = value_list();
  for (size_t at = 0; at < text->length; at++) {
    const char *start = text->data + at;
    size_t size = (size_t)(value_end(start, text->data + text->length) - start);
    value *item;
    if (size > 0 && !json_parse_bytes(&item, start, size, (place){"<result>", 1, 1}, ctx)) {
      value_free(*list);
      *list = NULL;
      return false;
    }
    if (size > 0) value_push(*list, item);
    at += size;
  }
  return true;
}

value *call_only_value(value *list) {
  value *item = list->count > 0 ? list->items[--list->count] : value_null();
  value_free(list);
  return item;
}

static const value *own_value(const weylc_value *handle) {
  return (const value *)handle;
}

weylc_kind weylc_value_kind(const weylc_value *tree) {
  static const weylc_kind KINDS[] = {
      [VALUE_BOOL] = WEYLC_BOOL,     [VALUE_INTEGER] = WEYLC_INTEGER,    [VALUE_BIG] = WEYLC_STRING,
      [VALUE_STRING] = WEYLC_STRING, [VALUE_COEFFICIENT] = WEYLC_STRING, [VALUE_LIST] = WEYLC_LIST,
      [VALUE_RECORD] = WEYLC_RECORD};
  return tree ? KINDS[own_value(tree)->kind] : WEYLC_NULL;
}

int64_t weylc_value_integer(const weylc_value *tree) {
  weylc_kind kind = weylc_value_kind(tree);
  return kind == WEYLC_BOOL || kind == WEYLC_INTEGER ? own_value(tree)->integer : 0;
}

const char *weylc_value_string(const weylc_value *tree) {
  return weylc_value_kind(tree) == WEYLC_STRING ? own_value(tree)->text : NULL;
}

size_t weylc_value_count(const weylc_value *tree) {
  weylc_kind kind = weylc_value_kind(tree);
  return kind == WEYLC_LIST || kind == WEYLC_RECORD ? own_value(tree)->count : 0;
}

const weylc_value *weylc_value_item(const weylc_value *tree, size_t index) {
  return index < weylc_value_count(tree) ? public_value(own_value(tree)->items[index]) : NULL;
}

const char *weylc_value_key(const weylc_value *tree, size_t index) {
  const weylc_value *field = weylc_value_item(tree, index);
  return field && weylc_value_kind(tree) == WEYLC_RECORD ? own_value(field)->key : NULL;
}

const weylc_value *weylc_value_field(const weylc_value *tree, const char *key) {
  return tree ? (const weylc_value *)value_get(own_value(tree), key) : NULL;
}

char *weylc_value_json(const weylc_value *tree) {
  if (!tree) return duplicate_string("null");
  buffer text = {0};
  print_json(&text, own_value(tree));
  return buffer_string(&text);
}

void weylc_value_free(weylc_value *tree) {
  value_free((value *)tree);
}
