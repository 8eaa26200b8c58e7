/* The elements of a coefficient_field as words, which need no freeing. An even word is twice a
   small integer or a residue. A word that ends in binary 11 holds an algebraic integer of a small
   field, with a lane of bits for each power of theta. Any other word is the place of a value in a
   pool that holds each value once. So equal values are equal words. */
#pragma once

#include "runtime/arena.h"
#include "runtime/key_table.h"
#include "runtime/ring/number.h"
#include "templates/nichols/algebra/interface.h"

/* A kernel's field is a constant, which the compiler folds into the arithmetic. */
#ifdef CONSTANT_PARAMETER_COUNT
#define FIELD_OF(ring) ((void)(ring), &FIELD)
#define PARAMETER_COUNT_OF(ring) ((void)(ring), CONSTANT_PARAMETER_COUNT)
#else
#define FIELD_OF(ring) ((ring)->field)
#define PARAMETER_COUNT_OF(ring) ((ring)->parameter_count)
#endif

typedef uint64_t coefficient;

#define COEFFICIENT_ONE ((coefficient)2)
enum { SMALL_BITS = 61, MOST_LANES = 6, VIEW_ROOM = MOST_LANES + 1 };

/* The field is a tower. The last parameter has LEVEL_FUNCTION, and each earlier one the next. */
enum { LEVEL_INTEGER, LEVEL_NUMBER, LEVEL_FUNCTION };

/* A value that lies at its level and no lower. The words of the numerator come first, and then
   those of the denominator.
   - An integer: the 64-bit digits of its size. `shift` is its sign.
   - A number: integers, the coefficients of a polynomial in theta, and then one positive
   denominator.
   - A function of x: a quotient of coprime polynomials over the lower levels, whose constant terms
     are not zero, with a monic denominator. The upper half of the word is a power of x beside it,
     which view_at gives as `shift`. */
typedef struct {
  const coefficient *words;
  uint32_t length, denominator_length;
  int32_t shift;
  uint16_t level;
  uint16_t bits; /* that suffice for each integer of a number, or 64 if one is not small */
} pooled_value;

typedef struct {
  const number_field *field;
  int word_bits, parameter_count;
  pooled_value *pool;
  size_t count, capacity;
  value_index index;
  int lane_bits;
  uint64_t lane_bound, lane_bounds; /* 2^(lane_bits - 2), alone and in each lane */
  arena memory;
  coefficient *narrow; /* room for a product of two numbers and its denominator */

  /* Three numbers of runtime/ring/, each with its denominator after it. Two are operands, which
     borrow their big integers from the pool through `borrowed`. The result is zero between uses. */
  integer *operands, *result;
  mpz_ptr borrowed;

  size_t bytes, most_bytes;
  bool is_exhausted; /* past most_bytes; every later value is meaningless */
} coefficient_ring;

#define IS_SMALL_COEFFICIENT(a) (((a)&1) == 0)
#define IS_POOLED(a) (((a)&3) == 1)
#define POOLED(ring, a) ((ring)->pool[(uint32_t)(a) >> 2])
#define SHIFT_OF(a) (IS_POOLED(a) ? (int64_t)(a) >> 32 : 0)
#define SMALL_VALUE(a) ((int64_t)(a) >> 1)
#define SMALL_COEFFICIENT(n) ((coefficient)(n) << 1)

/* Whether the word of a small integer shows it to be below 2^bits in size. */
#define IS_BELOW_BITS(a, bits) \
  ((a) + ((coefficient)2 << (bits)) - 1 < ((coefficient)4 << (bits)) - 1)

/* Nearly all Nichols algebras outside the series live over fields of degree 2, 4 or 6. The lanes of
   a number are its polynomial's value at 2^lane_bits, so that numbers add as words do. Each
   coefficient c has -lane_bound <= c < lane_bound, and so a sum spills into no other lane. */
#define HAS_LANES(field) \
  (!(field)->characteristic && (field)->degree > 1 && (field)->degree <= MOST_LANES)
