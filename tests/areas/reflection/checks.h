/* What must hold for every reflection group. Each takes an OBJECT. */
#pragma once

#include "gen/areas/reflection/group/group.h"
#include "tests/support/support.h"

/* S4 over GF(5), G4 over GF(7), and the modular group GO3(3). */
#define S4_MOD_5 \
  "[[[-1,1,0],[0,1,0],[0,0,1]],[[1,0,0],[1,-1,1],[0,0,1]],[[1,0,0],[0,1,0],[0,1,-1]]]*Z(5)^0"
#define G4_MOD_7 "[[[1,0],[0,2]],[[4,3],[5,6]]]*Z(7)^0"
#define GO3_3 \
  "[[[0,1,0],[1,0,0],[0,0,1]],[[1,0,0],[0,0,1],[0,1,0]],[[-1,0,0],[0,1,0],[0,0,1]]]*Z(3)^0"

/* S5 in dimension 4, where the characteristic divides the order. */
#define S5_MOD_5                                  \
  "[[[-1,1,0,0],[0,1,0,0],[0,0,1,0],[0,0,0,1]], " \
  "[[0,0,0,-1],[1,0,0,-1],[0,1,0,-1],[0,0,1,-1]]]*Z(5)^0"

void read_reflection_group(reflection_group *group, const char *object);

/* The degrees multiply to the number of elements, the rows of the table are exactly orthogonal,
   and the fake degrees add up to the Poincaré polynomial. */
void check_character_table(const char *object);

/* The matrices satisfy every relation of the group, and have the character as their traces. */
void check_irreducible_representations(const char *object);
