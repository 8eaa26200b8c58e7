/* L(lambda) at one value of q modulo a prime, weight space by weight space. Below the top, a vector
   is known by its images under the E_j, and E_j F_i v = F_i E_j v + [h] v gives those from above.

   The basis is of monomials F_i^(n) v: for i ascending, n descending and v in order, each that is
   independent of those before. These are triangular to the canonical basis, so all entries are
   Laurent polynomials over the integers that q -> q^-1 fixes. */
#include "runtime/memory.h"
#include "runtime/piece.h"
#include "templates/quantum/module_interface.h"
#include "templates/quantum/module_rows.h"
#include "templates/quantum/sample.h"

typedef struct {
  const module_layout *layout;
  uint64_t *entries, prime;
  uint64_t *numbers[4]; /* [n] at q^d, for d = 1, 2, 3 */
  uint64_t *images;     /* of the F_i v under the E_j */
  uint64_t *echelon;    /* reduced images, each followed by its coordinates in the basis */
  uint64_t *vector, *next;
  int *pivots;
  row_multiple *terms;
} module_work;

static uint64_t q_number_at(const module_work *w, int n, int node) {
  uint64_t size = w->numbers[FORM[node * RANK + node] / 2][n < 0 ? -n : n];
  return n < 0 ? w->prime - size : size;
}

/* The rows of F_i into the space mu. */
static const uint64_t *lowering_rows(const module_work *w, int mu, int i) {
  const weight_space *space = &w->layout->spaces[mu];
  size_t row = (size_t)space->width + (size_t)w->layout->offsets[mu * RANK + i];
  return w->entries + space->entries + row * (size_t)space->multiplicity;
}

/* The images of F_i v, for the vector v of mu + alpha_i. */
static void find_images(module_work *w, int mu, int i, int v) {
  const module_layout *layout = w->layout;
  const int *above = layout->above + mu * RANK, *offsets = layout->offsets + mu * RANK;
  const weight_space *from = &layout->spaces[above[i]];
  const uint64_t *raised = w->entries + from->entries + (size_t)v * (size_t)from->width;
  uint64_t *row = w->images + (size_t)(offsets[i] + v) * (size_t)layout->spaces[mu].width;
  for (int j = 0; j < RANK; j++) {
    if (above[j] < 0) continue;
    int top = layout->above[above[i] * RANK + j], width = layout->spaces[above[j]].multiplicity;
    combine_rows(row + offsets[j], raised + layout->offsets[above[i] * RANK + j],
                 top < 0 ? 0 : layout->spaces[top].multiplicity, lowering_rows(w, above[j], i),
                 (size_t)width, width, w->prime, w->terms);
  }
  uint64_t h = q_number_at(w, layout->weights[above[i] * RANK + i], i);
  row[offsets[i] + v] = add_mod(row[offsets[i] + v], h, w->prime);
}

/* Sets `vector` to a multiple of F^(power) of the origin, which lies in the space mu, and returns
   the factor. */
static uint64_t lower_along_string(module_work *w, int mu, const basis_label *label, int power) {
  const module_layout *layout = w->layout;
  int size = layout->spaces[mu].multiplicity;
  if (power == label->start_power) {
    for (int v = 0; v < size; v++) w->vector[v] = v == label->start;
    return 1;
  }
  int from = layout->above[mu * RANK + label->node];
  uint64_t factor = lower_along_string(w, from, label, power - 1), *lowered = w->next;
  combine_rows(lowered, w->vector, layout->spaces[from].multiplicity,
               lowering_rows(w, mu, label->node), (size_t)size, size, w->prime, w->terms);
  w->next = w->vector;
  w->vector = lowered;
  return multiply_mod(factor, q_number_at(w, power, label->node), w->prime);
}

/* Makes the labelled vector the space's b-th, if it is independent of those before. The echelon
   form is kept fully reduced, with its pivots at -1, so that a reduction is one sum of rows. */
static bool admit_vector(module_work *w, int mu, int b, const basis_label *label) {
  const module_layout *layout = w->layout;
  int width = layout->spaces[mu].width, from = layout->above[mu * RANK + label->node];
  size_t stride = (size_t)width + (size_t)layout->spaces[mu].multiplicity;
  uint64_t p = w->prime,
           *raised = w->entries + layout->spaces[mu].entries + (size_t)b * (size_t)width;
  uint64_t factor = lower_along_string(w, from, label, label->power - 1);
  factor = multiply_mod(factor, q_number_at(w, label->power, label->node), p);
  if (!factor) return false;
  if (factor != 1)
    scale_row(w->vector, invert_mod(factor, p), layout->spaces[from].multiplicity, p);
  combine_rows(raised, w->vector, layout->spaces[from].multiplicity,
               w->images + (size_t)layout->offsets[mu * RANK + label->node] * (size_t)width,
               (size_t)width, width, p, w->terms);

  uint64_t *row = w->echelon + (size_t)b * stride;
  for (int k = 0; k < b; k++) w->vector[k] = raised[w->pivots[k]];
  combine_rows(row, w->vector, b, w->echelon, stride, width + b, p, w->terms);
  for (int j = 0; j < width; j++) row[j] = add_mod(row[j], raised[j], p);
  for (size_t j = (size_t)width + (size_t)b; j < stride; j++)
    row[j] = j == (size_t)width + (size_t)b;
  int pivot = 0;
  while (pivot < width && !row[pivot]) pivot++;
  if (pivot == width) return false;
  w->pivots[b] = pivot;
  scale_row(row, p - invert_mod(row[pivot], p), width + b + 1, p);
  for (uint64_t *other = w->echelon; other < row; other += stride)
    if (other[pivot]) add_row_multiple(other, other[pivot], row, width + b + 1, p);
  return true;
}

