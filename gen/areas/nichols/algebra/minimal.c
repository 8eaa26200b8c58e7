/* Let I be the ideal of the table in the free algebra on the hyperwords, and m the augmentation
   ideal. Minimal relations are a basis of I / (m I + I m). The table spans that space, and since it
   is a Groebner basis, its overlaps give all the linear dependencies (Anick): reduce an overlap in
   both ways, and note each use of a relation with no factor beside it. Such a tally is a pbw_sum
   whose "monomials" are places among the relations of one degree. */
#include "gen/areas/nichols/algebra/minimal.h"

#include "gen/base/progress.h"
#include "runtime/sort.h"

typedef struct {
  table_relation *items; /* from the one to keep most gladly */
  size_t count, capacity;
} relation_list;

typedef struct {
  nichols_algebra *algebra;
  key_table degrees; /* of `rank` 64-bit integers */
  relation_list *by_degree;
  size_t degree_capacity;
  int64_t *degree; /* to work in */

  const relation_list *present;
  sum_table tallies;    /* by monomial and hyperword */
  coefficient *echelon; /* row r is zero, or ends in a 1 at column r; one more row to work in */
  size_t survivors;
} relation_search;

static void append_relation(relation_list *list, table_relation relation) {
  list->items = grow(list->items, &list->capacity, list->count + 1, sizeof relation);
  list->items[list->count++] = relation;
}

static void push_use(relation_search *s, coefficient c, int left, int right) {
  pbw_monomial r = 0;
  while (s->present->items[r].left != left || s->present->items[r].right != right) r++;
  push_term(&s->algebra->pbw.stack, r, c);
}

static void push_tally(relation_search *s, coefficient c, pbw_monomial m, pbw_monomial n);

/* The tally of m y_k, where the last letter of m comes after k. */
static pbw_sum letter_tally(relation_search *s, pbw_monomial m, int k) {
  pbw_algebra *pbw = &s->algebra->pbw;
  const pbw_sum *known = sum_table_find(&s->tallies, PAIR_KEY(m, k));
  if (known) return *known;
  pbw_word word = pbw->words[m];
  pbw_monomial prefix = pbw_prefix(pbw, m);
  pbw_sum rule = pbw_relation(pbw, word.last, k);
  size_t mark = pbw->stack.count;
  if (!prefix) push_use(s, COEFFICIENT_ONE, k, word.last);
  for (size_t t = 0; prefix && t < rule.count; t++)
    push_tally(s, rule.terms[t].c, prefix, rule.terms[t].monomial);
  return remember_terms(&s->tallies, PAIR_KEY(m, k), &pbw->stack, mark);
}

/* Pushes the tally of c m n. Only the step that brings in the last letter has the full degree. */
static void push_tally(relation_search *s, coefficient c, pbw_monomial m, pbw_monomial n) {
  nichols_algebra *a = s->algebra;
  term_stack *stack = &a->pbw.stack;
  int k = a->pbw.words[n].last;
  size_t mark = stack->count;
  pbw_push_product(&a->pbw, COEFFICIENT_ONE, m, pbw_prefix(&a->pbw, n));
  size_t end = stack->count;
  for (size_t t = mark; t < end && !algebra_is_exhausted(a); t++) {
    pbw_term term = stack->terms[t];
    pbw_word word = a->pbw.words[term.monomial];
    stack->terms[t] = (pbw_term){0, 0};
    if (word.last > k) {
      pbw_sum tally = letter_tally(s, term.monomial, k);
      if (tally.count > 0) push_multiple(stack, times(a, c, term.c), tally);
    } else if (word.first == k && word.exponent + 1 == a->heights[k]) {
      push_use(s, times(a, c, term.c), k, k);
    }
  }
  collect_terms(stack, mark);
}

