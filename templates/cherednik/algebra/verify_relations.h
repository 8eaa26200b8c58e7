/* The defining relations: each is worked out from the matrices and the parameters in plain
   arithmetic, and compared with what the multiplier gives. */
#pragma once

#include "templates/cherednik/algebra/calculator.h"
#include "templates/cherednik/algebra/verify_group.h"

typedef struct {
  algebra *h;
  plain *matrices, *values;
  plain *projections;  /* [s * RANK^2 + i * RANK + j] is (y_i, x_j)_s */
  plain *determinants; /* of each class */
  plain *inverses;     /* of each class's determinant minus 1 */
} defining_data;

/* t, and then the k, the c and the C of each class. */
static inline const plain *class_value(const defining_data *data, int form, int class_index) {
  return data->values + (1 + form * CLASSES + class_index) * AFFINE;
}

/* For z of order e, 1 / (z - 1) is the sum of j z^j over j below e, divided by e. */
static bool invert_root_minus_one(plain *x, const plain *z) {
  plain *power = plain_new(2), *weight = power + 1;
  long e = 1;
  plain_set(power, z);
  plain_set_fraction(x, 0, 1);
  for (; e < ORDER && !plain_is_integer(power, 1); e++) {
    plain_set_fraction(weight, e, 1);
    plain_add_product(x, weight, power);
    plain_multiply(power, power, z);
  }
  plain_set_fraction(weight, 1, (unsigned long)e);
  plain_multiply(x, x, weight);
  plain_free(power, 2);
  return e > 1;
}

/* (y, x)_s = x((s - 1) y) / (det(s) - 1), and det(s) - 1 is the trace of s - 1. */
static bool find_projections(defining_data *data) {
  plain *determinant = plain_new(1);
  bool ok = true;
  for (int s = 0; ok && s < REFLECTIONS; s++) {
    int j = CLASS_OF[s];
    if (j < 0 || j >= CLASSES) ok = false, j = 0;
    plain *matrix = plain_matrix(data->matrices, REFLECTION[s + 1]);
    plain_set_fraction(determinant, 1, 1);
    for (int i = 0; i < RANK; i++) {
      plain_add_integer(&matrix[i * RANK + i], -1);
      plain_add(determinant, &matrix[i * RANK + i], 1);
    }
    if (plain_is_integer(&data->determinants[j], 0)) plain_set(&data->determinants[j], determinant);
    ok = ok && plain_equal(&data->determinants[j], determinant) &&
         invert_root_minus_one(&data->inverses[j], determinant);
    for (int at = 0; at < RANK * RANK; at++)
      plain_multiply(&data->projections[s * RANK * RANK + at], &matrix[at], &data->inverses[j]);
    plain_free(matrix, RANK * RANK);
  }
  plain_free(determinant, 1);
  return ok;
}

static bool classes_are_closed(void) {
  bool ok = true;
  for (int s = 0; s < REFLECTIONS * GENERATORS; s++) {
    uint32_t g = LEFT[0][s % GENERATORS];
    uint32_t conjugate = walk_word(g, walk_word(REFLECTION[s / GENERATORS + 1], INVERSE[g]));
    int other = 0;
    while (other < REFLECTIONS && REFLECTION[other + 1] != conjugate) other++;
    ok &= other < REFLECTIONS && CLASS_OF[other] == CLASS_OF[s / GENERATORS];
  }
  return ok;
}

/* c(s) = (det(s) - 1) C_s, and c(s) is the sum of det(s)^j (k_{j+1} - k_j), in one coefficient. */
static bool forms_agree(const defining_data *data, int class_index, int at) {
  int first = ORBIT_START[class_index], end = first;
  if (first < 0 || first > class_index || ORBIT_START[first] != first) return false;
  while (end < CLASSES && ORBIT_START[end] == first) end++;
  plain *total = plain_new(3), *power = total + 1, *step = total + 2;
  const plain *c = &class_value(data, 1, class_index)[at];
  plain_multiply(total, c, &data->inverses[class_index]);
  bool ok = plain_equal(total, &class_value(data, 2, class_index)[at]);
  plain_set_fraction(total, 0, 1);
  plain_set_fraction(power, 1, 1);
  for (int j = first; j <= end; j++) {
    plain_set_fraction(step, 0, 1);
    if (j < end) plain_add(step, &class_value(data, 0, j)[at], 1);
    if (j > first) plain_add(step, &class_value(data, 0, j - 1)[at], -1);
    plain_add_product(total, power, step);
    plain_multiply(power, power, &data->determinants[class_index]);
  }
  ok = ok && plain_is_integer(power, 1) && plain_equal(total, c);
  plain_free(total, 3);
  return ok;
}

