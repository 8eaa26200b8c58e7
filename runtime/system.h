/* What the runtime asks of the operating system beyond POSIX, where that has it. */
#pragma once

#include <sched.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/mman.h>
#include <unistd.h>

/* Those that this process may use: on a cluster, the ones that the job was given. A saved program
   can only ask how many the machine has. */
static inline int processor_count(void) {
#if IS_WEYLC && defined(CPU_COUNT)
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
#ifdef _SC_NPROCESSORS_ONLN
  long online = sysconf(_SC_NPROCESSORS_ONLN);
  if (online > 1) return (int)online;
#endif
  return 1;
}

/* A large table costs fewer page faults and TLB misses on huge pages. The advice covers the whole
   mapping, since splitting it would make realloc copy. */
static inline void advise_huge_pages(void *block, size_t size) {
  size_t offset = (uintptr_t)block % 4096;
  if (size < (size_t)1 << 21) return;
#ifdef MADV_HUGEPAGE
  madvise((char *)block - offset, size + offset, MADV_HUGEPAGE);
#else
  (void)offset;
#endif
}
