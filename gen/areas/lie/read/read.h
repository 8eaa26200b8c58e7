/* A Lie algebra from JSON, from a structure constants table of GAP, or from matrices that span it.
 */
#pragma once

#include "gen/algebra/exact/scalar.h"
#include "gen/areas/lie/algebra.h"
#include "gen/io/read/matrix.h"

/* A field that a user has named. All zeros is no field, and it owns the scalars. */
typedef struct {
  bool is_named;
  bool is_least; /* the input's own field may be larger, as where only a characteristic is named */
  finite_field scalars; /* of characteristic 0 for Q */
} field_choice;

/* With the Conway polynomial. */
bool field_choice_init(field_choice *choice, field_name name, context *ctx);
void field_choice_clear(field_choice *choice);

static inline const finite_field *field_choice_scalars(const field_choice *choice) {
  return choice->scalars.characteristic ? &choice->scalars : NULL;
}

/* `field` serves where the input names none, and extends one that it does name. */
bool lie_algebra_read(lie_algebra *algebra, const char *object, const field_choice *field,
                      context *ctx);

/* A type's name, and the name of an isogeny or NULL for the simply connected one. */
bool root_datum_read(root_datum *datum, const char *type, const char *lattice, context *ctx);

/* Whether an object is a type's name, which stands for its Chevalley algebra, and no file. */
bool is_type_name(const char *object);

/* Constructs the algebra of a type's name, and reads any other. */
bool lie_algebra_load(lie_algebra *algebra, const char *object, const field_choice *field,
                      const char *lattice, context *ctx);

/* As lie_algebra_read, from text, which it overwrites. */
bool lie_algebra_parse(lie_algebra *algebra, input_text *input, const field_choice *field,
                       context *ctx);

/* The rest is shared by the readers of each form. */

typedef struct {
  lie_algebra *algebra; /* zeroed until it is started */
  place start;
  const field_choice *given;
  field_choice own; /* what the input names, or needs */
  bool has_codes;   /* an integer numbers an element of GF(p^k), as in JSON */

  bool has_scalars;
  scalar_field scalars;
  bool *is_set; /* for each row of the table */
} algebra_reader;

bool read_json_algebra(algebra_reader *reader, const input_text *input, context *ctx);
bool read_document_algebra(algebra_reader *reader, input_text *input, context *ctx);

/* Settles the field. `where` is the place at which the input names its own. */
bool reader_settle_field(algebra_reader *reader, place where, context *ctx);

/* After that, starts the algebra; and once its rows are set, completes and checks them. */
bool reader_start_table(algebra_reader *reader, size_t dimension, context *ctx);
bool reader_finish_table(algebra_reader *reader, context *ctx);

bool reader_entry(fmpq_t entry, const algebra_reader *reader, const expression *tree, context *ctx);

/* Makes a row of each matrix, over the settled field. */
bool reader_init_rows(dense_matrix *rows, const algebra_reader *reader, const matrix_field *field,
                      const entry_matrix *matrices, size_t count, context *ctx);

/* Sets the Cartan subalgebra from a list of vectors, which may be NULL. */
bool reader_cartan(algebra_reader *reader, document *doc, const expression *tree, context *ctx);

/* The algebra that matrices span. Its Cartan subalgebra is a list of matrices or vectors, or NULL.
 */
bool reader_span(algebra_reader *reader, document *doc, const entry_matrix *matrices, size_t count,
                 const expression *cartan, context *ctx);