/* Takes the tally above the mark as one more dependency, which retires its last relation. */
static void add_dependency(relation_search *s, size_t mark) {
  nichols_algebra *a = s->algebra;
  pbw_sum tally = keep_terms(&a->pbw.stack, mark);
  if (algebra_is_exhausted(a)) return;
  size_t width = s->present->count;
  coefficient *row = memset(s->echelon + width * width, 0, width * sizeof *row);
  for (size_t t = 0; t < tally.count; t++) row[tally.terms[t].monomial] = tally.terms[t].c;
  for (size_t r = width; r-- > 0;) {
    coefficient *pivot_row = s->echelon + r * width;
    if (!row[r]) continue;
    if (!pivot_row[r]) {
      add_dense_multiple(&a->ring, pivot_row, coefficient_invert(&a->ring, row[r]),
                         trimmed(row, r + 1));
      s->survivors--;
      return;
    }
    add_dense_multiple(&a->ring, row, minus(a, row[r]), trimmed(pivot_row, r + 1));
  }
}

/* The overlap (u v) w = u (v w). A product that a power relation makes zero is NULL. */
static void add_overlap(relation_search *s, pbw_monomial u, const pbw_sum *uv, const pbw_sum *vw,
                        pbw_monomial w) {
  size_t mark = s->algebra->pbw.stack.count;
  for (size_t t = 0; uv && t < uv->count; t++)
    push_tally(s, uv->terms[t].c, uv->terms[t].monomial, w);
  for (size_t t = 0; vw && t < vw->count; t++)
    push_tally(s, minus(s->algebra, vw->terms[t].c), u, vw->terms[t].monomial);
  add_dependency(s, mark);
}

static pbw_monomial highest_power(nichols_algebra *a, int k) {
  return pbw_power(&a->pbw, k, a->heights[k] - 1);
}

/* Adds any overlap of a relation with y_k. A triple counts once, by its least letter. */
static void add_overlap_with(relation_search *s, table_relation r, int k) {
  pbw_algebra *pbw = &s->algebra->pbw;
  int j = r.left;
  if (k == j || (k > j && r.right != j)) return;
  pbw_sum inner = k < j ? pbw_relation(pbw, j, k) : pbw_relation(pbw, k, j);
  if (r.right != j) {
    pbw_sum outer = pbw_relation(pbw, r.right, j);
    pbw_monomial first = pbw_generator(pbw, r.right);
    add_overlap(s, first, &outer, &inner, pbw_generator(pbw, k));
  } else if (k < j) {
    add_overlap(s, highest_power(s->algebra, j), NULL, &inner, 0);
  } else {
    add_overlap(s, 0, &inner, NULL, highest_power(s->algebra, j));
  }
}

/* The relations whose degree is that numbered `number`, less that of y_k; or NULL. */
static const relation_list *relations_below(relation_search *s, size_t number, int k) {
  memcpy(s->degree, key_table_key(&s->degrees, number), s->degrees.key_size);
  for (int t = 0; t < s->algebra->datum->rank; t++)
    if ((s->degree[t] -= degree_of(s->algebra, k)[t]) < 0) return NULL;
  size_t below = key_table_find(&s->degrees, s->degree);
  return below == KEY_ABSENT ? NULL : &s->by_degree[below];
}

static void search_degree(relation_list *found, relation_search *s, size_t number) {
  nichols_algebra *a = s->algebra;
  const relation_list *present = s->present = &s->by_degree[number];
  size_t width = s->survivors = present->count, mark = a->pbw.stack.count;
  s->echelon = allocate_zeroed((width + 1) * width, sizeof *s->echelon);
  pair_table_init(&s->tallies);
  for (size_t r = 0; r < width; r++) {
    if (defined_by(a->datum, present->items[r].left, present->items[r].right) < 0) continue;
    push_term(&a->pbw.stack, (pbw_monomial)r, COEFFICIENT_ONE);
    add_dependency(s, mark);
  }
  for (int k = 0; k < a->datum->count && s->survivors > 0; k++) {
    const relation_list *below = relations_below(s, number, k);
    for (size_t r = 0; below && r < below->count && s->survivors > 0; r++)
      add_overlap_with(s, below->items[r], k);
  }
  for (size_t r = 0; r < width; r++)
    if (!s->echelon[r * width + r]) append_relation(found, present->items[r]);
  pair_table_clear(&s->tallies);
  free(s->echelon);
}

