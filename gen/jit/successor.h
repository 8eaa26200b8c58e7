/* cc's version of a kernel, compiled on another thread while a job runs on tcc's.

   The compiler starts once the job has used a tenth of the time that compiling takes, so a small
   question never starts it. If the job keeps every processor busy the two would only slow each
   other, and it starts once the job has run as long as compiling takes. */
#pragma once

#include "gen/jit/cc.h"

/* Takes over the job, unless it returns NULL for want of a thread. `cc_seconds` is about how long
   compiling takes. */
kernel_successor *successor_start(const cc_job *job, double cc_seconds);

/* Starts the compiler now. */
void successor_hurry(kernel_successor *next);

/* About how long until the compiler would finish if it were hurried. */
double successor_seconds_left(kernel_successor *next);

/* Starts the compiler now, and waits until it has finished or failed. */
void successor_wait(kernel_successor *next);

/* True for just one caller once the compiler has ended. It gets a dlopen handle, or NULL and the
   cause. */
bool successor_take(kernel_successor *next, void **handle, error *err);

/* Stops the compiler if it is running. */
void successor_free(kernel_successor *next);