static bool verify_parameters(defining_data *data) {
  bool ok = find_projections(data) && classes_are_closed();
  for (int i = 0; ok && i < CLASSES * AFFINE; i++) ok = forms_agree(data, i / AFFINE, i % AFFINE);
  return verdict(ok, "proved", "c is constant on conjugacy classes, and its three forms agree");
}

/* Adds a number times g and the product of two variables, either of which may be -1 for none. */
static void expect_term(sum *s, const plain *number, int v, int w, uint32_t g) {
  buffer exponents = {0}, digits = {0};
  for (int at = 0; at < VARIABLES; at++) buffer_printf(&exponents, "%d ", (at == v) + (at == w));
  for (int k = 0; k < DEGREE; k++) {
    char *text = mpq_get_str(NULL, 10, number->of[k]);
    buffer_printf(&digits, "%s ", text);
    free(text);
  }
  table_entry entry = {0, g, exponents.data, digits.data};
  sum_add_entry(s, &entry);
  buffer_clear(&exponents);
  buffer_clear(&digits);
}

static void expect_affine(sum *s, const plain *function, const plain *factor, uint32_t g) {
  plain *number = plain_new(1);
  for (int at = 0; at < AFFINE; at++) {
    plain_multiply(number, &function[at], factor);
    expect_term(s, number, at < PARAMETERS ? FIRST_PARAMETER + at : -1, -1, g);
  }
  plain_free(number, 1);
}

/* Whether an element has the expected terms x^a y^b g. Both are spent. */
static bool has_terms(algebra *h, element found, sum *expected) {
  element x = reduced(h, sum_finish(expected));
  element_replace(&found, pbw_form(h, &found));
  element_replace(&x, element_combine(h->budget, &x, &found, -1));
  bool ok = x.count == 0 && !h->budget->stop;
  element_clear(&x);
  element_clear(&found);
  return ok;
}

static element generator_product(algebra *h, int a, int b) {
  element x = algebra_generator(h, a), y = algebra_generator(h, b);
  element_replace(&x, product(h, &x, &y));
  element_clear(&y);
  return x;
}

/* Generator a times generator b, among x1, ..., y1, ..., g1, ... */
static bool product_is_right(const defining_data *data, int a, int b, const plain *one) {
  sum s = sum_start(data->h->budget, 0);
  uint32_t g = a < 2 * RANK ? 0 : LEFT[0][a - 2 * RANK];
  if (b >= 2 * RANK) {
    expect_term(&s, one, a < 2 * RANK ? a : -1, -1, walk_word(g, LEFT[0][b - 2 * RANK]));
  } else if (a >= 2 * RANK) {
    /* On V*, g acts by the transpose of its inverse. */
    plain *matrix = plain_matrix(data->matrices, b < RANK ? INVERSE[g] : g);
    for (int k = 0; k < RANK; k++)
      expect_term(&s, &matrix[b < RANK ? k * RANK + b : (b - RANK) * RANK + k], b - b % RANK + k,
                  -1, g);
    plain_free(matrix, RANK * RANK);
  } else {
    expect_term(&s, one, a, b, 0);
    if (a == b + RANK) expect_affine(&s, data->values, one, 0);
    for (int r = 0; a >= RANK && b < RANK && r < REFLECTIONS; r++)
      expect_affine(&s, class_value(data, 1, CLASS_OF[r]),
                    &data->projections[(r * RANK + a - RANK) * RANK + b], REFLECTION[r + 1]);
  }
  return has_terms(data->h, generator_product(data->h, a, b), &s);
}

static bool euler_is_right(const defining_data *data, const plain *one) {
  sum s = sum_start(data->h->budget, 0);
  plain *factor = plain_new(1);
  for (int i = 0; i < RANK; i++) expect_term(&s, one, i, RANK + i, 0);
  for (int r = 0; r < REFLECTIONS; r++) {
    plain_multiply(factor, &data->determinants[CLASS_OF[r]], &data->inverses[CLASS_OF[r]]);
    expect_affine(&s, class_value(data, 1, CLASS_OF[r]), factor, REFLECTION[r + 1]);
  }
  plain_free(factor, 1);
  element *loaded = elements_load(data->h->budget, 1, EULER, EULER_LENGTH),
          eu = reduced(data->h, *loaded);
  free(loaded);
  return has_terms(data->h, eu, &s);
}

static bool verify_relations(const defining_data *data) {
  enum { COUNT = 2 * RANK + GENERATORS };
  plain *one = plain_new(1);
  plain_set_fraction(one, 1, 1);
  bool ok = euler_is_right(data, one);
  for (int i = 0; ok && i < COUNT * COUNT; i++)
    ok = product_is_right(data, i / COUNT, i % COUNT, one);
  plain_free(one, 1);
  return verdict(ok, "proved", "eu and the product of any two generators are as defined");
}
