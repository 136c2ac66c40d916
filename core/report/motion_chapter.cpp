#include "core/report/motion_chapter.h"

#include "core/motion/intensity.h"

namespace cimbra {

Chart accelerogramChart(const Record& record, double scale) {
    Series series{.stroke = Stroke::Thin};
    for (std::size_t i = 0; i < record.acceleration.size(); ++i) {
        series.add({static_cast<double>(i) * record.timeStep, scale * record.acceleration[i]});
    }
    return {scale == 1 ? msg("Ground acceleration: %1", record.title())
                       : msg("Ground acceleration: %1 × %2", record.title(), scale),
            {msg("Time"), Quantity::Time},
            {msg("Acceleration"), Quantity::Acceleration},
            {std::move(series)}};
}

Table intensityTable(const std::vector<Record>& records) {
    Table table{msg("Records, before scaling"),
                {{msg("Record")},
                 {msg("Samples"), Quantity::Number},
                 {msg("Step"), Quantity::Time},
                 {msg("PGA"), Quantity::Acceleration},
                 {msg("PGV"), Quantity::Velocity},
                 {msg("PGD"), Quantity::Displacement},
                 {msg("Arias"), Quantity::Velocity},
                 {msg("D5-95"), Quantity::Time}}};
    for (const Record& record : records) {
        const Intensity intensity = intensityOf(record);
        table.rows.push_back(
            {record.title(), toMessage(record.acceleration.size()), Measure{record.timeStep, Quantity::Time},
             Measure{intensity.peakAcceleration, Quantity::Acceleration},
             Measure{intensity.peakVelocity, Quantity::Velocity},
             Measure{intensity.peakDisplacement, Quantity::Displacement}, Measure{intensity.arias, Quantity::Velocity},
             Measure{intensity.significantDuration, Quantity::Time}});
    }
    return table;
}

}  // namespace cimbra
