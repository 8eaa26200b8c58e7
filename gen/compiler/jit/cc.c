#include "gen/compiler/jit/cc.h"

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "gen/base/file.h"
#include "gen/base/system.h"
#include "gen/compiler/jit/cache.h"
#include "gen/compiler/jit/loader.h"
#include "gen/compiler/jit/processor.h"
#include "runtime/descriptor.h"

#define KERNEL_MARK "is_a_kernel"

static bool is_program(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 && S_ISREG(status.st_mode) && access(path, X_OK) == 0;
}

static char *find_program(const char *name) {
  if (strchr(name, '/')) return is_program(name) ? duplicate_string(name) : NULL;
  buffer path = {0};
  for (const char *folder = getenv("PATH") ? getenv("PATH") : "/usr/bin"; *folder;) {
    size_t length = strcspn(folder, ":");
    path.length = 0;
    buffer_printf(&path, "%.*s/%s", (int)length, folder, name);
    if (length > 0 && is_program(path.data)) return path.data;
    folder += length + (folder[length] == ':');
  }
  buffer_clear(&path);
  return NULL;
}

static bool command_init(cc_command *command, const char *optimization, vector_path vectors,
                         context *ctx) {
  const char *compiler = getenv("CC");
  if (!compiler || !compiler[strspn(compiler, " \t")]) compiler = "cc";
  buffer text = {0};
  buffer_printf(&text, "%s -std=gnu11 %s %s %s -pipe -w", compiler, optimization,
                processor_flags(vectors), SHARED_LIBRARY_FLAGS);
  *command = (cc_command){.text = text.data};
  char *rest = NULL, *word = strtok_r(text.data, " \t", &rest);
  for (; word && command->count < CC_MOST_WORDS; word = strtok_r(NULL, " \t", &rest))
    command->words[command->count++] = word;
  if (!word) command->path = find_program(command->words[0]);
  if (command->path) return true;
  fail(ctx, STATUS_FAILED,
       "no C compiler '%s' is installed; install gcc, set CC, or use "
       "--backend tcc",
       compiler);
  free(command->text);
  return false;
}

/* All that the machine code depends on besides the source. */
static void describe_command(buffer *key, const cc_command *command) {
  /* The compiler's size and date tell its versions apart without running it. */
  struct stat status = {0};
  stat(command->path, &status);
  buffer_printf(key, "%s %lld %lld\n", command->path, (long long)status.st_size,
                (long long)status.st_mtime);
  for (int i = 0; i < command->count; i++) buffer_printf(key, "%s\n", command->words[i]);
  processor_describe(key);
}

bool cc_job_init(cc_job *job, const kernel_text *text, context *ctx) {
  *job = (cc_job){.uses_cache = !ctx->jit.bypass_cache};
  if (!command_init(&job->command, text->optimization, ctx->jit.vectors, ctx)) return false;
  kernel_text_init_copy(&job->text, text);
  describe_command(&job->key, &job->command);
  for (size_t i = 0; i < text->entries.count; i++)
    buffer_printf(&job->key, "%s\n", text->entries.names[i]);
  buffer_append(&job->key, text->text.data, text->text.length);
  return true;
}

void cc_job_clear(cc_job *job) {
  free(job->command.path);
  free(job->command.text);
  kernel_text_clear(&job->text);
  buffer_clear(&job->key);
}

static void *with_primitives(void *handle, const cc_job *job) {
  if (handle) bind_primitives(dlsym(handle, PRIMITIVES_VARIABLE), &job->text);
  return handle;
}

void *cc_open_cached(const cc_job *job, const context *ctx) {
  return job->uses_cache ? with_primitives(cache_open(&job->key, ctx), job) : NULL;
}

static bool write_source(const cc_job *job, context *ctx) {
  const char *path = workspace_path(ctx->shared->workspace, WORKSPACE_SOURCE);
  buffer pruned = {0};
  print_cc_text(&pruned, &job->text);
  buffer_puts(&pruned, "void " KERNEL_MARK "(void) {}\n");
  int file = open(path, O_WRONLY | O_CREAT | O_CLOEXEC, 0600);
  bool written = file >= 0 && descriptor_write(file, pruned.data, pruned.length);
  if (!written) fail(ctx, STATUS_FAILED, "cannot write %s: %s", path, strerror(errno));
  if (file >= 0) close(file);
  buffer_clear(&pruned);
  return written;
}

static bool run_compiler(const cc_command *command, context *ctx) {
  const char *words[CC_MOST_WORDS + 4] = {0};
  memcpy(words, command->words, (size_t)command->count * sizeof *words);
  words[command->count] = "-o";
  words[command->count + 1] = workspace_path(ctx->shared->workspace, WORKSPACE_LIBRARY);
  words[command->count + 2] = workspace_path(ctx->shared->workspace, WORKSPACE_SOURCE);
  bool succeeded;
  if (!workspace_run(&succeeded, ctx->shared->workspace, command->path, (char *const *)words, ctx))
    return false;
  if (succeeded) return true;

  buffer messages = {0};
  file_read(&messages, workspace_path(ctx->shared->workspace, WORKSPACE_MESSAGES), ctx);
  fail(ctx, STATUS_FAILED, "the compiler %s failed%s%s", command->path,
       messages.length > 0 ? ":\n" : "", buffer_string(&messages));
  buffer_clear(&messages);
  return false;
}

/* Flags in $CC can hide a kernel's functions, and such a library must not be used or cached. Every
   kernel has the function KERNEL_MARK, which shows that even if it names no entries. */
static bool check_entries(void *handle, const cc_job *job, context *ctx) {
  const char *hidden = dlsym(handle, KERNEL_MARK) ? NULL : KERNEL_MARK;
  for (size_t i = 0; i < job->text.entries.count; i++)
    if (!dlsym(handle, job->text.entries.names[i])) hidden = job->text.entries.names[i];
  return !hidden || fail(ctx, STATUS_FAILED,
                         "the compiler %s has hidden the kernel's function %s; take the flags that "
                         "hide or drop symbols out of CC",
                         job->command.path, hidden);
}

/* A temporary directory that is mounted noexec cannot load what the cache can. */
static void *load_and_store(const cc_job *job, const buffer *library, context *ctx) {
  const char *path = workspace_path(ctx->shared->workspace, WORKSPACE_LIBRARY);
  void *handle = with_primitives(library_open(path), job);
  if (!handle) fail(ctx, STATUS_FAILED, "cannot load what the compiler made: %s", dlerror());
  if (handle && !check_entries(handle, job, ctx)) {
    library_close(handle);
    return NULL;
  }
  if (job->uses_cache) cache_store(&job->key, library, ctx);
  return handle ? handle : cc_open_cached(job, ctx);
}

static void *compile_and_store(const cc_job *job, context *ctx) {
  buffer library = {0};
  bool is_compiled =
      write_source(job, ctx) && run_compiler(&job->command, ctx) &&
      file_read(&library, workspace_path(ctx->shared->workspace, WORKSPACE_LIBRARY), ctx);
  void *handle = is_compiled ? load_and_store(job, &library, ctx) : NULL;
  buffer_clear(&library);
  return handle;
}

void *cc_compile(cc_job *job, context *ctx) {
  if (!workspace_enter(ctx->shared->workspace, &job->claim, ctx)) return NULL;
  /* Another thread or process may have compiled it meanwhile. */
  void *handle = cc_open_cached(job, ctx);
  if (!handle) handle = compile_and_store(job, ctx);
  workspace_leave(ctx->shared->workspace);
  return handle;
}
