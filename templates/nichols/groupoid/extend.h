/* The pruned scan. Each canonical diagram comes from exactly one of the rank below, by a new last
   vertex. A subdiagram of a finite one is finite, so the new row is built label by label against
   the finite diagrams of ranks 2 and 3, and against the rows that it must not beat. */
#pragma once

#include "runtime/piece.h"
#include "templates/nichols/groupoid/conjugates.h"

typedef struct {
  const diagram_list *bases;
  /* The edges that may join the labels v and w, from edges[starts[v * MODULUS + w]] on. */
  uint32_t *starts;
  scan_label *edges;
  /* The finite connected diagrams of rank 3 in every numbering, less their last edge. Each has a
     linked list of the edges that complete it, which ends at position 0. */
  key_table triples;
  uint32_t *first;
  struct {
    uint32_t next;
    scan_label edge;
  } * completions;
} subdiagrams;

static inline bool is_completion(const subdiagrams *known, uint32_t first, scan_label edge) {
  while (first && known->completions[first].edge != edge) first = known->completions[first].next;
  return first;
}

static inline void offer_single(sieve *s, const void *closure, size_t task) {
  (void)closure;
  scan_label labels[LABELS] = {(scan_label)task};
  offer_diagram(s, labels);
}

/* The task is the first vertex. */
PIECE void offer_pairs(sieve *s, const void *closure, size_t task) {
  (void)closure;
  scan_label labels[LABELS + 2] = {(scan_label)task};
  for (size_t edge = 1; edge < MODULUS; edge++) {
    if (s->entries[task * MODULUS + edge] == TOO_LARGE) continue;
    for (size_t second = 1; second <= task; second++) {
      if (s->entries[second * MODULUS + edge] == TOO_LARGE) continue;
      labels[1] = (scan_label)edge;
      labels[2] = (scan_label)second;
      offer_diagram(s, labels);
    }
  }
}

static inline void index_pairs(subdiagrams *known, const diagram_list *pairs) {
  size_t cells = (size_t)MODULUS * MODULUS;
  known->starts = allocate_zeroed(cells + 1, sizeof *known->starts);
  known->edges = allocate(2 * pairs->count, sizeof *known->edges);
  for (int pass = 0; pass < 2; pass++) {
    for (size_t n = 0; n < pairs->count; n++) {
      const scan_label *pair = diagram_at(pairs, n);
      for (int end = 0; end <= (pair[0] == pair[2] ? 0 : 2); end += 2) {
        uint32_t *start = &known->starts[(size_t)pair[end] * MODULUS + pair[2 - end]];
        if (pass)
          known->edges[--*start] = pair[1];
        else
          ++*start;
      }
    }
    for (size_t cell = 0; !pass && cell < cells; cell++)
      known->starts[cell + 1] += known->starts[cell];
  }
}

/* All of a subdiagram on the vertices a, b and c but the edge between the last two. */
static inline void take_triple(scan_label key[5], const scan_label *labels, int a, int b, int c) {
  key[0] = labels[label_index(a, a)];
  key[1] = labels[label_index(b, b)];
  key[2] = labels[label_index(c, c)];
  key[3] = labels[label_index(a, b)];
  key[4] = labels[label_index(a, c)];
}

static inline void index_triples(subdiagrams *known, const diagram_list *triples) {
  known->first = allocate_zeroed(6 * triples->count, sizeof *known->first);
  known->completions = allocate(6 * triples->count + 1, sizeof *known->completions);
  uint32_t used = 0;
  for (size_t n = 0; n < 6 * triples->count; n++) {
    const scan_label *labels = diagram_at(triples, n / 6);
    int a = (int)(n % 3), b = (a + 1 + (int)(n % 2)) % 3, c = 3 - a - b;
    scan_label key[5], edge = labels[label_index(b, c)];
    take_triple(key, labels, a, b, c);
    uint32_t *first = &known->first[key_table_insert(&known->triples, key, NULL)];
    if (is_completion(known, *first, edge)) continue;
    known->completions[++used].next = *first;
    known->completions[used].edge = edge;
    *first = used;
  }
}

typedef struct {
  sieve *target;
  const subdiagrams *known;
  int last;
  scan_label labels[LABELS + 6], *row;
} extension;

/* The edges from vertex j to the last that make a finite triple with vertex k. */
static inline uint32_t first_completion(const extension *at, int k, int j) {
  scan_label key[5];
  take_triple(key, at->labels, k, j, at->last);
  size_t number = key_table_find(&at->known->triples, key);
  return number == KEY_ABSENT ? 0 : at->known->first[number];
}

/* Whether each connected triple of an earlier vertex, vertex j and the last is finite. */
static inline bool triples_are_finite(const extension *at, int j) {
  const scan_label *row_j = at->labels + j * (j + 1) / 2;
  for (int k = 0; at->last > 2 && k < j; k++)
    if (!!row_j[k] + !!at->row[k] + !!at->row[j] >= 2 &&
        !is_completion(at->known, first_completion(at, k, j), at->row[j]))
      return false;
  return true;
}

static void choose_edge(extension *at, int j, uint64_t rivals, bool is_joined);

/* `rivals` are the vertices from j on whose edges to the vertices before j are those of the last.
   The last vertex could take the place of one, so it must not have the greater row. */
