#include "script/sample.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

enum {
    MOST_NODES = 20000,
    MOST_CALLERS = 4, /* of one site, that are told apart */
    MOST_STEPS = 40,  /* of one site and caller: a mixture's pairs need many */
    SHORT_LIST = 4    /* as of a cubic's roots, which is taken whole */
};

/* Relative: half the step of a coarse sweep. */
#define NEAR_FOCUS 0.05

typedef struct site_steps {
    unsigned caller;
    int first, last, focused;
    int count, taken;
} site_steps;

typedef struct sampler {
    const trace *whole;
    site_steps (*steps)[MOST_CALLERS];
    bool *is_wanted, *is_final, *is_in_focus, *is_cut;
} sampler;

static site_steps *steps_like(const sampler *s, const trace_node *step)
{
    site_steps *like = s->steps[step->site], *end = like + MOST_CALLERS - 1;
    while (like < end && like->count && like->caller != step->caller)
        like++;
    return like;
}

/* A sweep need not pass through the focus itself. */
static double swept_nearest(const trace *t, double focus)
{
    int *counts = memory_zeroed((size_t)t->site_count, sizeof *counts);
    double nearest = focus * (1 + NEAR_FOCUS);
    for (int k = 0; k < t->count; k++)
        if (t->nodes[k].op == TRACE_STEP)
            counts[t->nodes[k].site]++;
    for (int k = 0; k < t->count; k++) {
        const trace_node *n = &t->nodes[k];
        if (n->op == TRACE_STEP &&
            fabs(n->value - focus) < fabs(nearest - focus) &&
            (counts[n->site] > SHORT_LIST || n->value == focus))
            nearest = n->value;
    }
    free(counts);
    return nearest;
}

static void find_steps(sampler *s, double focus, bool takes_first)
{
    for (int k = 0; k < s->whole->count; k++) {
        const trace_node *n = &s->whole->nodes[k];
        int operands[MOST_DEGREE + 1];
        for (int i = trace_operands(n, operands); i-- > 0;)
            s->is_in_focus[k] |= s->is_in_focus[operands[i]];
        if (n->op != TRACE_STEP)
            continue;
        site_steps *like = steps_like(s, n);
        bool is_focus = n->value == focus;
        /* T = T + 10 moves on from it. */
        if (like->count && s->whole->nodes[like->focused].value == focus &&
            !is_focus && like->focused == like->last)
            s->is_in_focus[k] = false;
        s->is_in_focus[k] |= is_focus;
        if (!like->count++)
            *like = (site_steps){n->caller, k, k, k, 1, 0};
        bool goes_on =
            like->focused == like->last && k <= like->last + 2; /* a list */
        like->last = k;
        bool has_focused = s->is_in_focus[like->focused];
        if (n->imaginary != 0)
            continue;
        if (takes_first ? s->is_in_focus[k] && (!has_focused || goes_on)
                        : s->is_in_focus[k] || !has_focused)
            like->focused = k;
    }
}

/* Returns how many nodes that makes. */
static int choose_nodes(sampler *s)
{
    int count = 0;
    for (int k = s->whole->count - 1; k >= 0; k--) {
        const trace_node *n = &s->whole->nodes[k];
        if (n->op == TRACE_STEP) {
            site_steps *like = steps_like(s, n);
            bool is_seed = k == like->first || k == like->last ||
                           k == like->focused || like->count <= SHORT_LIST;
            s->is_final[k] = k == like->focused;
            s->is_wanted[k] |= is_seed && count < MOST_NODES;
            if (k == like->first || k == like->focused)
                like->taken = 0;
            s->is_cut[k] = s->is_wanted[k] &&
                           (like->taken++ >= MOST_STEPS || count >= MOST_NODES);
        }
        count += s->is_wanted[k];
        int operands[MOST_DEGREE + 1];
        if (s->is_wanted[k] && !s->is_cut[k])
            for (int i = trace_operands(n, operands); i-- > 0;)
                s->is_wanted[operands[i]] = true;
    }
    return count;
}

static void copy_nodes(const sampler *s, sample *out)
{
    int *moved_to = memory_zeroed((size_t)s->whole->count, sizeof *moved_to);
    trace *t = &out->trace;
    for (int k = 0; k < s->whole->count; k++) {
        trace_node n = s->whole->nodes[k];
        if (!s->is_wanted[k]) {
            if (s->is_final[k])
                out->is_left_out[n.site] = true;
            continue;
        }
        n.left = n.left < 0 || s->is_cut[k] ? -1 : moved_to[n.left];
        n.right = n.right < 0 ? -1 : moved_to[n.right];
        out->is_final[t->count] = s->is_final[k];
        out->is_in_focus[t->count] = s->is_in_focus[k];
        moved_to[k] = t->count;
        t->nodes[t->count++] = n;
    }
    free(moved_to);
}

/* Sites are taken 64 at a time, as the bits of a word. */
static void find_iterations(sample *s)
{
    const trace *t = &s->trace;
    uint64_t *from = memory_zeroed((size_t)t->count, sizeof *from);
    for (int first = 0; first < t->site_count; first += 64) {
        for (int k = 0; k < t->count; k++) {
            const trace_node *n = &t->nodes[k];
            int operands[MOST_DEGREE + 1];
            from[k] = 0;
            for (int i = trace_operands(n, operands); i-- > 0;)
                from[k] |= from[operands[i]];
            if (n->op == TRACE_STEP && n->site / 64 == first / 64) {
                s->is_iterated[n->site] |= from[k] >> n->site % 64 & 1;
                from[k] |= UINT64_C(1) << n->site % 64;
            }
        }
    }
    free(from);
}

void sample_take(sample *out, const trace *whole, double focus,
                 bool takes_first)
{
    size_t size = (size_t)whole->count, sites = (size_t)whole->site_count;
    sampler s = {whole,
                 memory_zeroed(sites, sizeof *s.steps),
                 memory_zeroed(size, sizeof(bool)),
                 memory_zeroed(size, sizeof(bool)),
                 memory_zeroed(size, sizeof(bool)),
                 memory_zeroed(size, sizeof(bool))};
    find_steps(&s, swept_nearest(whole, focus), takes_first);
    size_t count = (size_t)choose_nodes(&s);
    *out = (sample){{memory_zeroed(count, sizeof(trace_node)), 0,
                     memory_zeroed(sites, sizeof(trace_site)),
                     whole->site_count, whole->is_cut_short || takes_first},
                    memory_zeroed(count, sizeof(bool)),
                    memory_zeroed(count, sizeof(bool)),
                    memory_zeroed(sites, sizeof(bool)),
                    memory_zeroed(sites, sizeof(bool))};
    memcpy(out->trace.sites, whole->sites, sites * sizeof(trace_site));
    copy_nodes(&s, out);
    find_iterations(out);
    free(s.steps);
    free(s.is_wanted);
    free(s.is_final);
    free(s.is_in_focus);
    free(s.is_cut);
}

void sample_free(sample *s)
{
    trace_free(&s->trace);
    free(s->is_final);
    free(s->is_in_focus);
    free(s->is_iterated);
    free(s->is_left_out);
}
