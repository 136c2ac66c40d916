// Powers in lanes, to about two parts in ten million. It has no include guard: section_kernel.cpp includes it once for
// each vector target.
// A bar's stress waits for four of these in a row. Highway's own take twice as long, to cover the last bit and the
// numbers that no fibre has. Each polynomial here interpolates its function at Chebyshev's nodes.

using Integers = hn::RebindToSigned<Tag>;

inline constexpr int fractionBits = 23;

/// Estrin's scheme, from the constant term up.
HWY_INLINE Vector polynomial(Vector x, const std::array<float, 8>& terms) {
    const Vector square = x * x;
    const auto four = [&](std::size_t i) HWY_ATTR {
        return hn::MulAdd(hn::MulAdd(all(terms[i + 3]), x, all(terms[i + 2])), square,
                          hn::MulAdd(all(terms[i + 1]), x, all(terms[i])));
    };
    return hn::MulAdd(four(4), square * square, four(0));
}

/// Of a positive, normal number.
HWY_INLINE Vector binaryLog(Vector value) {
    constexpr std::array terms{1.44269499F,  -0.721352931F, 0.480916708F, -0.360225182F,
                               0.287288882F, -0.249271822F, 0.232652579F, -0.142759734F};
    const auto bits = hn::BitCast(Integers(), value);
    const auto rootOfHalf = hn::BitCast(Integers(), all(std::numbers::sqrt2 / 2));
    const auto whole = hn::ShiftRight<fractionBits>(bits - rootOfHalf);
    const Vector rest = hn::BitCast(Tag(), bits - hn::ShiftLeft<fractionBits>(whole)) - all(1);
    return hn::MulAdd(rest, polynomial(rest, terms), hn::ConvertTo(Tag(), whole));
}

/// Of one plus a share from 0 to 1.
HWY_INLINE Vector binaryLogOfOnePlus(Vector share) {
    constexpr std::array terms{1.44269472F,  -0.721306757F, 0.480012461F,  -0.353096353F,
                               0.255176349F, -0.154152006F, 0.0627484336F, -0.0120770203F};
    return share * polynomial(share, terms);
}

/// The exponent lies within ±125.
HWY_INLINE Vector twoToThe(Vector exponent) {
    const Vector rounder = all(1.5 * (1 << fractionBits));  // a sum with it has the nearest integer in its last bits
    const Vector rounded = exponent + rounder;
    const Vector rest = exponent - (rounded - rounder);
    const Vector square = rest * rest;
    const Vector high = hn::MulAdd(hn::MulAdd(all(0.00133813025), rest, all(0.00966636852)), square,
                                   hn::MulAdd(all(0.0555038101), rest, all(0.24022349)));
    const Vector power = hn::MulAdd(high, square, hn::MulAdd(all(0.693147181), rest, all(1)));
    return hn::BitCast(Tag(),
                       hn::BitCast(Integers(), power) + hn::ShiftLeft<fractionBits>(hn::BitCast(Integers(), rounded)));
}

/// Held within 2^−80 and 2^40, so that products of it stay normal numbers.
HWY_INLINE Vector raised(Vector base, double exponent) {
    return twoToThe(hn::Clamp(all(exponent) * binaryLog(base), all(-80), all(40)));
}
