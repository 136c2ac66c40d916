#include "app/cli/verdict_json.h"

#include <set>

namespace cimbra {

Json verdictJson(const Verdict& verdict, const Wording& wording) {
    const auto worst = verdict.governing();
    const auto standing = verdict.standing();
    Json json{{"ratio", worst ? Json(worst->ratio()) : Json()},
              {"passes", worst ? Json(worst->passes()) : Json()},
              {"verdict", standing ? Json(standingName(*standing).key) : Json()},
              {"verdict_by", verdict.shakenBy ? Json(shakingModelName(*verdict.shakenBy).key) : Json()},
              {"reservations", Json::array()},
              {"not_checked", Json::array()}};
    const auto& loss = verdict.strengthLoss;
    json["strength_loss"] = loss ? Json{{"chance", loss->chance},
                                        {"demand", loss->demand},
                                        {"safe_displacement", loss->safe},
                                        {"displacement_capacity", loss->expected}}
                                 : Json();
    for (const Reservation& each : verdict.reservations)
        json["reservations"].push_back({{"kind", doubtName(each.kind).key}, {"text", wording(each.text)}});
    for (const Message& each : verdict.notChecked) json["not_checked"].push_back(wording(each));
    return json;
}

Json keyedChecksJson(const Verdict& verdict, const Wording& wording) {
    Json list = Json::array();
    std::set<std::string> seen;
    for (const Check& check : verdict.worstFirst()) {
        if (!seen.insert(check.key).second) continue;
        list.push_back({{"key", check.key},
                        {"name", wording(check.label)},
                        {"clause", wording(check.source)},
                        {"demand", check.demand.value},
                        {"capacity", check.capacity.value},
                        {"ratio", check.ratio()},
                        {"passes", check.passes()}});
    }
    return list;
}

Json scheduleJson(const std::vector<ScheduledBar>& bars, const Wording& wording) {
    Json list = Json::array();
    for (const ScheduledBar& bar : bars) {
        list.push_back({{"mark", bar.mark},
                        {"bar", wording(bar.what)},
                        {"diameter", bar.diameter},
                        {"count", bar.count},
                        {"length", bar.length},
                        {"mass", bar.mass()}});
    }
    return list;
}

}  // namespace cimbra
