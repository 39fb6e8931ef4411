#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "solver/assembly/element_set.h"
#include "solver/assembly/equations.h"
#include "solver/assembly/hinge_means.h"
#include "solver/assembly/strain_average.h"

namespace bracewall {

template <class Element>
concept FollowsMean = Element::follows_mean;

template <class Element>
struct Means {};

template <FollowsMean Element>
struct Means<Element> {
  std::vector<typename Element::Strain> own;
  std::conditional_t<std::is_same_v<Element, RotatingBraceCell>, CellMeans, LineMeans<Element>>
      of_members;
};

template <>
struct Means<FibreMember> {
  std::vector<FibreMember::Strain> own;
  HingeMeans of_members;
};

template <class Element>
class ElementSetOf final : public ElementSet {
public:
  static constexpr int size = Element::size;
  using Freedoms = std::array<int, size>;

  explicit ElementSetOf(MemberKind kind) : kind_(kind) {}

  /// Members are added in ascending order.
  void add(int member, const Freedoms& freedoms, const Element& element) {
    members_.push_back(member);
    freedoms_.push_back(freedoms);
    elements_.push_back(element);
    committed_.emplace_back();
    trial_.emplace_back();
    conditions_.push_back(Condition::intact);
  }

  void link_members([[maybe_unused]] const Structure& structure) override {
    if constexpr (averages) means_.of_members = {structure, kind_, members_, elements_};
  }

  void mark_freedoms(std::vector<bool>& used) const override {
    for (const Freedoms& freedoms : freedoms_) {
      for (const int freedom : freedoms) used[freedom] = true;
    }
  }

  void add_pattern(const Equations& equations,
                   std::vector<std::vector<int>>& rows_by_column) const override {
    for (const Freedoms& freedoms : freedoms_) {
      each_term(equations, freedoms, [&](int /*term*/, int row, int column, double /*weight*/) {
        std::vector<int>& rows = rows_by_column[column];
        if (std::find(rows.begin(), rows.end(), row) == rows.end()) rows.push_back(row);
      });
    }
  }

  void find_slots(const Equations& equations, const SparseMatrix& matrix) override {
    Slots none;
    none.fill(-1);
    slots_.assign(elements_.size(), none);
    for (std::size_t at = 0; at < elements_.size(); ++at) {
      each_term(equations, freedoms_[at], [&](int term, int row, int column, double weight) {
        const int slot = matrix.slot(row, column);
        if (weight == 1 && slots_[at][term] < 0) {
          slots_[at][term] = slot;
        } else {
          further_slots_.push_back({at, term, slot, weight});
        }
      });
    }
  }

  [[gnu::flatten]] void add_forces(const double* displacements, double* forces) override {
    if constexpr (averages) {
      means_.own.resize(elements_.size());
      for (std::size_t at = 0; at < elements_.size(); ++at) {
        const Vector<size> u = gather(at, displacements).u;
        if constexpr (std::is_same_v<Element, FibreMember>) {
          means_.own[at] = elements_[at].own_strain(u, committed_[at]);
        } else {
          means_.own[at] = elements_[at].own_strain(u);
        }
      }
      means_.of_members.update(means_.own);
    }
    for (std::size_t at = 0, count = elements_.size(); at < count; ++at) {
      const auto response = elements_[at].respond(gather(at, displacements), committed_[at]);
      trial_[at] = response.state;
#pragma GCC unroll 8
      for (int i = 0; i < size; ++i) forces[freedoms_[at][i]] += response.force[i];
    }
  }

  void add_stiffness(const double* displacements, const Slopes& slopes,
                     double* matrix_values) override {
    if constexpr (has_terms) {
      known_slopes_.clear();
      for (std::size_t at = 0; at < elements_.size(); ++at) {
        for (const auto& term : terms_of(at, displacements, slopes)) {
          known_slopes_.push_back(term.slope);
        }
      }
    }
    auto further = further_slots_.begin();
    for (std::size_t at = 0; at < elements_.size(); ++at) {
      const Matrix<size> matrix =
          elements_[at].stiffness(gather(at, displacements), committed_[at], slopes);
      for (int term = 0; term < size * size; ++term) {
        if (slots_[at][term] >= 0) matrix_values[slots_[at][term]] += matrix(term);
      }
      for (; further != further_slots_.end() && further->element == at; ++further) {
        matrix_values[further->slot] += further->weight * matrix(further->term);
      }
    }
  }

