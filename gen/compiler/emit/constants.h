/* What is known of the macros and enumerators at one point of a source, and so of its conditions.

   A name that only the compiler or the system defines, such as __AVX2__, is unknown. So is anything
   defined under a condition that is unknown. A name counts as absent only if it is the project's
   own: the text defines it somewhere, or it begins with HAS_, IS_ or USES_. */
#pragma once

#include "gen/compiler/emit/tokens.h"

typedef struct {
  bool is_known;
  uint64_t value; /* negative numbers count as unknown, so that no type can matter */
} constant;

typedef struct name_meaning name_meaning;

typedef struct {
  name_meaning *meanings; /* by the number of the name */
} constant_table;

/* For the start of the text. `is_for_tcc` makes the compiler's own macros known. */
void constant_table_init(constant_table *table, const token_list *list, bool is_for_tcc);
void constant_table_clear(constant_table *table);

/* Takes note of a #define or an #undef, and ignores any other token. */
void constant_table_note_macro(constant_table *table, const c_token *token, bool is_certain);

/* Takes note of the enumerators between this brace and its partner. */
void constant_table_note_enumerators(constant_table *table, const c_token *brace);

/* The value of the condition of an #if, #ifdef, #ifndef or #elif. */
constant constant_of_directive(const constant_table *table, const c_token *directive);

/* The value of a C expression. It is known only if evaluating it would have no other effect. */
constant constant_of_expression(const constant_table *table, const c_token *first,
                                const c_token *end);

/* False if the first operand shows that a C expression which begins here is not known. Most are
   not, and this tells so quickly. */
bool may_begin_constant(const constant_table *table, const c_token *first);

/* Finds the `?` and the `:` of an expression that is a conditional one as a whole. */
bool split_conditional(const c_token **question, const c_token **colon, const c_token *first,
                       const c_token *end);