static void file_relation(relation_search *s, int i, int j) {
  const nichols_algebra *a = s->algebra;
  for (int t = 0; t < a->datum->rank; t++)
    s->degree[t] =
        degree_of(a, j)[t] + degree_of(a, i)[t] * (i < j ? 1 : (int64_t)a->heights[i] - 1);
  bool is_new;
  size_t number = key_table_insert(&s->degrees, s->degree, &is_new);
  s->by_degree = grow(s->by_degree, &s->degree_capacity, number + 1, sizeof *s->by_degree);
  if (is_new) s->by_degree[number] = (relation_list){0};
  append_relation(&s->by_degree[number], (table_relation){i, j});
}

static double degree_of_relation(const nichols_algebra *a, table_relation r) {
  return r.left < r.right ? total_degree(a, r.left) + total_degree(a, r.right)
                          : total_degree(a, r.left) * (double)a->datum->hyperwords[r.left].height;
}

/* Within a degree: powers, then commutators with few terms, then the brackets of Lyndon words. */
static int by_preference(const void *left, const void *right, void *algebra) {
  nichols_algebra *a = algebra;
  const table_relation pair[] = {*(const table_relation *)left, *(const table_relation *)right};
  double keys[2][5];
  for (int n = 0; n < 2; n++) {
    table_relation r = pair[n];
    const hyperword *y = &a->datum->hyperwords[r.left];
    keys[n][0] = degree_of_relation(a, r);
    keys[n][1] = r.left < r.right ? (double)pbw_relation(&a->pbw, r.right, r.left).count : 0;
    keys[n][2] = y->left >= 0 && y->right < r.right;
    keys[n][3] = r.left;
    keys[n][4] = r.right;
  }
  for (int n = 0; n < 5; n++)
    if (keys[0][n] != keys[1][n]) return keys[0][n] < keys[1][n] ? -1 : 1;
  return 0;
}

static void sort_relations(const relation_list *list, nichols_algebra *a) {
  sort_with(list->items, list->count, sizeof *list->items, by_preference, a);
}

/* A power too high for any monomial shares its degree with no overlap, and so is needed. */
static void file_table(relation_list *found, relation_search *s) {
  const nichols_algebra *a = s->algebra;
  for (int j = 0; j < a->datum->count; j++) {
    for (int i = 0; i < j; i++) file_relation(s, i, j);
    if (a->heights[j])
      file_relation(s, j, j);
    else if (a->datum->hyperwords[j].height)
      append_relation(found, (table_relation){j, j});
  }
}

static bool vanishes(nichols_algebra *a, table_relation r) {
  if (r.left == r.right) return power_vanishes(a, r.left);
  return commutator_defect(a, r.left, r.right, commutator(a, r.left, r.right)).count == 0;
}

bool minimal_relations(table_relation **relations, size_t *count, nichols_algebra *a,
                       context *ctx) {
  size_t rank = (size_t)a->datum->rank;
  relation_search s = {.algebra = a, .degree = allocate(rank, sizeof *s.degree)};
  key_table_init(&s.degrees, rank * sizeof *s.degree);
  relation_list found = {0};
  file_table(&found, &s);
  for (size_t number = 0; number < s.degrees.count; number++)
    sort_relations(&s.by_degree[number], a);
  progress_begin(ctx, "degrees", (double)s.degrees.count);
  for (size_t number = 0; number < s.degrees.count && !algebra_is_exhausted(a); number++) {
    search_degree(&found, &s, number);
    if (!progress_advance(ctx, 1)) a->pbw.is_exhausted = true;
  }
  progress_end(ctx);
  for (size_t number = 0; number < s.degrees.count; number++) free(s.by_degree[number].items);
  key_table_clear(&s.degrees);
  free(s.by_degree);
  free(s.degree);

  sort_relations(&found, a);
  for (size_t n = 0; n < found.count && !algebra_is_exhausted(a); n++)
    a->is_inconsistent |= !vanishes(a, found.items[n]);
  *relations = found.items;
  *count = found.count;
  if (nichols_algebra_check(a, ctx)) return true;
  free(found.items);
  return false;
}
