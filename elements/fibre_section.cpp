#include "elements/fibre_section.h"

namespace bracewall {
FibreSection::FibreSection(const SectionLaws& laws) : laws_(laws) {
  const SectionShape& shape = laws.shape;
  require(shape.core_width > 0 && shape.core_width <= shape.width && shape.core_depth > 0 &&
              shape.core_depth <= shape.depth,
          "a section needs a core that lies within it");
  const double strip = shape.core_depth / core_strips;
  for (int at = 0; at < core_strips; ++at) {
    const double offset = (at + 0.5) * strip - shape.core_depth / 2;
    core_.at(at) = {offset, shape.core_width * strip};
    cover_.at(at + 1) = {offset, (shape.width - shape.core_width) * strip};
  }
  const double face = (shape.depth - shape.core_depth) / 2;
  cover_.front() = {-(shape.depth - face) / 2, shape.width * face};
  cover_.back() = {(shape.depth - face) / 2, shape.width * face};

  // Inner bars on the axis need only one row.
  const bool on_axis = shape.inner_offset == 0;
  bars_ = {{{-shape.outer_offset, shape.outer_area},
            {shape.outer_offset, shape.outer_area},
            {-shape.inner_offset, on_axis ? 2 * shape.inner_area : shape.inner_area},
            {shape.inner_offset, on_axis ? 0 : shape.inner_area}}};
}

// Concrete crushes over a length in proportion to the smaller side of its compressed part (Markeset
// and Hillerborg 1995). The core's energy is that of the whole core in compression.
double FibreSection::core_haste(const Vector<2>& mean) const {
  const SectionShape& shape = laws_.shape;
  const double side = std::min(shape.core_width, shape.core_depth);
  const double curvature = std::abs(mean[1]);
  const double face_shortening = curvature * shape.depth / 2 - mean[0];
  if (curvature == 0 || face_shortening >= curvature * side) return 1;
  // The compressed part is never thinner than a strip.
  return side /
         std::max(face_shortening / curvature, std::min(shape.core_depth / core_strips, side));
}

template <class Visit>
void FibreSection::each_fibre(const Vector<2>& strains, const Vector<2>& mean,
                              const State& committed, State& trial, Visit visit) const {
  const auto each = [&](const auto& fibres, const auto& before, auto& after, double modulus,
                        const auto& respond) {
    for (std::size_t at = 0; at < fibres.size(); ++at) {
      const Fibre& fibre = fibres[at];
      if (fibre.area == 0) continue;
      const auto response = respond(strains[0] - fibre.offset * strains[1],
                                    mean[0] - fibre.offset * mean[1], before[at]);
      after[at] = response.state;
      visit(fibre, response, modulus);
    }
  };
  const auto concrete = [](const MemberConcrete& law, double haste) {
    return [&law, haste](double strain, double mean_strain, const MemberConcrete::State& state) {
      return law.respond(strain, mean_strain, haste, state);
    };
  };
  const auto bars = [&](double strain, double mean_strain, const Bar::State& state) {
    return laws_.bars.respond(strain, mean_strain, state).with_own_weight(0);
  };
  const double modulus = laws_.cover.initial_stiffness();
  each(cover_, committed.cover, trial.cover, modulus, concrete(laws_.cover, 1));
  each(core_, committed.core, trial.core, modulus, concrete(laws_.core, core_haste(mean)));
  each(bars_, committed.bars, trial.bars, laws_.bars.initial_stiffness(), bars);
}

[[gnu::flatten]] Vector<2> FibreSection::forces(const Vector<2>& strains, const Vector<2>& mean,
                                                const State& committed, State& trial) const {
  double axial = 0;
  double moment = 0;
  each_fibre(strains, mean, committed, trial,
             [&](const Fibre& fibre, const auto& response, double /*modulus*/) {
               axial += response.force * fibre.area;
               moment -= response.force * fibre.area * fibre.offset;
             });
  return {axial, moment};
}

[[gnu::flatten]] Matrix<2> FibreSection::stiffness(const Vector<2>& strains, const Vector<2>& mean,
                                                   const State& committed,
                                                   const Slopes& slopes) const {
  Matrix<2> matrix = Matrix<2>::Zero();
  State unused;
  each_fibre(strains, mean, committed, unused,
             [&](const Fibre& fibre, const auto& response, double modulus) {
               const Vector<2> shape{1, -fibre.offset};
               matrix += slopes(response.tangent, modulus) * fibre.area * shape * shape.transpose();
             });
  return matrix;
}

// The strains are linear, so the outermost fibres are the first to crack or crush.
Condition FibreSection::condition(const State& state) const {
  Condition condition = Condition::intact;
  for (const auto& face : {state.cover.front(), state.cover.back()}) {
    condition = condition | when(laws_.cover.has_cracked(face), Condition::cracked) |
                when(MemberConcrete::has_crushed(face), Condition::spalled);
  }
  for (const auto& edge : {state.core.front(), state.core.back()}) {
    condition = condition | when(MemberConcrete::has_crushed(edge), Condition::crushed);
  }
  for (const Bar::State& row : state.bars) condition = condition | laws_.bars.condition(0, row);
  return condition;
}

}  // namespace bracewall
