/* Any bytes as a command line, and after its first line end as a file. That file is standard input
   and also what the word FILE names, so this reaches each verb's readers of objects, options and
   lines. Spaces separate the words, except inside '...'. */
#include "gen/cli/help.h"
#include "tests/fuzz/verb.h"

enum { MOST_WORDS = 32 };

static size_t split_words(char **words, char *line, char *file) {
  size_t count = 0;
  while (*(line += strspn(line, " ")) && count < MOST_WORDS) {
    const char *end = *line == '\'' ? "'" : " ";
    char *word = line + (*line == '\'');
    line = word + strcspn(word, end);
    if (*line) *line++ = '\0';
    words[count++] = strcmp(word, "FILE") == 0 ? file : word;
  }
  return count;
}

static bool is_other_file(const char *word, const char *file) {
  return word && word != file && access(word, F_OK) == 0;
}

/* Whether the run would leave the machine's files alone, within the limits that were set here. */
static bool is_harmless(const request *req, const char *file) {
  static const char *const OPTIONS[] = {"output",     "emit",  "emit-library",
                                        "checkpoint", "bench", "limit"};
  for (size_t i = 0; i < sizeof OPTIONS / sizeof *OPTIONS; i++)
    if (request_flag(req, OPTIONS[i])) return false;
  for (size_t i = 0; i < req->given_count; i++)
    if (is_other_file(req->given[i].value, file)) return false;
  for (size_t i = 0; i < req->argument_count; i++)
    if (is_other_file(req->arguments[i], file)) return false;
  return !is_other_file(req->object, file) && strcmp(req->verb->area, "cache") != 0;
}

static void serve(char *const *words, size_t count, const char *file) {
  request req;
  report out = {0};
  context ctx = fuzz_context();
  buffer help = {0};
  bool ok = request_parse(&req, &out, words, count, &ctx);
  if (ok && request_flag(&req, "help"))
    print_help(&help, req.object, req.verb);
  else if (ok && is_harmless(&req, file))
    ok = fuzz_run(&req, NULL, &ctx) || strstr(ctx.message, "cannot write the output");
  if (!ok) fuzz_require_refusal(&ctx);
  if (request_flag(&req, "limit")) fuzz_lower_all_limits();
  buffer_clear(&help);
  request_clear(&req);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  static bool is_prepared;
  if (!is_prepared) fuzz_prepare_verbs();
  is_prepared = true;
  buffer line = {0};
  fuzz_take_line(&line, &data, &size);
  memory_file file = memory_file_of(data, size);
  fuzz_set_input(data, size);
  char *words[MOST_WORDS];
  serve(words, split_words(words, line.data, file.path), file.path);
  close(file.descriptor);
  buffer_clear(&line);
  return 0;
}
