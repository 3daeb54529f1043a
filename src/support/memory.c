#include "support/memory.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "support/failure.h"

static void *or_exit(void *memory)
{
    if (!memory) {
        fputs("eoslab: out of memory\n", stderr);
        exit(FAILURE_SYSTEM);
    }
    return memory;
}

void *memory_zeroed(size_t count, size_t size)
{
    return or_exit(calloc(count ? count : 1, size));
}

void *memory_resize(void *items, size_t count, size_t size)
{
    if (count > SIZE_MAX / size)
        return or_exit(NULL);
    return or_exit(realloc(items, (count ? count : 1) * size));
}

/* The room doubles whenever the count reaches a power of two. */
void *memory_grow(void *items, size_t count, size_t size)
{
    bool is_full = (count & (count - 1)) == 0;
    return is_full ? memory_resize(items, 2 * count, size) : items;
}

char *memory_copy_string(const char *string)
{
    return or_exit(strdup(string));
}

void memory_keep_freed(void)
{
#ifdef __GLIBC__
    enum { SEVERAL_SHEETS = 32 << 20 };
    mallopt(M_TRIM_THRESHOLD, SEVERAL_SHEETS);
    mallopt(M_MMAP_THRESHOLD, SEVERAL_SHEETS);
#endif
}
