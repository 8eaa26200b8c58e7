/* A long word as a balanced tree of blocks, each of which remembers the walks through it.

   A root can stay minimal for the whole length of a word: in an affine parabolic subgroup, or among
   letters that commute with it. But there are only so many minimal roots, and what a block does to
   one is the same until the block is edited. An edit touches one block of each height, so a walk
   costs about the logarithm of the length. */
#pragma once

#include "runtime/hash_table.h"
#include "templates/coxeter/walk.h"
#if HAS_LONG_BOND
#include "templates/coxeter/dihedral.h"
#endif

enum { LEAF_LETTERS = 32 };

/* A tree forgets its memos when it has room for this many more than two for each letter. */
enum { SPARE_MEMOS = 1 << 19 };

typedef struct {
  uint32_t root;
  root_walk walk;
} walk_memo;

/* A block owns its halves and its memos. A leaf has no halves, and the height 0. */
typedef struct word_block {
  struct word_block *halves[2];
  size_t length;
  walk_memo *memos;   /* of the walks since the block last changed */
  hash_index by_root; /* out of date when there are no memos */
  uint32_t memo_count, memo_room;
  int height;
  uint8_t last[3], different; /* with a long bond: the last different letters, up to three */
  uint8_t letters[LEAF_LETTERS];
} word_block;

typedef struct {
  word_block *top; /* owned */
  const root_index *table;
  size_t memo_room;
#if HAS_LONG_BOND
  dihedral_chains chains;
#endif
} word_tree;

static inline void block_note_letter(word_block *block, uint8_t letter) {
  for (int k = 0; k < block->different; k++)
    if (block->last[k] == letter) return;
  if (block->different < 3) block->last[block->different++] = letter;
}

static void block_note_letters(word_block *block) {
  block->different = 0;
  for (size_t i = block->length; block->height == 0 && i-- > 0;)
    block_note_letter(block, block->letters[i]);
  for (int side = 1; block->height > 0 && side >= 0; side--)
    for (int k = 0; k < block->halves[side]->different; k++)
      block_note_letter(block, block->halves[side]->last[k]);
}

/* Call it when a half has changed. */
static inline word_block *block_renew(word_block *block) {
  const word_block *left = block->halves[0], *right = block->halves[1];
  block->length = left->length + right->length;
  block->height = 1 + (left->height > right->height ? left->height : right->height);
  block->memo_count = 0;
  if (HAS_LONG_BOND) block_note_letters(block);
  return block;
}

static word_block *block_of(const uint8_t *letters, size_t length) {
  word_block *block = allocate_zeroed(1, sizeof *block);
  if (length >= LEAF_LETTERS) {
    block->halves[0] = block_of(letters, length / 2);
    block->halves[1] = block_of(letters + length / 2, length - length / 2);
    return block_renew(block);
  }
  block->length = length;
  memcpy(block->letters, letters, length);
  if (HAS_LONG_BOND) block_note_letters(block);
  return block;
}

/* Writes out the letters, and frees the block. */
static void block_dissolve(word_block *block, uint8_t *letters) {
  if (block->height == 0) {
    memcpy(letters, block->letters, block->length);
  } else {
    block_dissolve(block->halves[1], letters + block->halves[0]->length);
    block_dissolve(block->halves[0], letters);
  }
  free(block->memos);
  hash_index_clear(&block->by_root);
  free(block);
}

static void word_tree_init(word_tree *tree, word w, size_t longest, const root_index *table) {
  tree->top = block_of(w.letters, w.length);
  tree->table = table;
  tree->memo_room = 0;
  (void)longest;
#if HAS_LONG_BOND
  dihedral_chains_init(&tree->chains, longest + 1);
#endif
}

static void word_tree_dissolve(word_tree *tree, uint8_t *letters) {
  block_dissolve(tree->top, letters);
#if HAS_LONG_BOND
  key_table_clear(&tree->chains.links);
#endif
}

