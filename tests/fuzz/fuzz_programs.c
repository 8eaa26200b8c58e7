/* Any bytes as the input of a standalone program, which their first line names. rules.mk emits the
   programs and builds them as libraries with the fuzzer's instrumentation. weylc's kernels are the
   same code, which the other targets run without seeing into it. */
#include <dlfcn.h>
#include <glob.h>
#include <libgen.h>

#include "tests/fuzz/verb.h"

enum { MOST_PROGRAMS = 32 };

static struct {
  const char *name;
  int (*main)(int argc, char **argv);
} programs[MOST_PROGRAMS];
static glob_t libraries;

int LLVMFuzzerInitialize(const int *argc, char ***argv);
int LLVMFuzzerInitialize(const int *argc, char ***argv) {
  (void)argc;
  char *fuzzer = duplicate_string(**argv);
  buffer pattern = {0};
  buffer_printf(&pattern, "%s/programs/*.so", dirname(fuzzer));
  fuzz_require(glob(pattern.data, 0, NULL, &libraries) == 0 && libraries.gl_pathc <= MOST_PROGRAMS);
  for (size_t i = 0; i < libraries.gl_pathc; i++) {
    void *library = dlopen(libraries.gl_pathv[i], RTLD_NOW);
    fuzz_require(library != NULL);
    programs[i].main = (int (*)(int, char **))dlsym(library, "program_main");
    *strrchr(libraries.gl_pathv[i], '.') = '\0';
    programs[i].name = strrchr(libraries.gl_pathv[i], '/') + 1;
  }
  buffer_clear(&pattern);
  free(fuzzer);
  fuzz_prepare_verbs();
  return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  buffer name = {0};
  fuzz_take_line(&name, &data, &size);
  for (size_t i = 0; i < libraries.gl_pathc; i++) {
    if (strcmp(name.data, programs[i].name) != 0) continue;
    fuzz_set_input(data, size);
    int status = programs[i].main(1, (char *[]){name.data, NULL});
    fuzz_require(status != STATUS_FAILED || errno == EPERM);
    fuzz_take_output(NULL);
  }
  buffer_clear(&name);
  return 0;
}
