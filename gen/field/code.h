/* The loaded kernel of a field, for the files of this folder. */
#pragma once

#include "gen/field/field.h"
#include "templates/field/operations.h"

/* The kernel's functions, for a task of about this many multiplications. */
const field_operations *field_code_for(const loaded_field *field, double multiplications);

/* Loads a kernel from `text`, which it takes over. That has the field's algebra, and perhaps
   changes to it that a benchmark wants to measure. */
bool field_load_source(loaded_field *field, const finite_field *scalars, source *text,
                       const jit_options *options, double multiplications, error *err);
