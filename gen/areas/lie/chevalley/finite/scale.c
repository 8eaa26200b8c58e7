#include "gen/areas/lie/chevalley/finite/scale.h"

#include "gen/areas/lie/chevalley/pattern.h"

/* The factors c_a satisfy c_a c_b [x_a, x_b] = N(a, b) c_(a+b) x_(a+b), and c_a c_-a is known from
   the coroot. A factor that those before it leave open is one that an automorphism rescales: that
   of a simple root, or one more for G_2 and the adjoint B_n in characteristic 2. */
typedef struct {
  const graded_algebra *graded;
  const finite_field *scalars;
  const lie_roots *roots;
  const graded_vector *x;
  uint64_t *factors, *products; /* c_a and c_a c_-a; 0 while they are unknown */
  int *queue, queued;
} scaling;

/* 0 if the divisor is. */
static uint64_t divide(uint64_t a, uint64_t b, const finite_field *scalars) {
  return b ? finite_field_multiply(a, finite_field_invert(b, scalars), scalars) : 0;
}

static void set_coroot_line(graded_vector *h, const scaling *s, int a) {
  if (!graded_bracket(h, s->graded, &s->x[root_negative(s->roots, a)], &s->x[a]))
    *h = (graded_vector){.space = 0};
}

/* A central coroot, which is that of a short root of B_n, is the sum of two that are not. */
static uint64_t product_of_central(const scaling *s, int a) {
  const lie_roots *roots = s->roots;
  int n = roots->rank;
  for (int b = 0; b < roots->count; b++) {
    if (!s->products[b] || root_pairing(roots, b, a) != 2 || b == a) continue;
    for (int c = 0; c < b; c++) {
      int i = 0;
      while (i < n &&
             roots->coroots[b * n + i] + roots->coroots[c * n + i] == roots->coroots[a * n + i])
        i++;
      if (i < n) continue;
      graded_vector sum, addend, own;
      set_coroot_line(&sum, s, b);
      set_coroot_line(&addend, s, c);
      set_coroot_line(&own, s, a);
      graded_scale(&sum, s->graded, s->products[b]);
      graded_add_multiple(&sum, s->graded, &addend, s->products[c]);
      return divide(graded_leading_entry(s->graded, &sum), graded_leading_entry(s->graded, &own),
                    s->scalars);
    }
  }
  return 0;
}

static void find_products(scaling *s) {
  for (int a = 0; a < s->roots->count; a++) {
    int b = root_moved_by(s->roots, a, s->scalars->characteristic);
    if (b == NO_ROOT) continue;
    graded_vector h;
    set_coroot_line(&h, s, a);
    s->products[a] = divide(finite_field_from_integer(root_pairing(s->roots, b, a), s->scalars),
                            graded_weight_at(s->graded, s->x[b].space, &h), s->scalars);
  }
  for (int a = 0; a < s->roots->count; a++)
    if (!s->products[a]) s->products[a] = product_of_central(s, a);
}

static void set_factor(scaling *s, int a, uint64_t factor) {
  if (s->factors[a] || !factor) return;
  s->factors[a] = factor;
  s->queue[s->queued++] = a;
}

/* With c_a known, either of c_b and c_(a+b) gives the other. */
static void follow_bracket(scaling *s, int a, int b) {
  int sum = root_sum(s->roots, a, b);
  if (sum == NO_ROOT || !s->factors[a] || !s->factors[b] == !s->factors[sum]) return;
  graded_vector bracket;
  graded_bracket(&bracket, s->graded, &s->x[a], &s->x[b]);
  const finite_field *scalars = s->scalars;
  uint64_t have =
      finite_field_multiply(s->factors[a], graded_leading_entry(s->graded, &bracket), scalars);
  uint64_t want =
      finite_field_multiply(finite_field_from_integer(root_constant(s->roots, a, b), scalars),
                            graded_leading_entry(s->graded, &s->x[sum]), scalars);
  if (s->factors[b])
    set_factor(s, sum, divide(finite_field_multiply(have, s->factors[b], scalars), want, scalars));
  else
    set_factor(s, b, divide(finite_field_multiply(want, s->factors[sum], scalars), have, scalars));
}

static void follow_factor(scaling *s, int a) {
  const lie_roots *roots = s->roots;
  set_factor(s, root_negative(roots, a), divide(s->products[a], s->factors[a], s->scalars));
  for (int b = 0; b < roots->count; b++) {
    follow_bracket(s, a, b);
    int difference = root_sum(roots, a, root_negative(roots, b));
    if (difference != NO_ROOT) follow_bracket(s, b, difference);
  }
}

void scale_root_vectors(graded_vector *x, const graded_algebra *graded, const lie_roots *roots) {
  size_t count = (size_t)roots->count;
  scaling s = {.graded = graded,
               .scalars = &graded->field->scalars,
               .roots = roots,
               .x = x,
               .factors = allocate_zeroed(count, sizeof(uint64_t)),
               .products = allocate_zeroed(count, sizeof(uint64_t)),
               .queue = allocate(count, sizeof(int))};
  find_products(&s);
  for (int a = 0, followed = 0; a < roots->count; a++) {
    set_factor(&s, a, 1);
    while (followed < s.queued) follow_factor(&s, s.queue[followed++]);
  }
  for (int a = 0; a < roots->count; a++) graded_scale(&x[a], graded, s.factors[a]);
  free(s.factors);
  free(s.products);
  free(s.queue);
}