static void block_remember(word_tree *tree, word_block *block, uint32_t root,
                           const root_walk *walk) {
  uint32_t count = block->memo_count++;
  if (count == block->memo_room) {
    block->memo_room = count ? 2 * count : 2;
    tree->memo_room += block->memo_room - count;
    block->memos = reallocate(block->memos, block->memo_room, sizeof *block->memos);
  }
  if (count == 0 || 2 * count > block->by_root.mask) {
    hash_index_reset(&block->by_root, count ? 4 * (size_t)count : 8);
    for (uint32_t k = 0; k < count; k++)
      hash_index_add(&block->by_root, HASH_WORD(block->memos[k].root), k);
  }
  block->memos[count].root = root;
  block->memos[count].walk = *walk;
  hash_index_add(&block->by_root, HASH_WORD(root), count);
}

static void walk_through_block(root_walk *walk, word_tree *tree, word_block *block, uint32_t root) {
  if (block->height == 0) {
    word w = {block->letters, block->length};
    walk_through(walk, w, root, tree->table);
    return;
  }
#if HAS_LONG_BOND
  /* A reduced word in two letters alternates. */
  if (block->different == 2 && jump_along_chain(&root, &tree->chains, block->length, block->last[0],
                                                block->last[1], tree->table)) {
    walk->root = root;
    walk->letter = 0;
    walk->place = NO_PLACE;
    return;
  }
#endif
  if (block->memo_count > 0) {
    const uint32_t *slots = block->by_root.slots;
    size_t at;
    HASH_INDEX_FIND(at, block->by_root, HASH_WORD(root), block->memos[slots[at] - 1].root == root);
    if (slots[at]) {
      *walk = block->memos[slots[at] - 1].walk;
      return;
    }
  }
  walk_through_block(walk, tree, block->halves[1], root);
  if (walk->place != NO_PLACE) walk->place += block->halves[0]->length;
  if (walk->root < LOCKED) {
    root_walk further;
    walk_through_block(&further, tree, block->halves[0], walk->root);
    if (further.place != NO_PLACE) *walk = further;
    walk->root = further.root;
  }
  block_remember(tree, block, root, walk);
}

static void block_forget(word_block *block) {
  if (block->height == 0) return;
  free(block->memos);
  hash_index_clear(&block->by_root);
  memset(&block->by_root, 0, sizeof block->by_root);
  block->memos = NULL;
  block->memo_count = block->memo_room = 0;
  block_forget(block->halves[0]);
  block_forget(block->halves[1]);
}

static inline void walk_through_tree(root_walk *walk, word_tree *tree, uint32_t root) {
  if (tree->memo_room > SPARE_MEMOS + 2 * tree->top->length) {
    block_forget(tree->top);
    tree->memo_room = 0;
  }
  walk_through_block(walk, tree, tree->top, root);
}

/* Lifts a half above its block. */
static inline word_block *block_rotate(word_block *block, int side) {
  word_block *lifted = block->halves[side];
  block->halves[side] = lifted->halves[!side];
  lifted->halves[!side] = block_renew(block);
  return block_renew(lifted);
}

/* Edits the block at the walk's place, which it uses up, and returns what replaces the block. The
   heights of two halves differ by at most 1, as in an AVL tree. An emptied leaf just stays. */
static word_block *edit_block(word_block *block, root_walk *walk) {
  if (block->height == 0) {
    word w = {block->letters, block->length};
    edit_word(&w, walk);
    block->length = w.length;
    if (HAS_LONG_BOND) block_note_letters(block);
    if (w.length < LEAF_LETTERS) return block;
    word_block *split = block_of(w.letters, w.length);
    free(block);
    return split;
  }
  int side = walk->place >= block->halves[0]->length;
  if (side) walk->place -= block->halves[0]->length;
  word_block *half = block->halves[side] = edit_block(block->halves[side], walk);
  if (half->height <= block->halves[!side]->height + 1) return block_renew(block);
  if (half->halves[!side]->height > half->halves[side]->height)
    block->halves[side] = block_rotate(half, !side);
  return block_rotate(block, side);
}
