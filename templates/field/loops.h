/* The inner loops of runtime/vector/field/loops.h. cc compiles them for this field. libtcc cannot
   compile vector code, so its kernel hands the field's constants and tables to the same loops in
   weylc. */
#pragma once

#include "templates/field/scalar.h"
#include "templates/field/storage.h"

/* This needs the scalars. */
#include "runtime/vector/field/layout.h"

#if HAS_PRIMITIVES && defined(__TINYC__)
#include "templates/field/primitives.h"
#else
#include "runtime/vector/field/loops.h"
#define gather_columns matrix_gather_columns
#define sort_rows matrix_sort_rows
#endif
