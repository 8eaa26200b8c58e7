/* cc's version of a kernel, compiled on another thread while a job runs on tcc's. This is the one
   place that decides when cc is worth its time; docs/architecture.md gives the rules. */
#pragma once

#include "gen/compiler/jit/cc.h"

/* Takes over the job, unless it returns NULL for want of a thread. Once cc has finished, its pieces
   are stored in `slots`, which is the array that tcc's pieces look at. `tcc_seconds` is how long
   tcc took to compile the kernel. */
kernel_successor *successor_start(const cc_job *job, const tcc_text *pruned, void **slots,
                                  double tcc_seconds, const context *ctx);

/* Starts the compiler now, and waits until it has finished or failed. */
void successor_wait(kernel_successor *next);

/* At the end of the job: lets the compiler finish if the job is one that the user repeats, and
   otherwise stops it. Frees the successor and cc's code. */
void successor_finish(kernel_successor *next);
