/* What every quantum verb reads from its request: the type, the reduced word and the value of q. */
#pragma once

#include "gen/algebra/pbw/sessions.h"
#include "gen/areas/quantum/order.h"

extern const limit quantum_memory_limit, quantum_degree_limit, quantum_root_order_limit;
extern const limit tensor_size_limit;

typedef struct {
  root_system system;
  root_order order;
  buffer name; /* of the type */
  q_value q;   /* borrows from the request and from `digits` */
  char *digits[2];
  notation_kind shown;
} quantum_setup;

/* The order is that of this option, such as "--word". With NULL there is none. */
bool quantum_setup_read(quantum_setup *setup, const request *req, const char *word_option,
                        context *ctx);
void quantum_setup_clear(quantum_setup *setup);

/* Turns a kernel's failure into weylc's. `where` may have no file. */
bool fail_in_kernel(context *ctx, const line_failure *failure, place where);

/* Defines Q_VALUE, NOTATION and MOST_BYTES for a standalone program. */
void emit_program_settings(source *code, const quantum_setup *setup);
