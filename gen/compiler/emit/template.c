/* Joins templates and runtime headers into one translation unit. */
#include "gen/compiler/emit/source.h"

enum { DEEPEST_CONDITIONAL = 16 };

static bool starts_with(const char *text, const char *prefix) {
  while (*prefix && *text == *prefix) {
    text++;
    prefix++;
  }
  return *prefix == '\0';
}

static int compare_paths(const void *path, const void *file) {
  return strcmp(path, ((const embedded_file *)file)->path);
}

static const embedded_file *find_file(const char *path, size_t length) {
  char name[256];
  if (length >= sizeof name) return NULL;
  memcpy(name, path, length);
  name[length] = '\0';
  return bsearch(name, embedded_files, embedded_file_count, sizeof *embedded_files, compare_paths);
}

/* Returns whether the file is new to this source. */
static bool note_inclusion(source *code, const embedded_file *file) {
  for (size_t i = 0; i < code->included_count; i++)
    if (code->included[i] == file) return false;
  code->included = grow(code->included, &code->included_capacity, code->included_count + 1,
                        sizeof *code->included);
  code->included[code->included_count++] = file;
  return true;
}

/* The end of the comment that opens a file. */
static const char *heading_end(const char *text) {
  return starts_with(text, "/*") ? strchr(strstr(text, "*/"), '\n') + 1 : text;
}

/* A piece is a blank line, a directive, or all the lines up to the next directive. */
static const char *piece_end(const char *piece) {
  if (*piece == '#' || *piece == '\n') return strchr(piece, '\n') + 1;
  const char *end = strchr(piece, '#');
  while (end && end[-1] != '\n') end = strchr(end + 1, '#');
  return end ? end : piece + strlen(piece);
}

static bool is_inclusion_or_blank(const char *piece) {
  return *piece == '\n' || starts_with(piece, "#include") || starts_with(piece, "#pragma once");
}

static void include_file(source *code, const char *path, size_t path_length) {
  static const char SAMPLE[] = "sample.h", INCLUDE[] = "#include \"";
  if (path_length >= strlen(SAMPLE) && starts_with(path + path_length - strlen(SAMPLE), SAMPLE))
    return;
  const embedded_file *file = find_file(path, path_length);
  if (!file) source_line(code, "#error weylc has no template %.*s", (int)path_length, path);
  if (!file || !note_inclusion(code, file)) return;

  /* A file included in one branch of an #if is absent from the other branches and afterwards. */
  size_t included_before[DEEPEST_CONDITIONAL] = {0}, depth = 0;
  source_blank(code);
  size_t heading_length = (size_t)(heading_end(file->text) - file->text);
  for (const char *piece = file->text + heading_length, *end; *piece; piece = end) {
    end = piece_end(piece);
    /* The heading waits for the files that this one includes, and so stays beside its own code. */
    if (heading_length > 0 && !is_inclusion_or_blank(piece)) {
      source_blank(code);
      buffer_append(&code->text, file->text, heading_length);
      source_blank(code);
      heading_length = 0;
    }
    if (starts_with(piece, "#if"))
      included_before[depth++ % DEEPEST_CONDITIONAL] = code->included_count;
    if (starts_with(piece, "#el") || starts_with(piece, "#endif"))
      code->included_count = included_before[(depth - 1) % DEEPEST_CONDITIONAL];
    if (starts_with(piece, "#endif")) depth--;

    if (starts_with(piece, INCLUDE))
      include_file(code, piece + strlen(INCLUDE), strcspn(piece + strlen(INCLUDE), "\""));
    else if (*piece == '\n')
      source_blank(code);
    else if (!starts_with(piece, "#pragma once"))
      buffer_append(&code->text, piece, (size_t)(end - piece));
  }
  source_blank(code);
}

void source_include(source *code, const char *path) {
  include_file(code, path, strlen(path));
}
