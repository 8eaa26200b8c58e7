/* The kernel for superalgebras of one rank and characteristic. */
#include "templates/nichols/groupoid/super_model.h"

#include "templates/nichols/groupoid/explore.h"
