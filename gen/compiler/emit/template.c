/* Joins templates and runtime headers into one translation unit. */
#include "gen/compiler/emit/source.h"

enum { DEEPEST_CONDITIONAL = 16 };

static bool starts_with(const char *text, const char *prefix) {
  return strncmp(text, prefix, strlen(prefix)) == 0;
}

static const embedded_file *find_file(const char *path, size_t length) {
  for (const embedded_file *file = embedded_files; file->path; file++)
    if (strlen(file->path) == length && memcmp(file->path, path, length) == 0) return file;
  return NULL;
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

static bool is_inclusion_or_blank(const char *line) {
  return *line == '\n' || starts_with(line, "#include") || starts_with(line, "#pragma once");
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
  for (const char *line = file->text + heading_length, *end; *line; line = end) {
    end = strchr(line, '\n') + 1;
    /* The heading waits for the files that this one includes, and so stays beside its own code. */
    if (heading_length > 0 && !is_inclusion_or_blank(line)) {
      source_blank(code);
      buffer_append(&code->text, file->text, heading_length);
      source_blank(code);
      heading_length = 0;
    }
    if (starts_with(line, "#if"))
      included_before[depth++ % DEEPEST_CONDITIONAL] = code->included_count;
    if (starts_with(line, "#el") || starts_with(line, "#endif"))
      code->included_count = included_before[(depth - 1) % DEEPEST_CONDITIONAL];
    if (starts_with(line, "#endif")) depth--;

    if (starts_with(line, INCLUDE))
      include_file(code, line + strlen(INCLUDE), strcspn(line + strlen(INCLUDE), "\""));
    else if (*line == '\n')
      source_blank(code);
    else if (!starts_with(line, "#pragma once"))
      buffer_append(&code->text, line, (size_t)(end - line));
  }
  source_blank(code);
}

void source_include(source *code, const char *path) {
  include_file(code, path, strlen(path));
}
