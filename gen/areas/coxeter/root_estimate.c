/* A root of the next depth is reached from as many roots as it has descents. So if each way up from
   a fair sample counts for the reciprocal of that number, the sum estimates the growth, and ways
   drawn with those weights are a fair sample again. */
#include "gen/areas/coxeter/root_estimate.h"

#include <math.h>

#include "runtime/memory.h"
#include "runtime/random.h"

enum { ROUGH_SAMPLE = 256, FINE_SAMPLE = 8192, WORK_FOR_A_MEMBER = 1 << 14 };
static const double TOLERANCE = 1e-9;

/* A root is kept as its pairings with the simple coroots. */
typedef struct {
  size_t rank;
  double *columns; /* row s has the pairings of alpha_s */
  double floor;    /* s leads up only from a pairing above this */
} root_graph;

typedef struct {
  double weights; /* of the ways up to this one */
  uint16_t parent, generator;
} way_up;

/* A reflection lowers the other pairings, so it makes no descent but its own. */
static size_t list_ways(way_up *ways, const root_graph *graph, const double *sample, size_t size,
                        size_t *work) {
  size_t total = 0, descents[MOST_GENERATORS];
  double weights = 0;
  for (size_t k = 0; k < size; k++) {
    const double *root = sample + k * graph->rank;
    size_t count = 0;
    for (size_t s = 0; s < graph->rank; s++)
      if (root[s] > TOLERANCE) descents[count++] = s;
    for (size_t s = 0; s < graph->rank; s++) {
      if (root[s] > -TOLERANCE || root[s] <= graph->floor) continue;
      int parents = 1;
      for (const size_t *t = descents; t < descents + count; t++)
        parents += root[*t] - root[s] * graph->columns[s * graph->rank + *t] > TOLERANCE;
      ways[total++] = (way_up){weights += 1.0 / parents, (uint16_t)k, (uint16_t)s};
      *work += 4 + count;
    }
  }
  return total;
}

/* Returns false if floating point can no longer tell the signs. */
static bool go_up(double *image, const root_graph *graph, const double *sample, way_up way) {
  const double *root = sample + way.parent * graph->rank;
  const double *column = graph->columns + way.generator * graph->rank,
               pairing = root[way.generator];
  for (size_t t = 0; t < graph->rank; t++) image[t] = root[t] - pairing * column[t];
  return pairing > -1e250;
}

static double follow_sample(const root_graph *graph, size_t most, size_t depth, double enough) {
  size_t rank = graph->rank, size = rank;
  double *room = allocate(2 * rank, most * sizeof *room), *sample = room;
  way_up *ways = allocate(rank, most * sizeof *ways);
  memcpy(sample, graph->columns, rank * rank * sizeof *sample);
  random_stream stream = random_start(0, 0);
  double layer = (double)rank, total = layer;
  bool is_sound = true;
  for (size_t work = 0;
       --depth > 0 && is_sound && total <= enough && work < most * WORK_FOR_A_MEMBER;
       work += 3 * size * rank) {
    size_t count = list_ways(ways, graph, sample, size, &work), way = 0;
    if (count == 0) break;
    double weights = ways[count - 1].weights, *next = sample == room ? room + most * rank : room;
    total += layer *= weights / (double)size;
    size = (size_t)fmin((double)most, layer * (double)most / 64 + 1);
    /* Evenly spaced by weight, from a random start. */
    double start = ldexp((double)random_word(&stream), -64);
    for (size_t k = 0; k < size; k++) {
      while (way + 1 < count && ways[way].weights < (start + (double)k) * weights / (double)size)
        way++;
      is_sound &= go_up(next + k * rank, graph, sample, ways[way]);
    }
    sample = next;
  }
  free(ways);
  free(room);
  return total;
}

/* A rough sample is enough for a job that is far below its limit. */
static double estimate(const root_graph *graph, size_t depth, double enough) {
  double rough = follow_sample(graph, ROUGH_SAMPLE, depth, enough);
  return rough < enough / 8 ? rough : follow_sample(graph, FINE_SAMPLE, depth, enough);
}

/* The image of a minimal root is minimal if its pairing is above -2. */
double estimate_minimal_roots(const coxeter_matrix *matrix, double enough) {
  size_t rank = (size_t)matrix->rank;
  root_graph graph = {rank, allocate(rank * rank, sizeof(double)), TOLERANCE - 2};
  for (size_t i = 0; i < rank * rank; i++) {
    uint32_t bond = matrix->bonds[i];
    graph.columns[i] = bond == 2 ? 0 : bond == INFINITE_BOND ? -2 : -2 * cos(M_PI / bond);
  }
  double count = estimate(&graph, SIZE_MAX, enough);
  free(graph.columns);
  return count;
}

double estimate_real_roots(const cartan_matrix *matrix, size_t depth, double enough) {
  size_t rank = (size_t)matrix->rank;
  root_graph graph = {rank, allocate(rank * rank, sizeof(double)), -INFINITY};
  for (size_t s = 0; s < rank; s++)
    for (size_t t = 0; t < rank; t++) graph.columns[s * rank + t] = matrix->entries[t * rank + s];
  double count = estimate(&graph, depth, enough);
  free(graph.columns);
  return count;
}
