#include "gen/areas/coxeter/weights.h"

#include "gen/areas/coxeter/diagram.h"

static void add(weight_plan *plan, int from, int to, int multiple) {
  plan->additions = grow(plan->additions, &plan->addition_capacity, plan->addition_count + 1,
                         sizeof *plan->additions);
  plan->additions[plan->addition_count++] = (weight_addition){from, to, multiple};
}

/* The multiples on the two sides of a bond m have the product 4 cos^2(pi/m). */
static void plan_additions(weight_plan *plan, const coxeter_matrix *matrix) {
  for (int from = 0; from < plan->coordinates; from++)
    for (int t = 0; t < matrix->rank; t++) {
      int s = from / plan->parts, part = from % plan->parts;
      uint32_t m = coxeter_bond(matrix, s, t);
      if (m > 6) m = INFINITE_BOND;
      if (m == 5) { /* phi (a + b phi) = b + (a + b) phi */
        if (part == 1) add(plan, from, 2 * t, 1);
        add(plan, from, 2 * t + 1, 1);
      } else if (coxeter_are_joined(matrix, s, t)) {
        add(plan, from, plan->parts * t + part,
            m == INFINITE_BOND ? 2
            : s < t            ? 1
            : m == 6           ? 3
                               : (int)m - 2);
      }
    }
}

/* A reflection multiplies the largest coordinate by at most 2, 3 or 4, and 3^8 < 2^13. */
static int count_growth_bits(const weight_plan *plan) {
  int multiple = plan->parts;
  for (size_t k = 0; k < plan->addition_count; k++)
    if (plan->additions[k].multiple > multiple) multiple = plan->additions[k].multiple;
  return multiple == 1 ? 8 : multiple == 2 ? 13 : 16;
}

/* Coordinates are heights of coroots, which are below the Coxeter number: at most 128 with 64
   nodes. In H3 and H4 the two parts add up to a height in D6 and E8. So a byte holds each. */
static void plan_shuffles(weight_plan *plan, int rank) {
  enum { MOST_SHUFFLES = 3 };
  int lanes = plan->byte_lanes = plan->coordinates <= 16 ? 16 : 64;
  uint8_t rows[64][1 + MOST_SHUFFLES][64];
  memset(rows, NO_LANE, sizeof rows);
  plan->shuffles = 1;
  for (int s = 0; s < rank; s++)
    for (int lane = 0; lane < lanes; lane++)
      rows[s][0][lane] = lane / plan->parts == s ? UINT8_MAX : 1;
  for (size_t k = 0; k < plan->addition_count; k++) {
    weight_addition addition = plan->additions[k];
    for (int s = addition.from / plan->parts, shuffle = 1; addition.multiple-- > 0;) {
      while (rows[s][shuffle][addition.to] != NO_LANE) shuffle++;
      rows[s][shuffle][addition.to] = (uint8_t)addition.from;
      if (shuffle > plan->shuffles) plan->shuffles = shuffle;
    }
  }
  int height = 1 + plan->shuffles;
  plan->shuffle = allocate((size_t)rank * height, (size_t)lanes);
  for (int row = 0; row < rank * height; row++)
    memcpy(plan->shuffle + row * lanes, rows[row / height][row % height], (size_t)lanes);
}

/* Every letter pays for the longest row. Past this length, a jump to its own additions is cheaper.
 */
enum { MOST_NEIGHBOURS = 16 };

/* Lists the generators to which s adds its coordinate times 1, or times phi, and returns their
   number. Those additions take the first part of the coordinate to a first or to a second part. */
static int list_neighbours(uint8_t *row, const weight_plan *plan, int s, bool golden) {
  int count = 0;
  for (size_t k = 0; k < plan->addition_count; k++) {
    weight_addition addition = plan->additions[k];
    if (addition.from != s * plan->parts || addition.to % plan->parts != golden) continue;
    if (row) memset(row + count, addition.to / plan->parts, (size_t)addition.multiple);
    count += addition.multiple;
  }
  return count;
}

static void plan_neighbours(weight_plan *plan, int rank) {
  int plain = 1, golden = 0;
  for (int s = 0; s < rank && plain + golden <= MOST_NEIGHBOURS; s++) {
    int plain_here = list_neighbours(NULL, plan, s, false);
    int golden_here = list_neighbours(NULL, plan, s, true);
    if (plain_here > plain) plain = plain_here;
    if (golden_here > golden) golden = golden_here;
  }
  int width = plain + golden;
  if (width > MOST_NEIGHBOURS) return;
  plan->plain_neighbours = plain;
  plan->golden_neighbours = golden;
  plan->neighbours = allocate((size_t)rank, (size_t)width);
  for (int s = 0; s < rank; s++) {
    uint8_t *row = memset(plan->neighbours + s * width, s, (size_t)width);
    list_neighbours(row, plan, s, false);
    list_neighbours(row + plain, plan, s, true);
  }
}

void weight_plan_init(weight_plan *plan, const coxeter_matrix *matrix) {
  *plan = (weight_plan){.parts = 1};
  for (int i = 0; i < matrix->rank * matrix->rank; i++) {
    plan->has_large_bond |= matrix->bonds[i] > 6;
    if (matrix->bonds[i] == 5) plan->parts = 2;
  }
  plan->coordinates = matrix->rank * plan->parts;
  plan_additions(plan, matrix);
  plan_neighbours(plan, matrix->rank);
  if (plan->has_large_bond || coxeter_longest_length(matrix) == SIZE_MAX)
    plan->growth_bits = count_growth_bits(plan);
  else if (plan->coordinates <= 64)
    plan_shuffles(plan, matrix->rank);
}

void weight_plan_clear(weight_plan *plan) {
  free(plan->additions);
  free(plan->shuffle);
  free(plan->neighbours);
}
