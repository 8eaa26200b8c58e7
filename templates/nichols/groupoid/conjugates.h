/* A step of the scan for an order with many units. Multiplying all exponents by a unit is an
   automorphism of the roots of unity, so it keeps the root system. It is therefore enough to extend
   one diagram of each orbit, in all ways, and to take the conjugates of what is found. */
#pragma once

#include "runtime/key_table.h"
#include "runtime/piece.h"
#include "templates/nichols/groupoid/sieve.h"

/* With fewer, it is better to extend every diagram in the ways that keep it canonical. */
enum { FEWEST_UNITS = 16 };

/* Returns their number. */
static inline int list_units(scan_label *units) {
  int count = 0;
  for (int u = 1; u < MODULUS; u++)
    if (common_divisor((uint64_t)u, (uint64_t)MODULUS) == 1) units[count++] = (scan_label)u;
  return count;
}

/* Canonical diagrams of one rank, closed under conjugation. */
typedef struct {
  int rank, unit_count;
  const scan_label *units;
  key_table members;
} orbit_set;

/* Returns false if the orbit was there. */
static bool add_orbit(orbit_set *set, const scan_label *labels) {
  for (int k = 0; k < set->unit_count; k++) {
    scan_label image[LABELS] = {0};
    for (int l = 0, total = label_count(set->rank); l < total; l++)
      image[l] = (scan_label)((unsigned)labels[l] * set->units[k] % MODULUS);
    make_canonical(image, set->rank);
    bool is_new;
    key_table_insert(&set->members, image, &is_new);
    if (k == 0 && !is_new) return false;
  }
  return true;
}

PIECE void choose_representatives(diagram_list *chosen, const diagram_list *all, orbit_set seen,
                                  const scan_job *job) {
  *chosen = (diagram_list){.rank = seen.rank = all->rank};
  key_table_init(&seen.members, label_count(all->rank) * sizeof(scan_label));
  for (size_t n = 0; n < all->count; n++) {
    if (key_table_find(&seen.members, diagram_at(all, n)) != KEY_ABSENT) continue;
    if (!scan_goes_on(job)) break;
    if (add_orbit(&seen, diagram_at(all, n))) diagram_list_add(chosen, diagram_at(all, n), 0, 0);
  }
  key_table_clear(&seen.members);
}

/* A shard has the diagrams that its own tasks would give: those whose first rows are its bases. */
PIECE void list_conjugates(diagram_list *found, const diagram_list *some, orbit_set all,
                           const diagram_list *bases, const scan_job *job) {
  bool is_shared = some->rank == job->rank && job->task_step > 1;
  key_table own;
  key_table_init(&own, label_count(bases->rank) * sizeof(scan_label));
  for (size_t n = job->first_task; is_shared && n < bases->count; n += job->task_step)
    key_table_insert(&own, diagram_at(bases, n), NULL);
  *found = (diagram_list){.rank = all.rank = some->rank};
  key_table_init(&all.members, label_count(some->rank) * sizeof(scan_label));
  for (size_t n = 0; n < some->count && found->count <= job->most; n++) {
    size_t next = all.members.count;
    if (!add_orbit(&all, diagram_at(some, n))) continue;
    if (!scan_goes_on(job)) break;
    int symmetries = canonical_symmetries(key_table_key(&all.members, next), some->rank);
    for (; next < all.members.count; next++) {
      const scan_label *labels = key_table_key(&all.members, next);
      if (!is_shared || key_table_find(&own, labels) != KEY_ABSENT)
        diagram_list_add(found, labels, record_field(some, n, RECORD_ROOTS), symmetries);
    }
  }
  key_table_clear(&all.members);
  key_table_clear(&own);
}
