/* Modules as users give them: sparse matrices of exact scalars, all over one field and with the
   same generators. A family owns everything that it points to, and must not be moved. */
#pragma once

#include "gen/algebra/exact/extension.h"
#include "gen/areas/module/sparse.h"
#include "gen/verbs/verb.h"

extern const limit module_dimension_limit;

typedef struct {
  scalar_field field;
  field_extension extension; /* of that field, in which the values are reduced */
  scalar *values;
  size_t value_count;
  char **generator_names;
  size_t generator_count;
  exact_module *modules;
  size_t count;
  bool acts_on_rows; /* as the user wrote it; the matrices here are then the transposes */
  int threads;       /* for exact arithmetic on it */
} module_family;

/* The options that module_family_read takes from the request. */
#define MODULE_FIELD_OPTION \
  { "field", "FIELD", "A finite field for the entries, such as GF(9), if they do not name one" }
#define MODULE_ANY_FIELD_OPTION \
  { "field", "FIELD", "A finite field such as GF(9), or a number field such as 'a^3=2'" }
#define MODULE_ROWS_OPTION \
  { "rows", NULL, "The matrices act on rows from the right, as in GAP and Magma" }

/* Reads the object and the further arguments. Each holds at least one module. */
bool module_family_read(module_family *family, const request *req, context *ctx);
void module_family_clear(module_family *family);

/* Whether its field is finite, with no parameters. */
static inline bool module_family_is_finite(const module_family *family) {
  return family->field.characteristic && family->field.parameter_count == 0;
}
