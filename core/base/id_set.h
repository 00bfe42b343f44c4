#pragma once

#include "core/base/ids.h"

#include <algorithm>
#include <bit>
#include <functional>

namespace parselens {

/// A set of the ids below a fixed bound, one bit each. Sets that are combined must share their bound.
template <class Id>
class IdSet {
public:
    IdSet() = default;
    explicit IdSet(std::size_t bound) : words_(wordsFor(bound)) {}

    static constexpr std::size_t wordsFor(std::size_t bound) { return (bound + wordBits - 1) / wordBits; }

    void insert(Id id) { words_[indexOf(id) / wordBits] |= bit(id); }
    void erase(Id id) { words_[indexOf(id) / wordBits] &= ~bit(id); }
    void clear() { std::fill(words_.begin(), words_.end(), 0); }

    bool contains(Id id) const {
        const std::size_t word = indexOf(id) / wordBits;
        return word < words_.size() && (words_[word] & bit(id)) != 0;
    }

    bool empty() const {
        return std::all_of(words_.begin(), words_.end(), [](std::uint64_t word) { return word == 0; });
    }

    std::size_t count() const {
        std::size_t count = 0;
        for (const std::uint64_t word : words_)
            count += static_cast<std::size_t>(std::popcount(word));
        return count;
    }

    IdSet& operator|=(const IdSet& other) {
        std::transform(words_.begin(), words_.end(), other.words_.begin(), words_.begin(), std::bit_or());
        return *this;
    }

    bool intersects(const IdSet& other) const {
        return !std::equal(words_.begin(), words_.end(), other.words_.begin(),
                           [](std::uint64_t a, std::uint64_t b) { return (a & b) == 0; });
    }

    void insertCommon(const IdSet& left, const IdSet& right) {
        for (std::size_t i = 0; i < words_.size(); ++i)
            words_[i] |= left.words_[i] & right.words_[i];
    }

    /// Inserts those of `left` that `right` lacks. Returns how many they are, whether new here or not.
    std::size_t insertDifference(const IdSet& left, const IdSet& right) {
        std::size_t count = 0;
        for (std::size_t i = 0; i < words_.size(); ++i) {
            if (const std::uint64_t difference = left.words_[i] & ~right.words_[i]; difference != 0) {
                words_[i] |= difference;
                count += static_cast<std::size_t>(std::popcount(difference));
            }
        }
        return count;
    }

    /// In ascending order.
    std::vector<Id> members() const {
        std::vector<Id> found;
        for (std::size_t i = 0; i < words_.size(); ++i)
            for (std::uint64_t rest = words_[i]; rest != 0; rest &= rest - 1)
                found.push_back(idAt<Id>(i * wordBits + static_cast<std::size_t>(std::countr_zero(rest))));
        return found;
    }

    std::uint64_t hash() const {
        std::uint64_t hash = 1;
        for (const std::uint64_t word : words_)
            hash = mixHash(hash, word);
        return hash;
    }

    bool operator==(const IdSet&) const = default;

private:
    static constexpr std::size_t wordBits = 64;
    static std::uint64_t bit(Id id) { return std::uint64_t{1} << (indexOf(id) % wordBits); }

    std::vector<std::uint64_t> words_;
};

using TerminalSet = IdSet<SymbolId>;

} // namespace parselens
