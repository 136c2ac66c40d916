// The time-stepping loop of the batch engine, for any law and number type. Like the laws it has no include guard:
// lanes.cpp and scalar_lanes.cpp include it, after defining Number, laneCount, vectorCount, loadLanes, storeLanes
// and lessProduct.

/// Several vectors take each step in turn, so that one's wait for its last result is another's time to work.
template <class Law, bool CanFall>
class BlockOf final : public LaneBlock {
public:
    BlockOf(const Law& law, const LaneSetup& setup) : BlockOf(law, setup, std::make_index_sequence<vectorCount>()) {}

    [[nodiscard]] std::size_t width() const override { return vectorCount * laneCount; }

    void run(std::span<const double> ground, double done) override {
        runAll(ground, done, std::make_index_sequence<vectorCount>());
    }

    void read(LaneMotion& motion) const override {
        for (std::size_t i = 0; i < vectorCount; ++i) {
            storeLanes(masses_[i].x, &motion.displacement[i * laneCount]);
            storeLanes(masses_[i].dx, &motion.move[i * laneCount]);
            storeLanes(masses_[i].law.force, &motion.force[i * laneCount]);
            storeLanes(masses_[i].peak, &motion.peak[i * laneCount]);
        }
    }

    void hold(const LaneValues& moving) override {
        for (std::size_t i = 0; i < vectorCount; ++i) {
            masses_[i].dx = masses_[i].dx * loadLanes(&moving[i * laneCount]);
            masses_[i].push = masses_[i].push * loadLanes(&moving[i * laneCount]);
            masses_[i].gain = masses_[i].gain * loadLanes(&moving[i * laneCount]);
        }
    }

    void finish(LaneResults& results) const override {
        for (std::size_t i = 0; i < vectorCount; ++i) {
            const Mass& mass = masses_[i];
            const LetGo<Number> free = letGo(mass.law, mass.x, 0, std::numeric_limits<double>::infinity());
            const Number rest = CanFall ? letGo(mass.law, mass.x, stability_, limit_).displacement : free.displacement;
            storeLanes(mass.peak, &results.peak[i * laneCount]);
            storeLanes(rest, &results.rest[i * laneCount]);
            storeLanes(Number(0.5) * mass.twiceWork - free.energy, &results.dissipated[i * laneCount]);
            storeLanes(mass.collapseStep, &results.collapseStep[i * laneCount]);
        }
    }

private:
    struct Mass {
        Number keep, gain, push;
        Number x, dx, peak, twiceWork, collapseStep;
        Law law;
    };

    template <std::size_t... I>
    BlockOf(const Law& law, const LaneSetup& setup, std::index_sequence<I...> /*vectors*/)
        : masses_{Mass{loadLanes(&setup.keep[I * laneCount]), loadLanes(&setup.gain[I * laneCount]),
                       loadLanes(&setup.push[I * laneCount]), Number(0), Number(0), Number(0), Number(0), Number(0),
                       law}...},
          stability_(setup.stability),
          limit_(setup.limit) {}

    CIMBRA_LAW_INLINE void step(Mass& mass, Number ground, double count) const {
        const Number before = mass.law.force;
        // The force comes in last, since the step waits for it.
        const Number coasting = mulAdd(mass.keep, mass.dx, mass.push * ground);
        mass.dx = lessProduct(coasting, mass.gain, CanFall ? mulAdd(Number(-stability_), mass.x, before) : before);
        mass.x = mass.x + mass.dx;
        mass.law.move(mass.x, mass.dx);
        mass.twiceWork = mulAdd(before + mass.law.force, mass.dx, mass.twiceWork);
        mass.peak = max(mass.peak, abs(mass.x));
        if constexpr (CanFall) {
            if (const auto fell = both(mass.peak > Number(limit_), mass.gain > Number(0)); any(fell)) {
                mass.collapseStep = select(fell, Number(count), mass.collapseStep);
                mass.gain = select(fell, Number(0), mass.gain);
                mass.push = select(fell, Number(0), mass.push);
                mass.dx = select(fell, Number(0), mass.dx);
            }
        }
    }

    /// Works on a local copy, which the compiler can keep in registers.
    template <std::size_t... I>
    CIMBRA_LAW_INLINE void runAll(std::span<const double> ground, double done, std::index_sequence<I...> /*vectors*/) {
        Mass masses[vectorCount] = {masses_[I]...};
        // This aligns the frame, without which the vectors that spill to it straddle cache lines.
        alignas(64) [[maybe_unused]] volatile char aligned = 0;
#ifdef __GNUC__
#pragma GCC unroll 2
#endif
        for (const double acceleration : ground) {
            done += 1;
            (step(masses[I], Number(acceleration), done), ...);
        }
        ((masses_[I] = masses[I]), ...);
    }

    Mass masses_[vectorCount];
    double stability_, limit_;
};

/// Null for a rule that has no law for this number type.
template <class Model>
LaneBlock* blockFor(const Model& model, const LaneSetup& setup) {
    if constexpr (requires { lawOf<Number>(model); }) {
        using Law = decltype(lawOf<Number>(model));
        if (setup.stability > 0 || std::isfinite(setup.limit))
            return new BlockOf<Law, true>(lawOf<Number>(model), setup);
        return new BlockOf<Law, false>(lawOf<Number>(model), setup);
    } else {
        return nullptr;
    }
}

template <class... Models>
std::unique_ptr<LaneBlock> blockAmong(const std::variant<Models...>& model, const LaneSetup& setup) {
    LaneBlock* block = nullptr;
    ((block = std::holds_alternative<Models>(model) ? blockFor(std::get<Models>(model), setup) : block), ...);
    return std::unique_ptr<LaneBlock>(block);
}
