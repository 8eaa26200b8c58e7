/* The scan's template with the rank and the order left as run-time values. Prints how many finite
   diagrams there are up to renumbering. Usage: general_scan RANK ORDER prune|all */
#include "templates/nichols/groupoid/sample.h"

static int order;
#undef RANK
#undef MODULUS
#ifndef ROOM
#define ROOM 8
#endif
#define RANK ROOM
#define MODULUS order

#include "templates/nichols/groupoid/scan.c"

int main(int argc, char **argv) {
  if (argc != 4) return 2;
  order = (int)strtol(argv[2], NULL, 10);
  scan_job job = {.rank = (int)strtol(argv[1], NULL, 10),
                  .threads = 1,
                  .prunes = *argv[3] == 'p',
                  .task_step = 1,
                  .most = SIZE_MAX};
  if (job.rank < 1 || job.rank >= RANK || order < 1 || order > 128) return 2;
  diagram_list found;
  scan_diagrams(&found, &job);
  printf("%zu\n", found.count);
  free(found.records);
  return 0;
}
