#include "gen/areas/cherednik/gordon/partition.h"

#include <ctype.h>

#include "gen/io/read/json.h"

static const char *skip_word(const char *text, const char *word) {
  return strncmp(text, word, strlen(word)) == 0 ? text + strlen(word) : text;
}

static const char *skip_phi(const char *text) {
  static const char *const NAMES[] = {"phi", "varphi", "Phi", "φ", "ϕ"};
  const char *name = text + strspn(text, "\\");
  for (size_t i = 0; i < sizeof NAMES / sizeof *NAMES; i++)
    if (skip_word(name, NAMES[i]) != name) return skip_word(name, NAMES[i]);
  return text;
}

static const char *scan_number(size_t *number, const char *text) {
  for (*number = 0; isdigit((unsigned char)*text); text++)
    *number = FLINT_MIN(10 * *number + (size_t)(*text - '0'), 1000000000);
  return text;
}

/* Reads "_{2,5}'" in any of its spellings, and appends the label. Returns NULL if it is not one. */
static const char *scan_label(buffer *label, const char *text) {
  size_t degree, b;
  const char *first = text + strspn(text, "_{("), *comma = scan_number(&degree, first);
  const char *second = comma + strspn(comma, ",_ "), *end = scan_number(&b, second);
  if (comma == first || end == second) return NULL;
  if (memchr(text, '{', (size_t)(first - text))) end = skip_word(end, "}");
  if (memchr(text, '(', (size_t)(first - text))) end = skip_word(end, ")");
  buffer_printf(label, "phi_{%zu,%zu}", degree, b);
  for (const char *next; (next = skip_word(skip_word(end, "′"), "'")) != end; end = next)
    buffer_putc(label, '\'');
  return end;
}

static bool find_named(size_t *index, const char *label, const irreducible_character *characters,
                       size_t count, context *ctx) {
  buffer similar = {0};
  size_t stem = strcspn(label, ",") + 1;
  for (*index = 0; *index < count && strcmp(characters[*index].label, label) != 0; ++*index)
    if (strncmp(characters[*index].label, label, stem) == 0)
      buffer_printf(&similar, "%s%s", similar.length ? ", " : "; those of that degree are ",
                    characters[*index].label);
  if (*index == count)
    fail(ctx, STATUS_INPUT, "no character is called %.60s%.800s", label, buffer_string(&similar));
  buffer_clear(&similar);
  return *index < count;
}

static bool find_numbered(size_t *index, size_t number, size_t count, context *ctx) {
  *index = number - 1;
  return *index < count ||
         fail(ctx, STATUS_INPUT, "the characters are numbered from 1 to %zu, not %zu", count,
              number);
}

bool character_from_label(size_t *index, const char *text, const irreducible_character *characters,
                          size_t count, context *ctx) {
  size_t number;
  if (*text && !*scan_number(&number, text)) return find_numbered(index, number, count, ctx);
  buffer label = {0};
  const char *end = scan_label(&label, skip_phi(text));
  bool ok = end && !*end ? find_named(index, label.data, characters, count, ctx)
                         : fail(ctx, STATUS_INPUT,
                                "expected a label such as %s, or the number of a character",
                                characters[count - 1].label);
  buffer_clear(&label);
  return ok;
}

typedef struct {
  const irreducible_character *characters;
  size_t count;
  const char *text, *next;
  const char *name;
  value *parts, *open; /* the part that is being read, or NULL */
  bool *is_seen;
} partition_reader;

static place place_of(const partition_reader *reader, const char *at) {
  place where = {reader->name, 1, 1};
  for (const char *c = reader->text; c < at; c++) {
    where.line += *c == '\n';
    where.column = *c == '\n' ? 1 : where.column + ((*c & 0xc0) != 0x80);
  }
  return where;
}

static bool add_member(partition_reader *reader, size_t index, context *ctx) {
  if (reader->is_seen[index])
    return fail(ctx, STATUS_INPUT, "%s is listed twice", reader->characters[index].label);
  reader->is_seen[index] = true;
  if (!reader->open) reader->open = value_push(reader->parts, value_list());
  value_push(reader->open, value_integer((int64_t)index + 1));
  return true;
}

static bool read_member(partition_reader *reader, context *ctx) {
  const char *start = reader->next, *indices = skip_phi(start);
  size_t index, number;
  buffer label = {0};
  bool ok;
  if (isdigit((unsigned char)*start)) {
    reader->next = scan_number(&number, start);
    ok = find_numbered(&index, number, reader->count, ctx);
  } else if (indices != start && (reader->next = scan_label(&label, indices))) {
    const char *before = start;
    while (before > reader->text && before[-1] == '\\') before--;
    bool is_in_single_quotes = before > reader->text && before[-1] == '\'';
    if (is_in_single_quotes && label.data[label.length - 1] == '\'') label.data[--label.length] = 0;
    ok = find_named(&index, label.data, reader->characters, reader->count, ctx);
  } else {
    fail(ctx, STATUS_INPUT, "expected a label such as %s, or the number of a character",
         reader->characters[reader->count - 1].label);
    ok = false;
  }
  buffer_clear(&label);
  return (ok && add_member(reader, index, ctx)) || fail_locate(ctx, place_of(reader, start));
}