static void try_edge(extension *at, int j, unsigned edge, uint64_t rivals, bool is_joined) {
  for (int p = j + 1; p < at->last; p++) {
    if (!(rivals >> p & 1)) continue;
    if (edge > at->labels[p * (p + 1) / 2 + j]) return;
    if (edge < at->labels[p * (p + 1) / 2 + j]) rivals ^= UINT64_C(1) << p;
  }
  at->row[j] = (scan_label)edge;
  if (!triples_are_finite(at, j)) return;
  if (j + 1 < at->last)
    choose_edge(at, j + 1, rivals, is_joined || edge);
  else if (is_joined || edge)
    offer_diagram(at->target, at->labels);
}

static inline const uint32_t *edges_between(const subdiagrams *known, size_t v, size_t w) {
  return known->starts + v * MODULUS + w;
}

/* Any edge may join two vertices -1. In rank 3, the reflection at vertex 0 changes the last two
   vertices and shifts their edge in a way that does not depend on it, and may leave fewer choices.
   Returns them, and sets the shift. */
static inline const uint32_t *closing_edges(unsigned *shift, const extension *at,
                                            const uint32_t *direct) {
  scan_label image[LABELS + 6] = {0};
  memcpy(image, at->labels, 6 * sizeof *image);
  image[4] = 0;
  int m[RANK + 3];
  if (RANK < 3 || !reflect_diagram(image, m, 3, 0, at->target->entries)) return direct;
  const uint32_t *range = edges_between(at->known, image[2], image[5]);
  if (range[1] - range[0] >= direct[1] - direct[0]) return direct;
  *shift = MODULUS - image[4];
  return range;
}

static void choose_edge(extension *at, int j, uint64_t rivals, bool is_joined) {
  const subdiagrams *known = at->known;
  const scan_label *row_j = at->labels + j * (j + 1) / 2;
  if (rivals >> j & 1 && at->row[at->last] > row_j[j]) return;
  const uint32_t *range = edges_between(known, row_j[j], at->row[at->last]);
  if (j > 0 && at->last > 2 && range[1] > range[0]) {
    int k = 0;
    while (!row_j[k]) k++;
    for (uint32_t n = first_completion(at, k, j); n; n = known->completions[n].next)
      try_edge(at, j, known->completions[n].edge, rivals, is_joined);
    if (!at->row[k]) try_edge(at, j, 0, rivals, is_joined);
    return;
  }
  unsigned shift = 0;
  if (j > 0 && range[1] > range[0] + 4) range = closing_edges(&shift, at, range);
  for (uint32_t n = range[0]; n <= range[1]; n++)
    try_edge(at, j, ((n < range[1] ? known->edges[n] : 0) + shift) % MODULUS, rivals, is_joined);
}

/* The task is a diagram of the rank below. */
PIECE void offer_extensions(sieve *s, const void *closure, size_t task) {
  extension at;
  at.target = s;
  at.known = closure;
  at.last = at.known->bases->rank;
  at.row = at.labels + label_count(at.last);
  memcpy(at.labels, diagram_at(at.known->bases, task), label_count(at.last) * sizeof *at.labels);
  for (int label = 1; label < (s->takes_any_numbering ? MODULUS : at.labels[0] + 1); label++) {
    at.row[at.last] = (scan_label)label;
    choose_edge(&at, 0, s->takes_any_numbering ? 0 : UINT64_MAX, false);
  }
}

static bool extend_all(diagram_list *found, scan_step step, subdiagrams *known,
                       const diagram_list *bases) {
  known->bases = bases;
  step.rank = bases->rank + 1;
  step.tasks = bases->count;
  step.offer = offer_extensions;
  step.closure = known;
  return run_step(found, step);
}

static bool extend_orbits(diagram_list *found, scan_step step, subdiagrams *known,
                          const diagram_list *bases, orbit_set orbits) {
  diagram_list chosen, extensions;
  choose_representatives(&chosen, bases, orbits, step.job);
  step.takes_any_numbering = true;
  bool fits = extend_all(&extensions, step, known, &chosen);
  list_conjugates(found, &extensions, orbits, bases, step.job);
  free(chosen.records);
  free(extensions.records);
  if (!fits || found->count > step.job->most || !scan_goes_on(step.job)) return false;
  diagram_list_sort(found);
  return true;
}

/* A task tries up to MODULUS labels for the new vertex. */
enum { LABELS_IN_A_REPORT = 4096 };

static inline bool scan_by_extension(diagram_list *found, scan_step step) {
  step.rank = step.job->rank == 1 ? 1 : 2;
  step.tasks = MODULUS;
  step.tasks_in_a_report = 1 + LABELS_IN_A_REPORT / MODULUS;
  step.offer = step.rank == 1 ? offer_single : offer_pairs;
  bool fits = run_step(found, step);
  subdiagrams known = {0};
  key_table_init(&known.triples, 5 * sizeof(scan_label));
  scan_label *units = allocate((size_t)MODULUS, sizeof *units);
  orbit_set orbits = {.units = units, .unit_count = list_units(units)};
  while (fits && found->rank < step.job->rank) {
    diagram_list bases = *found;
    if (bases.rank == 2) index_pairs(&known, &bases);
    if (bases.rank == 3) index_triples(&known, &bases);
    fits = bases.rank > 2 && orbits.unit_count >= FEWEST_UNITS
               ? extend_orbits(found, step, &known, &bases, orbits)
               : extend_all(found, step, &known, &bases);
    free(bases.records);
  }
  free(units);
  key_table_clear(&known.triples);
  free(known.starts);
  free(known.edges);
  free(known.first);
  free(known.completions);
  return fits;
}
