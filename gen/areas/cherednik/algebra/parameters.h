/* The parameters (t, c) of the rational Cherednik algebra with the relation
     [y, x] = t <y, x> + sum over reflections s of (y, x)_s c(s) s,
   at the generic point of an affine subspace, which may be everything or one point.
   A space borrows the group, owns the rest, is not changed by use, and must not be moved. */
#pragma once

#include "gen/algebra/exact/field_scope.h"
#include "gen/algebra/exact/scalar_read.h"
#include "gen/areas/reflection/group/group.h"
#include "gen/base/limit.h"
#include "runtime/result_writer.h"

/* Each form has one coordinate for each class of reflections, in the order of the classes. */
typedef enum {
  FORM_GGOR, /* k1_1, k1_2, ...: c(s) = sum of det(s)^j (k_{j+1} - k_j), with k_0 = k_e = 0 */
  FORM_C,    /* c1, c2, ...: the values of c */
  FORM_BR,   /* C1, C2, ... of Bonnafé and Rouquier: c(s) = (det(s) - 1) C_s */
  FORM_COUNT
} parameter_form;

/* What the user asked for. The strings are borrowed, and may be NULL. */
typedef struct {
  parameter_form form;
  const char *t;        /* a value; NULL leaves t generic */
  const char *where;    /* equations, with commas between, in the names of any form */
  const char *equation; /* more of them, for a verb that cuts the space down further */
  const char *field;    /* the name of a finite field */
  ulong root_order;     /* if not 0, the field must also have E(root_order) */
  int degree;           /* if not 0, a finite field must also contain GF(p^degree) */
} parameter_choice;

typedef struct {
  const reflection_group *group;
  parameter_choice choice;

  /* Its parameters are the coordinates that stayed free, with t first if it is one. Its constants
     take the group's, through scalar_map. */
  scalar_field field;

  /* t, and then the coordinates of each form in turn. The values are affine in the free ones. */
  size_t name_count;
  char **names;
  scalar *values;

  const scalar *t, *c;  /* among the values; c has one for each class of reflections */
  scalar *determinants; /* of each class, in this field */
  field_scope gap;
} parameter_space;

bool parameter_space_init(parameter_space *space, const reflection_group *group,
                          const parameter_choice *choice, context *ctx);
void parameter_space_clear(parameter_space *space);

/* The value of t or of a coordinate of any form, or NULL if there is none of that name. */
const scalar *parameter_space_find(const parameter_space *space, const char *name);

/* Appends the solved equations, as --where takes them: "t=0,k1_1=2*k1_2". There may be none. */
void parameter_space_print(buffer *out, const parameter_space *space);

/* The free coordinates, as the indeterminates of a result in GAP. It borrows from the space. */
gap_scope parameter_space_scope(const parameter_space *space);

/* A scalar of the group's field as one of the space's. Fails if it has no reduction modulo p. */
bool parameter_space_embed(scalar *x, const parameter_space *space, const scalar *a, context *ctx);

/* (y_i, x_j)_s c(s), the coefficient in [y_i, x_j] of the reflection s with this index. */
bool commutator_coefficient(scalar *x, const parameter_space *space, size_t i, size_t j,
                            size_t index, context *ctx);

/* The coefficients of an affine scalar of the field: one for each parameter and then the constant
   term, all scalars of scalar_field_constants(field). False if it is not affine. */
bool affine_coefficients(scalar *coefficients, const scalar *a, const scalar_field *field);
