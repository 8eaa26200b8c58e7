#include "gen/base/system.h"

#include <fcntl.h>
#include <limits.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/auxv.h>
#endif
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "runtime/descriptor.h"

#ifdef __APPLE__
const char SHARED_LIBRARY_FLAGS[] = "-fPIC -fvisibility=default -dynamiclib -lgmp";
#else
const char SHARED_LIBRARY_FLAGS[] =
    "-fPIC -fvisibility=default -fno-semantic-interposition -shared -Wl,-Bsymbolic "
    "-Wl,--no-as-needed -lgmp -lm";
#endif

enum { LONGEST_SETTING = 4096 };

/* Replaces the text by the start of a file of the kernel's, or by nothing. */
static char *read_setting(buffer *text, const char *folder, const char *name) {
  text->length = 0;
  buffer_printf(text, "%s/%s", folder, name);
  int file = open(text->data, O_RDONLY | O_CLOEXEC);
  text->length = 0;
  if (file >= 0) {
    descriptor_read(text, file, LONGEST_SETTING);
    close(file);
  }
  return buffer_string(text);
}

/* Version 2 has the quota and its period in one file, and version 1 in two. A quota of "max" or -1
   is none. */
static int quota_in_folder(const char *folder) {
  buffer text = {0};
  char *rest;
  long quota = strtol(read_setting(&text, folder, "cpu.max"), &rest, 10);
  long period = strtol(rest, NULL, 10);
  if (text.length == 0) {
    quota = strtol(read_setting(&text, folder, "cpu.cfs_quota_us"), NULL, 10);
    if (quota > 0) period = strtol(read_setting(&text, folder, "cpu.cfs_period_us"), NULL, 10);
  }
  buffer_clear(&text);
  return quota > 0 && period > 0 && quota / period < INT_MAX ? (int)((quota - 1) / period + 1)
                                                             : INT_MAX;
}

/* Version 1 names its controllers on the line, and version 2 none. Each ancestor's quota binds too.
 */
int cgroup_processors(const char *membership, const char *root) {
  const char *line = strstr(membership, ":cpu,");
  if (!line) line = strstr(membership, ":cpu:");
  buffer folder = {0};
  buffer_printf(&folder, line ? "%s/cpu" : "%s", root);
  size_t top = folder.length;
  if (!line) line = strstr(membership, "0::");
  const char *group = line ? strchr(line, '/') : NULL;
  if (group) buffer_append(&folder, group, strcspn(group, "\n"));
  int least = INT_MAX;
  for (size_t end = folder.length; end >= top && end > 0; end--) {
    if (folder.data[end] != '/' && folder.data[end] != '\0') continue;
    folder.data[end] = '\0';
    int quota = quota_in_folder(folder.data);
    if (quota < least) least = quota;
  }
  buffer_clear(&folder);
  return least;
}

int usable_processors(void) {
  buffer membership = {0};
  int count = processor_count();
  int quota =
      cgroup_processors(read_setting(&membership, "/proc/self", "cgroup"), "/sys/fs/cgroup");
  buffer_clear(&membership);
  const char *slurm = getenv("SLURM_CPUS_PER_TASK");
  long given = slurm ? strtol(slurm, NULL, 10) : 0;
  if (given > 0 && given < count) count = (int)given;
  return quota < count ? quota : count;
}

double modification_time(const struct stat *status) {
#ifdef __linux__
  return (double)status->st_mtim.tv_sec + 1e-9 * (double)status->st_mtim.tv_nsec;
#else
  return (double)status->st_mtime;
#endif
}

void describe_hardware(buffer *out) {
#ifdef __linux__
  buffer_printf(out, " %lx %lx", getauxval(AT_HWCAP), getauxval(AT_HWCAP2));
#else
  (void)out;
#endif
}

/* Such a file can be named only through /proc. */
int open_nameless_file(const char *folder, mode_t mode) {
#ifdef O_TMPFILE
  if (access("/proc/self/fd", F_OK) == 0)
    return open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, mode);
#endif
  (void)folder;
  (void)mode;
  return -1;
}

bool name_file(int descriptor, const char *path) {
  char link[32];
  snprintf(link, sizeof link, "/proc/self/fd/%d", descriptor);
  return linkat(AT_FDCWD, link, AT_FDCWD, path, AT_SYMLINK_FOLLOW) == 0;
}

void keep_freed_memory(void) {
#ifdef __GLIBC__
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
  /* A larger block keeps a mapping of its own, so that it can grow without being copied. */
  mallopt(M_MMAP_THRESHOLD, 4 << 20);
#endif
}
