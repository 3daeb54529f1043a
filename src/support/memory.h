/* Allocation that never returns NULL: out of memory, the program exits. */
#ifndef SUPPORT_MEMORY_H
#define SUPPORT_MEMORY_H

#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

void *memory_zeroed(size_t count, size_t size) __attribute__((returns_nonnull));
void *memory_resize(void *items, size_t count, size_t size)
    __attribute__((returns_nonnull));
/* Makes room for one more item in an array that has grown only by this. */
#define MEMORY_GROW(items,                                                     \
                    count) /* NOLINTNEXTLINE(bugprone-sizeof-expression) */    \
    ((items) = memory_grow((void *)(items), count, sizeof *(items)))
void *memory_grow(void *items, size_t count, size_t size)
    __attribute__((returns_nonnull));

char *memory_copy_string(const char *string) __attribute__((returns_nonnull));

/* Each worksheet that is closed would otherwise give its pages back to the
 * system, only for the next to ask for them again. Call it once, early. */
void memory_keep_freed(void);

#endif
