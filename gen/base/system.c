#include "gen/base/system.h"

#include <fcntl.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/auxv.h>
#endif
#ifdef __GLIBC__
#include <malloc.h>
#endif

#ifdef __APPLE__
const char SHARED_LIBRARY_FLAGS[] = "-fPIC -fvisibility=default -dynamiclib -lgmp";
#else
const char SHARED_LIBRARY_FLAGS[] =
    "-fPIC -fvisibility=default -fno-semantic-interposition -shared -Wl,-Bsymbolic "
    "-Wl,--no-as-needed -lgmp -lm";
#endif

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
  if (access("/proc/self/fd", F_OK) == 0) return open(folder, O_TMPFILE | O_WRONLY, mode);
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
