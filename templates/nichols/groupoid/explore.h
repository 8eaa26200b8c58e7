/* All objects that reflections reach, breadth first. It follows a model. */
#pragma once

#include "runtime/key_table.h"
#include "runtime/piece.h"
#include "templates/nichols/groupoid/walk.h"

enum { OBJECTS_IN_A_PIECE = 16 };

typedef struct {
  groupoid_objects *found;
  const product_table *products;
  key_table numbers; /* from a hash and a position among the objects with that hash */
  size_t most, capacity, collisions;
  size_t arrow, arrow_capacity, cartan_capacity; /* the next one to follow */
  int64_t *image;
} explorer;

static inline int number_object(explorer *search, const int64_t *object) {
  groupoid_objects *found = search->found;
  for (uint64_t key[2] = {object_hash(object), 0};; key[1]++, search->collisions++) {
    size_t number = key_table_insert(&search->numbers, key, NULL);
    if (number < found->count) {
      if (!objects_equal(found->objects + number * OBJECT_SIZE, object, search->products)) continue;
    } else {
      size_t bytes = OBJECT_SIZE * sizeof *object;
      found->objects = grow(found->objects, &search->capacity, ++found->count, bytes);
      memcpy(found->objects + number * OBJECT_SIZE, object, bytes);
    }
    return (int)number;
  }
}

static inline explore_outcome follow_arrow(explorer *search, size_t arrow) {
  groupoid_objects *found = search->found;
  found->cartan =
      grow(found->cartan, &search->cartan_capacity, arrow + 1, RANK * sizeof *found->cartan);
  found->arrows = grow(found->arrows, &search->arrow_capacity, arrow + 1, sizeof *found->arrows);
  int64_t *m = found->cartan + arrow * RANK, *image = search->image;
  int i = (int)(arrow % RANK);
  memcpy(image, found->objects + arrow / RANK * OBJECT_SIZE, OBJECT_SIZE * sizeof *image);
  if (cartan_row(m, image, i) >= 0)
    found->arrows[arrow] = NO_ARROW;
  else if (reflect(image, i, m))
    found->arrows[arrow] = number_object(search, image);
  else
    return EXPLORED_OVERFLOW;
  /* Objects that only a comparison tells apart count too, which bounds the time. */
  bool fits = found->count <= search->most && search->collisions / 4 <= search->most;
  return fits ? EXPLORED_ALL : EXPLORED_TOO_MANY;
}

PIECE explore_outcome expand_objects(explorer *search) {
  explore_outcome outcome = EXPLORED_ALL;
  size_t end = search->arrow + OBJECTS_IN_A_PIECE * RANK;
  while (outcome == EXPLORED_ALL && search->arrow < end &&
         search->arrow < search->found->count * RANK)
    outcome = follow_arrow(search, search->arrow++);
  return outcome;
}

explore_outcome find_objects(groupoid_objects *found, const int64_t *start,
                             const product_table *products, size_t most, progress_hook progress);
explore_outcome find_objects(groupoid_objects *found, const int64_t *start,
                             const product_table *products, size_t most, progress_hook progress) {
  memset(found, 0, sizeof *found);
  explorer search = {.found = found, .products = products, .most = most};
  key_table_init(&search.numbers, 2 * sizeof(uint64_t));
  number_object(&search, start);
  search.image = allocate(OBJECT_SIZE, sizeof *search.image);
  explore_outcome outcome = EXPLORED_ALL;
  while (outcome == EXPLORED_ALL && search.arrow < found->count * RANK) {
    outcome = expand_objects(&search);
    if (!report_progress(progress, OBJECTS_IN_A_PIECE)) outcome = EXPLORED_CANCELLED;
  }
  free(search.image);
  key_table_clear(&search.numbers);
  return outcome;
}
