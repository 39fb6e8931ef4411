#include "solver/recorder.h"

#include <algorithm>
#include <utility>

namespace bracewall {
namespace {

constexpr std::pair<Condition, const char*> event_kinds[]{
    {Condition::cracked, "cracking"},
    {Condition::opened, "opening"},
    {Condition::slipped, "slip"},
    {Condition::yielded, "yield"},
    {Condition::spalled, "spalling"},
    {Condition::crushed, "crushing"},
    {Condition::buckled, "bar_buckling"},
    {Condition::fractured, "fracture"},
    {Condition::splice_failed, "splice_failure"},
    {Condition::failed_in_shear, "shear_failure"}};

}  // namespace

Recorder::Recorder(const Structure& structure, Assembly& assembly, Observer* observer)
    : structure_(structure),
      assembly_(assembly),
      observer_(observer),
      factors_(structure.stages.size()),
      part_conditions_(structure.parts.size()),
      crushed_zones_(structure.parts.size()) {
  const auto [left, right] = std::ranges::minmax_element(structure.nodes, {}, &Node::x);
  middle_ = (left->x + right->x) / 2;
  trace_.degrees_of_freedom = assembly.size();
  for (const Monitor& monitor : structure.monitors) {
    trace_.monitors.push_back({monitor.name, monitor.unit, {}});
  }
  for (const Gauge& gauge : structure.gauges) trace_.gauges.push_back({gauge.name, {}, {}});
  for (const MemberKind kind : member_kinds) layouts_.push_back(member_layout(structure, kind));
}

const Node& Recorder::node_of(const MemberLayout& layout, int member, int corner) const {
  return structure_.nodes[layout.nodes[member * layout.nodes_per_member + corner]];
}

bool Recorder::spreads_crushing(const MemberLayout& layout, int member) {
  const bool is_left = node_of(layout, member, 0).x < middle_;
  CrushedZone& zone = crushed_zones_[layout.parts[member]][is_left ? 0 : 1];
  for (int corner = 0; corner < layout.nodes_per_member; ++corner)
    zone.add(node_of(layout, member, corner));
  return zone.size() >= structure_.settings.least_crushed_length;
}

void Recorder::note_changes() {
  for (const MemberChange& change : assembly_.take_changes()) {
    const MemberLayout& layout = layouts_[static_cast<std::size_t>(change.kind)];
    const int part = layout.parts[change.member];
    for (const auto& [condition, kind] : event_kinds) {
      if (!has(change.condition, condition) || has(part_conditions_.at(part), condition)) continue;
      if (condition == Condition::crushed && !spreads_crushing(layout, change.member)) continue;
      part_conditions_[part] = part_conditions_[part] | condition;
      Event event{kind, structure_.parts[part], 0, 0, 0};
      for (int corner = 0; corner < layout.nodes_per_member; ++corner) {
        const Node& node = node_of(layout, change.member, corner);
        event.x += node.x / layout.nodes_per_member;
        event.y += node.y / layout.nodes_per_member;
      }
      pending_.push_back(std::move(event));
    }
    has_crushed_ = has_crushed_ || has(change.condition, Condition::crushed | Condition::spalled);
  }
}

void Recorder::note(const char* kind, const Node& place) {
  if (std::ranges::none_of(pending_, [&](const Event& event) { return event.kind == kind; })) {
    pending_.push_back({kind, "", 0, place.x, place.y});
  }
}

void Recorder::add_row(const Row& row) {
  for (Event& event : pending_) {
    event.row = static_cast<int>(trace_.load.size());
    trace_.events.push_back(std::move(event));
  }
  pending_.clear();

  const bool on_curve = row.stage + 1 == static_cast<int>(structure_.stages.size());
  trace_.load.push_back(on_curve ? row.factor * structure_.stages.back().load_per_factor : 0);
  trace_.displacement.push_back(on_curve ? row.displacement : 0);
  trace_.drift.push_back(trace_.displacement.back() / structure_.drift_height);
  trace_.stage.push_back(row.stage + 1);
  trace_.load_factor.push_back(row.factor);
  trace_.residual.push_back(row.residual);
  trace_.worst_residual = std::max(trace_.worst_residual, row.residual);
  if (row.stage >= 0) factors_[row.stage] = row.factor;

  if (structure_.settings.rows == Rows::traced && datum_.empty()) datum_ = displacements();
  std::vector<double> supported;
  for (std::size_t at = 0; at < structure_.monitors.size(); ++at) {
    const auto& source = structure_.monitors[at].source;
    double value = 0;
    if (const auto* terms = std::get_if<Terms>(&source)) {
      value = sum(*terms);
    } else if (const auto* part = std::get_if<LoadShare>(&source)) {
      value = part->share * trace_.load.back();
    } else if (const auto* reaction = std::get_if<Reaction>(&source)) {
      if (supported.empty()) supported = reactions();
      value = supported[freedom_index(reaction->freedom.node, reaction->freedom.direction)];
    } else {
      value = assembly_.member_value(std::get<MemberQuantity>(source));
    }
    trace_.monitors[at].values.push_back(value);
  }
  for (std::size_t at = 0; at < structure_.gauges.size(); ++at) {
    trace_.gauges[at].slip.push_back(sum(structure_.gauges[at].slip));
    trace_.gauges[at].opening.push_back(sum(structure_.gauges[at].opening));
  }
  if (observer_ != nullptr) observer_->row_added(trace_, *this, row.progress);
}

bool Recorder::wants_to_stop() const {
  return observer_ != nullptr && observer_->wants_to_stop();
}

Trace Recorder::finish(Status status, std::string explanation, long iterations) {
  trace_.status = status;
  trace_.explanation = std::move(explanation);
  trace_.iterations = iterations;
  if (observer_ != nullptr) observer_->finished(trace_, *this);
  return std::move(trace_);
}

double Recorder::sum(const Terms& terms) const {
  double total = 0;
  for (const auto& [freedom, weight] : terms) {
    const int index = freedom_index(freedom.node, freedom.direction);
    total += weight * (assembly_.displacements()[index] - (datum_.empty() ? 0 : datum_[index]));
  }
  return total;
}

std::vector<double> Recorder::displacements() const {
  const auto first = assembly_.displacements().begin();
  return {first, first + 3 * static_cast<long>(structure_.nodes.size())};
}

std::vector<double> Recorder::loads() const {
  std::vector<double> applied(3 * structure_.nodes.size());
  for (std::size_t stage = 0; stage < factors_.size(); ++stage) {
    for (const auto& [freedom, value] : structure_.stages[stage].loads) {
      applied[freedom_index(freedom.node, freedom.direction)] += factors_[stage] * value;
    }
  }
  return applied;
}

std::vector<double> Recorder::reactions() const {
  std::vector<double> unbalance = loads();
  for (std::size_t at = 0; at < unbalance.size(); ++at) {
    unbalance[at] = assembly_.forces()[at] - unbalance[at];
  }
  return assembly_.equations().reactions(unbalance);
}

MemberStates Recorder::members(MemberKind kind) const {
  return assembly_.members(kind);
}

}  // namespace bracewall
