/* The kernel that classifies all diagrams of one rank over the MODULUS-th roots of unity. */
#include "runtime/piece.h"
#include "templates/nichols/groupoid/exhaust.h"
#include "templates/nichols/groupoid/extend.h"

bool scan_diagrams(diagram_list *found, const scan_job *job);
bool scan_diagrams(diagram_list *found, const scan_job *job) {
  uint8_t *entries = tabulate_cartan_entries(MODULUS);
  scan_step step = {.job = job, .entries = entries};
  bool fits = job->prunes ? scan_by_extension(found, step) : scan_exhaustively(found, step);
  free(entries);
  return fits && scan_goes_on(job);
}

typedef struct {
  const diagram_list *found;
  uint8_t *entries;
  key_table numbers;
  size_t *queue;
  bool *is_reached;
  size_t visited;
  progress_hook progress;
} class_search;

static inline int count_edges(const diagram_list *list, size_t n) {
  int count = 0;
  for (int i = 0; i < list->rank; i++)
    for (int j = 0; j < i; j++) count += diagram_at(list, n)[label_index(i, j)] != 0;
  return count;
}

/* The representative is the first diagram that the search meets with the fewest edges. */
PIECE bool search_class(diagram_class *whole, class_search *search, size_t first) {
  const diagram_list *found = search->found;
  whole->representative = search->queue[0] = first;
  whole->size = 1;
  search->is_reached[first] = true;
  for (size_t next = 0; next < whole->size; next++) {
    if (!report_item(search->progress, search->visited++)) return false;
    size_t from = search->queue[next];
    if (count_edges(found, from) < count_edges(found, whole->representative))
      whole->representative = from;
    for (int i = 0; i < found->rank; i++) {
      scan_label image[LABELS];
      int m[RANK];
      memcpy(image, diagram_at(found, from), search->numbers.key_size);
      if (!reflect_diagram(image, m, found->rank, i, search->entries)) return false;
      if (memcmp(image, diagram_at(found, from), search->numbers.key_size) == 0) continue;
      make_canonical(image, found->rank);
      size_t to = key_table_find(&search->numbers, image);
      if (to == KEY_ABSENT) return false;
      if (!search->is_reached[to]) search->queue[whole->size++] = to;
      search->is_reached[to] = true;
    }
  }
  return true;
}

diagram_class *find_classes(size_t *count, const diagram_list *found, progress_hook progress);
diagram_class *find_classes(size_t *count, const diagram_list *found, progress_hook progress) {
  class_search search = {.found = found,
                         .entries = tabulate_cartan_entries(MODULUS),
                         .queue = allocate(found->count, sizeof(size_t)),
                         .is_reached = allocate_zeroed(found->count, sizeof(bool)),
                         .progress = progress};
  key_table_init(&search.numbers, label_count(found->rank) * sizeof(scan_label));
  for (size_t n = 0; n < found->count; n++)
    key_table_insert(&search.numbers, diagram_at(found, n), NULL);
  diagram_class *classes = allocate(found->count, sizeof *classes);
  bool is_closed = true;
  *count = 0;
  for (size_t n = 0; is_closed && n < found->count; n++)
    if (!search.is_reached[n]) is_closed = search_class(&classes[(*count)++], &search, n);
  key_table_clear(&search.numbers);
  free(search.entries);
  free(search.queue);
  free(search.is_reached);
  if (is_closed) return classes;
  free(classes);
  return NULL;
}
