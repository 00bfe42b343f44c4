#pragma once

#include <atomic>
#include <cstddef>
#include <exception>
#include <memory>

namespace parselens {

/// What a long computation shares with the thread that waits for it.
struct Progress {
    std::atomic<bool> cancelled = false;
    std::atomic<std::size_t> done = 0;
};

struct Cancelled : std::exception {};
struct LimitReached : std::exception {};

/// Bounds are counts, never times, so that a result does not depend on the machine.
struct Limits {
    static constexpr std::size_t defaultMaxStates = 100'000;

    std::size_t maxStates = defaultMaxStates;
    std::shared_ptr<Progress> progress = nullptr;

    void checkCancelled() const {
        if (progress && progress->cancelled.load(std::memory_order_relaxed))
            throw Cancelled();
    }

    void report(std::size_t done) const {
        if (progress)
            progress->done.store(done, std::memory_order_relaxed);
    }

    void checkStates(std::size_t states) const {
        checkCancelled();
        report(states);
        if (states > maxStates)
            throw LimitReached();
    }

    /// A few states can still be enormous, so the state limit also bounds the words of memory they take.
    void checkSize(std::size_t words) const {
        constexpr std::size_t wordsPerState = 500;
        constexpr std::size_t alwaysAllowed = 5'000'000;
        if (words > alwaysAllowed && words / wordsPerState > maxStates)
            throw LimitReached();
    }
};

} // namespace parselens
