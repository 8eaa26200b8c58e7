/* From a question about one object to the text of its answer. */
#pragma once

#include "templates/nichols/groupoid/write_dot.h"
#include "templates/nichols/groupoid/write_lyndon.h"
#include "templates/nichols/groupoid/write_reason.h"
#include "templates/nichols/groupoid/write_svg.h"

typedef enum { ASK_ROOTS, ASK_LYNDON, ASK_GROUPOID } question_kind;

/* It borrows everything. */
typedef struct {
  question_kind kind;
  int rank;
  const int64_t *start;
  int degree; /* of the last coefficient of the Hilbert series */
  int corank; /* of a superalgebra's matrix */
  product_table products;
  size_t most_objects;
  groupoid_functions functions;
  progress_callback progress;
} groupoid_question;

typedef enum { ANSWERED, ANSWER_TOO_MANY, ANSWER_OVERFLOW, ANSWER_NO_PICTURE } answer_outcome;

/* `words` and `found` are NULL unless they were asked for. */
static inline void write_answer(writer *w, const groupoid_question *asked, const root_walk *walk,
                                const lyndon_word *words, const groupoid_objects *found) {
  if (writes_data(w)) open_result(w);
  (writes_data(w) ? data_finiteness : put_finiteness)(w, walk);
  if (w->is_super && writes_data(w)) {
    data_parity(w, asked->start, asked->rank);
  } else if (w->is_super) {
    number_line(w, "characteristic", w->modulus);
    open_line(w, "parity");
    put_parity(w, asked->start, asked->rank);
    close_line(w);
  }
  if (found) {
    write_objects(w, found, asked->rank);
  } else if (words) {
    write_lyndon(w, walk, words);
  } else if (walk->verdict == WALK_FINITE) {
    w->is_super ? write_super_roots(w, walk, asked->corank)
                : write_braiding_roots(w, walk, asked->degree);
  }
  if (writes_data(w)) close_result(w);
}

static inline void write_panels(writer *w, const groupoid_question *asked,
                                const groupoid_objects *found) {
  open_svg(w, found ? found->count : 1);
  for (size_t x = 0; x < (found ? found->count : 1); x++) {
    const int64_t *object = found ? object_at(w, found, x, 2) : asked->start;
    root_walk walk;
    asked->functions.find_roots(&walk, object);
    put_svg_panel(w, &walk, object, x, found ? found->arrows + 2 * x : NULL);
    root_walk_clear(&walk);
  }
  put(w, "</svg>\n");
}

static inline answer_outcome answer_from_walk(writer *w, const groupoid_question *asked,
                                              const root_walk *walk) {
  if (walk->verdict == WALK_OVERFLOW) return ANSWER_OVERFLOW;
  if (w->notation == NOTATION_SVG && walk->verdict != WALK_FINITE) return ANSWER_NO_PICTURE;
  groupoid_objects objects = {0}, *found = asked->kind == ASK_GROUPOID ? &objects : NULL;
  explore_outcome explored =
      found ? asked->functions.find_objects(found, asked->start, &asked->products,
                                            asked->most_objects, asked->progress)
            : EXPLORED_ALL;
  lyndon_word *words = asked->kind == ASK_LYNDON && walk->verdict == WALK_FINITE
                           ? asked->functions.find_lyndon_words(walk)
                           : NULL;
  if (explored == EXPLORED_ALL) {
    if (w->notation == NOTATION_SVG)
      write_panels(w, asked, found);
    else if (w->notation == NOTATION_DOT)
      write_dot(w, &objects, asked->rank);
    else
      write_answer(w, asked, walk, words, found);
  }
  lyndon_words_free(words, walk->length);
  groupoid_objects_clear(&objects);
  if (explored == EXPLORED_ALL) return ANSWERED;
  return explored == EXPLORED_OVERFLOW ? ANSWER_OVERFLOW : ANSWER_TOO_MANY;
}

/* Writes nothing unless it is ANSWERED. */
static inline answer_outcome answer_question(writer *w, const groupoid_question *asked) {
  root_walk walk;
  asked->functions.find_roots(&walk, asked->start);
  answer_outcome outcome = answer_from_walk(w, asked, &walk);
  root_walk_clear(&walk);
  return outcome;
}
