// Storage for objects that are made and dropped for each cell. It goes back to a pool, so after the
// first few it costs no call to the heap. Any thread may drop what another has made.
#pragma once

#include <memory>
#include <memory_resource>
#include <vector>

namespace realGas {

std::pmr::memory_resource* recyclingPool();

template <class T>
struct RecyclingAllocator {
    using value_type = T;

    RecyclingAllocator() = default;
    template <class Other>
    // NOLINTNEXTLINE(google-explicit-constructor): containers rebind their allocator
    RecyclingAllocator(const RecyclingAllocator<Other>& /*other*/) {}

    T* allocate(std::size_t count) {
        return static_cast<T*>(recyclingPool()->allocate(count * sizeof(T), alignof(T)));
    }
    void deallocate(T* items, std::size_t count) {
        recyclingPool()->deallocate(items, count * sizeof(T), alignof(T));
    }

    friend bool operator==(RecyclingAllocator, RecyclingAllocator) { return true; }
    friend bool operator!=(RecyclingAllocator, RecyclingAllocator) { return false; }
};

template <class T>
using RecycledVector = std::vector<T, RecyclingAllocator<T>>;

template <class T, class... Arguments>
std::shared_ptr<T> makeRecycled(Arguments&&... arguments) {
    return std::allocate_shared<T>(RecyclingAllocator<T>(), std::forward<Arguments>(arguments)...);
}

} // namespace realGas
