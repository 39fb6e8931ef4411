#include "solver/factorisation.h"

#include <cholmod.h>
#include <klu.h>

#include <algorithm>
#include <new>

namespace bracewall {
namespace {

class Cholesky final : public Factorisation {
public:
  explicit Cholesky(const SparseMatrix& pattern) : size_(pattern.size()) {
    cholmod_start(&common_);
    common_.print = 0;
    common_.final_ll = 1;  // LDL' would accept negative pivots without a word
    common_.nmethods = 1;
    common_.method[0].ordering = CHOLMOD_AMD;
    cholmod_sparse matrix = view(pattern);
    factor_ = cholmod_analyze(&matrix, &common_);
    if (factor_ == nullptr) throw std::bad_alloc();
    cost_in_solves_ = common_.fl / (4 * common_.lnz);
  }

  ~Cholesky() override {
    for (cholmod_dense** dense : {&solution_, &work_, &more_work_}) {
      cholmod_free_dense(dense, &common_);
    }
    cholmod_free_factor(&factor_, &common_);
    cholmod_finish(&common_);
  }
  Cholesky(const Cholesky&) = delete;
  Cholesky& operator=(const Cholesky&) = delete;

  bool factorise(const SparseMatrix& values) override {
    cholmod_sparse matrix = view(values);
    cholmod_factorize(&matrix, factor_, &common_);
    if (common_.status < CHOLMOD_OK) throw std::bad_alloc();
    return factor_->minor == factor_->n;
  }

  void solve(const double* right_side, double* solution) override {
    cholmod_dense right{};
    right.nrow = right.nzmax = right.d = size_;
    right.ncol = 1;
    right.x = const_cast<double*>(right_side);
    right.xtype = CHOLMOD_REAL;
    if (!cholmod_solve2(CHOLMOD_A, factor_, &right, nullptr, &solution_, nullptr, &work_,
                        &more_work_, &common_)) {
      throw std::bad_alloc();
    }
    std::copy_n(static_cast<const double*>(solution_->x), size_, solution);
  }

  [[nodiscard]] double cost_in_solves() const override { return cost_in_solves_; }

private:
  [[nodiscard]] cholmod_sparse view(const SparseMatrix& source) const {
    cholmod_sparse matrix{};
    matrix.nrow = matrix.ncol = size_;
    matrix.nzmax = source.rows.size();
    matrix.p = const_cast<int*>(source.starts.data());
    matrix.i = const_cast<int*>(source.rows.data());
    matrix.x = const_cast<double*>(source.values.data());
    matrix.stype = -1;
    matrix.xtype = CHOLMOD_REAL;
    matrix.sorted = matrix.packed = 1;
    return matrix;
  }

  std::size_t size_;
  double cost_in_solves_;
  cholmod_common common_{};
  cholmod_factor* factor_ = nullptr;
  cholmod_dense* solution_ = nullptr;
  cholmod_dense* work_ = nullptr;
  cholmod_dense* more_work_ = nullptr;
};

class Lu final : public Factorisation {
public:
  explicit Lu(const SparseMatrix& pattern) : size_(pattern.size()) {
    klu_defaults(&common_);
    common_.btf = 0;
    symbolic_ = klu_analyze(size_, const_cast<int*>(pattern.starts.data()),
                            const_cast<int*>(pattern.rows.data()), &common_);
    if (symbolic_ == nullptr) throw std::bad_alloc();
  }

  ~Lu() override {
    klu_free_numeric(&numeric_, &common_);
    klu_free_symbolic(&symbolic_, &common_);
  }
  Lu(const Lu&) = delete;
  Lu& operator=(const Lu&) = delete;

  // klu_refactor is faster, but keeps old pivots and can then return a wrong solution as a success.
  bool factorise(const SparseMatrix& matrix) override {
    klu_free_numeric(&numeric_, &common_);
    numeric_ =
        klu_factor(const_cast<int*>(matrix.starts.data()), const_cast<int*>(matrix.rows.data()),
                   const_cast<double*>(matrix.values.data()), symbolic_, &common_);
    if (common_.status < KLU_OK) throw std::bad_alloc();
    return numeric_ != nullptr;
  }

  void solve(const double* right_side, double* solution) override {
    std::copy_n(right_side, size_, solution);
    klu_solve(symbolic_, numeric_, size_, 1, solution, &common_);
  }

  [[nodiscard]] double cost_in_solves() const override {
    return symbolic_->est_flops / (4 * symbolic_->lnz);
  }

private:
  int size_;
  klu_common common_{};
  klu_symbolic* symbolic_ = nullptr;
  klu_numeric* numeric_ = nullptr;
};

}  // namespace

std::unique_ptr<Factorisation> make_cholesky(const SparseMatrix& pattern) {
  return std::make_unique<Cholesky>(pattern);
}

std::unique_ptr<Factorisation> make_lu(const SparseMatrix& pattern) {
  return std::make_unique<Lu>(pattern);
}

}  // namespace bracewall
