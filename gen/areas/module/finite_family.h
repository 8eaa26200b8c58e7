/* A family over a finite field, with its matrices in the form that the MeatAxe takes. */
#pragma once

#include "gen/areas/module/family.h"

typedef struct {
  module_family family;
  specialization map;   /* the identity */
  finite_module *duals; /* of the family's modules */
} finite_family;

/* Its `family` has been read, and must be `count` modules, one or two, over a finite field. After a
   failure that is cleared too. */
bool finite_family_init(finite_family *input, size_t count, context *ctx);
void finite_family_clear(finite_family *input);