#define IS_LANED(a) (((a)&3) == 3)
#define FITS_LANE(ring, c) ((uint64_t)(c) + (ring)->lane_bound < 2 * (ring)->lane_bound)
#define FITS_LANES(ring, lanes) \
  ((((uint64_t)(lanes) + (ring)->lane_bounds) & 2 * (ring)->lane_bounds) == 0)
#define ACTS_AS_LANED(ring, a) \
  (IS_SMALL_COEFFICIENT(a) ? FITS_LANE(ring, SMALL_VALUE(a)) : IS_LANED(a))
#define LANES_OF(a) ((int64_t)(a) >> (1 + ((a)&1)))
#define LANED_COEFFICIENT(ring, lanes) \
  (FITS_LANE(ring, lanes) ? SMALL_COEFFICIENT(lanes) : (coefficient)(lanes) << 2 | 3)
#define FIRST_LANE(lanes, bits) ((int64_t)((uint64_t)(lanes) << (64 - (bits))) >> (64 - (bits)))

static inline coefficient coefficient_add(coefficient_ring *ring, coefficient a, coefficient b);
static inline coefficient coefficient_multiply(coefficient_ring *ring, coefficient a,
                                               coefficient b);
static inline coefficient coefficient_negate(coefficient_ring *ring, coefficient a);
static inline coefficient coefficient_invert(coefficient_ring *ring, coefficient a);
static inline coefficient coefficient_power(coefficient_ring *ring, coefficient a, uint64_t n);

static inline int level_of(const coefficient_ring *ring, coefficient a) {
  return IS_POOLED(a) ? POOLED(ring, a).level : IS_LANED(a) ? LEVEL_NUMBER : LEVEL_INTEGER;
}

/* The word of a value that is already in the pool's form. */
static inline coefficient intern_value(coefficient_ring *ring, pooled_value v) {
  size_t size = ((size_t)v.length + v.denominator_length) * sizeof *v.words;
  uint64_t shape =
      (uint64_t)(uint32_t)v.shift << 32 ^ (uint64_t)v.level << 16 ^ v.denominator_length;
  uint32_t hash = (hash_bytes(v.words, size) + shape) * 0x9e3779b97f4a7c15ULL >> 32, number;
  for (size_t at = hash; (number = next_with_hash(&ring->index, hash, &at));) {
    const pooled_value *known = &ring->pool[number];
    if (known->length == v.length && known->denominator_length == v.denominator_length &&
        known->shift == v.shift && known->level == v.level &&
        memcmp(known->words, v.words, size) == 0)
      return 4 * (coefficient)number + 1;
  }
  ring->bytes += size + 3 * sizeof v;
  if (ring->bytes > ring->most_bytes || ring->count >> 29) ring->is_exhausted = true;
  v.words = memcpy(arena_allocate(&ring->memory, size, 1), v.words, size);
  ring->pool = grow(ring->pool, &ring->capacity, ring->count + 1, sizeof v);
  ring->pool[ring->count] = v;
  index_value(&ring->index, hash, (uint32_t)ring->count);
  return 4 * (coefficient)ring->count++ + 1;
}

/* Whether the ring has room to work on a value of so many words. */
static inline bool ring_affords(coefficient_ring *ring, uint64_t words) {
  if (words > ring->most_bytes / 256 || words >> 28) ring->is_exhausted = true;
  return !ring->is_exhausted;
}

/* An integer of any size. */
static inline coefficient coefficient_from_gmp(coefficient_ring *ring, mpz_srcptr n) {
  if (FIELD_OF(ring)->characteristic)
    return SMALL_COEFFICIENT(mpz_fdiv_ui(n, (uint64_t)FIELD_OF(ring)->characteristic));
  if (would_be_small(n)) return SMALL_COEFFICIENT(mpz_get_si(n));
  if (!ring_affords(ring, mpz_size(n))) return COEFFICIENT_ONE;
  pooled_value v = {mpz_limbs_read(n), (uint32_t)mpz_size(n), 0, mpz_sgn(n), LEVEL_INTEGER, 64};
  return intern_value(ring, v);
}

