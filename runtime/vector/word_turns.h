/* Insertion in many words at once. One word alone waits for each load, and for a mispredicted
   branch at the end of each walk. Here all walks take a turn of a few steps, ended or not. Loops
   that the compiler makes into vector code read the turns, and then the walks that have ended make
   their edits and begin on their next letters.

   Define walk_state first, as the unsigned type of the automaton's states. */
#pragma once

#include "runtime/memory.h"
#include "runtime/vector/word_primitives.h"

enum { SEATS = 32, STEPS_IN_A_TURN = 8, NEAR_THE_END = 32, LONGEST_IN_TURNS = 1024 };

/* A word in each of the first seats. Its normal form so far lies from `start` to `end`, with
   margins on both sides, and its letters from `next` to `stop` are still to come. */
typedef struct {
  walk_state states[1 + STEPS_IN_A_TURN][SEATS]; /* before the turn, and after each step */
  walk_state walked[SEATS];
  walk_state mark[SEATS], distance[SEATS]; /* the last marking row, and the steps up to it */
  uint8_t *start[SEATS], *end[SEATS];
  const uint8_t *next[SEATS], *stop[SEATS];
  word *target[SEATS];
  size_t taken;
} seating;

/* The stores are volatile, since packing them into vectors would cost more than it saves. */
static inline void take_turns(seating *all, size_t first, const walk_state *next_state) {
  const uint8_t *after[ABREAST];
  size_t states[ABREAST];
#pragma GCC unroll 4
  for (size_t k = 0; k < ABREAST; k++) {
    after[k] = all->end[first + k] - all->walked[first + k];
    states[k] = all->states[0][first + k];
  }
#pragma GCC unroll 16
  for (int step = 1; step <= STEPS_IN_A_TURN; step++)
#pragma GCC unroll 4
    for (size_t k = 0; k < ABREAST; k++) {
      states[k] = next_state[states[k] + after[k][-step]];
      ((volatile walk_state *)all->states[step])[first + k] = (walk_state)states[k];
    }
}

/* Returns a bit for each seat whose walk has ended. One that goes on too long counts as too deep.
 */
static inline uint32_t read_turns(seating *all, uint32_t rank) {
  const walk_state too_deep = (walk_state)TOO_DEEP_STATE(rank), end = (walk_state)ENDED_STATE(rank);
  walk_state has_ended[SEATS];
  for (size_t k = 0; k < SEATS; k++) {
    walk_state mark = all->mark[k], distance = all->distance[k], walked = all->walked[k];
#pragma GCC unroll 16
    for (int step = 0; step < STEPS_IN_A_TURN; step++, walked++) {
      walk_state state = all->states[step][k];
      mark = state < end ? state : mark;
      distance = state < end ? walked : distance;
    }
    walk_state last = walked < LONGEST_IN_TURNS ? all->states[STEPS_IN_A_TURN][k] : too_deep;
    has_ended[k] = (walk_state)(last - too_deep) <= (walk_state)(end - too_deep);
    all->mark[k] = last < end ? last : mark;
    all->distance[k] = last < end ? walked : distance;
    all->walked[k] = has_ended[k] ? 0 : walked;
    all->states[0][k] = last;
  }
  uint32_t ended = 0;
  for (uint32_t k = 0; k < SEATS; k++) ended |= (uint32_t)has_ended[k] << k;
  return ended;
}

/* Returns false if the walk was so long that the word had better go on alone. */
static inline bool edit_plainly(seating *all, size_t k, walk_automaton automaton) {
  word w = {all->start[k], (size_t)(all->end[k] - all->start[k])};
  size_t steps = automaton.multiply(&w, all->next[k][-1], automaton.table);
  all->end[k] = w.letters + w.length;
  return steps < LONGEST_IN_TURNS;
}

