# SFC64, the generator of `numpy.random.SFC64`, inlined.

from libc.stdint cimport uint32_t, uint64_t


cdef struct Rng:
    uint64_t a, b, c, counter


cdef inline uint64_t draw(Rng* rng) noexcept nogil:
    """64 random bits."""
    cdef uint64_t bits = rng.a + rng.b + rng.counter
    rng.counter += 1
    rng.a = rng.b ^ (rng.b >> 11)
    rng.b = rng.c + (rng.c << 3)
    rng.c = ((rng.c << 24) | (rng.c >> 40)) + bits
    return bits


cdef inline int scale(uint32_t bits, uint32_t n) noexcept nogil:
    """Map 32 random bits to 0 .. n - 1 without dividing. The bias is below n / 2**32."""
    return <int>((<uint64_t>bits * n) >> 32)


cdef inline int below(Rng* rng, uint32_t n) noexcept nogil:
    return scale(<uint32_t>draw(rng), n)


cdef inline double uniform(Rng* rng) noexcept nogil:
    """A number in [0, 1)."""
    return <double>(draw(rng) >> 11) * (1.0 / 9007199254740992.0)


cdef inline void shuffle(Rng* rng, int* items, int n) noexcept nogil:
    cdef int i, j
    for i in range(n - 1, 0, -1):
        j = below(rng, i + 1)
        items[i], items[j] = items[j], items[i]


cdef inline bint happens(Rng* rng, double chance) noexcept nogil:
    return uniform(rng) < chance
