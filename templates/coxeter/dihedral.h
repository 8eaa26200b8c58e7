/* Under s, t, s, ... a simple root runs through all m roots of the dihedral group of s and t. If m
   is large, the walks through a long run of those letters enter each block with another root, so
   memos are no use. But the roots lie in a chain, along which a walk can jump. */
#pragma once

#include "runtime/key_table.h"
#include "templates/coxeter/table.h"

/* A root, the letter that it is about to pass, and the letter after that. */
typedef struct {
  uint32_t root;
  uint16_t next, other;
} chain_link;

/* The links are numbered along their chains, which leave out the simple root at the far end. */
typedef struct {
  key_table links;
  size_t longest; /* no word is longer, so no chain need be */
} dihedral_chains;

static inline void dihedral_chains_init(dihedral_chains *chains, size_t longest) {
  key_table_init(&chains->links, sizeof(chain_link));
  chains->longest = longest;
}

/* Returns the number of the chain's first link, which is alpha_other. */
static size_t chain_start(dihedral_chains *chains, size_t length, int next, int other,
                          const root_index *table) {
  chain_link link = {(uint32_t)other, (uint16_t)next, (uint16_t)other};
  bool is_new;
  size_t start = key_table_insert(&chains->links, &link, &is_new);
  for (size_t k = 1; is_new && k < length; k++) {
    chain_link after = {table[(size_t)link.root * RANK + link.next], link.other, link.next};
    key_table_insert(&chains->links, &after, NULL);
    link = after;
  }
  return start;
}

/* Moves the root past `steps` letters next, other, next, ... if it is on one of their two chains,
   and stays short of that chain's end. It is then never simple on the way. */
static bool jump_along_chain(uint32_t *root, dihedral_chains *chains, size_t steps, int next,
                             int other, const root_index *table) {
  size_t bond = COXETER_MATRIX[next][other];
  if (bond <= steps + 1) return false;
  size_t length = bond - 1 < chains->longest ? bond - 1 : chains->longest;
  size_t starts[2] = {chain_start(chains, length, next, other, table),
                      chain_start(chains, length, other, next, table)};
  chain_link link = {*root, (uint16_t)next, (uint16_t)other};
  size_t number = key_table_find(&chains->links, &link);
  if (number == KEY_ABSENT || number - starts[number - starts[1] < length] + steps >= length)
    return false;
  *root = ((const chain_link *)key_table_key(&chains->links, number + steps))->root;
  return true;
}
