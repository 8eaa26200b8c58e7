/* The algebra with given generators and relations, by linear algebra modulo a prime. Its part of
   degree d is spanned by the products a x_t, and a relation r contributes the rows a r. */
#include <flint/flint.h>
#include <flint/nmod_mat.h>

#include "runtime/key_table.h"
#include "tests/areas/nichols/algebra/reduction.h"
#include "tests/support/support.h"

enum { MOST_RANK = 9 };

typedef struct {
  int at[MOST_RANK];
} degree;

typedef struct {
  slong dimension;
  nmod_mat_struct *arrivals; /* right multiplication into this part, by each hyperword */
} graded_part;

typedef struct {
  reduced_answer answer;
  uint64_t *twists; /* chi of the factors of each hyperword */
  key_table degrees;
  graded_part *parts;
  size_t capacity, reached;
} quotient;

static degree less(const quotient *a, degree d, int k) {
  for (int t = 0; t < a->answer.rank; t++) d.at[t] -= root_coordinate(&a->answer, k, t);
  return d;
}

static int least_coordinate(degree d) {
  int least = 0;
  for (int t = 0; t < MOST_RANK; t++) least = FLINT_MIN(least, d.at[t]);
  return least;
}

static graded_part *part_at(const quotient *a, degree d) {
  size_t number = key_table_find(&a->degrees, &d);
  return number == KEY_ABSENT ? NULL : &a->parts[number];
}

static bool is_zero_degree(degree d) {
  return memcmp(&d, &(degree){0}, sizeof d) == 0;
}

/* Monomials in the hyperwords from k on, counted up to a little past `enough`. */
static slong count_monomials(const quotient *a, degree d, int k, slong enough) {
  if (is_zero_degree(d) || k == a->answer.count) return is_zero_degree(d);
  const value *y = a->answer.hyperwords->items[k], *height = value_get(y, "height");
  for (int t = 0; t + 1 < listed_integer(y, "lyndon_word", 0); t++)
    if (d.at[t]) return 0;
  slong count = 0;
  for (int64_t n = 0; least_coordinate(d) == 0 && count <= enough; n++, d = less(a, d, k)) {
    if (height->kind == VALUE_INTEGER && n == height->integer) break;
    count += count_monomials(a, d, k + 1, enough);
  }
  return count;
}

/* sum += c times the right multiplication by the product of the letters, which ends at d. */
static void add_word(nmod_mat_t sum, const quotient *a, degree d, uint64_t c, const int *letters,
                     size_t count) {
  nmod_mat_t product, longer;
  nmod_mat_init_set(product, &part_at(a, d)->arrivals[letters[--count]]);
  while (count-- > 0) {
    d = less(a, d, letters[count + 1]);
    const nmod_mat_struct *step = &part_at(a, d)->arrivals[letters[count]];
    nmod_mat_init(longer, step->r, product->c, sum->mod.n);
    nmod_mat_mul(longer, step, product);
    nmod_mat_swap(product, longer);
    nmod_mat_clear(longer);
  }
  nmod_mat_scalar_mul(product, product, c);
  nmod_mat_add(sum, sum, product);
  nmod_mat_clear(product);
}

static void add_commutator(nmod_mat_t sum, const quotient *a, degree d, int i, int j,
                           uint64_t twist) {
  add_word(sum, a, d, 1, (int[]){i, j}, 2);
  add_word(sum, a, d, sum->mod.n - twist, (int[]){j, i}, 2);
}

static void span_freely(quotient *a, graded_part *part, degree d) {
  int count = a->answer.count;
  for (int k = 0; k < count; k++)
    if (value_get(a->answer.hyperwords->items[k], "factors")->count == 0 &&
        part_at(a, less(a, d, k)))
      part->dimension += part_at(a, less(a, d, k))->dimension;
  slong used = 0;
  for (size_t length = 1, done = 0; done < (size_t)count; length++)
    for (int k = 0; k < count; k++) {
      const value *y = a->answer.hyperwords->items[k];
      if (value_get(y, "lyndon_word")->count != length) continue;
      const graded_part *from = part_at(a, less(a, d, k));
      nmod_mat_struct *m = &part->arrivals[k];
      nmod_mat_init(m, from ? from->dimension : 0, part->dimension, a->answer.prime.prime);
      for (slong row = 0; length == 1 && row < m->r; row++) nmod_mat_entry(m, row, used++) = 1;
      if (from && length > 1)
        add_commutator(m, a, d, listed_integer(y, "factors", 0) - 1,
                       listed_integer(y, "factors", 1) - 1, a->twists[k]);
      done++;
    }
}

static int hyperword_under(const value *relation, const char *key) {
  return (int)value_get(relation, key)->integer - 1;
}

static void add_relation(nmod_mat_t sum, const quotient *a, degree d, const value *relation) {
  const value *terms = value_get(relation, "terms");
  if (terms)
    add_commutator(sum, a, d, hyperword_under(relation, "left"), hyperword_under(relation, "right"),
                   reduced_coefficient(&a->answer, value_get(relation, "chi")));
  for (size_t n = 0; n < (terms ? terms->count : 1); n++) {
    const value *term = terms ? terms->items[n] : NULL;
    size_t count =
        term ? value_get(term, "factors")->count : (size_t)value_get(relation, "exponent")->integer;
    int *letters = allocate(count, sizeof *letters);
    for (size_t k = 0; k < count; k++)
      letters[k] =
          term ? listed_integer(term, "factors", k) - 1 : hyperword_under(relation, "hyperword");
    uint64_t c = term ? sum->mod.n - reduced_coefficient(&a->answer, value_get(term, "c")) : 1;
    add_word(sum, a, d, c, letters, count);
    free(letters);
  }
}

