/* The rings and fields that a document names, and what they mean for its matrices. */
#pragma once

#include "gen/io/read/matrix.h"

typedef enum {
  RING_NONE, /* the tree is no ring */
  RING_RATIONAL,
  RING_FINITE,     /* `field` is GF(q), GF(p,k) or Integers(p) */
  RING_CYCLOTOMIC, /* CF(n) */
  RING_ALGEBRAIC,  /* RootOf(f), which generates it */
  RING_FOREIGN,    /* of characteristic 0, such as RR; weylc does not compute in it */
  RING_UNKNOWN,    /* something else that stands in the place of a ring */
} ring_kind;

/* The field of a ring's constants: GF(9) for Sage's PolynomialRing(GF(9, 'a'), 'x'). */
typedef struct {
  ring_kind kind;
  const expression *field;
} base_field;

/* A later role prevails over an earlier one. */
typedef enum {
  ROLE_MENTIONED,  /* F := GF(4) */
  ROLE_OF_VALUE,   /* vector(GF(2), ...), whose own entries have been multiplied by its 1 */
  ROLE_OF_ENTRIES, /* matrix(CF(4), ...) or K<a> := GF(4); the field contains it */
  ROLE_OF_OBJECT,  /* GModuleByMats(gens, GF(4)) or field := GF(4); it is the field */
} ring_role;

struct named_ring {
  base_field base;
  ring_role role;
  named_ring *next;
};

base_field ring_base(arena *memory, const expression *ring);

/* The 1 of a finite field, or NULL for any other. */
const expression *finite_one(arena *memory, base_field base);

/* Takes note of a tree that stands where a ring belongs. */
void document_name_ring(document *doc, const expression *ring, ring_role role);

/* The same for the value of `field`, which may also be an order, a string or a record. */
void document_name_field(document *doc, const expression *tree, const context *ctx);

/* Mentions in `doc` each ring of another reading of the same text. */
void document_mention_rings(document *doc, const document *other);

/* For a caller whose answer is the same over every field of characteristic 0. */
void document_keep_characteristic(document *doc);

/* The 1 of the field that the document names, or NULL for none, as a tree that field_needs_add
   understands. Fails if the field is ambiguous, or none that weylc computes in. */
bool document_field_one(const expression **one, document *doc, context *ctx);

/* Multiplies the first entry of each matrix by that 1, so that the entries need the field. */
bool document_apply_field(entry_matrix *matrices, size_t count, document *doc, context *ctx);
