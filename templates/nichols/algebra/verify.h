/* Checks the baked table against the braiding matrix, exhaustively and in exact arithmetic. */
#pragma once

#include "templates/nichols/algebra/open.h"

static inline bool report_fault(const nichols_datum *datum, const char *what, int i, int j, int k) {
  printf("FAILED: %s:", what);
  const int places[] = {i, j, k};
  for (int n = 0; n < 3 && places[n] >= 0; n++) printf(" %s", datum->hyperwords[places[n]].name);
  putchar('\n');
  return false;
}

/* Appends the Lyndon word, if it is no longer than a root can be. */
static inline bool spell_word(buffer *word, const nichols_datum *datum, int k, int depth) {
  if (k < 0 || k >= datum->count || depth > datum->count) return false;
  const hyperword *y = &datum->hyperwords[k];
  if (y->left >= 0)
    return y->left < k && k < y->right && spell_word(word, datum, y->left, depth + 1) &&
           spell_word(word, datum, y->right, depth + 1);
  buffer_printf(word, "%s%d", word->length > 1 && datum->rank > 9 ? "_" : "", y->right + 1);
  return y->right >= 0 && y->right < datum->rank;
}

static inline bool verify_names(const nichols_datum *datum) {
  buffer word = {0};
  int k = 0;
  for (; k < datum->count; k++) {
    word.length = 0;
    buffer_putc(&word, 'x');
    if (!spell_word(&word, datum, k, 0) || strcmp(word.data, datum->hyperwords[k].name) != 0) break;
  }
  buffer_clear(&word);
  return k == datum->count || report_fault(datum, "a hyperword is not as it is named", k, -1, -1);
}

/* The entry for y_j y_i has that degree, and is a multiple of y_i y_j plus ordered monomials in the
   hyperwords between them. Straightening by such a table ends. */
static inline bool has_shape(nichols_algebra *a, int i, int j) {
  const pbw_table *table = a->datum->table;
  const int32_t *term = table->numbers + table->starts[pbw_pair(j, i)];
  const int32_t *end = table->numbers + table->starts[pbw_pair(j, i) + 1];
  for (; term < end; term += 2 + term[1]) {
    if (end - term < 3 || term[1] < 1 || term[1] > end - term - 2) return false;
    if (term[0] < 0 || (size_t)term[0] >= a->datum->coefficient_count) return false;
    const int32_t *letters = term + 2;
    if (term[1] == 2 && letters[0] == i && letters[1] == j) continue;
    for (int n = 0; n < term[1]; n++)
      if (letters[n] < (n ? letters[n - 1] : i + 1) || letters[n] >= j) return false;
    for (int t = 0; t < a->datum->rank; t++) {
      int degree = degree_of(a, i)[t] + degree_of(a, j)[t];
      for (int n = 0; n < term[1]; n++) degree -= degree_of(a, letters[n])[t];
      if (degree) return false;
    }
  }
  return true;
}

/* The height is the order of chi(k, k), and if that is 1, the characteristic. A height that no
   monomial can reach need only be a multiple of it. */
static inline bool has_height(nichols_algebra *a, int k) {
  coefficient q = chi(a, k, k);
  uint64_t height = a->datum->hyperwords[k].height, rest = a->heights[k];
  if (q == COEFFICIENT_ONE) return height == (uint64_t)a->ring.field->characteristic;
  if (!height)
    return level_of(&a->ring, q) >= LEVEL_FUNCTION ||
           coefficient_power(&a->ring, q, field_root_count(a->ring.field)) != COEFFICIENT_ONE;
  if (field_root_count(a->ring.field) % height) return false;
  for (uint64_t p = 2; rest > 1; p++) {
    if (p * p > rest) p = rest;
    if (rest % p == 0 && coefficient_power(&a->ring, q, height / p) == COEFFICIENT_ONE)
      return false;
    while (rest % p == 0) rest /= p;
  }
  return coefficient_power(&a->ring, q, height) == COEFFICIENT_ONE;
}

static inline bool is_nonzero_hyperword(nichols_algebra *a, int k) {
  for (int t = 0; t < a->datum->rank; t++)
    if (derivative(a, t, pbw_generator(&a->pbw, k)).count > 0) return true;
  return false;
}

static inline bool verify_hyperword(nichols_algebra *a, int k) {
  const hyperword *y = &a->datum->hyperwords[k];
  if (y->left >= 0) {
    pbw_sum x = commutator(a, y->left, y->right);
    if (x.count != 1 || coefficient_in(x, pbw_generator(&a->pbw, k)) != COEFFICIENT_ONE)
      return report_fault(a->datum, "the table breaks a definition", k, -1, -1);
  }
  if (!has_height(a, k) || !is_nonzero_hyperword(a, k) || (y->height && !power_vanishes(a, k)))
    return report_fault(a->datum, "the height is wrong", k, -1, -1);
  return true;
}

