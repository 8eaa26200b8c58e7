/* What every computation in U_q(g) starts from: the type, the value of q and a reduced word. */
#pragma once

#include "gen/areas/quantum/order.h"

extern const limit quantum_memory_limit, quantum_degree_limit, quantum_root_order_limit;
extern const limit tensor_size_limit;

/* A text of the user's, and what messages call it, such as "--weight". Both are borrowed. */
typedef struct {
  const char *text, *place;
} named_text;

typedef struct {
  const char *type;        /* such as "A1xG2" */
  const char *q;           /* such as "E(5)", or NULL for an indeterminate */
  uint64_t characteristic; /* of the field in which q is read, or 0 */
  /* A reduced word of the longest element. With no text it is the least one. With no place either,
     the group gets no order of its roots, which modules and braids do not need. */
  named_text word;
} quantum_options;

/* It owns all its members. */
typedef struct {
  root_system system;
  root_order order;
  buffer name; /* of the type */
  q_value q;
  char *q_name, *q_digits[2]; /* what `q` points to */
} quantum_group;

/* A failure leaves the group zeroed, and quantum_group_clear accepts that. */
bool quantum_group_init(quantum_group *group, const quantum_options *options, context *ctx);
void quantum_group_clear(quantum_group *group);

/* Turns a kernel's failure into the context's. `where` may have no file. */
bool fail_in_kernel(context *ctx, const line_failure *failure, place where);
