/* Loading code into the process. One lock covers it, and is the only thing that contexts share.
   libtcc needs that lock, since it keeps its state in globals. The system's loader has one of its
   own, but ThreadSanitizer cannot see it, and would report races in a user's program. */
#pragma once

void loader_lock(void);
void loader_unlock(void);

/* A dlopen handle, or NULL with the cause in dlerror. */
void *library_open(const char *path);
void library_close(void *handle);
