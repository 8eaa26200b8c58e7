/* The names under which action.c knows reduction.h. */
#pragma once

#include "gen/areas/reflection/reduction.h"

#define SHADOW_PRIME_BOUND REDUCTION_PRIME_BOUND
#define shadow_matrices reduction_mod_p
#define shadow_matrices_init reduction_mod_p_init
#define shadow_matrices_clear reduction_mod_p_clear
#define shadow_multiply residues_multiply
