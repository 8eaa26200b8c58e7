/* The loaded kernel of a field, for the files of this folder. */
#pragma once

#include "gen/algebra/field/field.h"
#include "templates/field/operations.h"

/* The functions of the best code so far. Both back ends lay matrices out alike. */
const field_operations *field_operations_of(const loaded_field *field);

/* Loads a kernel from `text`, which it takes over. That has the field's algebra, and perhaps
   changes to it that a benchmark wants to measure. */
bool field_load_source(loaded_field *field, const finite_field *scalars, source *text,
                       context *ctx);
