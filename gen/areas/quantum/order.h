/* Reduced words of the longest element, and the orders that they give the positive roots. */
#pragma once

#include "gen/algebra/cartan/root_system.h"
#include "gen/base/limit.h"
#include "templates/quantum/interface.h"

extern const limit quantum_roots_limit;

/* A finite type by its name, with at most quantum_roots_limit positive roots. */
bool quantum_system_read(root_system *system, cartan_type *type, const char *name, context *ctx);

/* The word is the text of an option such as --word, or NULL for the least reduced word. The order
   borrows the system's form, and owns its other arrays. */
bool root_order_read(root_order *order, const root_system *system, const char *word,
                     const char *option, context *ctx);
void root_order_clear(root_order *order);