  [[gnu::flatten]] void add_slope_changes(const double* displacements, const Slopes& slopes,
                                          double ratio, const Equations& equations,
                                          RankOneChanges& found) override {
    if constexpr (has_terms) {
      const Slopes wanted = slopes;
      double* known = known_slopes_.data();
      for (std::size_t at = 0; at < elements_.size(); ++at) {
        for (const auto& [slope, shape] : terms_of(at, displacements, wanted)) {
          if (slope > ratio * *known || *known > ratio * slope) [[unlikely]] {
            add_change(slope - *known, shape, freedoms_[at], equations, found);
            *known = slope;
          }
          ++known;
        }
      }
    }
  }

  [[gnu::flatten]] void commit(const double* displacements,
                               std::vector<MemberChange>& changes) override {
    committed_.swap(trial_);
    for (std::size_t at = 0; at < elements_.size(); ++at) {
      const Condition now = conditions_[at] | report_of(at, displacements).condition;
      if (now == conditions_[at]) continue;
      conditions_[at] = now;
      changes.push_back({kind_, members_[at], now});
    }
  }

  void anchor_tendons([[maybe_unused]] const double* displacements) override {
    if constexpr (std::is_same_v<State, Tendon::State>) {
      for (std::size_t at = 0; at < elements_.size(); ++at) {
        committed_[at] = elements_[at].anchored(gather(at, displacements));
      }
    }
  }

  void save() override {
    saved_ = committed_;
    saved_conditions_ = conditions_;
  }

  void restore() override {
    committed_ = saved_;
    conditions_ = saved_conditions_;
  }

  [[gnu::flatten]] void report(MemberKind kind, const double* displacements,
                               MemberStates& states) const override {
    if (kind != kind_) return;
    for (std::size_t at = 0; at < elements_.size(); ++at) {
      const auto values = report_of(at, displacements).values;
      double* into = &states.values[members_[at] * values.size()];
      for (const double value : values) *into++ = value;
      states.conditions[members_[at]] = conditions_[at];
    }
  }

  void report(const MemberQuantity& wanted, const double* displacements,
              double& value) const override {
    const auto found = std::lower_bound(members_.begin(), members_.end(), wanted.member);
    if (wanted.kind != kind_ || found == members_.end() || *found != wanted.member) return;
    value = report_of(found - members_.begin(), displacements).values.at(wanted.quantity);
  }

private:
  using State = typename Element::State;
  using Slots = std::array<int, size * size>;  ///< in the matrix, for each term; −1: none

  static constexpr bool has_terms = requires {
    &Element::stiffness_terms;
  };
  static constexpr bool averages = FollowsMean<Element>;

  /// A term of an attached node reaches several equations, each with a weight.
  struct FurtherSlot {
    std::size_t element;
    int term;
    int slot;
    double weight;
  };

  template <class Visit>
  static void each_term(const Equations& equations, const Freedoms& freedoms, Visit visit) {
    for (int term = 0; term < size * size; ++term) {
      for (const auto& column : equations.shares(freedoms[term / size])) {
        for (const auto& row : equations.shares(freedoms[term % size])) {
          visit(term, row.equation, column.equation, row.weight * column.weight);
        }
      }
    }
  }

  [[gnu::noinline]] static void add_change(double slope, const Vector<size>& shape,
                                           const Freedoms& freedoms, const Equations& equations,
                                           RankOneChanges& found) {
    const std::size_t first = found.entries.size();
    for (int i = 0; i < size; ++i) {
      if (shape[i] == 0) continue;
      for (const auto& share : equations.shares(freedoms[i])) {
        found.entries.push_back({share.equation, share.weight * shape[i]});
      }
    }
    if (found.entries.size() > first) found.changes.push_back({slope, first, found.entries.size()});
  }

  [[nodiscard]] auto terms_of(std::size_t at, const double* displacements,
                              const Slopes& slopes) const {
    return elements_[at].stiffness_terms(gather(at, displacements), committed_[at], slopes);
  }

  [[nodiscard]] auto gather(std::size_t at, const double* displacements) const {
    Vector<size> u;
#pragma GCC unroll 8
    for (int i = 0; i < size; ++i) u[i] = displacements[freedoms_[at][i]];
    if constexpr (averages) {
      return means_.of_members.motion(at, u);
    } else {
      return u;
    }
  }

  [[nodiscard]] auto report_of(std::size_t at, const double* displacements) const {
    return elements_[at].report(gather(at, displacements), committed_[at]);
  }

  MemberKind kind_;
  std::vector<int> members_;
  std::vector<Freedoms> freedoms_;
  std::vector<Element> elements_;
  std::vector<Slots> slots_;
  std::vector<FurtherSlot> further_slots_;
  std::vector<double> known_slopes_;  ///< of each spring, as the iteration matrix has them
  Means<Element> means_;              ///< at the last trial
  std::vector<State> committed_;
  std::vector<State> trial_;
  std::vector<State> saved_;
  std::vector<Condition> conditions_;
  std::vector<Condition> saved_conditions_;
};

}  // namespace bracewall
