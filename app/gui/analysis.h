// The selected column's results, kept up to date with the document.
#pragma once

#include "app/gui/staged.h"

namespace cimbra {

class Document;
class ResultCache;
struct ColumnCapacity;
struct Evaluation;

class Analysis : public QObject {
    Q_OBJECT

public:
    Analysis(const Document& document, Workers& workers);

    /// Apart from the evaluation, so that the curves follow a drag however many records there are.
    [[nodiscard]] const Live<ColumnCapacity>& capacity() const { return capacity_; }
    /// Without its responses. The object that it gives changes with the stage, so it is not to be kept.
    [[nodiscard]] const Live<Evaluation>& evaluation() const { return evaluation_.live(); }
    /// Whether the evaluation is by the rule, and the fibre column's is still to come.
    [[nodiscard]] bool provisional() const { return evaluation_.provisional(); }
    /// Shared with any other work on the project.
    [[nodiscard]] const std::shared_ptr<ResultCache>& cache() const { return cache_; }
    /// Takes up again what was cancelled.
    void resume();

signals:
    /// The document or a result.
    void changed();

private:
    void follow();

    const Document& document_;
    std::shared_ptr<ResultCache> cache_;
    Live<ColumnCapacity> capacity_;
    Staged<Evaluation> evaluation_;
    std::pair<int, std::size_t> subject_;  ///< the document's generation, and the column
};

}  // namespace cimbra
