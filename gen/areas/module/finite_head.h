/* The head of one specialization of a module. The linear forms that kill the radical are the socle
   of the dual module, so that is what is found. */
#pragma once

#include "gen/areas/module/meataxe.h"
#include "gen/areas/module/standard_basis.h"

typedef struct {
  field_span forms; /* in reduced echelon form */
  bool is_simple, is_absolutely_simple;

  /* Whether it follows that the module before specialization has only one maximal submodule. */
  bool proves_local;

  /* If the forms include a unit vector, the steps that spin a basis of them from it; or NULL. */
  basis_step *steps;
  size_t seed_column;

  composition factors; /* of the whole module; zeroed if they were not needed */
} finite_head;

/* `degrees` may be NULL. With them, the head may be found without the composition factors. */
bool finite_head_init(finite_head *head, const finite_module *dual, const int64_t *degrees,
                      uint64_t seed, const loaded_field *field, context *ctx);

/* Accepts a zeroed head. */
void finite_head_clear(finite_head *head);
