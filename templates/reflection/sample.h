/* The prelude for the group of order 2, so that the templates compile on their own. */
#pragma once

#include <stdbool.h>

#include "templates/reflection/interface.h"

#define RANK 1
#define GENERATORS 1
#define CHARACTERISTIC 0
#define DEGREE 1
#define THETA_ORDER 1
static const int64_t MODULUS[DEGREE] = {-1};
static const substitution STEPS[] = {{STEP_SCALE, 0, 0, "-1", NULL, 0},
                                     {STEP_SCALE, 1, 0, "-1", NULL, 0}};
static const uint32_t FIRST_STEP[GENERATORS + 1] = {0, 2};
static const uint64_t ORDERS[GENERATORS] = {2};
static const action_notation NOTATION = {"", "", "\n", "*", "^", "", "", "", "E(1)"};
static const char *const IMAGES[GENERATORS * RANK] = {"-y1"};
static const action_limits LIMITS = {.most_degree = 1000, .most_terms = 1000000};
