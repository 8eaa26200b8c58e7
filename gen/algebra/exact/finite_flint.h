/* A finite field as FLINT's fq_nmod. */
#pragma once

#include <flint/flint.h>
#include <flint/fq_nmod.h>

#include "gen/algebra/exact/finite_field.h"

/* Release it with fq_nmod_ctx_clear. */
void finite_field_init_flint(fq_nmod_ctx_t flint, const finite_field *field);

void finite_field_to_flint(fq_nmod_t x, uint64_t a, const finite_field *field);
uint64_t finite_field_from_flint(const fq_nmod_t a, const finite_field *field);
