/* The result of `groupoid`: the objects with their Cartan matrices and arrows. */
#pragma once

#include "templates/nichols/groupoid/write_labels.h"

static inline const int64_t *object_at(const writer *w, const groupoid_objects *found, size_t x,
                                       int rank) {
  return found->objects + x * label_count(rank) * w->coordinates;
}

static inline void data_diagram(writer *w, const groupoid_objects *found, size_t x, int rank) {
  open_record(w);
  data_object(w, object_at(w, found, x, rank), rank);
  open_list(key(w, "cartan_matrix"));
  for (int i = 0; i < rank; i++) {
    const int64_t *m = found->cartan + (x * rank + i) * rank;
    open_list(w);
    for (int j = 0; j < rank; j++)
      m[j] == NO_ENTRY ? data_absent(w) : data_integer(w, i == j ? 2 : -m[j]);
    close_list(w);
  }
  close_list(w);
  open_list(key(w, "arrows"));
  for (const int *to = found->arrows + x * rank, *end = to + rank; to < end; to++)
    *to == NO_ARROW ? data_absent(w) : data_integer(w, *to + 1);
  close_list(w);
  close_record(w);
}

static inline void put_diagram(writer *w, const groupoid_objects *found, size_t x, int rank) {
  buffer_printf(w->out, "%zu\t", x + 1);
  for (int i = 0; i < rank; i++) {
    int to = found->arrows[x * rank + i];
    if (i) put_either(w, " ", "\\ ");
    to == NO_ARROW ? put(w, "-") : put_number(w, to + 1);
  }
  put(w, "\t");
  for (int i = 0; i < rank; i++)
    for (int j = 0; j < rank; j++) {
      int64_t m = found->cartan[(x * rank + i) * rank + j];
      put_matrix_punctuation(w, i, j, rank);
      m == NO_ENTRY ? put(w, "-") : put_number(w, i == j ? 2 : -m);
    }
  put_matrix_punctuation(w, rank, 0, rank);
  put(w, "\t");
  if (w->is_super) {
    put_parity(w, object_at(w, found, x, rank), rank);
    put(w, "\t");
  }
  put_object(w, object_at(w, found, x, rank), rank);
  put(w, "\n");
}

static inline void write_objects(writer *w, const groupoid_objects *found, int rank) {
  if (writes_data(w)) {
    data_integer(key(w, "objects"), (int64_t)found->count);
    open_list(key(w, "diagrams"));
    for (size_t x = 0; x < found->count; x++) data_diagram(w, found, x, rank);
    close_list(w);
    return;
  }
  number_line(w, "objects", (int64_t)found->count);
  size_t table = open_table(w, w->is_super ? "object\tarrows\tCartan matrix\tparity\tmatrix"
                                           : "object\tarrows\tCartan matrix\tbraiding");
  for (size_t x = 0; x < found->count; x++) put_diagram(w, found, x, rank);
  close_table(w, table);
}
