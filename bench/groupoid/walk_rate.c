/* Walks E8 over and over, with the group of labels as constants or, with -DGENERAL, as run-time
   values. Prints the roots found. Usage: walk_rate WALKS */
#include "templates/nichols/groupoid/sample.h"

#undef RANK
#undef MODULUS
#undef COORDINATES
#define RANK 8
#ifdef GENERAL
static int order, coordinates;
#define MODULUS order
#define COORDINATES coordinates
#else
#define MODULUS 5
#define COORDINATES 1
#endif

#include "templates/nichols/groupoid/braiding.c"

int main(int argc, char **argv) {
  if (argc != 2) return 2;
#ifdef GENERAL
  order = 3 + argc, coordinates = argc - 1;
#endif
  static const int EDGES[][2] = {{0, 2}, {1, 3}, {2, 3}, {3, 4}, {4, 5}, {5, 6}, {6, 7}};
  int64_t start[RANK * (RANK + 1) / 2] = {0};
  for (int i = 0; i < RANK; i++) start[label_index(i, i)] = 2;
  for (int n = 0; n < RANK - 1; n++) start[label_index(EDGES[n][0], EDGES[n][1])] = 3;
  long roots = 0;
  for (long walks = strtol(argv[1], NULL, 10); walks > 0; walks--) {
    root_walk walk;
    find_roots(&walk, start);
    roots += walk.length;
    root_walk_clear(&walk);
  }
  printf("%ld\n", roots);
  return 0;
}
