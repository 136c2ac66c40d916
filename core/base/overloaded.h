// Joins lambdas into one visitor for a variant.
#pragma once

namespace cimbra {

template <class... Cases>
struct Overloaded : Cases... {
    using Cases::operator()...;
};

template <class... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

}  // namespace cimbra
