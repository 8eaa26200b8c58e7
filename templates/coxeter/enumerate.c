/* Walks the tree of ShortLex normal forms depth first, with Brink and Howlett's automaton.

   The state of a normal form is the set of minimal roots that would end a walk of insertion
   anywhere but at the word's end. A generator may follow exactly when its root is not in the state.
   Only the states along the current word are kept, so memory does not grow with the output. */
#include "runtime/memory.h"
#include "runtime/piece.h"
#include "templates/coxeter/table.h"

enum { STEPS_IN_A_PIECE = 1 << 14, DEPTHS = 16, MOST_ROOTS_BY_DEPTH = 1 << 12 };

#ifndef MASK_WORDS /* A benchmark with a run-time rank brings its own. */
#define MASK_WORDS ((RANK + 63) / 64)
#endif

typedef struct {
  size_t first_root, end_root; /* the state, in the stack of roots */
  uint64_t forbidden[MASK_WORDS];
  int next_letter;
} tree_level;

typedef struct {
  const enumeration *job;
  const root_index *table;
  tree_level *levels;
  root_index *roots;
  word element;
  size_t level_capacity, root_capacity, letter_capacity;
  uint64_t tasks_begun, own_task, reported;
  root_index up_to_depth[DEPTHS]; /* how many roots there are; or LOCKED, which is more than all */
} tree_walk;

static inline bool is_forbidden(const tree_level *level, int s) {
  return level->forbidden[s / 64] >> s % 64 & 1;
}

/* Roots are numbered by depth, and each is the image of one of the depth before. */
static void count_roots_by_depth(tree_walk *walk) {
  size_t done = 0, known = RANK;
  for (int depth = 1; depth < DEPTHS; depth++) {
    walk->up_to_depth[depth] = known > MOST_ROOTS_BY_DEPTH ? LOCKED : (root_index)known;
    for (size_t end = known * RANK; known <= MOST_ROOTS_BY_DEPTH && done < end; done++)
      if (walk->table[done] < LOCKED && walk->table[done] >= known) known = walk->table[done] + 1U;
  }
}

/* The state after s holds the images of the old state, alpha_s, and s(alpha_t) for each t < s. A
   root that is deeper than the number of letters to come cannot become simple, and is left out. */
static inline void follow_letter(tree_walk *walk, int s) {
  const tree_level *level = &walk->levels[walk->element.length - 1];
  tree_level *next = &walk->levels[walk->element.length];
  size_t end = level->end_root;
  walk->roots = grow(walk->roots, &walk->root_capacity, 2 * end - level->first_root + RANK + 1,
                     sizeof *walk->roots);
  root_index *roots = walk->roots;
  const root_index *column = walk->table + s;
  size_t left = walk->job->longest - walk->element.length;
  root_index bound = left < DEPTHS ? walk->up_to_depth[left] : LOCKED;
  for (size_t i = level->first_root, stop = level->end_root; i < stop; i++) {
    root_index image = column[(size_t)roots[i] * RANK];
    roots[end] = image;
    end += image < bound;
  }
  for (int t = 0; t < s; t++) {
    roots[end] = column[t * RANK];
    end += (roots[end] < bound) & !is_forbidden(level, t);
  }
  roots[end++] = (root_index)s;
  memset(next, 0, sizeof *next);
  next->first_root = level->end_root;
  next->end_root = end;
  for (size_t i = next->first_root; i < end; i++)
    next->forbidden[MASK_WORDS == 1 || roots[i] >= RANK ? 0 : roots[i] / 64] |=
        (uint64_t)(roots[i] < RANK) << roots[i] % 64;
}

static inline bool is_own_task(const tree_walk *walk) {
  return walk->tasks_begun - 1 == walk->own_task;
}

static inline void begin_task(tree_walk *walk) {
  if (walk->tasks_begun++ > walk->own_task) walk->own_task += walk->job->task_step;
}

static inline bool report_element(tree_walk *walk) {
  const enumeration *job = walk->job;
  if (walk->element.length < job->shortest) return true;
  walk->reported++;
  if (job->counts) job->counts[walk->element.length]++;
  return !job->visit || job->visit(job->closure, walk->tasks_begun - 1, walk->element);
}

/* The longest words need only be counted, which their parent's state allows. */
static inline void count_children(tree_walk *walk, int s) {
  follow_letter(walk, s);
  const tree_level *level = &walk->levels[walk->element.length];
  uint64_t children = RANK;
  for (int k = 0; k < MASK_WORDS; k++)
    for (uint64_t bits = level->forbidden[k]; bits; bits &= bits - 1) children--;
  walk->reported += children;
  if (walk->job->counts) walk->job->counts[walk->job->longest] += children;
}

/* Goes down by one letter, and returns false if the job has had enough. */
static inline bool descend(tree_walk *walk, int s) {
  size_t length = ++walk->element.length;
  walk->levels = grow(walk->levels, &walk->level_capacity, length + 1, sizeof *walk->levels);
  walk->element.letters = grow(walk->element.letters, &walk->letter_capacity, length, 1);
  walk->element.letters[length - 1] = (uint8_t)s;
  const enumeration *job = walk->job;
  if (length <= job->task_length) begin_task(walk);
  bool is_own = length > job->task_length || is_own_task(walk);
  bool wanted = !is_own || report_element(walk);
  bool has_children = length < job->longest && (is_own || length < job->task_length);
  if (has_children && length + 1 == job->longest && length >= job->task_length && !job->visit) {
    count_children(walk, s);
    has_children = false;
  }
  if (has_children)
    follow_letter(walk, s);
  else
    walk->element.length--;
  return wanted;
}

typedef enum { WALK_GOES_ON, WALK_DONE, WALK_UNWANTED } walk_status;

/* It works on a copy of the walk, which a compiler can keep in registers. */
PIECE walk_status walk_further(tree_walk *saved) {
  tree_walk walk = *saved;
  walk_status status = WALK_GOES_ON;
  for (int step = 0; step < STEPS_IN_A_PIECE && status == WALK_GOES_ON; step++) {
    tree_level *level = &walk.levels[walk.element.length];
    int s = level->next_letter;
    while (s < RANK && is_forbidden(level, s)) s++;
    level->next_letter = s + 1;
    if (s < RANK && !descend(&walk, s)) status = WALK_UNWANTED;
    if (s >= RANK && walk.element.length-- == 0) status = WALK_DONE;
  }
  *saved = walk;
  return status;
}

bool enumerate_elements(const enumeration *job);
bool enumerate_elements(const enumeration *job) {
  tree_walk walk = {.job = job, .table = table_from(job->table), .level_capacity = 1};
  walk.levels = allocate_zeroed(1, sizeof *walk.levels);
  count_roots_by_depth(&walk);
  walk.own_task = job->first_task;
  begin_task(&walk);
  bool is_open = job->longest > 0 && (job->task_length > 0 || is_own_task(&walk));
  walk_status status = is_open ? WALK_GOES_ON : WALK_DONE;
  if (is_own_task(&walk) && !report_element(&walk)) status = WALK_UNWANTED;
  while (status == WALK_GOES_ON) {
    status = walk_further(&walk);
    if (!report_progress(job->progress, (double)walk.reported)) status = WALK_UNWANTED;
    walk.reported = 0;
  }
  free(walk.levels);
  free(walk.roots);
  free(walk.element.letters);
  return status == WALK_DONE;
}
