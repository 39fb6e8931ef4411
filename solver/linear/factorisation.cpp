#include "solver/linear/factorisation.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <mutex>
#include <optional>
#include <span>

#include "solver/linear/supernodes.h"

namespace bracewall {
namespace {

// Both limits are where the alternatives measured equally fast on lattice walls.
constexpr int least_size_to_dissect = 1000;
constexpr double least_work_for_blocks = 90;  // operations for each entry of the factor
// Blocks up to these widths are merged even if that adds many, some or few zeros. They are wider
// than CHOLMOD's own, since only the factorisation pays for the zeros.
constexpr std::array<std::size_t, 3> widths_to_merge{24, 48, 80};
// What a factorisation in blocks costs. Blocks gain speed as they grow, which keeps these level.
constexpr double solves_for_blocks = 10;
constexpr double changes_for_blocks = 450;

/// Nested dissection calls METIS, which seeds the C library's one rand() and then draws from it.
/// Two orderings at once would share that sequence, and each would round its analysis differently.
cholmod_factor* analyse_pattern(cholmod_sparse& matrix, Cholmod& cholmod) {
  static std::mutex random_numbers;
  std::unique_lock lock(random_numbers, std::defer_lock);
  if (cholmod.method[0].ordering == CHOLMOD_NESDIS) lock.lock();
  return cholmod_analyze(&matrix, &cholmod);
}

/// Solves and updates go through the factor one column at a time. A large further gain would need a
/// factor that is both stored in dense blocks and updatable, which CHOLMOD does not offer.
class Cholesky final : public Factorisation {
public:
  explicit Cholesky(const SparseMatrix& pattern) : size_(pattern.size()), places_(size_) {
    cholmod_.nmethods = 1;
    cholmod_.method[0].ordering = size_ < least_size_to_dissect ? CHOLMOD_AMD : CHOLMOD_NESDIS;
    std::ranges::copy(widths_to_merge, cholmod_.nrelax);
    cholmod_.supernodal_switch = least_work_for_blocks;
    cholmod_.grow2 = 0;  // no update adds an entry, so the columns need no spare room
    cholmod_sparse matrix = cholmod_view(pattern, size_, Triangle::lower);
    factor_ = cholmod_.own(analyse_pattern(matrix, cholmod_));
    operations_ = cholmod_.fl;
    entries_in_factor_ = cholmod_.lnz;
    triangle_ = factor_->is_super ? Triangle::lower : Triangle::upper;
    reorder(pattern, static_cast<const int*>(factor_->Perm));
    if (factor_->is_super) supernodes_.emplace(cholmod_, std::move(factor_));
  }

  ~Cholesky() override {
    for (auto& arrays : solve_arrays_) {
      for (cholmod_dense*& array : arrays) cholmod_free_dense(&array, &cholmod_);
    }
  }
  Cholesky(const Cholesky&) = delete;
  Cholesky& operator=(const Cholesky&) = delete;

  bool factorise(const SparseMatrix& matrix) override {
    std::ranges::transform(sources_, ordered_.values.begin(),
                           [&](int source) { return matrix.values[source]; });
    cholmod_sparse ordered = cholmod_view(ordered_, size_, triangle_);
    if (supernodes_) return supernodes_->factorise(ordered, factor_) && is_positive();
    double no_shift[2]{};
    cholmod_rowfac(&ordered, nullptr, no_shift, 0, size_, factor_.get(), &cholmod_);
    cholmod_.check();
    return is_positive();
  }

  // Stiffening comes first, so that the matrix stays positive on the way.
  bool update(const RankOneChanges& found) override {
    for (const bool stiffens : {true, false}) {
      collect(found, stiffens);
      if (changes_.size() == 0) continue;
      cholmod_sparse changes = cholmod_view(changes_, size_, Triangle::both);
      cholmod_updown(static_cast<int>(stiffens), &changes, factor_.get(), &cholmod_);
      cholmod_.check();
    }
    return is_positive();
  }

  void solve(std::initializer_list<System> systems) override {
    right_sides_.clear();
    for (const System& system : systems) {
      right_sides_.insert(right_sides_.end(), system.right_side, system.right_side + size_);
    }
    cholmod_dense right{};
    right.nrow = right.d = size_;
    right.ncol = systems.size();
    right.nzmax = right_sides_.size();
    right.x = right_sides_.data();
    right.xtype = CHOLMOD_REAL;
    auto& [solutions, work, more_work] = solve_arrays_.at(systems.size() - 1);
    cholmod_solve2(CHOLMOD_A, factor_.get(), &right, nullptr, &solutions, nullptr, &work,
                   &more_work, &cholmod_);
    cholmod_.check();
    const auto* next = static_cast<const double*>(solutions->x);
    for (const System& system : systems) {
      std::copy_n(next, size_, system.solution);
      next += size_;
    }
  }

