// The constants of the cyclic laws, which a fibre by itself and the fibres in lanes both follow.
#pragma once

namespace cimbra::cyclic {

// Filippou, Popov and Bertero (1983): R = R0·(1 − a1·ξ/(a2 + ξ)).
inline constexpr double virginRoundness = 20;
inline constexpr double roundnessLoss = 0.925;
inline constexpr double roundnessScale = 0.15;

// Up to this share of the way to its bound, a branch with at least this R is straight to within 1e-5. That is where
// every bar that never yielded stays.
inline constexpr double straightShare = 0.46;
inline constexpr double straightRoundness = 15;

inline constexpr double sameStress = 2e-5;  ///< over fy: two branches this near are taken to meet

// Isotropic hardening in the same authors' form: fy grows by a share of the plastic range, in units of 2·εy, to a
// power.
inline constexpr double hardeningShare = 0.01;
inline constexpr double hardeningPower = 0.8;

// Coffin and Manson's law with the constants of Brown and Kunnath (2000): a half cycle of plastic strain εp takes
// (εp/Cd)^(1/α) of the strength, and (εp/Cf)^(1/α) of the life.
inline constexpr double fatigueExponent = 1 / 0.506;
inline constexpr double strengthLossStrain = 0.389;
inline constexpr double lossAtFracture = 0.451;  ///< (Cf/Cd)^(1/α), with Cf = 0.26
inline constexpr double leastFatigue = 0.01;     ///< the plastic strain, over εy, from which a half cycle counts

// Karsan and Jirsa (1969): the plastic strain is (a·x + b)·x, with both strains over that of the peak. Past x = 2 the
// parabola goes on along its tangent.
inline constexpr double plasticSquare = 0.145;
inline constexpr double plasticLinear = 0.13;

// Zhao and Sritharan (2007).
inline constexpr double ultimateSlips = 35;   ///< su/sy
inline constexpr double slipHardening = 0.5;  ///< b

}  // namespace cimbra::cyclic