/* An insertion and a deletion are the same moves, which near the end have a fixed size. */
static inline __attribute__((always_inline)) bool edit_at_mark(seating *all, size_t k,
                                                               walk_automaton automaton) {
  size_t distance = all->distance[k];
  uint32_t mark = all->mark[k];
  if (mark == TOO_DEEP_STATE(automaton.rank)) return edit_plainly(all, k, automaton);
  ptrdiff_t deletes = mark == DELETED_STATE(automaton.rank);
  uint8_t *place = all->end[k] - distance, moved[NEAR_THE_END];
  /* The mark is a small multiple of the length of a row, so this is their exact quotient. */
  uint8_t letter = (uint8_t)(mark * ((1U << 20) / (automaton.rank + 1) + 1) >> 20);
  all->end[k] += 1 - 2 * deletes;
  if (distance > NEAR_THE_END) {
    memmove(place + 1 - deletes, place + deletes, distance - (size_t)deletes);
    if (!deletes) *place = letter;
    return true;
  }
  memcpy(moved, place + deletes, sizeof moved);
  *place = letter;
  memcpy(place + 1 - deletes, moved, sizeof moved);
  return true;
}

static inline void begin_walk(seating *all, size_t k, uint32_t rank) {
  all->states[0][k] = (walk_state)(*all->next[k]++ * (rank + 1));
}

static inline void take_seat(seating *all, word *target, walk_automaton automaton) {
  size_t k = all->taken++;
  uint8_t *room = allocate(STEPS_IN_A_TURN + target->length + NEAR_THE_END + 1, 1);
  memset(room, (int)automaton.rank, STEPS_IN_A_TURN);
  all->start[k] = all->end[k] = room + STEPS_IN_A_TURN;
  all->target[k] = target;
  all->next[k] = target->letters;
  all->stop[k] = target->letters + target->length;
  all->walked[k] = 0;
  begin_walk(all, k, automaton.rank);
}

/* Any letters that are left are inserted alone. The last word moves in, and begins its walk anew.
 */
static inline void leave_seat(seating *all, size_t k, walk_automaton automaton) {
  word *target = all->target[k];
  size_t length = (size_t)(all->end[k] - all->start[k]), last = --all->taken;
  memcpy(target->letters, all->start[k], length);
  automaton.finish(target, length, (size_t)(all->next[k] - target->letters), automaton.table);
  free(all->start[k] - STEPS_IN_A_TURN);
  if (k == last) return;
  all->start[k] = all->start[last];
  all->end[k] = all->end[last];
  all->next[k] = all->next[last] - 1;
  all->stop[k] = all->stop[last];
  all->target[k] = all->target[last];
  all->walked[k] = 0;
  begin_walk(all, k, automaton.rank);
}

/* Seats past the last whole group sit the round out, and so begin their walks anew. */
static inline __attribute__((always_inline)) void play_round(seating *all,
                                                             walk_automaton automaton) {
  size_t playing = all->taken - all->taken % ABREAST;
  for (size_t k = 0; k < playing; k += ABREAST) take_turns(all, k, automaton.next_state);
  uint32_t ended = read_turns(all, automaton.rank) & (uint32_t)(((uint64_t)1 << playing) - 1),
           leaving = 0;
  for (size_t k = playing; k < all->taken; k++)
    all->walked[k] = 0, all->next[k]--, begin_walk(all, k, automaton.rank);
  for (; ended; ended &= ended - 1) {
    size_t k = (size_t)__builtin_ctz(ended);
    if (edit_at_mark(all, k, automaton) && all->next[k] < all->stop[k])
      begin_walk(all, k, automaton.rank);
    else
      leaving |= (uint32_t)1 << k;
  }
  for (size_t k = playing; leaving && k-- > 0;)
    if (leaving >> k & 1) leave_seat(all, k, automaton);
}

static inline __attribute__((always_inline)) void insert_in_turns(word *const *words, size_t count,
                                                                  walk_automaton automaton) {
  seating all = {.taken = 0};
  for (size_t next = 0;; play_round(&all, automaton)) {
    for (; all.taken < SEATS && next < count; next++)
      if (words[next]->length > 1) take_seat(&all, words[next], automaton);
    if (all.taken < ABREAST) break;
  }
  while (all.taken > 0) all.next[all.taken - 1]--, leave_seat(&all, all.taken - 1, automaton);
}
