/* Elements of a number_field as words. An even word is twice a small integer or a residue. A word
   that ends in binary 11 holds an algebraic integer of a small field, with a lane of bits for each
   coefficient. Any other numbers a value in a pool that holds each value once. So equal values are
   equal words. */
#pragma once

#include <gmp.h>

#include "runtime/arena.h"
#include "runtime/key_table.h"
#include "templates/nichols/algebra/interface.h"
#include "templates/pbw/packing.h"

/* A kernel's field is a constant, which the compiler folds into the arithmetic. */
#ifdef FIELD_IS_CONSTANT
#define FIELD_OF(ring) ((void)(ring), &FIELD)
#else
#define FIELD_OF(ring) ((ring)->field)
#endif

typedef uint64_t numeral;

#define NUMERAL_ONE ((numeral)2)
enum { SMALL_BITS = 61, MOST_LANES = 6, VIEW_ROOM = MOST_LANES + 1 };

/* The field is a tower. The last parameter has LEVEL_FUNCTION, and each earlier one the next. */
enum { LEVEL_INTEGER, LEVEL_NUMBER, LEVEL_FUNCTION };

/* A value that lies at its level and no lower. The words are `above` and then `below` of them.
   - An integer: the 64-bit digits of its size. `shift` is its sign.
   - A number: integers, the coefficients of a polynomial in t, and then one positive denominator.
   - A function of x: a quotient of coprime polynomials over the lower levels, whose constant terms
     are not zero, with a monic denominator. The upper half of the word is a power of x beside it,
     which view_at gives as `shift`. */
typedef struct {
  const numeral *words;
  uint32_t above, below;
  int32_t shift;
  uint16_t level;
  uint16_t bits; /* that suffice for each integer of a number, or 64 if one is not small */
} pooled_value;

typedef struct {
  const number_field *field;
  pooled_value *pool;
  size_t count, capacity;
  value_index index;
  int lane_bits;
  uint64_t lane_bound, lane_bounds; /* 2^(lane_bits - 2), alone and in each lane */
  arena memory;
  numeral *narrow; /* room for a product of two numbers and its denominator */
  mpz_ptr wide;    /* room for three of those */

  size_t bytes, most_bytes;
  bool is_exhausted; /* past most_bytes; every later value is meaningless */
} numeral_ring;

#define IS_SMALL(a) (((a)&1) == 0)
#define IS_POOLED(a) (((a)&3) == 1)
#define POOLED(ring, a) ((ring)->pool[(uint32_t)(a) >> 2])
#define SHIFT_OF(a) (IS_POOLED(a) ? (int64_t)(a) >> 32 : 0)
#define SMALL_VALUE(a) ((int64_t)(a) >> 1)
#define SMALL_NUMERAL(n) ((numeral)(n) << 1)

/* Whether the word of a small integer shows it to be below 2^bits in size. */
#define IS_BELOW_BITS(a, bits) ((a) + ((numeral)2 << (bits)) - 1 < ((numeral)4 << (bits)) - 1)

/* Nearly all Nichols algebras outside the series live over fields of degree 2, 4 or 6. The lanes of
   a number are its polynomial's value at 2^lane_bits, so that numbers add as words do. Each
   coefficient c has -lane_bound <= c < lane_bound, and so a sum spills into no other lane. */
#define HAS_LANES(field) \
  (!(field)->characteristic && (field)->degree > 1 && (field)->degree <= MOST_LANES)
#define IS_LANED(a) (((a)&3) == 3)
#define FITS_LANE(ring, c) ((uint64_t)(c) + (ring)->lane_bound < 2 * (ring)->lane_bound)
#define FITS_LANES(ring, lanes) \
  ((((uint64_t)(lanes) + (ring)->lane_bounds) & 2 * (ring)->lane_bounds) == 0)
#define ACTS_AS_LANED(ring, a) (IS_SMALL(a) ? FITS_LANE(ring, SMALL_VALUE(a)) : IS_LANED(a))
#define LANES_OF(a) ((int64_t)(a) >> (1 + ((a)&1)))
#define LANED_NUMERAL(ring, lanes) \
  (FITS_LANE(ring, lanes) ? SMALL_NUMERAL(lanes) : (numeral)(lanes) << 2 | 3)
#define FIRST_LANE(lanes, bits) ((int64_t)((uint64_t)(lanes) << (64 - (bits))) >> (64 - (bits)))

static inline numeral numeral_add(numeral_ring *ring, numeral a, numeral b);
static inline numeral numeral_multiply(numeral_ring *ring, numeral a, numeral b);
static inline numeral numeral_negate(numeral_ring *ring, numeral a);
static inline numeral numeral_invert(numeral_ring *ring, numeral a);
static inline numeral numeral_power(numeral_ring *ring, numeral a, uint64_t n);

static inline int level_of(const numeral_ring *ring, numeral a) {
  return IS_POOLED(a) ? POOLED(ring, a).level : IS_LANED(a) ? LEVEL_NUMBER : LEVEL_INTEGER;
}

static inline size_t wide_room(const numeral_ring *ring) {
  return 2 * (size_t)FIELD_OF(ring)->degree + 1;
}

