/* Parker's standard basis: each vector is a seed, or an earlier vector times a generator. So a
   homomorphism is fixed by where it sends the seeds. */
#pragma once

#include "gen/areas/module/module.h"
#include "runtime/progress_hook.h"

#define STEP_IS_SEED SIZE_MAX

typedef struct {
  size_t parent;    /* or STEP_IS_SEED */
  size_t generator; /* of a seed: its number */
} basis_step;

/* Of the submodule that the seeds so far generate. It borrows the module. */
typedef struct {
  const finite_module *module;
  field_matrix vectors; /* vectors.rows is the dimension */
  basis_step *steps;
  size_t seeds;
  field_span span;
} standard_basis;

void standard_basis_init(standard_basis *basis, const finite_module *module,
                         const loaded_field *field);
void standard_basis_clear(standard_basis *basis);

/* Spins one row. False if it lay in the submodule already, and is no seed. */
bool standard_basis_add(standard_basis *basis, const field_matrix *seed, const loaded_field *field);

/* Homomorphism h of `count` sends vector i of the standard basis to row i * count + h. */
typedef struct {
  size_t count;
  field_matrix images;
} homomorphisms;

/* A basis of the homomorphisms that send each seed s into the span of candidates[s], whose rows are
   independent. The seeds generate their module. Clear the images. If it is stopped, it finds none.
 */
void homomorphisms_init(homomorphisms *maps, const standard_basis *basis,
                        const field_matrix *candidates, const finite_module *target,
                        const loaded_field *field, progress_hook progress);

/* The images under homomorphism h, as a view. */
field_matrix homomorphism_images(const homomorphisms *maps, size_t h);
