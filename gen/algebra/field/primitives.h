/* Which vector primitives serve a field. */
#pragma once

#include "gen/algebra/exact/finite_field.h"
#include "gen/compiler/emit/source.h"

/* Lets the kernel call the fastest family of runtime/vector/field_*.c for the field. */
void field_offer_primitives(source *code, const finite_field *field);
