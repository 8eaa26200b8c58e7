#include "gen/cli/commands.h"

#include "gen/cli/help.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

static bool print_document(void (*print)(buffer *), const request *req, context *ctx) {
  buffer text = {0};
  print(&text);
  return report_and_clear(req->out, &text, ctx);
}

static bool run_manual(const request *req, context *ctx) {
  return print_document(print_manual, req, ctx);
}

static bool run_completion(const request *req, context *ctx) {
  int shell = choice_position("bash|zsh", req->object);
  if (shell < 0)
    return fail(ctx, STATUS_INPUT, "the shells are bash and zsh, and not '%s'", req->object);
  return print_document(shell == 0 ? print_bash_completion : print_zsh_completion, req, ctx);
}

static const verb OWN_COMMANDS[] = {
    {.area = "manual",
     .operands = "",
     .summary = "Print the man page, in roff",
     .example = "weylc manual",
     .traits = VERB_NO_OBJECT,
     .run = run_manual},
    {.area = "completion",
     .operands = "bash|zsh",
     .summary = "Print a shell's completion script",
     .example = "weylc completion bash",
     .run = run_completion},
};

static const option BENCH_OPTION = {"bench", NULL, "Time each stage on each back end"};

/* OUTPUT_FORMAT_OPTION comes before these. */
static const option COMMON_OPTIONS[] = {
    {"json", NULL, "The same as --format json"},
    {"output", "FILE", "Write the result to a file, whole or not at all; %i is the shard"},
    {"backend", BACKEND_NAMES, "What compiles the kernel; auto starts on tcc and moves to cc"},
    {"vectors", VECTOR_PATH_NAMES, "The widest vector instructions that a kernel may use"},
    {"threads", "N", "How many threads to use; the default is one for each processor"},
    {"seed", "N", "The seed of all random choices; the default is 1"},
    {"limit", "NAME=VALUE", "Change one of the limits that `weylc limits` lists"},
    {"help", NULL, "Describe the verb, with an example"},
};

const verb *command_at(size_t index) {
  size_t count = 0;
  while (verb_at(count)) count++;
  if (index < count) return verb_at(index);
  return index - count < COUNT(OWN_COMMANDS) ? &OWN_COMMANDS[index - count] : NULL;
}

const option *option_at(const verb *v, size_t index) {
  const option *o;
  for (size_t i = 0; v && (o = verb_option_at(v, i)); i++)
    if (index-- == 0) return o;
  if (v && (v->traits & VERB_KERNEL) && index-- == 0) return &BENCH_OPTION;
  if (index-- == 0) return &OUTPUT_FORMAT_OPTION;
  return index < COUNT(COMMON_OPTIONS) ? &COMMON_OPTIONS[index] : NULL;
}

size_t common_option_count(void) {
  return 1 + COUNT(COMMON_OPTIONS);
}

const verb *command_find(const char *area_name, const char *name) {
  for (size_t i = 0; !name && i < COUNT(OWN_COMMANDS); i++)
    if (strcmp(OWN_COMMANDS[i].area, area_name) == 0) return &OWN_COMMANDS[i];
  return verb_find(area_name, name);
}

const option *option_find(const verb *v, const char *name, size_t length) {
  const option *o;
  for (size_t i = 0; (o = option_at(v, i)); i++)
    if (strlen(o->name) == length && memcmp(o->name, name, length) == 0) break;
  return o;
}