static void find_start(const module_layout *layout, int mu, basis_label *label) {
  for (label->start_power = label->power - 1; label->start_power > 0; label->start_power--) {
    mu = layout->above[mu * RANK + label->node];
    const basis_label *known = layout->labels + layout->spaces[mu].first;
    for (label->start = 0; label->start < layout->spaces[mu].multiplicity; label->start++, known++)
      if (known->node == label->node && known->power == label->start_power &&
          known->origin == label->origin)
        return;
  }
  label->start = label->origin;
}

/* Tries F_i^(n) of each vector of `top`, after the higher powers. Returns the size of the basis. */
static int choose_along_string(module_work *w, int mu, int count, int i, int n, int top) {
  const module_layout *layout = w->layout;
  if (top < 0 || count == layout->spaces[mu].multiplicity) return count;
  count = choose_along_string(w, mu, count, i, n + 1, layout->above[top * RANK + i]);
  /* Only a vector at the top of its string is needed, and a power above its weight kills that. */
  if (n > layout->weights[top * RANK + i]) return count;
  for (int v = 0; v < layout->spaces[top].multiplicity && count < layout->spaces[mu].multiplicity;
       v++) {
    basis_label label = {i, n, v, 0, 0};
    find_start(layout, mu, &label);
    if (admit_vector(w, mu, count, &label))
      layout->labels[layout->spaces[mu].first + (size_t)count++] = label;
  }
  return count;
}

PIECE bool build_space(module_work *w, int mu, bool chooses) {
  const module_layout *layout = w->layout;
  const weight_space *space = &layout->spaces[mu];
  const int *above = layout->above + mu * RANK;
  size_t size = (size_t)space->multiplicity, width = (size_t)space->width;
  int count = 0;
  for (int i = 0; i < RANK; i++)
    for (int v = 0; above[i] >= 0 && v < layout->spaces[above[i]].multiplicity; v++)
      find_images(w, mu, i, v);
  for (int i = 0; chooses && i < RANK; i++)
    count = choose_along_string(w, mu, count, i, 1, above[i]);
  while (!chooses && count < space->multiplicity &&
         admit_vector(w, mu, count, &layout->labels[space->first + (size_t)count]))
    count++;
  if (count < space->multiplicity) return false;
  for (size_t v = 0; v < width; v++) {
    for (int k = 0; k < count; k++)
      w->vector[k] = subtract_mod(0, w->images[v * width + (size_t)w->pivots[k]], w->prime);
    combine_rows(w->entries + space->entries + (width + v) * size, w->vector, count,
                 w->echelon + width, width + size, count, w->prime, w->terms);
  }
  return true;
}

static uint64_t *list_q_numbers(uint64_t q, int most, uint64_t prime) {
  uint64_t *numbers = allocate((size_t)most + 2, sizeof *numbers);
  uint64_t two = add_mod(q, invert_mod(q, prime), prime);
  numbers[0] = 0;
  numbers[1] = 1;
  for (int n = 2; n <= most; n++)
    numbers[n] = subtract_mod(multiply_mod(two, numbers[n - 1], prime), numbers[n - 2], prime);
  return numbers;
}

bool build_module(const module_layout *layout, uint64_t *entries, uint64_t prime, uint64_t q,
                  bool chooses);
bool build_module(const module_layout *layout, uint64_t *entries, uint64_t prime, uint64_t q,
                  bool chooses) {
  size_t widest = (size_t)layout->widest;
  uint64_t *memory = allocate(3 * widest * widest + 2 * widest, sizeof *memory);
  module_work w = {.layout = layout, .prime = prime, .pivots = allocate(widest, sizeof(int))};
  w.entries = entries;
  w.terms = allocate(widest, sizeof *w.terms);
  w.vector = memory;
  w.next = memory + widest;
  w.images = w.next + widest;
  w.echelon = w.images + widest * widest;
  for (int d = 1; d <= 3; d++)
    w.numbers[d] = list_q_numbers(power_mod(q, (uint64_t)d, prime), layout->highest_power, prime);
  bool is_lucky = true;
  for (size_t mu = 1; is_lucky && mu < layout->space_count; mu++)
    is_lucky = build_space(&w, (int)mu, chooses);
  for (int d = 1; d <= 3; d++) free(w.numbers[d]);
  free(w.pivots);
  free(w.terms);
  free(memory);
  return is_lucky;
}
