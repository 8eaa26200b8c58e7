/* A source, cut into the parts that stand at its top level. They borrow its tokens. */
#pragma once

#include "gen/compiler/emit/tokens.h"

typedef enum {
  PART_COMMENT,
  PART_DIRECTIVE, /* other than #define and #undef */
  PART_MACRO,
  PART_TYPE,
  PART_VARIABLE,
  PART_PROTOTYPE,
  PART_FUNCTION,
  PART_OPAQUE, /* what it declares is hidden by a macro or an #if */
} part_kind;

typedef struct {
  part_kind kind;
  c_token *first, *end;
  c_token *name; /* the first that it declares, or NULL */
  c_token *body; /* the brace that opens a function */
  bool is_static;
} source_part;

/* A part declares a name. */
typedef struct {
  uint32_t name;
  size_t part;
} declaration;

typedef struct {
  source_part *parts;
  size_t part_count, part_capacity;
  declaration *declarations;
  size_t declaration_count, declaration_capacity;
} source_outline;

void source_outline_init(source_outline *outline, const token_list *list);
void source_outline_clear(source_outline *outline);
