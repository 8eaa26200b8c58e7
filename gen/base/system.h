/* All that gen/ asks of Linux or glibc. Each function falls back on POSIX elsewhere. */
#pragma once

#include <stdbool.h>
#include <sys/stat.h>

#include "runtime/buffer.h"

/* cc's flags for a shared library whose calls of its own functions stay within it. It names
   GMP, which a program that has loaded libweylc may keep out of a kernel's sight. */
extern const char SHARED_LIBRARY_FLAGS[];

/* How many processors this process can keep busy: those that it may run on, within its cgroups'
   quotas and what Slurm has given to its task. */
int usable_processors(void);

/* The processors' worth of time that cgroups allow, rounded up, or INT_MAX. `membership` is the
   text of /proc/self/cgroup, and `root` is where cgroups are mounted. */
int cgroup_processors(const char *membership, const char *root);

/* In seconds, with a fraction where the system keeps one. */
double modification_time(const struct stat *status);

/* Appends what the system says of the processor's features, which may be nothing. */
void describe_hardware(buffer *out);

/* A file in this folder that vanishes unless name_file is called on it, or -1 if there are none. */
int open_nameless_file(const char *folder, mode_t mode);
bool name_file(int descriptor, const char *path);

/* Asks malloc to keep freed memory for the next request. This affects the whole process. */
void keep_freed_memory(void);
