/* The kernel for braidings of one rank, with labels in one group. */
#include "templates/nichols/groupoid/braiding_model.h"

#include "templates/nichols/groupoid/explore.h"
#include "templates/nichols/groupoid/lyndon.h"
