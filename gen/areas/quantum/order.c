#include "gen/areas/quantum/order.h"

#include "gen/io/read/expression.h"

/* The ceiling lets both periods of root vectors have 16-bit numbers. */
const limit quantum_roots_limit = {"quantum-roots", 2000, 30000,
                                   "positive roots of a quantum group"};

static uint64_t count_positive_roots(const cartan_type *type) {
  uint64_t count = 0;
  for (int f = 0; f < type->count; f++) {
    int rank = simple_type_rank(type->factors[f]);
    uint32_t *degrees = allocate((size_t)rank, sizeof *degrees);
    simple_type_degrees(degrees, type->factors[f]);
    for (int i = 0; i < rank; i++) count += degrees[i] - 1;
    free(degrees);
  }
  return count;
}

bool quantum_system_read(root_system *system, cartan_type *type, const char *name, context *ctx) {
  if (!cartan_type_read_finite(type, name, ctx)) return false;
  uint64_t count = count_positive_roots(type);
  if (count > limit_value(ctx, &quantum_roots_limit))
    return fail_limit(ctx, &quantum_roots_limit, "%s has %llu positive roots", name,
                      (unsigned long long)count);
  root_system_init(system, type);
  return true;
}

static bool is_positive(const int *root, int rank) {
  for (int i = 0; i < rank; i++)
    if (root[i]) return root[i] > 0;
  return false;
}

/* Row s of `images` is w(alpha_s). Replaces w by w s_t. */
static void append_letter(int *images, const root_system *system, int t) {
  int rank = system->rank;
  for (int s = 0; s < rank; s++) {
    int entry = system->cartan[t * rank + s];
    for (int i = 0; entry && s != t && i < rank; i++)
      images[s * rank + i] -= entry * images[t * rank + i];
  }
  for (int i = 0; i < rank; i++) images[t * rank + i] *= -1;
}

static bool read_letters(int *word, const root_system *system, const char *text, const char *option,
                         context *ctx) {
  int64_t *letters;
  size_t count;
  if (!integers_parse(&letters, &count, text, option, ctx)) return false;
  bool ok = count == (size_t)system->count ||
            fail(ctx, STATUS_INPUT,
                 "%s: a reduced word of the longest element has %d letters, but this has %zu",
                 option, system->count, count);
  for (size_t k = 0; ok && k < count; k++) {
    ok = (letters[k] >= 1 && letters[k] <= system->rank) ||
         fail(ctx, STATUS_INPUT, "%s: letter %zu is %lld, but the nodes are 1 to %d", option, k + 1,
              (long long)letters[k], system->rank);
    if (ok) word[k] = (int)letters[k] - 1;
  }
  free(letters);
  return ok;
}

/* Follows the word, or else chooses it, and returns how many of its letters are reduced. */
static int walk_word(int *word, bool is_given, int *roots, int *opposite,
                     const root_system *system) {
  int rank = system->rank, k = 0;
  int *images = allocate_zeroed((size_t)rank * (size_t)rank, sizeof *images);
  for (int s = 0; s < rank; s++) images[s * rank + s] = 1;
  for (; k < system->count; k++) {
    if (!is_given)
      for (word[k] = 0; !is_positive(images + word[k] * rank, rank);) word[k]++;
    if (!is_positive(images + word[k] * rank, rank)) break;
    memcpy(roots + k * rank, images + word[k] * rank, (size_t)rank * sizeof *roots);
    append_letter(images, system, word[k]);
  }
  for (int s = 0; s < rank; s++)
    for (int i = 0; i < rank; i++)
      if (images[s * rank + i]) opposite[s] = i;
  free(images);
  return k;
}

/* The index of a - n b among the positive roots, or with `either_sign` of its negative; or -1. */
static int find_difference(int *scratch, const root_system *system, const int *a, int n,
                           const int *b, bool either_sign) {
  for (int i = 0; i < system->rank; i++) scratch[i] = a[i] - n * b[i];
  if (either_sign && !is_positive(scratch, system->rank))
    for (int i = 0; i < system->rank; i++) scratch[i] *= -1;
  return root_system_find(system, scratch);
}

/* The two roots of a pair lie on either side of their sum, so the pair with the last left root has
   no other between its two. */
static root_recipe find_recipe(const root_system *system, const int *roots, const int *positions,
                               int k) {
  int rank = system->rank, *scratch = allocate((size_t)rank, sizeof *scratch);
  root_recipe recipe = {0};
  for (int left = k - 1; left >= 0 && !recipe.multiple; left--) {
    int rest = find_difference(scratch, system, roots + k * rank, 1, roots + left * rank, false);
    if (rest < 0) continue;
    recipe = (root_recipe){left, positions[rest], 1};
    while (find_difference(scratch, system, roots + left * rank, recipe.multiple,
                           root_system_root(system, rest), true) >= 0)
      recipe.multiple++;
  }
  free(scratch);
  return recipe;
}

bool root_order_read(root_order *order, const root_system *system, const char *word,
                     const char *option, context *ctx) {
  size_t rank = (size_t)system->rank, count = (size_t)system->count;
  int *letters = allocate(count, sizeof(int)), *roots = allocate(count * rank, sizeof(int));
  int *positions = allocate(count, sizeof(int)), *opposite = allocate(rank, sizeof(int));
  root_recipe *recipes = allocate(count, sizeof *recipes);
  /* The system lists the simple roots first, so their positions come first too. */
  *order = (root_order){system->rank, system->count, system->form, letters,
                        roots,        positions,     opposite,     recipes};
  bool ok = !word || read_letters(letters, system, word, option, ctx);
  int reduced = ok ? walk_word(letters, word != NULL, roots, opposite, system) : 0;
  if (ok && reduced < system->count)
    ok = fail(ctx, STATUS_INPUT, "%s: the word is not reduced, since letter %d shortens it", option,
              reduced + 1);
  if (!ok) {
    root_order_clear(order);
    return false;
  }
  for (size_t k = 0; k < count; k++) positions[root_system_find(system, roots + k * rank)] = (int)k;
  for (int k = 0; k < system->count; k++) recipes[k] = find_recipe(system, roots, positions, k);
  return true;
}

void root_order_clear(root_order *order) {
  free((void *)order->word);
  free((void *)order->roots);
  free((void *)order->simple);
  free((void *)order->opposite);
  free((void *)order->recipes);
  *order = (root_order){0};
}
