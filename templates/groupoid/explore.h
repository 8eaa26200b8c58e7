/* All objects that reflections reach, breadth first. It follows a model. */
#pragma once

#include "runtime/key_table.h"
#include "templates/groupoid/walk.h"

enum { OBJECTS_IN_A_REPORT = 16 };

typedef struct {
  groupoid_objects *found;
  const product_table *products;
  key_table numbers; /* from a hash and a position among the objects with that hash */
  size_t capacity, collisions;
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

/* Objects that only a comparison tells apart count against `most` too, which bounds the time. */
explore_outcome find_objects(groupoid_objects *found, const int64_t *start,
                             const product_table *products, size_t most, search_watcher watcher);
explore_outcome find_objects(groupoid_objects *found, const int64_t *start,
                             const product_table *products, size_t most, search_watcher watcher) {
  memset(found, 0, sizeof *found);
  explorer search = {.found = found, .products = products};
  key_table_init(&search.numbers, 2 * sizeof(uint64_t));
  number_object(&search, start);
  int64_t *image = allocate(OBJECT_SIZE, sizeof *image);
  size_t cartan_capacity = 0, arrow_capacity = 0;
  explore_outcome outcome = EXPLORED_ALL;
  for (size_t arrow = 0; arrow < found->count * RANK && outcome == EXPLORED_ALL; arrow++) {
    found->cartan = grow(found->cartan, &cartan_capacity, arrow + 1, RANK * sizeof *found->cartan);
    found->arrows = grow(found->arrows, &arrow_capacity, arrow + 1, sizeof *found->arrows);
    int64_t *m = found->cartan + arrow * RANK;
    int i = (int)(arrow % RANK);
    memcpy(image, found->objects + arrow / RANK * OBJECT_SIZE, OBJECT_SIZE * sizeof *image);
    if (cartan_row(m, image, i) >= 0)
      found->arrows[arrow] = NO_ARROW;
    else if (reflect(image, i, m))
      found->arrows[arrow] = number_object(&search, image);
    else
      outcome = EXPLORED_OVERFLOW;
    if (found->count > most || search.collisions / 4 > most) outcome = EXPLORED_TOO_MANY;
    if (outcome == EXPLORED_ALL && (arrow + 1) % (OBJECTS_IN_A_REPORT * RANK) == 0 &&
        watcher.goes_on && !watcher.goes_on(watcher.context, OBJECTS_IN_A_REPORT))
      outcome = EXPLORED_PART;
  }
  free(image);
  key_table_clear(&search.numbers);
  return outcome;
}