static degree less_relation(const quotient *a, degree d, const value *relation) {
  if (value_get(relation, "terms"))
    return less(a, less(a, d, hyperword_under(relation, "left")),
                hyperword_under(relation, "right"));
  for (int64_t n = value_get(relation, "exponent")->integer; n > 0 && least_coordinate(d) == 0; n--)
    d = less(a, d, hyperword_under(relation, "hyperword"));
  return d;
}

/* Stacks the rows of the relations of a lower degree, or else of this very degree, each of which
   must then be new. */
static void stack_relations(nmod_mat_t rows, quotient *a, degree d, const char *key, bool is_top) {
  const value *list = value_get(a->answer.tree, key);
  for (size_t n = 0; n < list->count; n++) {
    degree rest = less_relation(a, d, list->items[n]);
    if (!part_at(a, rest) || is_zero_degree(rest) != is_top) continue;
    nmod_mat_t more, all;
    nmod_mat_init(more, part_at(a, rest)->dimension, rows->c, rows->mod.n);
    nmod_mat_init(all, rows->r + more->r, rows->c, rows->mod.n);
    add_relation(more, a, d, list->items[n]);
    if (rows->c > 0) nmod_mat_concat_vertical(all, rows, more);
    if (is_top) assert_int_equal(nmod_mat_rank(all), nmod_mat_rank(rows) + 1);
    a->reached += is_top;
    nmod_mat_swap(rows, all);
    nmod_mat_clear(more), nmod_mat_clear(all);
  }
}

static void build_part(quotient *a, degree d, slong expected) {
  size_t number = key_table_insert(&a->degrees, &d, NULL);
  a->parts = grow(a->parts, &a->capacity, number + 1, sizeof *a->parts);
  graded_part *part = &a->parts[number];
  *part = (graded_part){number == 0, allocate((size_t)a->answer.count, sizeof *part->arrivals)};
  span_freely(a, part, d);
  nmod_mat_t rows, kernel, projection, image;
  nmod_mat_init(rows, 1, part->dimension, a->answer.prime.prime);
  for (int is_top = 0; is_top < 2; is_top++) {
    stack_relations(rows, a, d, "commutators", is_top);
    stack_relations(rows, a, d, "powers", is_top);
  }
  nmod_mat_init(kernel, rows->c, rows->c, rows->mod.n);
  part->dimension = rows->c > 0 ? nmod_mat_nullspace(kernel, rows) : 0;
  assert_int_equal(part->dimension, expected);
  nmod_mat_window_init(projection, kernel, 0, 0, rows->c, part->dimension);
  for (nmod_mat_struct *m = part->arrivals; m < part->arrivals + a->answer.count; m++) {
    nmod_mat_init(image, m->r, part->dimension, rows->mod.n);
    if (m->r > 0 && part->dimension > 0) nmod_mat_mul(image, m, projection);
    nmod_mat_swap(m, image);
    nmod_mat_clear(image);
  }
  nmod_mat_window_clear(projection);
  nmod_mat_clear(rows), nmod_mat_clear(kernel);
}

static bool is_next(const quotient *a, degree d, int most_degree) {
  for (int t = 0; t < a->answer.rank; t++) {
    degree before = d;
    most_degree -= before.at[t]--;
    if (d.at[t] > 0 && !part_at(a, before)) return false;
  }
  return most_degree >= 0 && !part_at(a, d);
}

size_t assert_relations_are_minimal(const char *arguments, int most_dimension, int most_degree) {
  quotient a = {0};
  reduced_answer_init(&a.answer, "relations", arguments);
  assert_in_range(a.answer.rank, 1, MOST_RANK);
  a.twists = allocate_zeroed((size_t)a.answer.count, sizeof *a.twists);
  for (int k = 0; k < a.answer.count; k++) {
    const value *y = a.answer.hyperwords->items[k];
    if (value_get(y, "factors")->count > 0)
      a.twists[k] = reduced_chi(&a.answer, listed_integer(y, "factors", 0) - 1,
                                listed_integer(y, "factors", 1) - 1);
  }
  key_table_init(&a.degrees, sizeof(degree));
  build_part(&a, (degree){0}, 1);
  for (size_t number = 0; number < a.degrees.count; number++)
    for (int t = 0; t < a.answer.rank; t++) {
      degree d = *(const degree *)key_table_key(&a.degrees, number);
      d.at[t]++;
      if (!is_next(&a, d, most_degree)) continue;
      slong expected = count_monomials(&a, d, 0, most_dimension);
      if (expected <= most_dimension) build_part(&a, d, expected);
    }
  size_t unreached = value_get(a.answer.tree, "relations")->count - a.reached;
  for (size_t number = 0; number < a.degrees.count; number++) {
    for (int k = 0; k < a.answer.count; k++) nmod_mat_clear(&a.parts[number].arrivals[k]);
    free(a.parts[number].arrivals);
  }
  free(a.parts), free(a.twists);
  key_table_clear(&a.degrees);
  reduced_answer_clear(&a.answer);
  return unreached;
}
