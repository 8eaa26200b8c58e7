/* The peer: ShortLex normal forms by du Cloux's Coxeter 3, linked from a copy that you have built.
   Usage: coxeter3 RANK BOND... < words     (the matrix row by row, with 0 for infinity) */
#include <cstdio>
#include <cstdlib>
#include <string>

#include "constants.h"
#include "graph.h"
#include "minroots.h"

/* Its type Y prompts for the bonds above the diagonal. */
static graph::CoxGraph *graph_of(int rank, char **bonds) {
  std::string answers;
  for (int s = 0; s < rank; s++)
    for (int t = s + 1; t < rank; t++) answers += std::string(bonds[s * rank + t]) + "\n";
  FILE *words = stdin, *forms = stdout;
  stdin = fmemopen(&answers[0], answers.size(), "r");
  stdout = tmpfile();
  graph::CoxGraph *diagram = new graph::CoxGraph(coxeter::Type("Y"), rank);
  stdin = words, stdout = forms;
  return diagram;
}

static void print_word(const coxtypes::CoxWord &word) {
  for (int i = 0; i < word.length(); i++) {
    if (i > 0) putchar_unlocked(' ');
    if (word[i] > 9) putchar_unlocked('0' + word[i] / 10);
    putchar_unlocked('0' + word[i] % 10);
  }
  putchar_unlocked('\n');
}

int main(int argc, char **argv) {
  int rank = argc > 1 ? atoi(argv[1]) : 0;
  if (rank < 2 || argc != 2 + rank * rank) return 2;
  constants::initConstants();
  graph::CoxGraph *diagram = graph_of(rank, argv + 2);
  minroots::MinTable table(*diagram);
  table.fill(*diagram);
  bits::Permutation order(rank);
  order.identity(rank);

  coxtypes::CoxWord word(0);
  int number = 0, lines = 0;
  for (int c; (c = getchar_unlocked()) != EOF;) {
    if (c > ' ') {
      number = 10 * number + (c - '0');
      continue;
    }
    if (number > 0) table.insert(word, number - 1, order);
    number = 0;
    if (c == '\n') print_word(word), word.reset(), lines++;
  }
  if (lines == 0) printf("%lu\n", (unsigned long)table.size());
  return 0;
}
