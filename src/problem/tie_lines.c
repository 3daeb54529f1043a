/* Flashes feeds from one pure fluid to the other. A tie line too short to be
 * hit lies where the volume jumps, so such a step is halved until it is. */
#include "problem/tie_lines.h"

#include <math.h>

enum { STEPS = 50, MOST_HALVINGS = 40 };
/* The first and last feeds are this far from pure. */
#define TRACE 1e-9
/* In ln V: a smaller change between two feeds is no jump. */
#define LEAST_JUMP 0.02

typedef struct scan {
    const eos_system *system;
    double T, P;
    eos_flash *ties;
    size_t count;
} scan;

typedef struct feed {
    double z;
    double ln_V; /* NaN unless it stays in one phase */
} feed;

static bool is_on_last_tie(const scan *s, double z)
{
    const eos_flash *tie = s->count ? &s->ties[s->count - 1] : NULL;
    return tie && (z - tie->x[0]) * (z - tie->y[0]) <= 0;
}

static feed try_feed(scan *s, double z)
{
    eos_flash flash;
    if (is_on_last_tie(s, z) ||
        eos_flash_at(s->system, s->T, s->P, (double[]){z, 1 - z}, NULL,
                     &flash) != EOS_OK)
        return (feed){z, NAN};
    if (flash.count == 1)
        return (feed){z, log(flash.phase->V)};
    if (s->count < MOST_TIE_LINES)
        s->ties[s->count++] = flash;
    return (feed){z, NAN};
}

static void follow_jump(scan *s, feed low, feed high)
{
    for (int k = 0;
         k < MOST_HALVINGS && fabs(high.ln_V - low.ln_V) > LEAST_JUMP; k++) {
        feed middle = try_feed(s, (low.z + high.z) / 2);
        if (fabs(middle.ln_V - low.ln_V) > fabs(high.ln_V - middle.ln_V))
            high = middle;
        else
            low = middle;
    }
}

size_t tie_lines_find(const eos_system *binary, double T, double P,
                      eos_flash ties[MOST_TIE_LINES])
{
    scan s = {binary, T, P, ties, 0};
    feed last = try_feed(&s, TRACE);
    for (int k = 1; k <= STEPS; k++) {
        feed next = try_feed(&s, fmin((double)k / STEPS, 1 - TRACE));
        follow_jump(&s, last, next);
        last = next;
    }
    return s.count;
}
