/* What weylc and the scan's kernel tell each other. A diagram is a lower triangle of exponents of
   one root of unity, so its last row is the last vertex's edges and then its label. */
#pragma once

#include "runtime/sort.h"
#include "templates/nichols/groupoid/interface.h"

/* The series of rank 32 have roots of degree 63, which is the most that the kernel allows. */
enum { MOST_SCANNED_RANK = 32, MOST_SCANNED_ORDER = 16384 };

typedef uint16_t scan_label;

/* The roots alpha_j + m alpha_i lie in a system of rank 2, which has at most 14 roots. */
enum { GREATEST_ENTRY = 12, TOO_LARGE = 255 };

/* At v * modulus + e, the negated Cartan entry of the vertex v and the edge e, or TOO_LARGE.
   An array to free(). */
static inline uint8_t *tabulate_cartan_entries(int modulus) {
  uint8_t *table = allocate((size_t)modulus * modulus, 1);
  for (int v = 0; v < modulus; v++) {
    uint8_t *row = table + (size_t)v * modulus;
    int order = modulus / (int)common_divisor((uint64_t)v, (uint64_t)modulus);
    memset(row, order > 1 && order - 1 <= GREATEST_ENTRY ? order - 1 : TOO_LARGE, (size_t)modulus);
    for (int m = 0; m < order && m <= GREATEST_ENTRY; m++)
      row[(modulus - m * v % modulus) % modulus] = (uint8_t)m;
  }
  return table;
}

/* A record is a diagram, its number of positive roots, and a count that the list's owner defines.
   The list owns its records. */
typedef struct {
  int rank;
  size_t count, capacity;
  scan_label *records;
} diagram_list;

enum { RECORD_ROOTS, RECORD_COUNT, RECORD_FIELDS };

static inline size_t record_length(int rank) {
  return (size_t)label_count(rank) + RECORD_FIELDS;
}

static inline scan_label *diagram_at(const diagram_list *list, size_t n) {
  return list->records + n * record_length(list->rank);
}

static inline int record_field(const diagram_list *list, size_t n, int field) {
  return diagram_at(list, n)[label_count(list->rank) + field];
}

static inline void diagram_list_add(diagram_list *list, const scan_label *labels, int roots,
                                    int count) {
  list->records = grow(list->records, &list->capacity, list->count + 1,
                       record_length(list->rank) * sizeof *labels);
  scan_label *record = diagram_at(list, list->count++);
  memcpy(record, labels, (size_t)label_count(list->rank) * sizeof *labels);
  record[label_count(list->rank) + RECORD_ROOTS] = (scan_label)roots;
  record[label_count(list->rank) + RECORD_COUNT] = (scan_label)count;
}

static inline int compare_records(const void *left, const void *right, void *label_total) {
  const scan_label *a = left, *b = right;
  int labels = *(const int *)label_total, n = 0;
  if (a[labels] != b[labels]) return a[labels] - b[labels];
  while (n + 1 < labels && a[n] == b[n]) n++;
  return a[n] - b[n];
}

/* By the number of roots, and then by the labels. */
static inline void diagram_list_sort(diagram_list *list) {
  int labels = label_count(list->rank);
  sort_with(list->records, list->count, record_length(list->rank) * sizeof *list->records,
            compare_records, &labels);
}

/* The last step of a scan is cut into numbered tasks, which shards take in turn. */
typedef struct {
  int rank, threads;
  bool prunes;
  size_t first_task, task_step;
  size_t most;            /* diagrams of one rank to hold */
  progress_hook progress; /* counts the fraction of the job that is done */
} scan_job;

static inline bool scan_goes_on(const scan_job *job) {
  return report_progress(job->progress, 0);
}

/* Finds the connected diagrams with finite root system, one for all numberings of its vertices,
   with the order of its group of symmetries as its count. False if there are too many, or if the
   work is cancelled. The caller frees the records in either case. */
typedef bool (*diagram_scanner)(diagram_list *found, const scan_job *job);

/* A class under reflections and renumbering. */
typedef struct {
  size_t representative; /* in the list of diagrams */
  size_t size;           /* diagrams up to renumbering */
} diagram_class;

/* The classes of a sorted list, in an array to free(). Progress counts diagrams. NULL if a
 reflection leaves the list, or if the work is cancelled. */
typedef diagram_class *(*class_finder)(size_t *count, const diagram_list *found,
                                       progress_hook progress);