/* It uses up the integer, which is a residue of least absolute value in a finite field. */
static inline coefficient coefficient_from_integer(coefficient_ring *ring, integer *n) {
  integer_view view;
  coefficient word = IS_SMALL(*n) && *n != -SMALL_BOUND
                         ? SMALL_COEFFICIENT(integer_to_residue(*n, FIELD_OF(ring)->characteristic))
                         : coefficient_from_gmp(ring, view_of(&view, *n));
  integer_clear(n);
  return word;
}

/* A word of LEVEL_INTEGER as an integer, which is only to be read. A big one is kept in `room`. */
static inline integer borrow_integer(const coefficient_ring *ring, coefficient a, mpz_ptr room) {
  int64_t p = FIELD_OF(ring)->characteristic;
  if (p) return integer_from_residue(a >> 1, p);
  if (IS_SMALL_COEFFICIENT(a)) return SMALL_VALUE(a);
  const pooled_value *v = &POOLED(ring, a);
  return integer_borrow(mpz_roinit_n(room, v->words, v->shift * (mp_size_t)v->length));
}

static inline pooled_value view_lanes(const coefficient_ring *ring, int64_t lanes,
                                      coefficient room[VIEW_ROOM]) {
  pooled_value v = {room, 0, 1, 0, LEVEL_NUMBER, (uint16_t)(ring->lane_bits - 1)};
  do {
    int64_t c = FIRST_LANE(lanes, ring->lane_bits);
    room[v.length++] = SMALL_COEFFICIENT(c);
    lanes = (lanes - c) >> ring->lane_bits;
  } while (lanes);
  room[v.length] = COEFFICIENT_ONE;
  return v;
}

/* The value seen from a level at or above its own. `room` holds the words of a constant. */
static inline pooled_value view_at(const coefficient_ring *ring, coefficient a, int level,
                                   coefficient room[VIEW_ROOM]) {
  if (IS_POOLED(a) && POOLED(ring, a).level == level) {
    pooled_value v = POOLED(ring, a);
    v.shift = (int32_t)SHIFT_OF(a);
    return v;
  }
  if (IS_LANED(a) && level == LEVEL_NUMBER) return view_lanes(ring, LANES_OF(a), room);
  room[0] = a, room[1] = COEFFICIENT_ONE;
  uint16_t bits = IS_SMALL_COEFFICIENT(a) && level == LEVEL_NUMBER
                      ? bit_length((uint64_t)llabs(SMALL_VALUE(a)))
                      : 64;
  pooled_value constant = {room, 1, 1, 0, (uint16_t)level, bits};
  return constant;
}

/* The ring borrows the field. */
static inline void coefficient_ring_init(coefficient_ring *ring, const coefficient_field *field) {
  size_t degree = field->numbers->degree;
  memset(ring, 0, sizeof *ring);
  ring->field = field->numbers;
  ring->word_bits = field->word_bits;
  ring->parameter_count = field->parameter_count;
  ring->most_bytes = SIZE_MAX;
  ring->pool = allocate_zeroed(1, sizeof *ring->pool);
  ring->count = ring->capacity = 1;
  value_index_init(&ring->index);
  if (HAS_LANES(ring->field)) {
    ring->lane_bits = 62 / (int)degree;
    ring->lane_bound = (uint64_t)1 << (ring->lane_bits - 2);
    for (int i = 0; i < (int)degree; i++)
      ring->lane_bounds |= ring->lane_bound << i * ring->lane_bits;
  }
  ring->narrow = allocate(2 * degree + 1, sizeof *ring->narrow);
  ring->operands = allocate_zeroed(3 * (degree + 1), sizeof *ring->operands);
  ring->result = ring->operands + 2 * (degree + 1);
  ring->borrowed = allocate(2 * (degree + 1), sizeof *ring->borrowed);
}

static inline void coefficient_ring_clear(coefficient_ring *ring) {
  free(ring->borrowed);
  free(ring->operands);
  free(ring->narrow);
  value_index_clear(&ring->index);
  free(ring->pool);
  arena_clear(&ring->memory);
}
