#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace parselens {

// Distinct index types, so that a rule can never be passed where a state is meant.
enum class SymbolId : std::uint32_t {};
enum class RuleId : std::uint32_t {};
enum class StateId : std::uint32_t {};
/// One attribute of one node of a parse tree.
enum class SlotId : std::uint32_t {};

template <class Id>
constexpr std::size_t indexOf(Id id) {
    return static_cast<std::size_t>(id);
}

template <class Id>
constexpr Id idAt(std::size_t index) {
    return static_cast<Id>(index);
}

/// The ids from `first` up to but not including `last`.
template <class Id>
class IdRange {
public:
    struct Iterator {
        std::size_t index;
        Id operator*() const { return idAt<Id>(index); }
        void operator++() { ++index; }
        bool operator==(const Iterator&) const = default;
    };

    IdRange(std::size_t first, std::size_t last) : first_(first), last_(last) {}
    Iterator begin() const { return {first_}; }
    Iterator end() const { return {last_}; }
    std::size_t size() const { return last_ - first_; }
    Id operator[](std::size_t offset) const { return idAt<Id>(first_ + offset); }

private:
    std::size_t first_;
    std::size_t last_;
};

/// A vector that only its own kind of id can index.
template <class Id, class T>
class IdVector {
public:
    IdVector() = default;
    explicit IdVector(std::size_t size, const T& value = T()) : values_(size, value) {}

    decltype(auto) operator[](Id id) { return values_[indexOf(id)]; }
    decltype(auto) operator[](Id id) const { return values_[indexOf(id)]; }
    std::size_t size() const { return values_.size(); }
    IdRange<Id> ids() const { return {0, size()}; }
    auto begin() const { return values_.begin(); }
    auto end() const { return values_.end(); }

    void reserve(std::size_t count) { values_.reserve(count); }
    Id add(T value) {
        values_.push_back(std::move(value));
        return idAt<Id>(size() - 1);
    }

private:
    std::vector<T> values_;
};

constexpr std::uint64_t mixHash(std::uint64_t hash, std::uint64_t value) {
    // Multiplying by 2⁶⁴ / φ mixes the high bits well, and the shift brings them down to where tables look.
    constexpr std::uint64_t goldenRatio = 0x9E3779B97F4A7C15ULL;
    constexpr unsigned shift = 29;
    hash = (hash ^ value) * goldenRatio;
    return hash ^ (hash >> shift);
}

} // namespace parselens