/* y^h x - c^h x y^h is the h-fold commutator of y with x, so an overlap with a power resolves just
   when that vanishes. */
static inline bool power_overlaps_resolve(nichols_algebra *a, int i, int j) {
  uint64_t first = a->datum->hyperwords[i].height, second = a->datum->hyperwords[j].height;
  pbw_sum x = commutator(a, i, j);
  return (!first ||
          commutators_vanish(a, i, x, times(a, chi(a, i, j), chi(a, i, i)), first - 1, true)) &&
         (!second ||
          commutators_vanish(a, j, x, times(a, chi(a, i, j), chi(a, j, j)), second - 1, false));
}

/* Three hyperwords that commute up to scalars are reordered alike in both ways. */
static inline bool triple_resolves(nichols_algebra *a, int i, int j, int k) {
  pbw_algebra *pbw = &a->pbw;
  if (pbw_relation(pbw, k, j).count == 1 && pbw_relation(pbw, k, i).count == 1 &&
      pbw_relation(pbw, j, i).count == 1)
    return true;
  size_t mark = pbw->stack.count;
  push_times_right(a, COEFFICIENT_ONE, pbw_relation(pbw, k, j), pbw_generator(pbw, i));
  push_times_left(a, coefficient_minus_one(&a->ring), pbw_generator(pbw, k),
                  pbw_relation(pbw, j, i));
  return keep_terms(&pbw->stack, mark).count == 0;
}

static inline bool verify_relations(nichols_algebra *a) {
  const nichols_datum *datum = a->datum;
  for (int n = 0; n < datum->rank * datum->rank; n++)
    if (!a->braiding[n]) return report_fault(datum, "the braiding has a zero", -1, -1, -1);
  for (int j = 0; j < datum->count; j++)
    for (int i = 0; i < j; i++)
      if (!has_shape(a, i, j)) return report_fault(datum, "an entry is malformed", j, i, -1);
  for (int j = 0; j < datum->count; j++)
    for (int i = 0; i < j; i++) {
      pbw_sum x = commutator(a, i, j);
      if (coefficient_in(x, pbw_append(&a->pbw, pbw_generator(&a->pbw, i), j)) ||
          commutator_defect(a, i, j, x).count > 0)
        return report_fault(datum, "a skew derivation does not kill the relation", j, i, -1);
    }
  for (int k = 0; k < datum->count; k++)
    if (!verify_hyperword(a, k)) return false;
  return true;
}

static inline bool verify_overlaps_of(nichols_algebra *a, int k) {
  for (int j = 0; j < k; j++) {
    if (!power_overlaps_resolve(a, j, k))
      return report_fault(a->datum, "an overlap with a power does not resolve", k, j, -1);
    for (int i = 0; i < j; i++)
      if (!triple_resolves(a, i, j, k))
        return report_fault(a->datum, "an overlap does not resolve", k, j, i);
  }
  return true;
}

static inline bool verify_nichols(const nichols_datum *datum, const expression *const *scalars) {
  if (!verify_names(datum)) return false;
  nichols_algebra a;
  nichols_algebra_init(&a, datum, scalars);
  bool holds = verify_relations(&a);
  for (int k = 0; holds && k < datum->count; k++) {
    if (algebra_is_crowded(&a) && !algebra_is_exhausted(&a)) {
      nichols_algebra_clear(&a);
      nichols_algebra_init(&a, datum, scalars);
    }
    holds = verify_overlaps_of(&a, k);
  }
  if (algebra_is_exhausted(&a)) holds = report_fault(datum, "a number is too large", -1, -1, -1);
  nichols_algebra_clear(&a);
  long n = datum->count, powers = 0;
  for (int k = 0; k < n; k++) powers += datum->hyperwords[k].height > 0;
  if (holds)
    printf(
        "Proved: the %ld commutation relations and %ld power relations hold in the Nichols "
        "algebra, since the skew derivations kill them.\n"
        "Proved: all %ld overlaps resolve, so the table is associative and the ordered monomials "
        "in the %ld hyperwords are its basis.\n"
        "Nothing was sampled. That no further relation holds is the theorem of the root system.\n",
        n * (n - 1) / 2, powers, n * (n - 1) * (n - 2) / 6 + powers * (n - 1), n);
  return holds;
}
