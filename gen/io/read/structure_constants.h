/* A document that may hold a structure constants table of GAP: the list that
   StructureConstantsTable prints, or EmptySCTable followed by calls of SetEntrySCTable. The table
   has up to d^3 constants, so it is kept as numbers, and only the rest of the text becomes trees.
   It owns all of them. */
#pragma once

#include "gen/io/read/document.h"

/* The product of basis elements i and j has this constant at k. They count from 0. */
typedef struct {
  uint16_t i, j, k;
  uint32_t constant;
} structure_term;

typedef struct {
  document rest;         /* with an empty list in the place of the table */
  size_t dimension;      /* 0 if there is no table */
  bool is_complete;      /* whether a product without terms is zero, whatever its opposite is */
  structure_term *terms; /* those of one product are consecutive */
  size_t term_count;
  const expression **constants; /* the distinct ones, and the table's zero */
  size_t constant_count;
  arena memory; /* of the constants */
} structure_document;

/* Overwrites the table in the text. It also drops the LieObject around the matrices that GAP
   prints. */
bool structure_document_parse(structure_document *doc, input_text *input, context *ctx);
void structure_document_clear(structure_document *doc);