/* Past "name :=" or "name =", if that stands here. */
static const char *skip_assignment(const char *text) {
  const char *end = text;
  while (isalnum((unsigned char)*end) || *end == '_') end++;
  end = skip_word(end + strspn(end, " \t"), ":");
  return *end == '=' ? end + 1 : text;
}

/* A part ends at a bracket, or outside all brackets at the end of a line. */
static bool read_parts(partition_reader *reader, context *ctx) {
  size_t depth = 0;
  while (*reader->next) {
    const char *at = reader->next;
    if (*at == '#' || *at == '%' || skip_word(at, "//") != at) {
      reader->next += strcspn(at, "\n");
    } else if (strchr("[{(]})", *at)) {
      bool opens = strchr("[{(", *at);
      if (!opens && depth == 0)
        return fail_at(ctx, place_of(reader, at), "this bracket closes nothing");
      depth = opens ? depth + 1 : depth - 1;
      reader->open = NULL;
      reader->next++;
    } else if (strchr(" \t\n,;\"'@$", *at) || (*at == '\\' && at[1] && strchr("{}", at[1]))) {
      if (depth == 0 && (*at == '\n' || *at == ';')) reader->open = NULL;
      reader->next++;
    } else if (depth == 0 && skip_assignment(at) != at) {
      reader->next = skip_assignment(at);
    } else if (!read_member(reader, ctx)) {
      return false;
    }
  }
  return depth == 0 || fail_at(ctx, place_of(reader, reader->next), "a bracket is not closed");
}

static bool read_record(partition_reader *reader, const value *families, context *ctx) {
  for (size_t f = 0; families->kind == VALUE_LIST && f < families->count; f++) {
    const value *family = families->items[f];
    const value *members = family->kind == VALUE_RECORD ? value_get(family, "characters") : family;
    reader->open = NULL;
    for (size_t i = 0; members && members->kind == VALUE_LIST && i < members->count; i++) {
      const value *member = members->items[i];
      size_t index;
      bool ok = member->kind == VALUE_INTEGER
                    ? find_numbered(&index, (size_t)member->integer, reader->count, ctx)
                    : character_from_label(&index, member->kind == VALUE_STRING ? member->text : "",
                                           reader->characters, reader->count, ctx);
      if (!ok || !add_member(reader, index, ctx))
        return fail_locate(ctx, (place){reader->name, member->line, member->column});
    }
  }
  return true;
}

bool partition_read(value **parts, const char *object, const irreducible_character *characters,
                    const bool *is_needed, size_t count, context *ctx) {
  input_text input;
  if (!text_load(&input, object, ctx)) return false;
  partition_reader reader = {
      characters, count,        input.data, input.data,
      input.name, value_list(), NULL,       allocate_zeroed(count, sizeof(bool))};
  value *record = NULL;
  context not_json = context_branch(ctx);
  const value *families = json_parse(&record, input.data, (place){input.name, 1, 1}, &not_json)
                              ? value_get(record, "families")
                              : NULL;
  bool ok = families ? read_record(&reader, families, ctx) : read_parts(&reader, ctx);
  for (size_t i = 0; ok && i < count; i++)
    if (is_needed[i] && !reader.is_seen[i])
      ok = fail_at(ctx, (place){input.name, 0, 0},
                   "the partition leaves out %s; a character that is alone is a part too",
                   characters[i].label);
  value_free(record);
  free(reader.is_seen);
  text_clear(&input);
  if (!ok) value_free(reader.parts);
  *parts = ok ? reader.parts : NULL;
  return ok;
}

bool partition_number(size_t *part_of, const value *parts, size_t count) {
  for (size_t i = 0; i < count; i++) part_of[i] = SIZE_MAX;
  if (parts->kind != VALUE_LIST) return false;
  for (size_t p = 0; p < parts->count; p++) {
    const value *part = parts->items[p];
    if (part->kind != VALUE_LIST) return false;
    for (size_t i = 0; i < part->count; i++) {
      const value *member = part->items[i];
      if (member->kind != VALUE_INTEGER || member->integer < 1 || member->integer > (int64_t)count)
        return false;
      part_of[member->integer - 1] = p;
    }
  }
  return true;
}
