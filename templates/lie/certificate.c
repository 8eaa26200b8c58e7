/* The program: by plain loops, it multiplies out every pair of the claimed basis in the table. */
#include "runtime/result_writer.h"
#include "runtime/standalone.h"
#include "templates/lie/number.h"
#include "templates/lie/verify_datum.h"

enum { SQUARE = DIMENSION * DIMENSION };

/* The entries of the table that are not zero, so that a sparse one costs little. */
typedef struct {
  int i, j, count;
  uint16_t *columns;
  number *entries;
} sparse_bracket;

static bool read_vector(number *vector, const char *at) {
  for (int k = 0; k < DIMENSION; k++) {
    at = number_read(vector + k, at);
    if (!at || *at++ != (k + 1 < DIMENSION ? ' ' : '\0')) return failed("a vector is malformed");
  }
  return true;
}

static bool read_vectors(number *rows, const char *const *texts, int count) {
  for (int i = 0; i < count; i++)
    if (!read_vector(rows + i * DIMENSION, texts[i])) return false;
  return true;
}

static bool read_bracket(sparse_bracket *bracket, const given_bracket *given, number *vector) {
  if (given->i < 1 || given->i >= given->j || given->j > DIMENSION)
    return failed("a bracket has wrong indices");
  if (!read_vector(vector, given->vector)) return false;
  *bracket = (sparse_bracket){.i = given->i - 1, .j = given->j - 1};
  for (int k = 0; k < DIMENSION; k++) bracket->count += !number_is_zero(vector + k);
  bracket->columns = allocate((size_t)bracket->count, sizeof *bracket->columns);
  bracket->entries = numbers_new((size_t)bracket->count);
  for (int k = 0, count = 0; k < DIMENSION; k++) {
    if (number_is_zero(vector + k)) continue;
    number moved = vector[k];
    vector[k] = bracket->entries[count];
    bracket->entries[count] = moved;
    bracket->columns[count++] = (uint16_t)k;
  }
  return true;
}

/* Gaussian elimination, which overwrites the rows. */
static int rank_of(number *rows, int count) {
  number *factor = numbers_new(1);
  int rank = 0;
  for (int i = 0; i < count; i++) {
    const number *row = rows + i * DIMENSION;
    int pivot = 0;
    while (pivot < DIMENSION && number_is_zero(row + pivot)) pivot++;
    rank += pivot < DIMENSION;
    for (int later = i + 1; pivot < DIMENSION && later < count; later++) {
      number_divide(factor, rows + later * DIMENSION + pivot, row + pivot);
      number_negate(factor, factor);
      numbers_add_multiple(rows + later * DIMENSION, factor, row, DIMENSION);
    }
  }
  numbers_free(factor, 1);
  return rank;
}

static bool verify_spans(void) {
  number *rows = numbers_new(SQUARE + CARTAN_COUNT * DIMENSION), *cartan = rows + SQUARE;
  bool holds = read_vectors(rows, claimed_basis, DIMENSION) &&
               (rank_of(rows, DIMENSION) == DIMENSION || failed("the vectors are no basis")) &&
               read_vectors(rows, claimed_basis, DIMENSION) &&
               read_vectors(cartan, given_cartan, CARTAN_COUNT) &&
               ((rank_of(cartan, CARTAN_COUNT) == RANK &&
                 rank_of(cartan - RANK * DIMENSION, RANK + CARTAN_COUNT) == RANK) ||
                failed("the h_i do not span the Cartan subalgebra"));
  numbers_free(rows, SQUARE + CARTAN_COUNT * DIMENSION);
  return holds;
}

static void add_bracket(number *row, const number *factor, const sparse_bracket *bracket) {
  if (number_is_zero(factor)) return;
  for (int t = 0; t < bracket->count; t++)
    number_add_product(row + bracket->columns[t], factor, bracket->entries + t);
}

/* Row i becomes [e_i, y]. */
static void set_action(number *action, const number *y, const sparse_bracket *table, size_t count) {
  number *factor = numbers_new(1);
  numbers_zero(action, SQUARE);
  for (const sparse_bracket *bracket = table; bracket < table + count; bracket++) {
    add_bracket(action + bracket->i * DIMENSION, y + bracket->j, bracket);
    number_negate(factor, y + bracket->i);
    add_bracket(action + bracket->j * DIMENSION, factor, bracket);
  }
  numbers_free(factor, 1);
}

