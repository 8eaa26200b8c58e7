#include "gen/compiler/jit/loader.h"

#include <dlfcn.h>
#include <pthread.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

void loader_lock(void) {
  pthread_mutex_lock(&lock);
}

void loader_unlock(void) {
  pthread_mutex_unlock(&lock);
}

void *library_open(const char *path) {
  loader_lock();
  void *handle = dlopen(path, RTLD_NOW | RTLD_LOCAL);
  loader_unlock();
  return handle;
}

void library_close(void *handle) {
  loader_lock();
  dlclose(handle);
  loader_unlock();
}
