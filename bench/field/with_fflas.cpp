// FFLAS-FFPACK over a prime field, in floats where they suffice and otherwise in doubles.
#include <fflas-ffpack/fflas-ffpack-config.h>
#include <fflas-ffpack/fflas/fflas.h>
#include <fflas-ffpack/ffpack/ffpack.h>
#include <givaro/modular.h>

#include <memory>
#include <vector>

#include "bench/field/trial.h"

template <class Element>
struct library {
  static inline std::unique_ptr<Givaro::Modular<Element>> field;
  static inline std::vector<Element> samples, answer;
  static inline std::vector<size_t> rows, columns;
  static inline size_t n;

  static Element *sample(int i) {
    return samples.data() + i * n * n;
  }

  static void open(const trial *t) {
    n = t->size;
    field = std::make_unique<Givaro::Modular<Element>>(t->p);
    samples.resize(t->samples * n * n);
    answer.resize(n * n);
    rows.resize(n);
    columns.resize(n);
  }

  static void set(int which, int i, int j, uint64_t x) {
    sample(which)[i * n + j] = x;
  }

  static void product(int left, int right) {
    FFLAS::fgemm(*field, FFLAS::FflasNoTrans, FFLAS::FflasNoTrans, n, n, n, field->one,
                 sample(left), n, sample(right), n, field->zero, answer.data(), n);
  }

  static void echelon(int which) {
    std::copy_n(sample(which), n * n, answer.data());
    size_t rank = FFPACK::ReducedRowEchelonForm(*field, n, n, answer.data(), n, rows.data(),
                                                columns.data(), false);
    FFPACK::getReducedEchelonForm(*field, FFLAS::FflasUpper, n, n, rank, columns.data(),
                                  answer.data(), n);
  }

  static uint64_t get(int i, int j) {
    return answer[i * n + j];
  }

  static int run(int argc, char **argv) {
    const contender fflas = {open, set, product, echelon, get, [] {}, nullptr};
    return run_trials(&fflas, argc, argv);
  }
};

int main(int argc, char **argv) {
  bool is_small = argc > 1 && strtoull(argv[1], nullptr, 10) < 256;
  return is_small ? library<float>::run(argc, argv) : library<double>::run(argc, argv);
}
