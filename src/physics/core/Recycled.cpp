#include "physics/core/Recycled.hpp"

namespace realGas {

std::pmr::memory_resource* recyclingPool() {
    constexpr std::size_t largestObject = 1U << 16U;
    // Never destroyed: a static object of the user's may hold storage until the very end.
    static auto* const pool = new std::pmr::synchronized_pool_resource(
        {0, largestObject}, std::pmr::new_delete_resource());
    return pool;
}

} // namespace realGas
