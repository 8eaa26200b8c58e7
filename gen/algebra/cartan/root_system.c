#include "gen/algebra/cartan/root_system.h"

const int *root_system_root(const root_system *system, int index) {
  return key_table_key(&system->roots, (size_t)index);
}

int root_system_find(const root_system *system, const int *vector) {
  size_t index = key_table_find(&system->roots, vector);
  return index == KEY_ABSENT ? -1 : (int)index;
}

int root_system_pairing(const root_system *system, const int *vector, int i) {
  int sum = 0;
  for (int j = 0; j < system->rank; j++) sum += system->cartan[i * system->rank + j] * vector[j];
  return sum;
}

int root_system_form(const root_system *system, const int *a, const int *b) {
  int sum = 0, rank = system->rank;
  for (int i = 0; i < rank; i++)
    for (int j = 0; a[i] && j < rank; j++) sum += a[i] * system->form[i * rank + j] * b[j];
  return sum;
}

/* Half the square length of a simple root, numbered from 0 in its factor. */
static int half_square_length(simple_type type, int node) {
  bool is_last = node == type.index - 1;
  if (type.letter == 'G') return is_last ? 3 : 1;
  if (type.letter == 'F') return node < 2 ? 2 : 1;
  return (type.letter == 'B' && !is_last) || (type.letter == 'C' && is_last && node > 0) ? 2 : 1;
}

/* The string of roots beta + k alpha_i runs from k = -p to k = p - <beta, alpha_i^v>. */
static void add_roots_above(root_system *system, int *root) {
  for (int i = 0; i < system->rank; i++) {
    int coordinate = root[i], p = -1;
    for (; root_system_find(system, root) >= 0; root[i]--) p++;
    root[i] = coordinate;
    bool goes_on = p > root_system_pairing(system, root, i);
    root[i]++;
    if (goes_on) key_table_insert(&system->roots, root, NULL);
    root[i]--;
  }
}

void root_system_init(root_system *system, const cartan_type *type) {
  int rank = system->rank = type->rank;
  system->cartan = allocate((size_t)rank * rank, sizeof *system->cartan);
  system->form = allocate((size_t)rank * rank, sizeof *system->form);
  cartan_type_cartan_matrix(system->cartan, type);
  for (int k = 0, i = 0; k < type->count; k++)
    for (int node = 0; node < type->factors[k].index; node++, i++)
      for (int j = 0; j < rank; j++)
        system->form[i * rank + j] =
            half_square_length(type->factors[k], node) * system->cartan[i * rank + j];

  int *root = allocate_zeroed((size_t)rank, sizeof *root);
  key_table_init(&system->roots, (size_t)rank * sizeof *root);
  for (int i = 0; i < rank; i++) {
    root[i] = 1;
    key_table_insert(&system->roots, root, NULL);
    root[i] = 0;
  }
  for (system->count = 0; (size_t)system->count < system->roots.count; system->count++) {
    memcpy(root, root_system_root(system, system->count), (size_t)rank * sizeof *root);
    add_roots_above(system, root);
  }
  free(root);
}

void root_system_clear(root_system *system) {
  free(system->cartan);
  free(system->form);
  key_table_clear(&system->roots);
}