static bool relation_holds(const number *basis, const number *action, int a, int b) {
  number *left = numbers_new(2 * DIMENSION + 1), *right = left + DIMENSION;
  number *factor = right + DIMENSION;
  for (int i = 0; i < DIMENSION; i++)
    numbers_add_multiple(left, basis + a * DIMENSION + i, action + i * DIMENSION, DIMENSION);
  combination wanted;
  set_relation(&wanted, a, b);
  for (int t = 0; t < wanted.count; t++) {
    number_set_integer(factor, wanted.coefficients[t]);
    numbers_add_multiple(right, factor, basis + wanted.indices[t] * DIMENSION, DIMENSION);
  }
  bool holds = numbers_equal(left, right, DIMENSION);
  if (!holds)
    fprintf(stderr, "failed: the basis vectors %d and %d break CB1 to CB4\n", a + 1, b + 1);
  numbers_free(left, 2 * DIMENSION + 1);
  return holds;
}

static bool verify_relations(const number *basis) {
  size_t count = 0;
  while (given_brackets[count].vector) count++;
  sparse_bracket *table = allocate_zeroed(count, sizeof *table);
  number *action = numbers_new(SQUARE);
  bool holds = true;
  for (size_t i = 0; holds && i < count; i++)
    holds = read_bracket(&table[i], &given_brackets[i], action);
  for (int b = 1; holds && b < DIMENSION; b++) {
    set_action(action, basis + b * DIMENSION, table, count);
    for (int a = 0; holds && a < b; a++) holds = relation_holds(basis, action, a, b);
  }
  for (size_t i = 0; i < count; i++) {
    numbers_free(table[i].entries, (size_t)table[i].count);
    free(table[i].columns);
  }
  free(table);
  numbers_free(action, SQUARE);
  return holds;
}

static void write_integers(result_writer *w, const int (*rows)[RANK], int count) {
  writer_open_list(w);
  for (int i = 0; i < count; i++) writer_integers(w, rows[i], RANK, 0);
  writer_close_list(w);
}

static void write_vectors(result_writer *w, const number *rows, int count) {
  writer_open_list(w);
  for (int i = 0; i < count; i++) {
    writer_open_list(w);
    for (int k = 0; k < DIMENSION; k++)
      number_print(writer_item(w), rows + i * DIMENSION + k, true);
    writer_close_list(w);
  }
  writer_close_list(w);
}

static void print_basis(const number *basis) {
  buffer out = {0};
  result_writer w = {.out = &out, .format = FORMAT_JSON, .is_compact = true};
  writer_begin_result(&w, NULL);
  writer_string(writer_key(&w, "type"), TYPE);
  writer_string(writer_key(&w, "isogeny"), ISOGENY);
  write_integers(writer_key(&w, "root_matrix"), root_matrix, RANK);
  write_integers(writer_key(&w, "coroot_matrix"), coroot_matrix, RANK);
  write_integers(writer_key(&w, "roots"), roots, ROOT_COUNT);
  write_vectors(writer_key(&w, "X"), basis, ROOT_COUNT);
  write_vectors(writer_key(&w, "H"), basis + ROOT_COUNT * DIMENSION, RANK);
  writer_end_result(&w, NULL);
  fputs(out.data, stdout);
  buffer_clear(&out);
}

int main(int argc, char **argv) {
  if (argc > 1 && !asks_to_verify(argc, argv)) return print_usage(argv[0]);
  number *basis = numbers_new(SQUARE);
  bool holds = verify_datum() && verify_spans() && read_vectors(basis, claimed_basis, DIMENSION) &&
               verify_relations(basis);
  if (holds && argc == 1) print_basis(basis);
  if (holds && argc == 2)
    printf("proved: the %d roots and their constants are those of the Cartan matrix of " TYPE
           "\n"
           "proved: the %d vectors are a basis, and the h_i span the Cartan subalgebra\n"
           "proved: all %d pairs satisfy CB1 to CB4, so the table is a Chevalley Lie algebra\n",
           ROOT_COUNT, DIMENSION, DIMENSION * (DIMENSION - 1) / 2);
  numbers_free(basis, SQUARE);
  return holds && fflush(stdout) == 0 ? 0 : 1;
}