/* The word of a value that is already in the pool's form. */
static inline numeral intern_value(numeral_ring *ring, pooled_value v) {
  size_t size = ((size_t)v.above + v.below) * sizeof *v.words;
  uint64_t shape = (uint64_t)(uint32_t)v.shift << 32 ^ (uint64_t)v.level << 16 ^ v.below;
  uint32_t hash = (hash_bytes(v.words, size) + shape) * 0x9e3779b97f4a7c15ULL >> 32, number;
  for (size_t at = hash; (number = next_with_hash(&ring->index, hash, &at));) {
    const pooled_value *known = &ring->pool[number];
    if (known->above == v.above && known->below == v.below && known->shift == v.shift &&
        known->level == v.level && memcmp(known->words, v.words, size) == 0)
      return 4 * (numeral)number + 1;
  }
  ring->bytes += size + 3 * sizeof v;
  if (ring->bytes > ring->most_bytes || ring->count >> 29) ring->is_exhausted = true;
  v.words = memcpy(arena_allocate(&ring->memory, size, 1), v.words, size);
  ring->pool = grow(ring->pool, &ring->capacity, ring->count + 1, sizeof v);
  ring->pool[ring->count] = v;
  index_value(&ring->index, hash, (uint32_t)ring->count);
  return 4 * (numeral)ring->count++ + 1;
}

/* With this many terms each, two polynomials multiply faster packed than term by term. */
enum { PACKED_LENGTH = 8 };

static inline size_t count_terms(const numeral *c, size_t length) {
  size_t count = 0;
  for (size_t i = 0; i < length; i++) count += c[i] != 0;
  return count;
}

/* Whether the ring has room to work on a value of so many words. */
static inline bool ring_affords(numeral_ring *ring, uint64_t words) {
  if (words > ring->most_bytes / 256 || words >> 28) ring->is_exhausted = true;
  return !ring->is_exhausted;
}

/* An integer of any size. It may change `n`. */
static inline numeral numeral_from_integer(numeral_ring *ring, mpz_ptr n) {
  if (FIELD_OF(ring)->characteristic)
    return SMALL_NUMERAL(mpz_fdiv_ui(n, FIELD_OF(ring)->characteristic));
  if (mpz_sizeinbase(n, 2) <= SMALL_BITS) return SMALL_NUMERAL(mpz_get_si(n));
  if (!ring_affords(ring, mpz_size(n))) return NUMERAL_ONE;
  pooled_value v = {mpz_limbs_read(n), (uint32_t)mpz_size(n), 0, mpz_sgn(n), LEVEL_INTEGER, 64};
  return intern_value(ring, v);
}

static inline void numeral_get_integer(mpz_ptr n, const numeral_ring *ring, numeral a) {
  if (IS_SMALL(a)) {
    mpz_set_si(n, SMALL_VALUE(a));
    return;
  }
  const pooled_value *v = &POOLED(ring, a);
  mpz_t digits;
  mpz_set(n, mpz_roinit_n(digits, v->words, v->shift * (mp_size_t)v->above));
}

static inline pooled_value view_lanes(const numeral_ring *ring, int64_t lanes,
                                      numeral room[VIEW_ROOM]) {
  pooled_value v = {room, 0, 1, 0, LEVEL_NUMBER, (uint16_t)(ring->lane_bits - 1)};
  do {
    int64_t c = FIRST_LANE(lanes, ring->lane_bits);
    room[v.above++] = SMALL_NUMERAL(c);
    lanes = (lanes - c) >> ring->lane_bits;
  } while (lanes);
  room[v.above] = NUMERAL_ONE;
  return v;
}

/* The value seen from a level at or above its own. `room` holds the words of a constant. */
static inline pooled_value view_at(const numeral_ring *ring, numeral a, int level,
                                   numeral room[VIEW_ROOM]) {
  if (IS_POOLED(a) && POOLED(ring, a).level == level) {
    pooled_value v = POOLED(ring, a);
    v.shift = (int32_t)SHIFT_OF(a);
    return v;
  }
  if (IS_LANED(a) && level == LEVEL_NUMBER) return view_lanes(ring, LANES_OF(a), room);
  room[0] = a, room[1] = NUMERAL_ONE;
  uint16_t bits =
      IS_SMALL(a) && level == LEVEL_NUMBER ? bit_length((uint64_t)llabs(SMALL_VALUE(a))) : 64;
  pooled_value constant = {room, 1, 1, 0, (uint16_t)level, bits};
  return constant;
}

/* The ring borrows the field. */
static inline void numeral_ring_init(numeral_ring *ring, const number_field *field) {
  memset(ring, 0, sizeof *ring);
  ring->field = field;
  ring->most_bytes = SIZE_MAX;
  ring->pool = allocate_zeroed(1, sizeof *ring->pool);
  ring->count = ring->capacity = 1;
  value_index_init(&ring->index);
  if (HAS_LANES(field)) {
    ring->lane_bits = 62 / field->degree;
    ring->lane_bound = (uint64_t)1 << (ring->lane_bits - 2);
    for (int i = 0; i < field->degree; i++)
      ring->lane_bounds |= ring->lane_bound << i * ring->lane_bits;
  }
  ring->narrow = allocate(wide_room(ring), sizeof *ring->narrow);
  ring->wide = allocate_integers(3 * wide_room(ring));
}

static inline void numeral_ring_clear(numeral_ring *ring) {
  free_integers(ring->wide, 3 * wide_room(ring));
  free(ring->narrow);
  value_index_clear(&ring->index);
  free(ring->pool);
  arena_clear(&ring->memory);
}
