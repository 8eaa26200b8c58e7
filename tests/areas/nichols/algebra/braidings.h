/* Braidings with finite root systems, named after their types and quoted for a shell. */
#pragma once

#define BRJ25 "'[[E(5), E(5)^2], [1, -1]]'"
#define UFO7 "'[[E(3), E(12)^-1], [1, -1]]'"
#define UFO12 "'[[-E(7), -E(7)^4], [1, -1]]'"
#define G23 "'[[-1, E(3)^2, 1], [1, -E(3)^2, E(3)^2], [1, 1, -1]]'"
#define SUPER_G3 "'[[-1, x^-1, 1], [1, x, x^-3], [1, 1, x^3]]'"
#define SUPER_D21 "'[[-1, x, y], [1, -1, 1/(x*y)], [1, 1, -1]]'"
#define G36 "'[[-1, E(3)^2, 1, 1], [1, E(3), E(3)^2, 1], [1, 1, E(3), E(3)], [1, 1, 1, -1]]'"
#define TWISTED_B2 "'[[x, y], [1/(x^2*y), x^2]]'"