  // Both are measured on lattices.
  [[nodiscard]] double cost_in_solves() const override {
    return supernodes_ ? solves_for_blocks : operations_ / (2 * entries_in_factor_);
  }
  [[nodiscard]] double cost_in_changes() const override {
    return supernodes_ ? changes_for_blocks : 2 * std::cbrt(operations_);
  }

private:
  /// Finds the triangle that CHOLMOD works on, which it would otherwise do at each factorisation.
  void reorder(const SparseMatrix& pattern, const int* order) {
    for (int place = 0; place < size_; ++place) places_[order[place]] = place;
    const auto row_of = [&](int source) { return places_[pattern.rows[source]]; };
    ordered_.starts = {0};
    for (int column = 0; column < size_; ++column) {
      for (int at = pattern.starts[order[column]]; at < pattern.starts[order[column] + 1]; ++at) {
        if (triangle_ == Triangle::upper ? row_of(at) <= column : row_of(at) >= column) {
          sources_.push_back(at);
        }
      }
      std::ranges::sort(std::span(sources_).subspan(ordered_.starts.back()), {}, row_of);
      ordered_.starts.push_back(static_cast<int>(sources_.size()));
    }
    ordered_.rows.resize(sources_.size());
    std::ranges::transform(sources_, ordered_.rows.begin(), row_of);
    ordered_.values.resize(sources_.size());
  }

  /// CHOLMOD's L·D·Lᵀ accepts negative pivots without a word.
  [[nodiscard]] bool is_positive() const {
    const auto* starts = static_cast<const int*>(factor_->p);
    const auto* values = static_cast<const double*>(factor_->x);
    return std::all_of(starts, starts + size_, [&](int start) { return values[start] > 0; });
  }

  /// The changes of one sign as columns √|slope|·v. Neighbours in the order of elimination go side
  /// by side, because CHOLMOD takes eight at a time along the path that they share.
  void collect(const RankOneChanges& found, bool stiffens) {
    const auto place_of = [&](const RankOneChanges::Entry& entry) { return places_[entry.row]; };
    queue_.clear();
    for (const RankOneChanges::Change& change : found.changes) {
      if ((change.slope > 0) != stiffens) continue;
      queue_.emplace_back(place_of(std::ranges::min(found.entries_of(change), {}, place_of)),
                          &change);
    }
    std::ranges::sort(queue_);

    changes_.starts = {0};
    changes_.rows.clear();
    changes_.values.clear();
    for (const auto& [first_place, change] : queue_) {
      const auto entries = found.entries_of(*change);
      column_.assign(entries.begin(), entries.end());
      std::ranges::sort(column_, {}, place_of);
      const double scale = std::sqrt(std::abs(change->slope));
      for (std::size_t at = 0; at < column_.size(); ++at) {
        if (at == 0 || column_[at].row != column_[at - 1].row) {
          changes_.rows.push_back(place_of(column_[at]));
          changes_.values.push_back(0);
        }
        changes_.values.back() += scale * column_[at].value;
      }
      changes_.starts.push_back(static_cast<int>(changes_.rows.size()));
    }
  }

  Cholmod cholmod_;
  Cholmod::Factor factor_;
  std::optional<Supernodes> supernodes_;
  double operations_;
  double entries_in_factor_;

  int size_;
  std::vector<int> places_;  ///< of each equation in the order of elimination
  Triangle triangle_;
  SparseMatrix ordered_;
  std::vector<int> sources_;  ///< of its values, in the matrix

  std::vector<std::pair<int, const RankOneChanges::Change*>> queue_;
  std::vector<RankOneChanges::Entry> column_;
  SparseMatrix changes_;
  std::vector<double> right_sides_;
  std::array<std::array<cholmod_dense*, 3>, 2> solve_arrays_{};  ///< for one system, and for two
};

}  // namespace

std::unique_ptr<Factorisation> make_cholesky(const SparseMatrix& pattern) {
  return std::make_unique<Cholesky>(pattern);
}

}  // namespace bracewall
