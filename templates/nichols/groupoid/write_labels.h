/* Labels, diagrams, roots and words. */
#pragma once

#include "templates/nichols/groupoid/interface.h"
#include "templates/nichols/groupoid/writer.h"

static inline void put_times(writer *w) {
  put(w, w->notation == NOTATION_LATEX ? "\\cdot " : w->notation == NOTATION_DOT ? "&#183;" : "*");
}

/* E(modulus)^exponent with its own order, and -E(3) for E(6)^5. Writes only the sign of 1 and -1,
   and then returns false. */
static inline bool put_root_of_unity(writer *w, int64_t exponent) {
  int64_t step = (int64_t)common_divisor((uint64_t)exponent, (uint64_t)w->modulus);
  int64_t order = w->modulus / step, power = exponent / step;
  if (order % 4 == 2) {
    put(w, "-");
    order /= 2;
    power = (power + order) / 2 % order;
  }
  if (order == 1) return false;
  bool is_dot = w->notation == NOTATION_DOT;
  put_either(w, is_dot ? "&#950;<sub>" : "E(", "\\zeta_{");
  put_number(w, order);
  put_either(w, is_dot ? "</sub>" : ")", "}");
  put_exponent(w, power);
  return true;
}

static inline void put_product(writer *w, const int64_t *label) {
  bool has_factor = put_root_of_unity(w, label[0]);
  for (int t = 1; t < w->coordinates; t++) {
    if (!label[t]) continue;
    if (has_factor) put_times(w);
    put(w, w->symbols[t]);
    put_exponent(w, label[t]);
    has_factor = true;
  }
  if (!has_factor) put(w, "1");
}

static inline void put_sum(writer *w, const int64_t *label) {
  bool has_term = false;
  for (int t = 1; t < w->coordinates; t++) {
    int64_t c = label[t] > w->modulus / 2 ? label[t] - w->modulus : label[t];
    if (!c) continue;
    put(w, c < 0 ? "-" : has_term ? "+" : "");
    bool is_one = strcmp(w->symbols[t], "1") == 0;
    if (is_one || llabs(c) != 1) put_number(w, llabs(c));
    if (!is_one && llabs(c) != 1) put_times(w);
    if (!is_one) put(w, w->symbols[t]);
    has_term = true;
  }
  if (has_term) return;
  put(w, "0");
  if (writes_data(w) && w->modulus) buffer_printf(w->out, "*Z(%lld)", (long long)w->modulus);
}

static inline const int64_t *label_at(const writer *w, const int64_t *object, int i, int j) {
  return object + (size_t)label_index(i, j) * w->coordinates;
}

static inline bool shows_edge(const writer *w, const int64_t *object, int i, int j) {
  return !coordinates_vanish(label_at(w, object, i, j), w->coordinates);
}

static inline void put_label(writer *w, const int64_t *object, int i, int j) {
  (w->is_super ? put_sum : put_product)(w, label_at(w, object, i, j));
}

static inline void data_label(writer *w, const int64_t *object, int i, int j) {
  data_item(w);
  json_quote(w);
  put_label(w, object, i, j);
  json_quote(w);
}

static inline void data_parity(writer *w, const int64_t *object, int rank) {
  data_integer(key(w, "characteristic"), w->modulus);
  open_list(key(w, "parity"));
  for (int i = 0; i < rank; i++) data_integer(w, label_at(w, object, i, i)[0] ? -1 : 1);
  close_list(w);
}

/* The fields that make a record an input for the other verbs. */
static inline void data_object(writer *w, const int64_t *object, int rank) {
  if (w->is_super) data_parity(w, object, rank);
  open_list(key(w, w->is_super ? "matrix" : "vertices"));
  for (int i = 0; i < rank; i++) {
    if (w->is_super) {
      open_list(w);
      for (int j = 0; j < rank; j++) data_label(w, object, i, j);
      close_list(w);
    } else {
      data_label(w, object, i, i);
    }
  }
  close_list(w);
  if (w->is_super) return;
  open_list(key(w, "edges"));
  for (int i = 0; i < rank; i++)
    for (int j = i + 1; j < rank; j++) {
      if (!shows_edge(w, object, i, j)) continue;
      open_list(w);
      data_integer(w, i + 1);
      data_integer(w, j + 1);
      data_label(w, object, i, j);
      close_list(w);
    }
  close_list(w);
}

/* Writes what stands before entry (i, j) of a matrix, and for i = rank its end. */
static inline void put_matrix_punctuation(writer *w, int i, int j, int rank) {
  if (i == rank)
    put_either(w, "]]", "\\end{smallmatrix}\\right)");
  else if (j > 0)
    put_either(w, ",", " & ");
  else if (i > 0)
    put_either(w, "],[", " \\\\ ");
  else
    put_either(w, "[[", "\\left(\\begin{smallmatrix}");
}

/* A braiding has its edges above the diagonal. */
static inline void put_object(writer *w, const int64_t *object, int rank) {
  for (int i = 0; i < rank; i++)
    for (int j = 0; j < rank; j++) {
      put_matrix_punctuation(w, i, j, rank);
      j >= i || w->is_super ? put_label(w, object, i, j) : put(w, "1");
    }
  put_matrix_punctuation(w, rank, 0, rank);
}

static inline void put_parity(writer *w, const int64_t *object, int rank) {
  for (int i = 0; i < rank; i++)
    buffer_printf(w->out, "%s%d", i ? "," : "", label_at(w, object, i, i)[0] ? -1 : 1);
}

/* 2 alpha_1 + alpha_3 is 1^2 3. */
static inline void put_root(writer *w, const int *root, int rank, int multiple) {
  for (int i = 0, parts = 0; i < rank; i++) {
    if (!root[i]) continue;
    if (parts++) put_either(w, " ", "\\,");
    put_number(w, i + 1);
    put_exponent(w, multiple * root[i]);
  }
}

/* TeX holds a whole input line in memory, so a long one is broken. */
static inline void put_reflections(writer *w, const int *word, int length) {
  for (int k = 0; k < length; k++) {
    put_either(w, k ? " " : "", k % 20 == 19 ? "\n\\sigma_{" : "\\sigma_{");
    put_number(w, word[k] + 1);
    put_either(w, "", k + 1 < length ? "}\\allowbreak" : "}");
  }
}
