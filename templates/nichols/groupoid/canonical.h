/* The canonical numbering of a diagram is the one whose labels, row by row, are greatest in
   lexicographic order. Its first rows are then a canonical diagram too, and a connected one if the
   whole is connected, since a row with an edge beats a row without. */
#pragma once

#include "templates/nichols/groupoid/batch.h"

typedef struct {
  int rank;
  scan_label square[RANK][RANK];
  scan_label best[LABELS];
  int known; /* rows of `best` that some numbering has reached */
  int order[RANK], symmetries;
  bool stops_if_beaten, is_beaten;
} numbering_search;

/* The row that vertex v would have after those placed, against the best. */
static inline int compare_row(numbering_search *search, int placed, int v) {
  const scan_label *best = search->best + placed * (placed + 1) / 2, *row = search->square[v];
  search->order[placed] = v;
  int k = 0;
  while (k < placed && row[search->order[k]] == best[k]) k++;
  return row[search->order[k]] - best[k];
}

static void try_numberings(numbering_search *search, int placed, uint64_t used) {
  search->symmetries += placed == search->rank;
  uint64_t tied = 0;
  for (int v = 0; v < search->rank; v++) {
    if (used >> v & 1) continue;
    int order = compare_row(search, placed, v);
    if (placed >= search->known || order > 0) {
      search->is_beaten = true;
      if (search->stops_if_beaten) return;
      for (int k = 0; k <= placed; k++)
        search->best[label_index(placed, k)] = search->square[v][search->order[k]];
      search->known = placed + 1;
      search->symmetries = order = 0;
      tied = 0;
    }
    if (order == 0) tied |= UINT64_C(1) << v;
  }
  for (int v = 0; tied >> v && !(search->stops_if_beaten && search->is_beaten); v++) {
    if (!(tied >> v & 1)) continue;
    search->order[placed] = v;
    try_numberings(search, placed + 1, used | UINT64_C(1) << v);
  }
}

static inline void search_numberings(numbering_search *search, const scan_label *labels, int rank,
                                     bool stops_if_beaten) {
  search->rank = search->known = rank;
  search->symmetries = 0;
  search->stops_if_beaten = stops_if_beaten;
  search->is_beaten = false;
  for (int i = 0, l = 0; i < rank; i++)
    for (int j = 0; j <= i; j++, l++)
      search->square[i][j] = search->square[j][i] = search->best[l] = labels[l];
  try_numberings(search, 0, 0);
}

/* The number of its symmetries if the diagram is canonical and connected, or else 0. */
static inline int canonical_symmetries(const scan_label *labels, int rank) {
  for (int i = 1; i < rank; i++) {
    int j = 0;
    while (j < i && !labels[label_index(i, j)]) j++;
    if (j == i) return 0;
  }
  numbering_search search;
  search_numberings(&search, labels, rank, true);
  return search.is_beaten ? 0 : search.symmetries;
}

static inline void make_canonical(scan_label *labels, int rank) {
  numbering_search search;
  search_numberings(&search, labels, rank, false);
  memcpy(labels, search.best, (size_t)label_count(rank) * sizeof *labels);
}
