from libc.stdint cimport uint32_t, uint64_t


cdef extern from "portable.h" nogil:
    int lowest "ilstq_lowest"(uint32_t x)
    int lowest64 "ilstq_lowest64"(uint64_t x)
    int highest "ilstq_highest"(uint32_t x)
    int popcount "ilstq_popcount"(uint32_t x)
    double now "ilstq_now"()
    const size_t FENCE "ILSTQ_FENCE"
    void fence "ilstq_fence"(void* start, size_t size)
    void copy_block "ilstq_copy_block"(void* to, const void* source, size_t size)


cdef extern from * nogil:
    bint unlikely(bint condition)  # Cython defines this for every compiler


cdef inline uint64_t rotated(uint64_t bits, int places) noexcept nogil:
    """Rotate some bits to the left. A negative number of places goes to the right."""
    return bits << (places & 63) | bits >> (-places & 63)


cdef inline uint32_t span(int length) noexcept nogil:
    """The lowest `length` bits, for a length from 1 to 32."""
    return (<uint32_t>-1) >> (32 - length)
